import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  accepted,
  backup,
  ENCRYPTED,
  KEY,
  newAgeKey,
  pathsIn,
  readFiles,
  RECIPIENT,
  restored,
  rows,
} from '../../support/backups.js';
import {
  aroundGit,
  backupAt,
  daysAfter,
  expectRefusal,
  filesUnder,
  folder,
  host,
  KIB,
  leftovers,
  machine,
  MIB,
  origin,
  runAction,
  runCli,
  writeFiles,
} from '../../support/world.js';

const SECRET = 'card 4111-1111-1111-1111';
const files = { 'db.sql': `${SECRET}\n${rows(64 * KIB)}`, 'notes/small.txt': SECRET, empty: '' };
const snapshotInputs = (inputs) => ({ command: 'snapshot', path: writeFiles(folder(), files), ...inputs });
const verify = { command: 'verify', tiers: 'main: 10 days', full: true };

test('keygen prints a key file that says how to store it, and what losing it means', async () => {
  const { stdout } = await machine.cli(['keygen']);
  expect(stdout).toMatch(/^AGE-SECRET-KEY-1\w+$[^]*gh secret set[^]*lost key means lost backups/m);
  const [key, to] = [join(writeFiles(folder(), { key: stdout }), 'key'), folder()];
  await runCli(origin, ['snapshot', writeFiles(folder(), files), '--encrypt', '--key', key]);
  await runCli(origin, ['restore', '--to', to], { env: { BACKUP_ROTATOR_KEY: stdout } });
  expect(readFiles(to)).toEqual(files);
});

test('every file and the manifest are encrypted, and what carries over stays plain', async () => {
  origin.add([backupAt(daysAfter(-1), { '.github/workflows/a.yml': 'on: push', 'daily.conf': 'KEEP=9' })]);
  const { report } = await backup(files, ENCRYPTED);
  expect(report).toMatchObject({ encrypted: true, warnings: [] });
  expect(pathsIn().filter((path) => !path.endsWith('.age'))).toEqual([
    '.github/workflows/a.yml',
    'daily.conf',
  ]);
  expect(pathsIn()).toEqual(
    expect.arrayContaining(['.backup-rotator/manifest.json.age', 'notes/small.txt.age']),
  );
  expect(await restored({ key: KEY })).toMatchObject(files);
});

test('no plain content reaches the scratch folder, and the key nothing at all', async () => {
  const seen = join(folder(), 'seen');
  const env = aroundGit(`{ echo "$@"; env
    [ "$1" != push ] || { real_git cat-file --batch-all-objects --batch; find "$TMPDIR" -type f -exec cat {} +; }
  } >> "${seen}" 2>&1`);
  const all = { ...files, 'large.sql': `${SECRET}${rows(5 * MIB)}` };
  const { log, summary, report } = await backup(all, { ...ENCRYPTED, 'split-over': 'never' }, { env });

  const everything = [readFileSync(seen, 'latin1'), log, summary, JSON.stringify(report)].join();
  expect([/^push /m, /age-encryption\.org/].map((trace) => trace.test(everything))).toEqual([true, true]);
  expect([SECRET, KEY].filter((secret) => everything.includes(secret))).toEqual([]);
  expect(leftovers()).toEqual([]);
});

test("any recipient's key restores", async () => {
  const spare = await newAgeKey();
  await backup(files, ENCRYPTED);
  const { report } = await backup(files, { ...ENCRYPTED, recipients: spare.recipient });
  expect(report.notices).toEqual([expect.stringContaining('encrypted anew')]);
  expect(await restored({ key: spare.key })).toEqual(files);
});

test.each([
  ['an empty key', { key: '' }, /key: it is empty/],
  ['a key that is cut short', { key: KEY.slice(0, -1) }, /mistyped or cut short/],
  ['a password', { key: 'correct horse' }, /neither an age key/],
  ['a public key as the key', { key: RECIPIENT }, /belongs in the recipients input/],
  ['a secret key as a recipient', { recipients: KEY }, /belongs in the key input/],
  ['a mistyped recipient', { recipients: `${RECIPIENT}q` }, /recipients: .*mistyped/],
])('%s is refused before anything is sent', async (_, inputs, message) => {
  const { log } = await expectRefusal(snapshotInputs({ ...ENCRYPTED, ...inputs }), message);
  expect([host.requests, /AGE-SECRET-KEY-1\w|correct horse/.test(log)]).toEqual([[], false]);
});

test('a plain snapshot onto an encrypted source needs encrypt: false', async () => {
  await backup(files, ENCRYPTED);
  await expectRefusal(snapshotInputs(), /are encrypted, and this one would not be/);
  await backup(files, { encrypt: false, key: KEY });
  expect(await restored()).toEqual(files);

  await backup(files, ENCRYPTED);
  await runCli(origin, ['snapshot', writeFiles(folder(), files), '--no-encrypt', '--key', KEY]);
  expect(pathsIn()).toContain('db.sql');
});

test('turning encryption on warns, once, that earlier backups stay plain', async () => {
  await backup(files);
  expect((await backup(files, ENCRYPTED)).report.warnings).toEqual([expect.stringContaining('stay plain')]);
  expect((await backup(files, ENCRYPTED)).report.warnings).toEqual([]);
});

test('a wrong or missing key writes nothing, and says that it is the key', async () => {
  await backup(files, ENCRYPTED);
  const path = folder();
  await expectRefusal({ command: 'restore', path, key: (await newAgeKey()).key }, /The key is wrong/);
  await expectRefusal({ command: 'restore', path }, /is encrypted\. Give its key/);
  expect(filesUnder(path)).toEqual([]);
});

test('after a change of key, older backups open with the old one, and key may hold both', async () => {
  const { key } = await newAgeKey();
  await backup(files, { ...ENCRYPTED, now: daysAfter(-1) });
  expect(await accepted(snapshotInputs({ ...ENCRYPTED, key }))).toMatch(/lacked a key.*\n.*Keep the old key/);
  await expectRefusal({ command: 'restore', path: folder(), key: KEY }, /another key.*give that key too/);
  await expectRefusal({ ...verify, key: KEY }, /The key is wrong for 1 encrypted backup/);
  for (const at of ['yesterday', 'today']) {
    expect(await restored({ key: `${key}\n${KEY}`, at })).toEqual(files);
  }
});

test('verify with full says what it could not check without a key, and decrypts with one', async () => {
  await backup(files, ENCRYPTED);
  const { report } = await runAction(verify);
  expect(report).toMatchObject({
    content: { locked: 1, packedFiles: 0 },
    notices: [expect.stringContaining('not decrypted')],
  });
  expect((await runAction({ ...verify, key: KEY })).report).toMatchObject({
    content: { locked: 0, packedFiles: 3 },
    notices: [],
  });
});

test('with a key, restore and verify fail where nothing was ever stored encrypted', async () => {
  const expectBothToFail = async (message) => {
    await expectRefusal({ command: 'restore', path: folder(), key: KEY }, message);
    await expectRefusal({ command: 'verify', source: 'main', full: true, key: KEY }, message);
  };
  origin.add([backupAt(daysAfter(-1), { '.github/workflows/backup.yml': 'on: schedule' })]);
  await expectBothToFail(/no snapshot was ever stored/);
  await backup({ 'db.sql': 'data' });
  await expectBothToFail(/no backup of main is encrypted.*key: none/);
  await backup({ 'db.sql': 'data' }, ENCRYPTED);
  await runAction({ command: 'verify', key: KEY });
  expect(await restored({ key: KEY })).toMatchObject({ 'db.sql': 'data' });
});
