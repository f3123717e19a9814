import { join } from 'node:path';
import { generateHybridIdentity, identityToRecipient } from 'age-encryption';
import { backup, ENCRYPTED, KEY, newAgeKey, pathsIn, RECIPIENT, restored } from '../../support/backups.js';
import {
  expectRefusal,
  folder,
  machine,
  origin,
  runAction,
  runCli,
  TOKEN,
  writeFiles,
} from '../../support/world.js';

const files = { 'db.sql': 'rows' };

test("keygen's output has no line so short that a runner would mask ordinary text, and tells of the two keys", async () => {
  const { stdout } = await machine.cli(['keygen']);
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .filter((line) => line.trim().length < 40),
  ).toEqual([]);
  expect(stdout).toMatch(/two keys[^]*write-only[^]*offline/);
});

test('a summary has no #, which a runner masks where an older key file is a secret', async () => {
  const { summary } = await backup({ "it's [a] <b>|`c`.sql": 'rows' }, { ...ENCRYPTED, 'dry-run': true });
  expect([summary.includes('&lt;b&gt;'), summary.includes('#')]).toEqual([true, false]);
});

test('the line "# public key: age1..." of a key file is taken as a recipient', async () => {
  const spare = await newAgeKey();
  const recipients = `# the spare in the safe\n# public key: ${spare.recipient}`;
  expect((await backup(files, { ...ENCRYPTED, recipients })).report.warnings).toEqual([]);
  expect(await restored({ key: spare.key })).toEqual(files);
});

const storing = (inputs) => ({ command: 'snapshot', path: writeFiles(folder(), files), ...inputs });

test('a key alone means encryption, and recipients alone need write-only', async () => {
  await expectRefusal(storing({ recipients: RECIPIENT }), /has no key.*write-only: true/);
  await runAction(storing({ key: KEY }));
  expect(pathsIn().filter((path) => !path.endsWith('.age'))).toEqual([]);
  await expectRefusal(storing(), /are encrypted, and this one would not be.*encrypt: false/);
});

test("a plain backup is refused if any file holds the job's key", async () => {
  const path = writeFiles(folder(), { ...files, 'job.key': KEY, 'etc/.env': `BACKUP_KEY=${KEY}\n` });
  const plain = { command: 'snapshot', path, key: join(path, 'job.key'), encrypt: false };
  await expectRefusal({ ...plain, exclude: '*.key' }, /This job's key is in etc\/\.env/);
  await expectRefusal(
    { ...plain, path: '', 'from-command': `etc.tar: tar -cC "${path}" etc` },
    /key is in etc.tar,/,
  );
  await expectRefusal({ ...plain, key: KEY, exclude: '.env' }, /This job's key is in job.key,/);
  expect((await runAction({ ...plain, exclude: '.env\n*.key' })).report.encrypted).toBe(false);
});

test.each([
  ['a URL', { message: 'Of postgresql://app:plum-orchard@db/shop' }],
  ['a setting', { message: 'With PGPASSWORD=plum-orchard' }],
  [
    "the database's password",
    { message: 'Nightly plum-orchard', database: 'mysql://app:plum-orchard@127.0.0.1:9/shop' },
  ],
  ['the key', { message: `For ${KEY}` }],
  ['the token', { message: `By ${TOKEN}` }],
])('a secret in the message is refused: %s', async (_, inputs) => {
  const { log } = await expectRefusal(storing({ key: KEY, ...inputs }), /^message: it holds a password/);
  expect(log).not.toContain('plum-orchard');
});

test('recipients without a key in it is refused', async () => {
  await expectRefusal(storing({ key: KEY, recipients: '# created: 2025-06-01' }), /holds only comments/);
});

test('a post-quantum key is refused beside a classic one, and taken alone', async () => {
  const key = await generateHybridIdentity();
  await expectRefusal(storing({ key: KEY, recipients: await identityToRecipient(key) }), /post-quantum/);
  const alone = await backup(files, { ...ENCRYPTED, key: `${key}\n${KEY}` });
  expect([alone.report.warnings, await restored({ key })]).toEqual([[], files]);
});

test.each([
  ['recipient', { recipients: `age1yubikey1${'q'.repeat(59)}` }],
  ['key', { key: `AGE-PLUGIN-YUBIKEY-1${'Q'.repeat(30)}` }],
])("a plugin's %s is called unsupported", async (_, inputs) => {
  const path = writeFiles(folder(), files);
  await expectRefusal({ command: 'snapshot', path, ...ENCRYPTED, ...inputs }, /plugins are not supported/);
});

test.each(['keys #2, "old"; it\'s ü.txt', '# key ', 'AGE-SECRET-KEY-file', 'two\nlines'])(
  'the path of a key may be %j',
  async (name) => {
    const key = join(writeFiles(folder(), { [name]: KEY }), name);
    await runCli(origin, ['snapshot', writeFiles(folder(), files), '--encrypt', '--key', key]);
    expect(await restored({ key })).toEqual(files);
  },
);
