import { judge } from '../../src/rules/alarms/verdict.js';
import { DAY, iso, noise } from '../support/repo.js';
import { MISHAPS, SCHEDULES, Shop, VOLATILE } from '../support/shop.js';

const YEAR = 365 * DAY;
const seen = (path, size) => ({ path, size, id: `${path} ${size}` });

function itemsOf({ files, database, tables, report }) {
  const counted = Object.entries(tables).map(([name, rows]) => ({ name, rows, bytes: rows * 40 }));
  const dumped = counted.reduce((sum, { bytes }) => sum + bytes, 2000);
  return [
    { kind: 'folder', name: '', files: [...files].map((file) => seen(...file)) },
    report && { kind: 'command', name: report.name, files: [seen(report.name, report.size)] },
    database && {
      kind: 'database',
      name: 'shop.sql',
      files: [seen('shop.sql', dumped)],
      database: { origin: database, tables: counted },
    },
  ].filter(Boolean);
}

/** Gives the rules that a night breaks, and what the next one is judged beside if this one is good or accepted. */
function verdictOn(night, lastGood) {
  const [stored, keys] = [itemsOf(night), [`key ${night.key}`]];
  const { faults, items, lacks, gaps } = judge(
    {
      time: night.time,
      items: stored,
      lacks: night.report?.hasFailedStep ? [{ id: 'step', says: 'a step failed' }] : [],
      keys,
      volatile: { path: () => false, table: (name) => name === VOLATILE },
      isExcused: () => false,
    },
    lastGood,
  );
  const backup = { time: night.time, snapshot: { lacks } };
  return {
    rules: faults.map(({ rule }) => rule),
    asGood: { backup, items, files: stored.flatMap(({ files }) => files), keys, gaps },
  };
}

describe.each(Object.entries(SCHEDULES))('a job that runs %s', (name, gapAfter) => {
  test.each([1, 2, 3])('raises no alarm in years of ordinary life, and one for each mishap: %d', (seed) => {
    const shop = new Shop(seed);
    const end = shop.time + (name === 'hourly' ? YEAR / 3 : 3 * YEAR);
    const [falseAlarms, missed] = [[], []];
    let lastGood;
    for (let run = 0; shop.time < end; run++) {
      const night = shop.tonight();
      for (const [mishap, [rule, change]] of run % 17 === 2 ? Object.entries(MISHAPS) : []) {
        const { rules } = verdictOn({ ...night, ...change(night) }, lastGood);
        if (!rules.includes(rule)) missed.push([iso(night.time), mishap, rules]);
      }
      const { rules, asGood } = verdictOn(night, lastGood);
      if (rules.length > 0) falseAlarms.push([iso(night.time), rules]);
      lastGood = asGood;
      shop.live(gapAfter(shop.time));
    }
    expect({ falseAlarms, missed }).toEqual({ falseAlarms: [], missed: [] });
  });
});

/** Gives the first night that raises an alarm, where each has this share of the files of the one before. */
function firstAlarmOfDecline(share) {
  const night = new Shop(1).tonight();
  let lastGood;
  for (let day = 0; day < 20; day++) {
    const files = Array.from({ length: 1000 * share ** day }, (_, index) => [`page-${index}`, 500]);
    const { rules, asGood } = verdictOn({ ...night, time: night.time + day * DAY, files }, lastGood);
    if (rules.length > 0) return day;
    lastGood = asGood;
  }
  return undefined;
}

test("a slow decline is held to the week's largest, and no further back", () => {
  expect([0.7, 0.9, 0.95, 0.97].map(firstAlarmOfDecline)).toEqual([1, 3, 6, undefined]);
});

test('a site of which a deploy renames nearly every file is still the same', () => {
  const built = (build) => {
    const hashes = Array.from({ length: 30 }, (_, n) => noise(6, `${build} ${n}`).toString('base64url'));
    const files = [['index.html', 500], ...hashes.map((hash) => [`assets/chunk-${hash}.js`, 900])];
    return { ...new Shop(1).tonight(), files };
  };
  expect(verdictOn(built(2), verdictOn(built(1)).asGood).rules).toEqual([]);
});
