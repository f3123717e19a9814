import fc from 'fast-check';
import { auditTiers } from '../../src/rules/retention/audit.js';
import { Calendar } from '../../src/rules/time/calendar.js';
import { Model } from '../support/model.js';
import { DAY, HOUR, seconds } from '../support/repo.js';

const START = seconds('2023-10-20T00:00:00Z');
const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 20_090_101, numRuns });

const calendar = fc
  .constantFrom('UTC', 'Europe/Berlin', 'America/Sao_Paulo', 'Australia/Lord_Howe')
  .map((zone) => new Calendar(zone));
const rule = fc
  .tuple(
    fc.constantFrom('5 hours', '2 days', '10 days', '8 weeks', '13 months', 'forever'),
    fc.constantFrom('all', 'hour', 'day', 'week', 'month', 'year'),
    fc.integer({ min: 1, max: 4 }),
  )
  .map(([keep, sample, last]) => `${keep} sample=${sample} keep-last=${last}`);
const layout = fc.constantFrom(
  (a, b, c) => `main: ${a}; near: ${b}; far: ${c}`,
  (a, b) => `near: ${a}; far: ${b}`,
  (a, b) => `near: ${a} branch=main; far: ${b} branch=main`,
  (a, b, c) => `main: ${a}; near: ${b} branch=shared; far: ${c} branch=shared`,
);
const policy = fc.tuple(layout, rule, rule, rule).map(([resolve, ...rules]) => resolve(...rules));

const step = fc.oneof(fc.constant(0), fc.nat(3 * HOUR), fc.nat(3 * DAY), fc.nat(70 * DAY));
const timesFrom = (steps) =>
  fc.array(steps, { minLength: 1, maxLength: 30, size: 'max' }).map((all) => {
    let time = START;
    return all.map((by) => (time += by));
  });
const inOrder = timesFrom(step);
const anyClock = timesFrom(
  fc.oneof(
    step,
    step,
    step.map((by) => -by),
  ),
);

function filled(tiers, zone, times, afterEach = () => {}) {
  const model = new Model(tiers, zone);
  times.forEach((time, index) => {
    model.commit(time, `backup-${index}`);
    afterEach(model, time);
  });
  return model;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const idsOf = (model) => mapValues(model.survivors(), (backups) => backups.map(({ backupId }) => backupId));

test('the newest backup always survives, on every branch', () => {
  check(200, policy, calendar, anyClock, fc.nat(900 * DAY), (tiers, zone, times, age) => {
    const model = filled(tiers, zone, times);
    model.rotate(START + age);
    for (const ids of Object.values(idsOf(model))) expect(ids.at(-1)).toBe(`backup-${times.length - 1}`);
  });
});

test('a second run changes nothing', () => {
  check(200, policy, calendar, anyClock, fc.nat(900 * DAY), (tiers, zone, times, age) => {
    const model = filled(tiers, zone, times);
    model.rotate(START + age);
    expect(model.rotate(START + age).rewrites).toEqual([]);
  });
});

test('with clocks in order, rotating after every backup gives the same survivors as rotating once', () => {
  check(60, policy, calendar, inOrder, (tiers, zone, times) => {
    const [often, once] = [
      filled(tiers, zone, times, (model, now) => model.rotate(now)),
      filled(tiers, zone, times),
    ];
    once.rotate(times.at(-1));
    expect(idsOf(often)).toEqual(idsOf(once));
  });
});

test('however often it is rotated, each branch accounts for every backup, and verify finds nothing amiss', () => {
  check(40, policy, calendar, inOrder, (tiers, zone, times) => {
    const model = filled(tiers, zone, times, (growing, now) => growing.rotate(now));
    for (const backups of Object.values(model.survivors())) {
      expect(backups.reduce((sum, { folded }) => sum + 1 + (folded?.count ?? 0), 0)).toBe(times.length);
    }
    const { tierBranches, clock } = model.resolve(times.at(-1));
    expect(
      auditTiers(tierBranches, clock).flatMap(({ overdue, waiting }) => [...overdue, ...waiting]),
    ).toEqual([]);
  });
});
