import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, newAgeKey, restore, rows } from '../../support/backups.js';
import { MISHAPS, SCHEDULES, Shop, VOLATILE } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';
import {
  DAY,
  expectRefusal,
  folder,
  iso,
  machine,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

// The rules alone live more years in unit/nights.test.js.

const KEYS = [KEY, (await newAgeKey()).key];
const JOB = { source: 'backups', tiers: 'backups: 1 day keep-last=1, daily: 3 days keep-last=1' };

function databaseOf({ database, tables }) {
  const path = join(machine.workspace, `${database}.db`);
  const statements = Object.entries(tables).map(
    ([name, count]) =>
      `CREATE TABLE ${name} (id); INSERT INTO ${name} SELECT value FROM generate_series(1, 99999) LIMIT ${count};`,
  );
  rmSync(path, { force: true });
  execFileSync('sqlite3', [path, `BEGIN; ${statements.join('')} COMMIT`]);
  return `shop: sqlite:${path}`;
}

const contentOf = ({ files }) =>
  Object.fromEntries([...files].map(([path, size]) => [path, rows(size + 1, path + size).slice(0, size)]));

function store(night) {
  const { report } = night;
  return tryAction({
    ...JOB,
    command: 'backup',
    key: KEYS[night.key],
    volatile: VOLATILE,
    now: iso(night.time),
    path: writeFiles(folder(), contentOf(night)),
    ...(night.database && { database: databaseOf(night) }),
    ...(report && {
      'from-command': `${report.name}: ${!report.hasFailedStep}; printf %${report.size}s ${night.time}`,
    }),
  });
}

async function storeWithoutAlarm(night) {
  const { status, report } = await store(night);
  expect([report.now, report.problems, status]).toEqual([iso(night.time), [], 0]);
  return report;
}

const listed = async () => (await runAction({ command: 'list', source: 'backups' })).report.backups;

testWith('sqlite3').each([
  ['monthly', 25],
  ['on weekdays', 18],
  ['hourly', 15],
])('a job that runs %s has no alarm and no warning in %d ordinary runs', async (schedule, runs) => {
  const shop = new Shop(schedule);
  for (let run = 0; run < runs; run++) {
    expect((await storeWithoutAlarm(shop.tonight())).warnings).toEqual([]);
    shop.live(SCHEDULES[schedule](shop.time));
  }
});

testWith('sqlite3').each(Object.entries(MISHAPS))(
  'when %s, nothing expires until that is accepted, and the last good backup restores',
  async (name, [, change]) => {
    const shop = new Shop(name);
    const after = (days) => (shop.live(days * DAY), shop.tonight());
    const spoilt = (night) => ({ ...night, ...change(night) });
    await storeWithoutAlarm(after(0));
    const good = after(1);
    const id = (await storeWithoutAlarm(good)).backup.id.slice(0, 10);

    let night;
    for (const days of [1, 40]) {
      const { status, report } = await store((night = spoilt(after(days))));
      expect([status, report.problems]).toEqual([
        1,
        [expect.stringMatching(`last good backup is ${id}.*accept`)],
      ]);
    }
    for (const command of ['rotate', 'verify']) {
      const { status, report } = await tryAction({ ...JOB, command, now: iso(night.time) });
      expect([status, report.problems]).toEqual([1, [expect.stringContaining(`last good backup is ${id}`)]]);
    }
    expect((await listed()).map(({ verdict }) => verdict)).toEqual(['good', 'good', 'not good', 'not good']);
    const reading = { source: 'backups', key: KEYS.join('\n'), now: iso(night.time) };
    await expectRefusal({ command: 'restore', path: folder(), ...reading }, `\`at: ${id}\``);

    const { pin } = (await runAction({ command: 'accept', source: 'backups' })).report;
    expect((await storeWithoutAlarm(spoilt(after(2)))).rotation.expired).toBeGreaterThan(0);
    expect((await restore({ ...reading, at: pin.name })).files).toMatchObject(contentOf(good));
  },
);
