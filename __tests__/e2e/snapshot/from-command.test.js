import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ENCRYPTED, KEY, restored, rows, snapshot, SPLIT, STORAGE_MODES } from '../../support/backups.js';
import {
  aroundGit,
  expectRefusal,
  folder,
  host,
  isPush,
  KIB,
  leftovers,
  machine,
  MIB,
  origin,
  reply,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(200 * KIB);
const inputs = (lines, more) => ({ command: 'snapshot', 'from-command': lines, ...more });
const inWorkspace = (name) => join(machine.workspace, name);
const textOf = (name) => readFileSync(inWorkspace(name), 'utf8');

beforeEach(() => writeFiles(machine.workspace, { dump: DUMP }));

describe.each(STORAGE_MODES)('%s', (_, storing, reading) => {
  test('each command runs in turn, and its output is stored beside the folder', async () => {
    const lines = '# the shop\ndb/shop.sql: cat dump; touch done\nroles.sql: ls done | tr a-z A-Z';
    const { report } = await snapshot({ 'logo.svg': '<svg/>' }, { 'from-command': lines, ...storing });
    expect(report).toMatchObject({ files: 3, bytes: DUMP.length + 11, warnings: [] });
    expect(await restored(reading)).toEqual({
      'db/shop.sql': DUMP,
      'logo.svg': '<svg/>',
      'roles.sql': 'DONE\n',
    });
  });

  test('a lost race and a retried push do not run the command again', async () => {
    await runAction(inputs('db.sql: cat dump', storing));
    // The winner lacks the parts that the loser took over from the first backup.
    host.on(isPush, async () => void (await snapshot({ 'db.sql': 'the winner' }, storing)));
    let pushes = 0;
    host.on(
      (request) => request.url.endsWith('=git-receive-pack') && ++pushes === 3,
      (request, response) => reply(response, 503),
    );
    await runAction(inputs('db.sql: echo run >> runs; cat dump runs', storing));
    expect([textOf('runs'), origin.days('main').length, pushes > 3]).toEqual(['run\n', 3, true]);
    expect(await restored(reading)).toEqual({ 'db.sql': `${DUMP}run\n` });
  });
});

test.each([
  ['in parts', SPLIT, 200 * KIB],
  ['in encrypted parts', ENCRYPTED, 200 * KIB],
  ['whole, just under split-over', { 'split-over': '6 MiB' }, 5 * MIB],
  ['whole and encrypted, just under split-over', { ...ENCRYPTED, 'split-over': '6 MiB' }, 5 * MIB],
  ['in parts, just over split-over', { 'split-over': '5 MiB' }, 5 * MIB + 2],
])('the same bytes give the same tree as from a file: %s', async (_, storing, size) => {
  const dump = rows(size);
  writeFiles(machine.workspace, { dump });
  await runAction(inputs('db.sql: cat dump', storing));
  const { report } = await snapshot({ 'db.sql': dump }, storing);
  expect(report.sameAsPrevious).toBe(true);
  expect((await restored({ key: KEY }))['db.sql'] === dump).toBe(true);
});

test.each([
  ['dies halfway', 'cat dump; echo lost the server >&2; exit 3', /exit status 3.*lost the server/],
  ['fails inside a pipeline', '{ cat dump; false; } | cat', /exit status 1/],
  ['is killed', 'cat dump; kill -KILL $$', /ended by SIGKILL/],
  ['prints nothing', 'true', /gave no output/],
  ['does not exist', 'pg_dmup shop', /exit status 127.*pg_dmup/],
])('a command that %s means no backup, also with best-effort', async (_, script, message) => {
  const lines = `first.sql: echo fine\ndb.sql: ${script}\nlast.sql: touch ran; echo fine`;
  await expectRefusal(inputs(lines, { ...ENCRYPTED, 'best-effort': true }), message);
  expect([existsSync(inWorkspace('ran')), leftovers()]).toEqual([false, []]);
});

test.each(['SIGINT', 'SIGTERM'])('%s ends the command and its pipeline too', async (signal) => {
  const script = "db.sql: cat dump; sh -c 'echo $$ > new; mv new pid; exec sleep 600' | cat";
  const started = async (child) => {
    while (!existsSync(inWorkspace('pid'))) await sleep(20);
    child.kill(signal);
  };
  const { status } = await machine.action(inputs(script), { started });
  expect([status > 128, origin.refs(), leftovers()]).toEqual([true, {}, []]);
  // In a container, nothing may reap the orphan.
  const state = () => execFileSync('sh', ['-c', `ps -o stat= -p ${textOf('pid').trim()} || true`]).toString();
  for (let tries = 0; tries < 500 && /^[^Z]/.test(state()); tries++) await sleep(20);
  expect(state()).toMatch(/^(Z|$)/);
});

test("the command gets the job's variables, but no token and no key", async () => {
  const env = { DATABASE_URL: 'postgres://shop', GH_TOKEN: host.token, MY_KEY: `# ours\n${KEY}` };
  const lines = 'env.txt: env; echo "$GH_TOKEN"';
  const mirrors = host.create('acme/mirror').urlWithPassword;
  const { report } = await runAction(inputs(lines, { ...ENCRYPTED, mirrors }), { env });
  expect(report.warnings).toEqual([expect.stringContaining('does not get GH_TOKEN')]);
  const inAction = (await restored({ key: KEY }))['env.txt'];

  const args = ['snapshot', '--remote', origin.url, '--encrypt', '--from-command', lines];
  await runCli(null, args, { env: { ...env, BACKUP_ROTATOR_KEY: KEY } });
  for (const seen of [inAction, (await restored({ key: KEY }))['env.txt']]) {
    expect(seen).toContain('DATABASE_URL=postgres://shop');
    expect([host.token, btoa(`x-access-token:${host.token}`), KEY].filter((s) => seen.includes(s))).toEqual(
      [],
    );
  }
});

test('an encrypted dump never lies on the disk in the clear, even in one large piece', async () => {
  const seen = join(folder(), 'seen');
  const look = `find "$TMPDIR" -type f -exec cat {} + >> "${seen}"`;
  const env = aroundGit(`[ "$1" != push ] || real_git cat-file --batch-all-objects --batch >> "${seen}"`);
  const script = `db.sql: yes card-4111-1111 | head -c ${12 * MIB} || true; ${look}`;
  await runAction(inputs(script, { ...ENCRYPTED, 'split-over': 'never' }), { env });
  const bytes = readFileSync(seen);
  expect([bytes.includes('age-encryption.org'), bytes.includes('card-4111')]).toEqual([true, false]);
});

test('standard error is shown as text', async () => {
  const script = String.raw`db.sql: cat dump; printf '::error::forged\n\033[2Jcleared\n' >&2`;
  const { log, report } = await runAction(inputs(script));
  expect(log).toContain('db.sql: ::error::forged');
  expect([/^::error::/m.test(log), log.includes('\x1b')]).toEqual([false, false]);
  expect(report.notices).toEqual([expect.stringContaining('cleared')]);
});

test.each([
  ['a line without a name', 'pg_dump postgres://me:hunter2@db/shop', /does not start with a file name/],
  ['a command before the colon', 'echo "a: hunter2"', /not a plain file name/],
  ['a name without a command', 'a.sql: touch ran\ndb.sql:', /line 2: no command follows "db.sql"/],
  ['a name that is given twice', 'db.sql: touch ran\n./db.sql: cat dump', /"db.sql" is given twice/],
  ['a name that is also a folder', 'db: touch ran\ndb/a.sql: cat dump', /"db" is given twice/],
  ['a name that leads out', '../db.sql: touch ran', /leads out/],
  ['a full path', '/tmp/db.sql: touch ran', /leads out/],
  ["a name in git's data", '.git/config: touch ran', /leads out/],
  ['a name that the folder has', 'dump: touch ran', /"dump" is taken by something in the folder/],
])('%s is refused before anything runs', async (_, lines, message) => {
  const { log } = await expectRefusal(inputs(lines, { path: machine.workspace }), message);
  expect([existsSync(inWorkspace('ran')), log.includes('hunter2'), host.requests]).toEqual([
    false,
    false,
    [],
  ]);
});

test('a pipe as path is refused, and the error names from-command', async () => {
  execFileSync('mkfifo', [inWorkspace('pipe')]);
  const { status, stderr } = await tryCli(origin, ['snapshot', inWorkspace('pipe')]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/is a pipe.*--from-command/)]);
});

test('--from-command may be repeated, and a dry run lists what the commands print', async () => {
  const args = ['snapshot', '--from-command', 'a.sql: echo a', '--from-command', 'b.sql: echo b,c: d'];
  const { report } = await runCli(origin, [...args, '--dry-run', '--json']);
  expect([report.wouldStore, origin.refs()]).toEqual([
    [
      { path: 'a.sql', size: 2 },
      { path: 'b.sql', size: 7 },
    ],
    {},
  ]);
  await runCli(origin, args);
  expect(await restored()).toEqual({ 'a.sql': 'a\n', 'b.sql': 'b,c: d\n' });
});
