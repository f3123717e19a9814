import { join } from 'node:path';
import {
  backup,
  backupJob,
  KEY,
  newAgeKey,
  RECIPIENT,
  restore,
  restored,
  snapshot,
} from '../../support/backups.js';
import { testWith } from '../../support/tools.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  machine,
  NOW,
  origin,
  runAction,
  seconds,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const timeOf = (number) => daysAfter(number - 4);
const night = (number, inputs) =>
  backup({ 'db.sql': `night ${number}` }, { key: KEY, now: timeOf(number), ...inputs });
const textOf = (commit) => origin.bytes(['cat-file', 'commit', commit]).toString();
const verify = (inputs) => runAction({ command: 'verify', key: KEY, full: true, ...inputs });
const expectNoRestore = (message, inputs) =>
  expectRefusal({ command: 'restore', key: KEY, path: folder(), ...inputs }, message);
const dumpOf = async (inputs) => (await restored({ key: KEY, ...inputs }))['db.sql'];

function setTip(text, branch = 'main') {
  origin.git('update-ref', `refs/heads/${branch}`, origin.write('commit', text));
}
const onTop = (text) =>
  text.replace(/^parent .*\n/m, '').replace('\n', `\nparent ${origin.git('rev-parse', 'main')}\n`);
const stripped = (text) => text.replace(/\n\nSnapshot-Signature: .*/, '').replace(/,"signed":.*\}\}/, '}');

