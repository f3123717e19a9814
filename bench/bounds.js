// @ts-check
// What makes the benchmark fail. Times beside another program have no bound, as they also measure the machine.
import { MIB } from '../__tests__/support/repo.js';
import * as backup from './backup.js';
import { RESTIC } from './contenders.js';
import * as database from './database.js';

/** @import { Bound, Figures, Results } from './types.js' */

/** @type {(a: Figures | undefined, b: Figures | undefined, figure?: keyof Figures) => number | undefined} */
export const ratio = (a, b, figure = 'seconds') => a && b && a[figure] / b[figure];

/** @type {(values: (number | undefined)[]) => number | undefined} */
function largest(values) {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? Math.max(...known) : undefined;
}

/** @type {(of: Results, figure: keyof Figures) => number | undefined} */
function steadyNight(of, figure) {
  const [snapshot, rotate] = [of('steady', 'snapshot'), of('steady', 'rotate')];
  return snapshot && rotate && snapshot[figure] + rotate[figure];
}

/** Each run with the tenfold dump, and the scenario that does the same with the small one. */
export const TENFOLD = ['split', 'encrypted'].flatMap((mode) =>
  ['first', 'next', 'restore'].map((step) => ({ scenario: `${mode}-x10`, step, small: `${step}-${mode}` })),
);

/** These are counts, the same on any machine, so `npm test` checks them too. */
export const STEADY_BOUNDS = { requests: 14, processes: 30 };

/** @type {Bound[]} */
export const BOUNDS = [
  {
    name: 'HTTP requests of a steady night',
    most: STEADY_BOUNDS.requests,
    value: (of) => steadyNight(of, 'requests'),
  },
  {
    name: 'Git processes of a steady night',
    most: STEADY_BOUNDS.processes,
    value: (of) => steadyNight(of, 'processes'),
  },
  {
    name: 'HTTP requests of `link-backup` to the primary',
    most: STEADY_BOUNDS.requests - 1,
    value: (of) => of('link-backup')?.requests,
  },
  {
    name: 'MiB that `link-backup` downloads from the primary',
    most: 0.25,
    value: (of) => largest([of('link-backup')].map((run) => run && run.downloaded / MIB)),
  },
  {
    name: "MiB moved by the dump's fourth night",
    most: 16,
    value: (of) => largest([of('next-split'), of('next-encrypted')].map((run) => run && run.moved / MIB)),
  },
  ...Object.entries({ split: 0.25, encrypted: 1.5 }).map(
    /** @returns {Bound} */ ([mode, most]) => ({
      name: `Growth in that night, ${mode}, times restic`,
      most,
      value: (of) => ratio(of(`next-${mode}`), of(`next-${mode}`, RESTIC), 'grown'),
    }),
  ),
  {
    name: 'Peak MiB of any backup, snapshot, restore or verify',
    most: 256,
    value: (of) =>
      largest(
        Object.entries({ ...backup.SCENARIOS, ...database.SCENARIOS }).flatMap(([scenario, { contenders }]) =>
          contenders.filter(({ name }) => name !== RESTIC).map(({ name }) => of(scenario, name)?.peakMiB),
        ),
      ),
  },
  {
    name: 'Peak MiB of rotating 100,000 backups',
    // Node 24 lets its heap grow further than Node 20 does.
    most: 640,
    value: (of) => largest([of('tiers-100k')?.peakMiB, of('kept-100k')?.peakMiB]),
  },
  {
    name: 'MiB moved by `tiers-100k`',
    most: 30,
    value: (of) => largest([of('tiers-100k')].map((run) => run && run.moved / MIB)),
  },
  {
    name: 'Times as long for ten times the dump',
    most: 12,
    value: (of) => largest(TENFOLD.map(({ scenario, step, small }) => ratio(of(scenario, step), of(small)))),
  },
  {
    name: 'Times as long for ten times the backups',
    most: 12,
    value: (of) => largest(['tiers', 'kept'].map((kind) => ratio(of(`${kind}-100k`), of(`${kind}-10k`)))),
  },
];
