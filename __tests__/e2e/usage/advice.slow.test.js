import { rmSync } from 'node:fs';
import { advised, allAdvised } from '../../support/advice.js';
import { snapshot } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  host,
  KIB,
  nightly,
  noise,
  origin,
  runAction,
  runCli,
  tryAction,
  tryCli,
} from '../../support/world.js';

// Each test pastes a command that a message advises, in an empty folder, and then runs the job's next night.
let mirrors, day;
const POLICY = ['shop: 2 days', 'daily: 10 days', 'monthly: forever', '--prefix', 'shop-'];
const at = () => ['--now', daysAfter(day)];
const onShop = (...some) => [
  '--source',
  'shop',
  '--remote',
  origin.url,
  ...some.flatMap(({ url }) => ['--mirror', url]),
  ...at(),
];
const rotate = (...extra) => tryCli(null, ['rotate', ...POLICY, ...onShop(...mirrors), ...extra]);
const paste = (message, command) => runCli(null, [...advised(message, command), ...at()]);

function night(files = { 'db.sql': `dump of night ${day}` }, ...extra) {
  origin.add([backupAt(daysAfter(++day - 0.1), files)], 'shop');
  return rotate(...extra);
}

async function expectNextNightToPass() {
  expect(await night()).toMatchObject({ status: 0 });
  for (const mirror of mirrors) {
    expect(mirror.allRefs('refs/heads/shop*', 'refs/tags')).toEqual(
      origin.allRefs('refs/heads/shop*', 'refs/tags'),
    );
  }
}

beforeEach(async () => {
  [mirrors, day] = [[host.create('acme/mirror'), host.create('acme/offsite')], 0];
  origin.add(nightly(8), 'shop').add(nightly(2, { files: (number) => ({ 'blog.sql': `${number}` }) }));
  await runAction({ tiers: 'daily: 10 days' });
  await rotate();
});

test('forget, for a last good backup that was the accident', async () => {
  await night({ 'db.sql': 'dump', core: noise(KIB, 1) });
  await paste((await night({ core: null })).stderr, 'forget');
  expect(origin.days('shop-daily')).not.toContain(daysAfter(1).slice(0, 10));
  await expectNextNightToPass();
});

test('forget, for a range that was forgotten without the mirrors', async () => {
  await runCli(null, ['forget', '--from', '2025-06-10', '--at', '2025-06-12', ...onShop()]);
  await paste((await night()).stderr, 'forget');
  expect(origin.days('shop-daily')).toHaveLength(6);
  await expectNextNightToPass();
});

test('forget, for a loss that is meant', async () => {
  await runCli(null, ['rotate', 'daily: 5 days', '--one-off', ...onShop()]);
  await paste((await rotate()).stderr, 'forget');
  await expectNextNightToPass();
});

test('forget, for a fork that holds the backup on the mirror too', async () => {
  origin.git('branch', 'fork', 'shop');
  await runAction({ source: 'fork', tiers: 'fork: 30 days', mirrors: mirrors[0].url });
  const { status, stderr } = await tryCli(null, ['forget', '--at', 'yesterday', ...onShop(...mirrors)]);
  expect(status).toBe(1);
  await paste(stderr, 'forget');
  expect(mirrors[0].days('fork')).not.toContain('2025-06-14');
  await expectNextNightToPass();
});

test('forget, after an undo that went back past one', async () => {
  await runCli(null, ['forget', '--at', 'yesterday', ...onShop(...mirrors)]);
  await paste((await runCli(null, ['undo', ...onShop(...mirrors)])).stderr, 'forget');
  expect(origin.days('shop-daily')).not.toContain('2025-06-14');
  await expectNextNightToPass();
});

test('pin --remove, for a pin in the way, on the primary and then on a mirror alone', async () => {
  const forget = () => tryCli(null, ['forget', '--at', 'yesterday', ...onShop(...mirrors)]);
  for (const name of ['kept', 'launch']) {
    await runCli(null, ['pin', name, '--at', 'yesterday', ...onShop(...mirrors)]);
  }
  await runCli(null, ['pin', 'launch', '--remove', ...onShop()]);
  await paste((await forget()).stderr, 'pin');
  await paste((await forget()).stderr, 'pin');
  await expectNextNightToPass();
});

test('undo, after a clock that jumped ahead', async () => {
  day = 20;
  await paste((await night(undefined, '--max-age', '2 days')).stderr, 'undo');
  expect(mirrors[0].days('shop-daily')).toEqual(expect.arrayContaining(['2025-06-09']));
  await expectNextNightToPass();
});

test('list, for an id that is not there', async () => {
  const { stderr } = await tryCli(null, ['show', '--at', 'abcdef12', ...onShop()]);
  expect((await paste(stderr, 'list')).stdout).toContain('source: shop');
});

test('rotate, for the other sources that a recovery finds on the mirror', async () => {
  await runAction({ tiers: 'daily', mirrors: mirrors[0].url });
  const branches = origin.branches();
  rmSync(origin.path, { recursive: true });
  host.create('acme/backups');
  const { stderr } = await runCli(null, ['rotate', '--recover-from', mirrors[0].url, ...onShop()]);
  await paste(stderr, 'rotate');
  expect(origin.branches()).toEqual(branches);
  await expectNextNightToPass();
});

test('a prefix that a refusal names is free', async () => {
  origin.git('branch', '-m', 'shop', 'store');
  await runAction({
    source: 'store',
    tiers: 'store, daily, monthly',
    'renamed-from': 'shop',
    prefix: 'wiki-',
  });
  await snapshot({ 'new.sql': 'new' }, { source: 'wiki', now: daysAfter(++day) });
  const args = ['rotate', 'daily: 10 days', '--source', 'wiki', '--now', daysAfter(day)];
  const prefix = advised((await tryCli(origin, [...args, '--prefix', 'wiki-'])).stderr, '--prefix');
  await runCli(origin, [...args, ...prefix]);
});

test("credentials stay out, an SSH account and a key's path stay in, and the action lists the mirrors as one input", async () => {
  await runCli(null, ['pin', 'launch', ...onShop()]);
  const ssh = 'ssh://git@127.0.0.1:9/mirror.git';
  const flags = ['--mirror', mirrors[0].urlWithPassword, '--mirror', ssh, '--ssh-known-hosts', '/dev/null'];
  const { stderr } = await tryCli(null, ['forget', '--at', 'launch', ...onShop(), ...flags]);
  expect(allAdvised(stderr, 'pin')).toEqual([
    [
      'pin',
      '--name',
      'launch',
      '--remove',
      '--source',
      'shop',
      '--remote',
      origin.url,
      ...flags.with(1, mirrors[0].url),
    ],
  ]);

  const urls = mirrors.map(({ url }) => url).join('\n');
  const { report } = await tryAction({ command: 'forget', at: 'launch', source: 'shop', mirrors: urls });
  expect(report.problems[0]).toContain(`\`source: shop\` and \`mirrors: ${JSON.stringify(urls)}\``);
});