describe('whoever can push', () => {
  beforeEach(async () => {
    for (const number of [1, 2, 3]) await night(number);
  });

  test.each([
    [
      'changes the time',
      (text) => text.replaceAll(`> ${seconds(timeOf(3))} `, `> ${seconds(timeOf(3)) + 1} `),
    ],
    ['changes the summary', (text) => text.replace('"files":1', '"files":2')],
    ['takes the signature off', (text) => text.replace(/\n\nSnapshot-Signature: .*/, '')],
    [
      "puts another night's there",
      (text) => text.replace(/Snapshot-Signature: .*/, /Snapshot-Signature: .*/.exec(textOf('main~'))[0]),
    ],
  ])('%s, and is found out', async (_, edit) => {
    setTip(edit(textOf('main')));
    await expectNoRestore(/does not fit it/);
    await expectRefusal({ command: 'verify', key: KEY }, /does not fit it/);
    expect(await dumpOf({ at: timeOf(2) })).toBe('night 2');
  });

  test('strips every sign of a signature, but the manifest tells', async () => {
    setTip(stripped(textOf('main')).replace(/^parent .*\n/m, ''));
    await expectNoRestore(/signature is gone/);
    await expectRefusal({ command: 'verify', key: KEY, full: true }, /signature was taken off/);
    setTip(textOf('main').replaceAll(/git-backup-rotator snapshot <.*?>/g, 'A <a@example.com>'));
    await expectNoRestore(/was signed as a snapshot/);
  });

  test('puts an old night on top, which is passed over', async () => {
    setTip(onTop(textOf('main~2')));
    expect(await dumpOf()).toBe('night 3');
    await expectRefusal({ command: 'verify', key: KEY }, /old backup that was put after later ones/);
  });

  test("swaps in another source's backup", async () => {
    await backup({ 'db.sql': 'the blog' }, { key: KEY, source: 'blog' });
    setTip(onTop(textOf('blog')));
    await expectNoRestore(/signed for another source, "blog"/, { source: 'main' });
    origin.git('update-ref', 'refs/heads/main', 'blog');
    await expectNoRestore(/signed for another source/, { source: 'main' });
  });

  test('signs with a key of their own, however often', async () => {
    const theirs = { key: (await newAgeKey()).key, recipients: RECIPIENT };
    for (const now of [daysAfter(-0.5), NOW]) await snapshot({ 'db.sql': 'forged' }, { ...theirs, now });
    await expectNoRestore(/signed by another key than the job's/);
    await expectRefusal({ command: 'verify', key: KEY }, /signed by another key/);
  });

  test('cannot push the real backup out of its week', async () => {
    const tiers = 'main: 1 backups keep-last=1, weekly: forever';
    await night(3.1, { tiers });
    await snapshot(
      { 'db.sql': 'forged', 'kept.sql': 'forged' },
      { 'write-only': true, recipients: RECIPIENT, now: timeOf(3.5) },
    );
    await runAction({ tiers, now: timeOf(3.5) });
    expect(await dumpOf()).toBe('night 3.1');
  });

  test('neither raises an alarm nor ends one', async () => {
    const forge = (text, number) =>
      tryAction(
        backupJob({
          path: writeFiles(folder(), { 'db.sql': text }),
          'write-only': true,
          recipients: RECIPIENT,
          now: timeOf(number),
        }),
      );
    expect((await forge('', 3.2)).report.alarms).not.toEqual([]);
    expect(await dumpOf()).toBe('night 3');
    await tryAction(backupJob({ path: writeFiles(folder(), { 'db.sql': '' }), key: KEY, now: timeOf(3.4) }));
    expect((await forge('fine', 3.6)).report.alarms).toEqual([]);
    await expectNoRestore(/is not good.*last good backup/);
  });

  test("still fails verify with another backup's tree once that is only on a tier", async () => {
    await backup({ 'db.sql': 'theirs' }, { 'write-only': true, recipients: RECIPIENT, source: 'other' });
    const person = `A <a@example.com> ${seconds(timeOf(3.1))} +0000`;
    setTip(
      onTop(
        `tree ${origin.git('rev-parse', 'other^{tree}')}\nauthor ${person}\ncommitter ${person}\n\nForged\n`,
      ),
    );
    const tiers = 'main: 1 backups keep-last=1, daily: forever';
    await night(4, { tiers });
    await expectRefusal({ command: 'verify', key: KEY, source: 'main' }, /is not signed/);
  });

  test('cannot have the next night take their files over', async () => {
    await snapshot(
      { 'db.sql': 'forged', 'kept.sql': 'forged' },
      { 'write-only': true, recipients: RECIPIENT, now: timeOf(3.5) },
    );
    const { report } = await backup({ 'db.sql': 'night 3' }, { key: KEY, preserve: 'kept.sql' });
    expect(report.warnings).toEqual([
      expect.stringMatching(/not signed by this job's key, so this one builds on/),
    ]);
    expect(await restored({ key: KEY })).toEqual({ 'db.sql': 'night 3' });
  });

  testWith('sqlite3')('cannot have a file that carried over loaded', async () => {
    origin.add([backupAt(timeOf(3.5), { 'theirs.sqlite': 'forged' })]);
    await night(4);
    await expectRefusal(
      { command: 'restore', key: KEY, files: 'theirs.sqlite', into: `sqlite:${join(folder(), 'new.db')}` },
      /only carried over/,
    );
  });
});

test('a signature survives rotation, a pin, a mirror, a rename and a recovery', async () => {
  const mirror = host.create('acme/mirror');
  const job = { tiers: 'main: 2 days, daily: 2 days, weekly: forever', mirrors: mirror.url };
  for (const number of [-20, -10, 0, 1]) await night(number, { ...job, 'max-age': 'forever' });
  await runAction({ command: 'pin', name: 'launch', mirrors: mirror.url });
  origin.git('branch', '-m', 'main', 'shop');
  const renamed = { ...job, tiers: job.tiers.replace('main', 'shop'), source: 'shop' };
  await runAction({ ...renamed, 'renamed-from': 'main', now: timeOf(2) });
  expect(await dumpOf({ strict: true })).toBe('night 1');
  await night(3, renamed);

  const repository = host.create('acme/rebuilt').url;
  await runAction({ repository, source: 'shop', 'recover-from': mirror.url });
  await verify({ repository, source: 'shop', mirrors: mirror.url });
  expect(await dumpOf({ repository, source: 'shop', at: 'launch', strict: true })).toBe('night 1');
  expect(await dumpOf({ repository, source: 'shop', at: timeOf(-10), strict: true })).toBe('night -10');
});

describe('with a spare key', () => {
  let spare, other, signer;
  beforeEach(async () => {
    [spare, other] = [await newAgeKey(), await newAgeKey()];
    ({ signer } = (await night(1, { recipients: spare.recipient })).report);
  });

  test('a new signer needs an id, and never passes for the stated one', async () => {
    await tryAction({
      command: 'snapshot',
      'from-command': 'db.sql: echo other',
      key: other.key,
      recipients: spare.recipient,
    });
    const [key, at] = [spare.key, origin.git('rev-parse', 'main')];
    await expectNoRestore(/another key than the backup before it/, { key, at: NOW });
    expect(await dumpOf({ key, at })).toBe('other\n');
    await expectNoRestore(/another key than the job's/, { key, at, signer: `# signer: ${signer}` });
  });

  test('a change of key that lists the old one is no break, even after that night has gone', async () => {
    await night(2, { key: `${other.key}\n${KEY}`, recipients: spare.recipient });
    await night(3, { key: other.key, recipients: spare.recipient });
    await runAction({ command: 'forget', at: timeOf(2) });
    for (const inputs of [{}, { signer }]) {
      const { files, report } = await restore({ key: spare.key, ...inputs });
      expect([files['db.sql'], report.warnings]).toEqual(['night 3', []]);
    }
  });

  test('a stated signer that signed nothing is refused', async () => {
    const { signer: unknown } = JSON.parse((await machine.cli(['keygen', '--json'])).stdout);
    await expectNoRestore(/another key than the job's/, { key: spare.key, signer: unknown });
    await expectNoRestore(/signer: it holds something that is no signer/, {
      key: spare.key,
      signer: signer.slice(0, -3),
    });
  });
});

test('a night under a clock that was set back is not taken for an old one', async () => {
  for (const number of [2, 3, 1]) await night(number);
  await verify({ 'max-age': 'forever' });
});
