import { flagsOf, KEY, readFiles, rows } from '../../support/backups.js';
import { CRM_LOST, GOOD, night, TIERS } from '../../support/nights.js';
import { unpackRelease } from '../../support/releases.js';
import { testWith } from '../../support/tools.js';
import { daysAfter, folder, origin, runAction, tryAction, tryCli, writeFiles } from '../../support/world.js';

/** The last release whose snapshots have no verdict. */
const FORMAT_4 = '5df8f0b';
const test = testWith('the history of this project');

describe.each([
  ['plain', {}],
  ['encrypted', { key: KEY }],
])('a set of format 4, %s', (_, job) => {
  let project;
  const earlier = (...args) => {
    project ??= unpackRelease(FORMAT_4, folder());
    return tryCli(undefined, [...args, '--remote', origin.url, ...flagsOf(job)], { project });
  };
  afterEach(() => (project = undefined));
  async function earlierNight(day, files = GOOD, inputs = {}) {
    const flags = [
      ...flagsOf({ tiers: TIERS, now: daysAfter(day), ...inputs }),
      ...(job.key ? [] : ['--no-encrypt']),
    ];
    return (await earlier('backup', writeFiles(folder(), files), ...flags)).status;
  }

  test('goes on without an alarm, also where one had ended by itself', async () => {
    const beside = { 'from-command': 'prices.json: seq 900' };
    await earlierNight(-20, GOOD, beside);
    expect([await earlierNight(-19, CRM_LOST, beside), await earlierNight(-2, CRM_LOST, beside)]).toEqual([
      1, 0,
    ]);
    for (const day of [-1, 0]) {
      expect(await night(day, CRM_LOST, { ...job, ...beside, strict: true })).toEqual([]);
    }
  });

  test('has its first new night judged', async () => {
    await earlierNight(-1);
    expect(await night(0, CRM_LOST, job)).toEqual([expect.stringContaining('"crm.sql"')]);
  });

  const many = (start, count) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`${start}-${n}`, rows(600, start + n)]));

  test.each([
    [30, 0],
    [7, 1],
  ])('has a folder with %d of its 30 files judged by itself, beside a new one', async (left, alarms) => {
    await earlierNight(-1, many('page', 30));
    const [www, etc] = [many('page', left), many('conf', 30)].map((files) => writeFiles(folder(), files));
    expect(await night(0, {}, { ...job, path: `www: ${www}\netc: ${etc}` })).toHaveLength(alarms);
  });

  test('may lose what is volatile on its first new night', async () => {
    await earlierNight(-1, { ...GOOD, ...many('cache/page', 200) });
    expect(await night(0, GOOD, { ...job, volatile: 'cache/' })).toEqual([]);
  });

  test.each([
    ['a drop', CRM_LOST, {}],
    ['a failed step', GOOD, { 'from-command': 'f: false; echo a' }],
  ])('stays under its alarm for %s, until that is accepted', async (_, files, inputs) => {
    await earlierNight(-22);
    expect([await earlierNight(-21, files, inputs), await earlierNight(-20, files, inputs)]).toEqual([1, 1]);
    const { status, report } = await tryAction({ source: 'backups', tiers: TIERS });
    expect([status, report.expired]).toEqual([1, 0]);
    expect(await night(-1, files, { ...job, ...inputs })).toHaveLength(1);
    const { pin } = (await runAction({ command: 'accept', source: 'backups' })).report;
    expect(pin.backup.time).toBe(daysAfter(-22));
    expect(await night(0, files, { ...job, ...inputs })).toEqual([]);
  });

  test('is still read whole by that release, which cannot end a new alarm', async () => {
    const files = { ...GOOD, 'large.sql': rows(40_000, 2) };
    await night(-2, files, { ...job, 'split-over': '16 KiB' });
    const to = folder();
    expect((await earlier('restore', '--source', 'backups', '--to', to)).status).toBe(0);
    expect(readFiles(to)).toEqual(files);

    await night(-1, CRM_LOST, job);
    await earlierNight(0, CRM_LOST);
    expect((await tryAction({ command: 'verify', source: 'backups' })).report.problems).toEqual([
      expect.stringContaining('is not good'),
    ]);
  });
});
