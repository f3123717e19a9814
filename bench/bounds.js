// @ts-check
// What makes the benchmark fail. Times beside another program have no bound, as they also measure the machine.
import { KIB, MIB } from '../__tests__/support/repo.js';
import { FIRST } from './changes.js';
import { DUPLICITY, RESTIC } from './contenders.js';
import { WITH_CONTENT } from './scenarios.js';

/** @import { Bound, Figures, Results } from './types.js' */

/** @type {(a: Figures | undefined, b: Figures | undefined, figure?: 'seconds' | 'grown') => number | undefined} */
export const ratio = (a, b, figure = 'seconds') => a && b && a[figure] / b[figure];

/** @type {(values: (number | undefined)[]) => number | undefined} */
function largest(values) {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? Math.max(...known) : undefined;
}

/** @type {(of: Results, figure: 'requests' | 'processes') => number | undefined} */
function steadyNight(of, figure) {
  const [snapshot, rotate] = [of('steady', 'snapshot'), of('steady', 'rotate')];
  return snapshot && rotate && snapshot[figure] + rotate[figure];
}

/** Each run with the tenfold dump, and the scenario that does the same with the small one. */
export const TENFOLD = ['split', 'encrypted'].flatMap((mode) =>
  ['first', 'next', 'restore'].map((step) => ({ scenario: `${mode}-x10`, step, small: `${step}-${mode}` })),
);

const DATABASES = ['nights-postgres', 'nights-sqlite'];
export const LIVES = [...DATABASES, 'nights-folder'];

/** These are counts, the same on any machine, so `npm test` checks them too. */
export const STEADY_BOUNDS = { requests: 14, processes: 30 };

/** @type {Bound[]} */
export const BOUNDS = [
  {
    name: 'The mean night of a database, times restic',
    most: 0.0333,
    value: (of) => largest(DATABASES.map((name) => ratio(of(name), of(name, RESTIC), 'grown'))),
  },
  {
    name: 'The same, times duplicity',
    most: 1,
    value: (of) => largest(DATABASES.map((name) => ratio(of(name), of(name, DUPLICITY), 'grown'))),
  },
  {
    name: 'KiB that a new file among 5,000 adds',
    most: 24,
    value: (of) => largest([of('nights-folder')].map((run) => run && run.grown / KIB)),
  },
  {
    name: "Download at a chain's end, times the first backup",
    most: 1.3,
    value: (of) =>
      largest(LIVES.map((name) => of(name)).map((run) => run?.first && run.downloaded / run.first)),
  },
  {
    name: 'Further HTTP requests of that restore',
    most: 6,
    value: (of) =>
      largest(
        LIVES.map((name) => [of(name), of(name, FIRST)]).map(
          ([last, first]) => last && first && last.requests - first.requests,
        ),
      ),
  },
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
    most: 25,
    value: (of) => of('link-backup')?.requests,
  },
  {
    name: 'MiB that `link-backup` downloads from the primary',
    most: 9,
    value: (of) => largest([of('link-backup')].map((run) => run && run.downloaded / MIB)),
  },
  {
    name: "MiB moved by the dump's fourth night",
    most: 16,
    value: (of) => largest([of('next-split'), of('next-encrypted')].map((run) => run && run.moved / MIB)),
  },
  ...Object.entries({ split: 0.25, encrypted: 0.25 }).map(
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
        Object.entries(WITH_CONTENT).flatMap(([scenario, { contenders }]) =>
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
