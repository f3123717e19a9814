import { failingSnapshot, KEY, restored, snapshot } from '../../support/backups.js';
import { CRM_LOST, GOOD, night, TIERS } from '../../support/nights.js';
import {
  daysAfter,
  folder,
  host,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const accept = async (inputs) =>
  (await runAction({ command: 'accept', source: 'backups', ...inputs })).report;
const isUnderAlarm = async (repo, ...flags) =>
  (await tryCli(repo, ['verify', '--source', 'backups', '--json', ...flags])).report.problems
    .join()
    .includes('is not good');

test('accept needs no key, pins the last good backup on the mirror too, and has nothing to do a second time', async () => {
  const mirror = host.create('acme/mirror');
  const job = { key: KEY, mirrors: mirror.url };
  await night(-2, GOOD, job);
  await night(-1, CRM_LOST, job);
  const refs = origin.allRefs();
  expect(await accept({ 'dry-run': true })).toMatchObject({
    changed: false,
    backup: { time: daysAfter(-1) },
  });
  expect(origin.allRefs()).toEqual(refs);

  const { pin, backup } = await accept({ mirrors: mirror.url });
  expect(pin).toMatchObject({
    name: `backups-before-${backup.id.slice(0, 10)}`,
    backup: { time: daysAfter(-2) },
  });
  expect(await isUnderAlarm(undefined, '--remote', mirror.url)).toBe(false);
  expect(await restored({ repository: mirror.url, key: KEY, at: pin.name })).toEqual(GOOD);
  expect(await restored({ key: KEY })).toEqual(CRM_LOST);
  expect(await accept()).toMatchObject({ changed: false, backup: null, pin: null });
  expect(await night(0, CRM_LOST, { ...job, strict: true })).toEqual([]);
  expect(await night(1, { 'crm.sql': 'all that is left' }, job)).toHaveLength(1);
});

test('a pin of the last good backup answers nothing', async () => {
  await night(-2);
  await runAction({ command: 'pin', name: 'before-migration' });
  for (const day of [-1, 0]) expect(await night(day, CRM_LOST)).toHaveLength(1);
});

test('an acceptance outlasts an undo and the removal of its pin', async () => {
  for (const day of [-6, -4, -2]) await night(day, GOOD, { 'undo-window': '30 days' });
  await night(-1, CRM_LOST, { 'undo-window': '30 days' });
  const { pin } = await accept();
  await runAction({ tiers: TIERS, source: 'backups', 'undo-window': '30 days' });
  await runAction({ command: 'undo', source: 'backups' });
  await runAction({ command: 'pin', name: pin.name, remove: true, source: 'backups' });
  expect(await night(0, CRM_LOST)).toEqual([]);
});

test('a clone, which has no record, sees the acceptance', async () => {
  await night(-2);
  await night(-1, CRM_LOST);
  expect(await isUnderAlarm(origin.cloneTo(folder(), '--branch=backups'))).toBe(true);
  await accept();
  expect(await isUnderAlarm(origin.cloneTo(folder(), '--branch=backups'))).toBe(false);
});

test.each([
  ['after a good backup', [GOOD, CRM_LOST]],
  ['on the first night', [{ ...CRM_LOST, 'theme/.git/HEAD': 'ref' }]],
])('a host that refuses the record still takes an acceptance %s', async (_, nights) => {
  origin.git('config', 'receive.hideRefs', 'refs/backup-rotator');
  for (const files of nights.slice(0, -1)) await snapshot(files, { source: 'backups' });
  await failingSnapshot(nights.at(-1), { source: 'backups' });
  expect([(await accept()).changed, origin.records()]).toEqual([true, {}]);
  await snapshot(nights.at(-1), { source: 'backups' });
});

test('a failed step stays accepted until it is mended, and a nested repository for good', async () => {
  const ending = (step) => ({ 'from-command': `f: ${step}; echo a` });
  const nested = { ...GOOD, 'theme/.git/HEAD': 'ref' };
  await night(-5, nested, ending('false'));
  expect((await accept()).findings).toHaveLength(2);
  expect(await night(-4, nested, ending('false'))).toEqual([]);
  expect(await night(-3, GOOD, ending('true'))).toEqual([]);
  expect(await night(-2, nested, ending('true'))).toEqual([]);
  expect(await night(-1, nested, ending('false'))).toEqual([expect.stringContaining('step')]);
  expect(await night(0, { ...nested, 'plugin/.git/HEAD': 'ref' }, ending('true'))).toEqual([
    expect.stringContaining('plugin'),
  ]);
});

test('an accepted step does not cover a second', async () => {
  const failing = (steps) => ({ 'from-command': `f: ${'false; '.repeat(steps)}echo a` });
  await night(-3, GOOD, failing(2));
  expect((await accept()).findings).toHaveLength(1);
  expect(await night(-2, GOOD, failing(3))).toHaveLength(1);
  expect(await night(-1, GOOD, failing(1))).toEqual([]);
});

test('a lack stays accepted when its folder gets a name', async () => {
  const path = writeFiles(folder(), { ...GOOD, 'theme/.git/HEAD': 'ref' });
  await night(-1, {}, { path });
  await accept();
  expect(await night(0, {}, { path: `www: ${path}\netc: ${writeFiles(folder(), { conf: 'on' })}` })).toEqual(
    [],
  );
});

test('forgetting the backup that is not good ends the alarm too', async () => {
  await night(-2);
  await night(-1, CRM_LOST);
  await runCli(undefined, ['forget', '--remote', origin.url, '--at', daysAfter(-1)]);
  expect(await restored()).toEqual(GOOD);
});
