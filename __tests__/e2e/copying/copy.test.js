import { backup, KEY, newAgeKey, restored, rows } from '../../support/backups.js';
import { changesOf, scattered } from '../../support/changes.js';
import { allObjects, backupsIn } from '../../support/copies.js';
import { backupAt, daysAfter, expectRefusal, host, KIB, origin, runAction } from '../../support/world.js';

const DUMP = rows(100 * KIB);
const TIERS = 'main: 2 days, daily: 3 days, weekly: forever';
const dumpOf = (number) => ({ 'db.sql': scattered(DUMP, number) });
const night = (number, files, inputs) =>
  backup(
    { ...dumpOf(number), ...files },
    { key: KEY, tiers: TIERS, now: daysAfter(number - 4), message: `Night ${number}`, ...inputs },
  );

test('a copy has every backup, without the secret or the old key, and the job goes on there', async () => {
  for (const number of [1, 2, 3]) await night(number, { 'config/.env': `SECRET ${number}` });
  await runAction({ command: 'pin', name: 'launch', at: daysAfter(-2) });
  const [copy, { key }, before] = [host.create('acme/copy'), await newAgeKey(), origin.allRefs()];

  const { report } = await runAction({
    command: 'copy',
    destination: copy.url,
    key: KEY,
    'new-key': key,
    exclude: '.env',
  });
  expect(report).toMatchObject({ backups: 3, leftOut: ['config/.env'], verified: true, warnings: [] });
  expect([origin.allRefs(), copy.records()]).toEqual([before, origin.records()]);
  // The receipt holds no backup.
  expect(copy.hiddenRefs().map((ref) => copy.log(ref, '%s'))).toEqual([['Copied']]);
  expect(await backupsIn(copy)).toEqual(await backupsIn(origin));
  expect((await allObjects(copy, KEY)).opened).toBe(0);
  expect((await allObjects(copy, key)).text).not.toMatch(/SECRET|\.env/);

  const there = { repository: copy.url, key, strict: true };
  expect(await restored({ ...there, at: 'launch' })).toEqual(dumpOf(2));
  await night(4, {}, there);
  expect([changesOf('db.sql', copy), await restored(there)]).toEqual([3, dumpOf(4)]);
  expect(copy.hiddenRefs()).not.toContainEqual(expect.stringContaining('/transfer/'));
});

test('it refuses before it writes', async () => {
  await night(1);
  const [copy, used] = [host.create('acme/copy'), host.create('acme/used').add([backupAt(daysAfter(0))])];
  const refused = (inputs, message) =>
    expectRefusal({ command: 'copy', destination: copy.url, key: KEY, ...inputs }, message, { repo: copy });
  await refused({ destination: used.url }, /destination: .* has main/);
  await refused({ key: (await newAgeKey()).key }, /key is wrong for backup/);
  await refused({ exclude: 'db.sq' }, /no kept backup has a file that "db\.sq" matches/);
  await refused({ 'new-key': KEY }, /one of the old keys/);
  const { report } = await runAction({ command: 'copy', destination: copy.url, key: KEY, 'dry-run': true });
  expect([report.backups, copy.allRefs()]).toEqual([1, {}]);
});
