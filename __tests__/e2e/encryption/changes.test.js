import {
  backup,
  ENCRYPTED,
  KEY,
  MANIFEST,
  newAgeKey,
  pathsIn,
  restored,
  rows,
} from '../../support/backups.js';
import { changesOf, manyFiles, scattered } from '../../support/changes.js';
import { daysAfter, KIB, origin, runAction, tryAction } from '../../support/world.js';

const DUMP = rows(400 * KIB);
const dumpOf = (night) => ({ 'db.sql': scattered(DUMP, night) });
const night = (number, files = dumpOf(number), inputs) =>
  backup(files, { key: KEY, now: daysAfter(number - 10), ...inputs });
const forget = (inputs) => tryAction({ command: 'forget', ...inputs });

test.each([
  ['in one piece', {}],
  ['in parts', ENCRYPTED],
])(
  'where rows change all over a dump %s, a night adds those, and each night comes back',
  async (_, storing) => {
    const { report: first } = await night(0, undefined, storing);
    for (const number of [1, 2]) {
      expect((await night(number, undefined, storing)).report.added).toBeLessThan(first.added / 20);
    }
    expect(changesOf('db.sql')).toBe(2);
    // Whoever decrypted that would get the first night, and no error.
    expect(pathsIn()).not.toContain('db.sql.age');
    for (const number of [0, 1, 2]) {
      expect(await restored({ key: KEY, at: daysAfter(number - 10) })).toEqual(dumpOf(number));
    }
    const { report } = await runAction({ command: 'verify', full: true, key: KEY, 'max-age': 'forever' });
    expect(report.content).toMatchObject({ packedFiles: 3, damaged: [] });
  },
);

test('one new file adds a change to a large manifest', async () => {
  const files = manyFiles(300);
  await night(0, files, { metadata: false });
  const { report } = await night(1, { ...files, 'site/new.txt': 'new' }, { metadata: false });
  expect([changesOf(MANIFEST), report.added < 2 * KIB]).toEqual([1, true]);
  expect(await restored({ key: KEY })).toEqual({ ...files, 'site/new.txt': 'new' });
});

test('a new key starts the file anew', async () => {
  for (const number of [0, 1]) await night(number);
  const { key } = await newAgeKey();
  await night(2, undefined, { key: `${key}\n${KEY}` });
  expect([changesOf('db.sql'), await restored({ key })]).toEqual([0, dumpOf(2)]);
});

test('forget names the backups that still hold a secret, and its advice is rid of it', async () => {
  await night(0);
  await night(1, { 'db.sql': `SECRET\n${scattered(DUMP, 1)}` });
  await night(2);
  const [, secret, next] = origin.log('main', '%H');

  const { status, report } = await forget({ at: secret, 'undo-window': 0 });
  expect([status, origin.days('main').length]).toEqual([1, 2]);
  expect(report.problems).toEqual([
    expect.stringMatching(
      `"?db.sql"? is still in 1 other backup.*store a new backup.*at: ${next.slice(0, 7)}`,
    ),
  ]);
  // Nothing holds the forgotten backup itself any more.
  expect((await forget({ at: secret, 'undo-window': 0 })).report.problems).toEqual(report.problems);

  await night(3);
  expect(changesOf('db.sql')).toBe(0);
  await night(4);
  expect(changesOf('db.sql')).toBe(1);
  for (const at of [next, secret]) await runAction({ command: 'forget', at, 'undo-window': 0 });
});
