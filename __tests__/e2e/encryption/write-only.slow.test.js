import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  backup,
  failingSnapshot,
  flagsOf,
  KEY,
  newAgeKey,
  RECIPIENT,
  restored,
  rows,
  snapshot,
  SPLIT,
} from '../../support/backups.js';
import {
  daysAfter,
  expectRefusal,
  folder,
  host,
  KIB,
  machine,
  MIB,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

// KEY is kept offline. The job has only its public key, and a key of its own.
const job = await newAgeKey();
const WRITE_ONLY = { ...SPLIT, encrypt: true, 'write-only': true, key: job.key, recipients: RECIPIENT };
const files = { 'db.sql': rows(100 * KIB), 'roles.sql': 'CREATE ROLE app;' };
const inputs = (more) => ({ command: 'snapshot', path: writeFiles(folder(), files), ...more });
const verify = { command: 'verify', tiers: 'main: 10 days', full: true };

test("the recipient's key restores, and the job's key is told that it only writes", async () => {
  expect((await backup(files, WRITE_ONLY)).report).toMatchObject({ writeOnly: true, warnings: [] });
  expect(await restored({ key: KEY })).toEqual(files);

  const path = join(folder(), 'restored');
  const { log } = await expectRefusal({ command: 'restore', path, key: job.key }, /This key only writes/);
  expect([log.includes(RECIPIENT), /damaged/.test(log), existsSync(path)]).toEqual([true, false, false]);

  expect((await runAction({ ...verify, key: job.key })).report).toMatchObject({
    content: { damaged: [], locked: 1 },
    notices: [expect.stringContaining('This key only writes')],
    warnings: [],
  });
  expect((await runAction({ ...verify, key: KEY })).report.content).toMatchObject({ damaged: [], locked: 0 });
});

test('a night sends only what changed', async () => {
  const dump = rows(MIB);
  await backup({ 'db.sql': dump }, WRITE_ONLY);
  const { moved } = await host.measure(() => backup({ 'db.sql': `a new row\n${dump}` }, WRITE_ONLY));
  expect(moved).toBeLessThan(64 * KIB);
  expect((await restored({ key: KEY }))['db.sql'] === `a new row\n${dump}`).toBe(true);
});

test('without any key it sends everything each night, and says so', async () => {
  await backup(files, { ...WRITE_ONLY, key: 'none' });
  const { report } = await backup(files, { ...WRITE_ONLY, key: 'none' });
  expect(report).toMatchObject({ notices: [expect.stringContaining('everything anew')], warnings: [] });
  expect(await restored({ key: KEY })).toEqual(files);
  await expectRefusal(inputs({ encrypt: true, key: job.key }), /are write-only/);
});

test('a snapshot that only lacks write-only is refused, also after a commit by a person', async () => {
  await backup(files, WRITE_ONLY);
  origin.add([{ time: daysAfter(0.1), message: 'Explain\n', files: { 'README.md': 'Backups' } }]);
  const later = { ...WRITE_ONLY, now: daysAfter(1) };
  await expectRefusal(inputs({ ...later, 'write-only': '' }), /are write-only, and this one would not be/);
  await expectRefusal(inputs({ now: later.now }), /are encrypted, and this one would not be/);
  await backup(files, { ...later, 'write-only': false });
  expect(await restored({ key: job.key, now: later.now, signer: 'none' })).toEqual({
    ...files,
    'README.md': 'Backups',
  });
});

test('turning it on encrypts everything anew, and warns that the old key still reads earlier backups', async () => {
  await backup(files, { ...WRITE_ONLY, 'write-only': '' });
  const { report } = await backup(files, WRITE_ONLY);
  expect(report.warnings).toEqual([expect.stringContaining('still reads the earlier backups')]);
  const blobs = (commit) => origin.lines('ls-tree', '-r', '--object-only', commit);
  expect(blobs('main').filter((id) => blobs('main~').includes(id))).toEqual([]);
});

test('a preserved file carries over unread, and is named where new recipients would need it read', async () => {
  const preserving = { ...WRITE_ONLY, preserve: 'db.sql' };
  await snapshot(files, preserving);
  await snapshot({ 'roles.sql': files['roles.sql'] }, preserving);
  expect(await restored({ key: KEY })).toEqual(files);
  const recipients = `${RECIPIENT}\n${(await newAgeKey()).recipient}`;
  expect(await failingSnapshot({ 'roles.sql': 'new' }, { ...preserving, recipients })).toContainEqual(
    expect.stringMatching(/db.sql does not carry over.*only writes/),
  );
});

test.each([
  ['in the clear', { encrypt: false }, /write-only: it cannot go with `encrypt: false`/],
  ['without a recipient', { recipients: '' }, /nobody could restore/],
  ["with the recipient's own key", { key: KEY }, /belongs to this job's own key/],
  [
    "with the recipient's key as an older one",
    { key: `${job.key}\n${KEY}` },
    /belongs to this job's own key/,
  ],
  ['misspelt', { 'write-only': '', writeonly: true }, /Did you mean write-only/],
])('write-only %s is refused before anything is sent', async (_, change, message) => {
  await expectRefusal(inputs({ ...WRITE_ONLY, ...change }), message);
  expect(host.requests).toEqual([]);
});

describe.each([
  ['in the action', (given) => runAction(given)],
  [
    'on the command line',
    ({ command, name, tiers, key, ...given }) =>
      runCli(null, [command, ...[name ?? tiers ?? []].flat(), ...flagsOf(given), '--remote', origin.url], {
        env: { BACKUP_ROTATOR_KEY: key },
      }),
  ],
])('%s', (_, run) => {
  test('dumps from a command are pinned, rotated and mirrored by a job that cannot read them', async () => {
    const mirror = host.create('acme/mirror');
    const [mirrors, tiers] = [mirror.urlWithPassword, 'main: 1 day, daily: 2 days'];
    writeFiles(machine.workspace, { dump: files['db.sql'] });
    for (const night of [1, 2, 3, 4]) {
      const [now, dump] = [daysAfter(night - 4), `db.sql: cat dump; echo night ${night}`];
      await run({ command: 'snapshot', 'from-command': dump, ...WRITE_ONLY, mirrors, now });
      if (night === 1) await run({ command: 'pin', name: 'launch', mirrors, now });
      if (night > 2) await run({ command: 'rotate', tiers, mirrors, now });
    }
    expect(origin.days('main').length).toBeLessThan(4);
    expect(mirror.refs('refs/heads', 'refs/tags')).toEqual(origin.refs('refs/heads', 'refs/tags'));

    const fromMirror = (at, key) =>
      tryCli(null, ['restore', '--remote', mirror.url, '--at', at, '--stdout', 'db.sql', '--key', key]);
    for (const [at, night] of Object.entries({ launch: 1, yesterday: 3, today: 4 })) {
      expect((await fromMirror(at, KEY)).stdout).toBe(`${files['db.sql']}night ${night}\n`);
    }
    expect(await fromMirror('launch', job.key)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('This key only writes'),
    });
  });
});
