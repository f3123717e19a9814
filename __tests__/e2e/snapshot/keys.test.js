import { join } from 'node:path';
import { generateHybridIdentity, identityToRecipient } from 'age-encryption';
import { ENCRYPTED, KEY, newAgeKey, restored, snapshot } from '../../support/backups.js';
import { expectRefusal, folder, machine, origin, runCli, writeFiles } from '../../support/world.js';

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
  const { summary } = await snapshot({ "it's [a] <b>|`c`.sql": 'rows' }, { ...ENCRYPTED, 'dry-run': true });
  expect([summary.includes('&lt;b&gt;'), summary.includes('#')]).toEqual([true, false]);
});

test('the line "# public key: age1..." of a key file is taken as a recipient', async () => {
  const spare = await newAgeKey();
  const recipients = `# the spare in the safe\n# public key: ${spare.recipient}`;
  expect((await snapshot(files, { ...ENCRYPTED, recipients })).report.warnings).toEqual([]);
  expect(await restored({ key: spare.key })).toEqual(files);
});

test('recipients without a key in it gets a warning', async () => {
  const { report } = await snapshot(files, { ...ENCRYPTED, recipients: '# created: 2025-06-01' });
  expect(report.warnings).toEqual([expect.stringContaining('holds no public key')]);
});

test('a post-quantum key gets a warning beside a classic one, and none alone', async () => {
  const key = await generateHybridIdentity();
  const mixed = await snapshot(files, { ...ENCRYPTED, recipients: await identityToRecipient(key) });
  expect(mixed.report.warnings).toEqual([expect.stringContaining('post-quantum')]);
  const alone = await snapshot(files, { ...ENCRYPTED, key: `${key}\n${KEY}` });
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
