import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, newAgeKey, pathsIn, RECIPIENT, restored, rows } from '../../support/backups.js';
import {
  anotherHost,
  daysAfter,
  expectRefusal,
  folder,
  host,
  localRepo,
  machine,
  origin,
  runAction,
  runCli,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const TIERS = 'daily: 1 day, weekly: 2 weeks';
const FILES = { 'shop.sql': rows(40_000), 'crm.sql': rows(4000, 1) };
const job = (day, inputs, files = FILES) => ({
  command: 'backup',
  path: writeFiles(folder(), files),
  key: KEY,
  tiers: TIERS,
  now: daysAfter(day),
  ...inputs,
});
const night = (...args) => runAction(job(...args));

test('one step stores encrypted, rotates its source too, and gives the ids of the two steps', async () => {
  const [plain, twin] = [{ key: 'none', encrypt: false, path: job(0).path }, host.create('acme/twin')];
  for (const day of [-9, -8, -7, -6, -1]) {
    await night(day, plain);
    const common = { repository: twin.urlWithPassword, source: 'backups', now: daysAfter(day) };
    await runAction({ command: 'snapshot', path: plain.path, ...common });
    await runAction({ tiers: `backups: 2 days, ${TIERS}`, ...common });
  }
  expect(origin.days('backups')).toHaveLength(3);
  expect(origin.allRefs()).toEqual(twin.allRefs());

  const keyFile = join(writeFiles(folder(), { key: KEY }), 'key');
  const { report, outputs, summary, uploaded } = await host.measure(() => night(0, { key: keyFile }));
  expect(pathsIn(origin, 'weekly')).toContain('shop.sql.age');
  expect(outputs).toMatchObject({
    changed: 'true',
    'backup-id': report.backup.id,
    kept: String(report.rotation.kept),
    expired: '0',
  });
  expect(report.bytesSent / uploaded).toBeGreaterThan(0.6);
  expect(report.bytesSent).toBeLessThan(uploaded);
  expect(summary).toMatch(/Stored 2 files[^]*Sent [\d.]+ KiB[^]*backups kept[^]*To restore it/);
  await machine.cli([], {
    wrap: ['sh', '-c', report.restoreWith.replace('git backup-rotator', '"$0" "$1"')],
  });
  expect(readFileSync(join(machine.workspace, 'restored/crm.sql'), 'utf8')).toBe(FILES['crm.sql']);
});

test.each([
  [{ key: 'none' }, /has no key.*the key input.*encrypt: false/],
  [{ key: '' }, /key: it is empty/],
  [{ key: ' \n', encrypt: false }, /key: it is empty/],
  [{ key: 'none', recipients: RECIPIENT }, /has no key.*write-only: true/],
  [{ command: 'rotate' }, /rotate does not take the input path.*command: backup/],
  [{ tiers: '' }, /No policy/],
  [{ tiers: 'dialy: 3 days' }, /looks misspelt/],
  [{ tiers: 'daily' }, /has no duration/],
])('with %j, it runs no command and stores nothing', async (inputs, message) => {
  await expectRefusal(job(0, { ...inputs, 'from-command': 'log: touch ran; echo' }), message);
  expect(existsSync(join(machine.workspace, 'ran'))).toBe(false);
});

test('with a recipient alone it can be write-only, and a dry run plans the rotation too', async () => {
  const { key, recipient } = await newAgeKey();
  const inputs = { key: 'none', recipients: recipient, 'write-only': true };
  const { report } = await night(0, { ...inputs, 'dry-run': true });
  expect([report.rotation.moves.map(({ branch }) => branch).sort(), origin.allRefs()]).toEqual([
    ['daily', 'weekly'],
    {},
  ]);
  expect((await night(0, inputs)).report).toMatchObject({
    writeOnly: true,
    restoreWith: expect.stringContaining('<key file>'),
  });
  expect(await restored({ key })).toEqual(FILES);
});

test('a source that a person has committed to is not rotated unasked, in a work tree either', async () => {
  const repo = localRepo();
  repo.git('commit', '--allow-empty', '-m', 'Start');
  repo.git('branch', 'backups');
  const args = ['backup', job(0).path, '--no-encrypt', '--tiers', TIERS, '--json'];
  const { report } = await runCli(repo, args);
  expect([report.rotation.tiers.map(({ name }) => name), report.bytesSent]).toEqual([
    ['daily', 'weekly'],
    null,
  ]);
});

test('a night with a mirror makes few requests, and downloads nothing that it has just stored', async () => {
  const mirror = (await anotherHost()).create('vault/mirror');
  const inputs = { mirrors: mirror.urlWithPassword };
  for (const day of [-2, -1]) await night(day, inputs);
  host.requests.length = 0;
  const { downloaded, uploaded } = await host.measure(() =>
    night(0, inputs, { ...FILES, 'shop.sql': rows(900_000, 2) }),
  );
  expect([uploaded > 400_000, downloaded < 40_000]).toEqual([true, true]);
  expect(host.requests.length).toBeLessThan(14);
  expect([mirror.branches(), mirror.records()]).toEqual([origin.branches(), origin.records()]);
});

test('if the rotation fails, the backup stays and reaches the mirror', async () => {
  const mirror = host.create('acme/mirror');
  await night(-1, { source: 'other' });
  const { status, report } = await tryAction(job(0, { mirrors: mirror.url }));
  expect([status, report.rotation, report.problems]).toEqual([
    1,
    null,
    [expect.stringMatching(/is stored, but the rotation failed.*prefix/)],
  ]);
  expect([origin.days('backups').length, mirror.days('backups').length]).toEqual([1, 1]);
});
