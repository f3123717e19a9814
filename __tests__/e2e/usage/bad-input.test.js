import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  host,
  KIB,
  machine,
  MIB,
  nightly,
  NOW,
  origin,
  runAction,
  runCli,
  tryCli,
} from '../../support/world.js';

const tiers = 'main: 2 days';
const commitFiles = (files) => origin.add([backupAt(NOW, files)]);

beforeEach(() => origin.add(nightly(9)));

test('with no policy, the run fails and shows an example', async () => {
  await expectRefusal({}, /No policy.*"daily: 10 days.*Nothing was changed/);
});

test.each([
  [{ tiers: 'daily: 10m' }, /tiers line 1: "10m" is ambiguous/],
  [{ tiers: 'main: 2 days\ndialy: 10 days' }, /tiers line 2: .*Did you mean "daily"/],
  [{ tiers: Array.from({ length: 65 }, (_, n) => `tier-${n}: 1 day`).join() }, /65 tiers; the limit is 64/],
  [{ tiers, timezone: 'Europe/Atlantis' }, /timezone: "Europe\/Atlantis" is not a known time zone/],
  [{ tiers, now: '2999-01-01' }, /now: .* is in the future, which only a dry run allows/],
  [{ tiers, 'dry-run': 'ture' }, /dry-run: "ture" is neither true nor false/],
  [{ tiers, dry_run: 'true' }, /dry_run is not an input\. Did you mean dry-run/],
  [{ tiers, command: 'rotat' }, /command: .*Did you mean "rotate"/],
  [{ tiers, source: 'mian' }, /has no branch mian\. Did you mean "main"/],
  [{ tiers, source: '--upload-pack=touch ran' }, /cannot be a branch name/],
  [{ tiers, repository: '--upload-pack=touch ran' }, /repository: .*is not owner\/name/],
  [{ tiers, mirrors: 'ext::sh -c touch% ran' }, /mirrors: .*is not owner\/name/],
])('%j stops the run', async (inputs, message) => {
  const { summary } = await expectRefusal(inputs, message);
  expect(summary).toContain('Error');
  expect(existsSync(join(machine.workspace, 'ran'))).toBe(false);
});

test('a future now is allowed in a dry run', async () => {
  const { outputs } = await runAction({ tiers: 'main: 30 days', now: '2999-01-01', 'dry-run': 'True' });
  expect(outputs).toMatchObject({ kept: '3', changed: 'false' });
});

test.each([
  ['a bad value', { 'daily.conf': '# Days\nKEEP=1O\n' }, /daily\.conf line 2: KEEP=1O is not a number/],
  ['a command', { 'daily.conf': 'KEEP=$(touch ran)' }, /daily\.conf line 1: .*never run/],
  [
    'a huge file',
    { 'daily.conf': `KEEP=10\n${'#'.repeat(64 * KIB)}` },
    /daily\.conf has 64\.0 KiB; the limit for a policy is/,
  ],
  ['a link', { 'daily.conf': { mode: '120000', content: 'KEEP=1' } }, /daily\.conf is a link/],
  ['two spellings', { 'daily.conf': 'KEEP=1', 'Daily.conf': 'KEEP=9' }, /both the conf file of daily/],
])('a conf file with %s stops every tier', async (_, files, message) => {
  commitFiles({ ...files, 'main.conf': 'EXPIRE_INTERVAL=1d' });
  await expectRefusal({}, message);
});

test('a conf file saved by Notepad works, and an unknown key only warns', async () => {
  commitFiles({ 'Daily.CONF': Buffer.from('\ufeffexport keep = "3"\r\nSLEEP=60\r\nCOLOUR=red', 'utf16le') });
  const { report } = await runAction();
  expect(origin.days('daily')).toHaveLength(5);
  expect(report.warnings).toEqual(['Daily.CONF line 3: COLOUR is not a known key, and was ignored.']);
});

test.each([
  [['rotate', 'daily: 0'], 2, /would keep nothing/],
  [['rotate', tiers, '--dryrun'], 2, /unknown option '--dryrun'.*--dry-run/],
  [['rotate', tiers, '--remote', ''], 2, /--remote was given an empty value/],
  [['restore'], 2, /--to/],
  [['rotate', tiers, '--max-age', '1 hour'], 1, /older than --max-age/],
])('on the command line, %j exits with %i', async (args, expected, message) => {
  const refs = origin.refs();
  const { status, stdout, stderr } = await tryCli(origin, args);
  expect([status, stdout, stderr, origin.refs()]).toEqual([
    expected,
    '',
    expect.stringMatching(message),
    refs,
  ]);
});

describe("users' text stays text", () => {
  const hostile =
    '::error::owned ##[error]owned \x1b[2J\x9b\u202e <img src=x> </table> | `x` [a](b)\r::stop-commands::x';
  const commandsIn = (log) =>
    log.split(/[\r\n]/).filter((line) => /^\s*::/.test(line) || line.includes('##['));

  function expectPlain(text) {
    expect(text).toContain('owned');
    for (const character of ['\x1b', '\x9b', '\u202e', '\r', '##[']) expect(text).not.toContain(character);
  }

  test('in messages and branch names', async () => {
    origin
      .add([{ ...backupAt(daysAfter(-0.1)), message: hostile }])
      .git('branch', '<b>bold</b>|`x`', 'main~8');
    for (const inputs of [{ tiers, 'dry-run': true }, { command: 'list' }]) {
      const { log, summary } = await runAction(inputs);
      expectPlain(log);
      expect(commandsIn(log).filter((line) => !/^::(add-mask::|notice::The rules of)/.test(line))).toEqual(
        [],
      );
      expect(summary.replace(/<\/?(h3|p|pre|table|tr|th|td)>/g, '')).not.toMatch(/[<>`|[]/);
    }
    expectPlain((await runCli(origin, ['list'])).stdout);
    const { stdout, report } = await runCli(origin, ['list', '--json']);
    expectPlain(stdout);
    expect(report.backups.at(-1).subject).toBe(hostile);
  });

  test("in the remote's own output", async () => {
    origin.hook('pre-receive', `cat >&2 <<'END'\n${hostile}\n  ::warning::owned\nEND\nexit 1`);
    const { log, summary } = await expectRefusal({ tiers }, /it refused/);
    expectPlain(log);
    expect(commandsIn(log).map((line) => line.slice(0, 13))).toEqual(['::add-mask::e', '::error::http']);
    expect(summary).not.toContain('<img');
  });
});

test('several repositories are rotated in one step, and one that fails stops no other', async () => {
  const second = host.create('acme/second').add(nightly(9));
  const { status, outputs, report, log } = await machine.action({
    tiers,
    repository: 'acme/backups\nacme/missing\nacme/second',
  });
  expect([status, origin.days('main').length, second.days('main').length]).toEqual([1, 3, 3]);
  expect(outputs).toMatchObject({ changed: 'true', kept: '6', expired: '12' });
  expect(report.reports.map(({ ok }) => ok)).toEqual([true, false, true]);
  expect(log).toContain('::error::acme/missing: ');
});

test('a history past the limit is refused', async () => {
  const commit = 'commit refs/heads/main\ncommitter <> 1 +0000\ndata 0\n';
  origin.bytes(['-c', 'pack.compression=0', 'fast-import', '--quiet', '--force'], {
    input: commit.repeat(500_001),
    env: { MALLOC_TOP_PAD_: `${4 * MIB}` },
  });
  const { status, stderr } = await tryCli(origin, ['rotate', tiers]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/over 500,000 commits, which is the limit.*Nothing was changed/),
  ]);
});
