import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  backup,
  ENCRYPTED,
  KEY,
  newAgeKey,
  pathsIn,
  restore,
  restored,
  rows,
  snapshot,
  SPLIT,
  VOLATILE,
} from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  KIB,
  NOW,
  origin,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const DUMP = { 'db.sql': rows(40 * KIB) };
const verify = { command: 'verify', tiers: 'main: 10 days', full: true, key: KEY };

test.each(['production.conf', 'main.conf', 'daily.conf'])(
  "once encrypt is on, an application's %s leaves no plain copy behind",
  async (name) => {
    const files = { ...DUMP, [name]: '[database]\npassword = hunter2\n' };
    await backup(files);
    await backup(files, ENCRYPTED);
    expect(pathsIn().filter((path) => !path.endsWith('.age'))).toEqual([]);
    expect(await restored({ key: KEY })).toEqual(files);
  },
);

test("a plain policy stays beside the folder's encrypted one, with a warning while they differ", async () => {
  const withPolicy = (days) => ({ ...DUMP, 'main.conf': `EXPIRE_INTERVAL="${days} days"\n` });
  await backup(withPolicy(2));
  await backup(withPolicy(2), ENCRYPTED);
  for (const [days, warnings] of [
    [30, [expect.stringContaining('main.conf differs from the plain copy')]],
    [30, [expect.stringContaining('main.conf differs from the plain copy')]],
    [2, []],
  ]) {
    expect((await backup(withPolicy(days), ENCRYPTED)).report.warnings).toEqual(warnings);
    expect(await restored({ key: KEY })).toEqual(withPolicy(days));
  }
  expect(origin.git('show', 'main:main.conf')).toContain('2 days');
});

test("a person's files that end in .age carry over beside encrypted ones", async () => {
  const committed = { 'spare.key.age': 'locked', '.github/env.age': 'locked too' };
  origin.add([backupAt(daysAfter(-1), committed)]);
  for (let night = 0; night < 3; night++) await backup(DUMP, { ...ENCRYPTED, preserve: 'spare.key.age' });
  const { files, report } = await restore({ key: KEY });
  expect([files, report.carriedOver]).toEqual([{ ...DUMP, ...committed }, Object.keys(committed).sort()]);
});

test('a preserved file follows the backups through splitting, encryption, a new key and back', async () => {
  const full = { 'full.sql': rows(100 * KIB, 'full') };
  const { key } = await newAgeKey();
  await snapshot({ ...DUMP, ...full }, SPLIT);
  for (const [storing, reading] of [
    [SPLIT, {}],
    [ENCRYPTED, { key: KEY }],
    [ENCRYPTED, { key: KEY }],
    [{ ...ENCRYPTED, key: `${key}\n${KEY}` }, { key }],
    [{ encrypt: false, key }, {}],
  ]) {
    const { report } = await snapshot(DUMP, { ...storing, preserve: 'full.sql' });
    expect(report.carriedOver).toEqual(['full.sql']);
    expect(pathsIn().every((path) => path.endsWith('.age'))).toBe(storing.encrypt === true);
    expect(await restored(reading)).toEqual({ ...DUMP, ...full });
  }
});

test('a preserved file gives way to an empty folder of its name, and the run fails', async () => {
  const options = { ...VOLATILE, preserve: 'notes' };
  await backup({ ...DUMP, notes: 'a file' }, options);
  const path = writeFiles(folder(), DUMP);
  mkdirSync(join(path, 'notes'));
  const { report } = await tryAction({ command: 'snapshot', path, ...options });
  expect(report.problems).toEqual([expect.stringContaining('notes does not carry over')]);
  expect(statSync(join((await restore()).path, 'notes')).isDirectory()).toBe(true);
});

test('a folder in .github gives way to an encrypted file of its name', async () => {
  await backup({ ...DUMP, '.github/templates/bug.md': 'What broke?' });
  const files = { ...DUMP, '.github/templates': 'none' };
  await backup(files, ENCRYPTED);
  expect(await restored({ key: KEY })).toEqual(files);
  await runAction(verify);
});

test('a branch whose manifest was deleted stays known as encrypted, and restore and verify agree', async () => {
  await backup(DUMP, { encrypt: true, key: KEY, now: daysAfter(-1) });
  origin.add([backupAt(NOW, { '.backup-rotator/manifest.json.age': null })]);
  await expectRefusal(
    { command: 'restore', path: folder(), key: KEY, at: origin.git('rev-parse', 'main') },
    /manifest.*is missing/,
  );
  await expectRefusal(verify, /manifest.*is missing/);
  await expectRefusal({ command: 'snapshot', path: writeFiles(folder(), DUMP) }, /are encrypted/);
  await backup(DUMP, { encrypt: true, key: KEY });
  expect(await restored({ key: KEY })).toEqual(DUMP);
});

test("turning encrypt on also encrypts stored files that have carried over for nights, but not a person's", async () => {
  const [data, preserve] = [
    { 'full.sql': 'all rows', 'app.conf': 'password hunter2' },
    'full.sql\n*.conf\nREADME.md',
  ];
  origin.add([backupAt(daysAfter(-1), { 'README.md': 'Backups' })]);
  for (const files of [{ ...DUMP, ...data }, DUMP, DUMP]) await backup(files, { preserve });
  await backup(DUMP, { ...ENCRYPTED, preserve });
  expect(pathsIn().filter((path) => !path.endsWith('.age'))).toEqual(['README.md']);
  expect(await restored({ key: KEY })).toEqual({ ...DUMP, ...data, 'README.md': 'Backups' });
});

test("the first encrypted snapshot names the folder's CI files, which stay plain", async () => {
  const files = { ...DUMP, '.github/secrets.env': 'TOKEN=1' };
  await backup(files);
  const { report } = await backup(files, ENCRYPTED);
  expect(report.warnings).toContainEqual(
    expect.stringMatching(/^\.github\/secrets\.env came from the folder/),
  );
});

test("restore and show warn of a person's plain file in the place of an encrypted one", async () => {
  await backup(DUMP, ENCRYPTED);
  origin.add([backupAt(daysAfter(0.01), { 'db.sql': rows(40 * KIB, 1) })]);
  const byId = { key: KEY, at: origin.git('rev-parse', 'main') };
  for (const { report } of [await restore(byId), await runAction({ command: 'show', ...byId })]) {
    expect(report.warnings).toContainEqual(expect.stringContaining('committed a plain db.sql'));
  }
});

const APPLICATION = { ...DUMP, 'daily.conf': 'daily_clean_tmps_enable="YES"\n' };

test("an application's daily.conf in the folder is only data to an inline policy", async () => {
  await backup(APPLICATION);
  await runAction({ tiers: 'weekly: 8 weeks' });
  expect(Object.keys(origin.branches()).sort()).toEqual(['refs/heads/main', 'refs/heads/weekly']);
});

test("the refusal of an application's committed daily.conf names a way out that works", async () => {
  origin.add([backupAt(daysAfter(0), APPLICATION)]);
  await expectRefusal({ tiers: 'weekly: 8 weeks' }, /list the tier "daily: none"/);
  await runAction({ tiers: 'weekly: 8 weeks, daily: none' });
  expect(origin.days('weekly')).toHaveLength(1);
});
