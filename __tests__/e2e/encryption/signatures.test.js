import { backup, KEY, RECIPIENT, restore, restored, snapshot } from '../../support/backups.js';
import { backupAt, daysAfter, expectRefusal, folder, NOW, origin, runAction } from '../../support/world.js';

const night = (number) => backup({ 'db.sql': `night ${number}` }, { key: KEY, now: daysAfter(number - 3) });

beforeEach(async () => {
  for (const number of [1, 2]) await night(number);
});

test.each([
  ['a plain commit', () => origin.add([backupAt(NOW, { 'db.sql': 'forged' })])],
  [
    'a backup for the public key',
    () => snapshot({ 'db.sql': 'forged' }, { 'write-only': true, recipients: RECIPIENT }),
  ],
])('%s is passed over, fails verify until it is forgotten, and can be had by its id', async (_, forge) => {
  await forge();
  const id = origin.git('rev-parse', 'main');
  const { files, report } = await restore({ key: KEY });
  expect([files, report.warnings]).toEqual([
    { 'db.sql': 'night 2' },
    [expect.stringMatching(/Passed over.*not signed/)],
  ]);
  expect(await restored({ key: KEY, at: id })).toEqual({ 'db.sql': 'forged' });

  await expectRefusal({ command: 'verify', key: KEY }, /is not signed.*forget/);
  await runAction({ command: 'forget', at: id });
  await runAction({ command: 'verify', key: KEY, full: true });
});

test("a person's README raises no alarm, and stays", async () => {
  origin.add([backupAt(daysAfter(-0.5), { 'README.md': 'Ours' })]);
  for (const command of ['verify', 'show']) await runAction({ command, key: KEY, strict: true });
  await night(3);
  await runAction({ command: 'verify', key: KEY, full: true, strict: true });
  expect(await restored({ key: KEY, files: 'README.md\ndb.sql' })).toEqual({
    'README.md': 'Ours',
    'db.sql': 'night 3',
  });
});

test('an altered backup is refused, and the refusal says how to get it all the same', async () => {
  const text = origin.bytes(['cat-file', 'commit', 'main']).toString();
  const id = origin.write(
    'commit',
    text.replace(/^tree .*/, `tree ${origin.git('rev-parse', 'main~^{tree}')}`),
  );
  origin.git('update-ref', 'refs/heads/main', id);
  const inputs = { command: 'restore', key: KEY, path: folder() };
  for (const at of ['', id]) {
    await expectRefusal({ ...inputs, at }, /does not fit it.*all the same.*signer: none/);
  }
  expect(await restored({ key: KEY, at: id, signer: 'none' })).toEqual({ 'db.sql': 'night 1' });
});
