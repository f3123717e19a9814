import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { accepted, ENCRYPTED, KEY, restored } from '../../support/backups.js';
import { inputs, inWorkspace } from '../../support/from-command.js';
import {
  aroundGit,
  expectRefusal,
  folder,
  host,
  leftovers,
  machine,
  MIB,
  origin,
  runAction,
  runCli,
  tryCli,
} from '../../support/world.js';

test.each([
  ['dies halfway', 'cat dump; echo lost the server >&2; exit 3', /exit status 3.*lost the server/],
  ['is killed', 'cat dump; kill -KILL $$', /ended by SIGKILL/],
  ['prints nothing', 'true', /gave no output/],
  ['does not exist', 'pg_dmup shop', /exit status 127.*pg_dmup/],
])('a command that %s means no backup, also with best-effort', async (_, script, message) => {
  const lines = `first.sql: echo fine\ndb.sql: ${script}\nlast.sql: touch ran; echo fine`;
  await expectRefusal(inputs(lines, { ...ENCRYPTED, 'best-effort': true }), message);
  expect([existsSync(inWorkspace('ran')), leftovers()]).toEqual([false, []]);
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

test("a trace shows only the command's own steps", async () => {
  expect(await accepted(inputs('db.sql: set -x; false; echo a'))).toContain(
    'exit status 1 (+ false | + echo a)',
  );
  expect(origin.git('log', 'main')).not.toContain('+ false');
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
