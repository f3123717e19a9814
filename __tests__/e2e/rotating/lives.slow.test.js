import fc from 'fast-check';
import { auditTiers } from '../../../src/rules/retention/audit.js';
import { calendarOf } from '../../../src/rules/time/calendar.js';
import { Model } from '../../support/model.js';
import { DAY, HOUR, seconds } from '../../support/repo.js';

// Shortly before a week, a month and a year end, at an hour when the zones disagree about the date.
const START = seconds('2025-12-19T02:37:00Z');
const ZONES = ['UTC', 'America/New_York', 'Asia/Tokyo'];
const POLICIES = [
  'main: 2 days, daily: 5 days, monthly: 3 months, yearly: forever',
  'main: 2 days, daily: 20 days, weekly: 6 weeks',
  'main: 30 days, weekly: 2 weeks, yearly: forever',
  'daily: 3 days, monthly: forever',
  'daily: 4 days branch=main, monthly: forever branch=main',
];

const days = fc.integer({ min: 1, max: 45 });
const event = fc.oneof(
  {
    weight: 9,
    arbitrary: fc.record({ kind: fc.constant('night'), days: fc.constantFrom(1, 1, 1, 2, 5, 12) }),
  },
  fc.record({ kind: fc.constantFrom('late commit', 'clock ahead', 'merge', 'stale push'), days }),
  fc.record({ kind: fc.constantFrom('late commit', 'stale push', 'lost tier'), days }),
  fc.record({
    kind: fc.constant('policy'),
    tiers: fc.constantFrom(...POLICIES),
    zone: fc.constantFrom(undefined, ...ZONES),
  }),
);
const life = fc.tuple(
  fc.constantFrom(...POLICIES),
  fc.constantFrom(...ZONES),
  fc.array(event, { minLength: 8, maxLength: 14 }),
);

class Life {
  now = START;
  /** Every commit ever made, in the order of its true time. */
  made = [];
  pastTips = [];

  constructor(tiers, zone) {
    this.model = new Model(tiers, calendarOf(zone));
    this.add(this.now);
  }

  add(date, parents) {
    const id = `backup-${this.made.length}`;
    this.made.push({ id, date, trueTime: this.now });
    this.model.commit(date, id, parents);
    return id;
  }

  live({ kind, days, tiers, zone }) {
    const { model } = this;
    const tip = model.tips.get('main');
    const old = this.pastTips[days % this.pastTips.length] ?? tip;
    this.pastTips.push(tip);
    this.now += kind === 'night' ? days * DAY : HOUR;
    if (kind === 'night') this.add(this.now);
    if (kind === 'late commit') this.add(this.now - days * DAY);
    if (kind === 'clock ahead') this.add(this.now + days * DAY);
    if (kind === 'merge') this.add(this.now, [tip, this.add(this.now - days * DAY, [old])]);
    if (kind === 'stale push') model.tips.set('main', old);
    if (kind === 'lost tier') model.tips.delete(['daily', 'weekly', 'monthly', 'yearly'][days % 4]);
    if (kind === 'policy') model.use(tiers, zone);
  }

  present() {
    return new Set(
      Object.values(this.model.survivors()).flatMap((backups) => backups.map(({ backupId }) => backupId)),
    );
  }

  /** Written apart from the planner: the backups with true dates that are the last of a period inside a window. */
  wanted(present) {
    const { tierBranches, clock } = this.model.resolve(this.now);
    const onSource = new Set(this.model.survivors().main.map(({ backupId }) => backupId));
    const all = this.made.filter(({ id }) => present.has(id));
    return tierBranches.flatMap(({ tiers, branch, layout, running }) =>
      tiers.flatMap(({ keep, sample, earlierZones }) => {
        const own = new Set(this.model.survivors()[branch]?.map(({ backupId }) => backupId));
        const seen = layout.kind === 'fed' ? all : all.filter(({ id }) => own.has(id));
        const periodOf = (time) =>
          calendarOf(
            earlierZones.find(({ until }) => time <= until)?.zone ?? clock.calendar.timezone,
          ).labelOf(time, sample);
        // No one can tell that a later date in the same period is false.
        const standsFor = (later, { date }) => later.date >= date && periodOf(later.date) === periodOf(date);
        const cutoff = clock.calendar.before(this.now, keep);
        // For a tier that the run leaves out, only the source waits.
        const isOwed = ({ id }) => running || onSource.has(id);
        return seen.filter(
          (backup, position) =>
            isOwed(backup) &&
            backup.date === backup.trueTime &&
            backup.date >= cutoff &&
            (sample === 'all' || !seen.slice(position + 1).some((later) => standsFor(later, backup))),
        );
      }),
    );
  }
}

test('through whole lives, no backup leaves that the policy keeps by its true time, and a second run changes nothing', () => {
  const property = fc.property(life, ([tiers, zone, events]) => {
    const life = new Life(tiers, zone);
    for (const next of events) {
      life.live(next);
      const wanted = life.wanted(life.present());
      life.model.rotate(life.now);
      const left = life.present();
      const { tierBranches, clock } = life.model.resolve(life.now);
      const faults = [
        ...wanted.filter(({ id }) => !left.has(id)).map(({ id }) => `${id} is lost`),
        ...auditTiers(tierBranches, clock).flatMap(({ tier, overdue }) =>
          overdue.map(() => `${tier.name} fails verify`),
        ),
        ...life.model.rotate(life.now).rewrites.map(({ branch }) => `${branch} changes again`),
      ];

      if (faults.length > 0) {
        throw new Error(`After ${next.kind} ${events.indexOf(next)}: ${faults.join(', ')}`);
      }
    }
  });
  expect(() =>
    fc.assert(property, {
      seed: 20_090_101,
      numRuns: Number(process.env.LIVES ?? 2000),
      includeErrorInReport: true,
    }),
  ).not.toThrow();
});
