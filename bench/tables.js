// @ts-check
// The tables of docs/performance.md. A row is left out where its scenario was not run.
import { KIB, MIB } from '../__tests__/support/repo.js';
import { BOUNDS, LIVES, ratio, TENFOLD } from './bounds.js';
import { DUPLICITY, FAR, floor, OURS, RESTIC, ROUND_TRIP_MS } from './contenders.js';
import { SCENARIOS, WITH_CONTENT } from './scenarios.js';

/** @import { Figures, Results, Table } from './types.js' */

/** Times restic. They are reported, and never make the benchmark fail. @type {Record<string, number>} */
const TARGETS = {
  'restore-split': 2.5,
  'restore-encrypted': 2,
  'verify-split': 2.5,
  'verify-encrypted': 2.5,
  'first-files': 5,
  'restore-files': 3,
  'verify-files': 5,
  'load-postgres': 1.1,
  'link-backup': 0.6,
  'link-scattered': 0.4,
  'link-chain': 1.2,
};

/** @param {number} bytes */
const size = (bytes) =>
  bytes < MIB ? `${(bytes / KIB).toFixed(bytes < 10 * KIB ? 1 : 0)} KiB` : `${(bytes / MIB).toFixed(1)} MiB`;
/** @param {Figures} run */
const time = ({ seconds }) => seconds.toFixed(2);
/** @param {Figures} run */
const costs = ({ moved, peakMiB }) => [size(moved), `${peakMiB.toFixed(0)} MiB`];
/** @type {(a: Figures | undefined, b: Figures | undefined) => string} */
const times = (a, b) => ratio(a, b)?.toFixed(1) ?? '';
/** @param {string} name */
const titled = (name) => [`\`${name}\``, SCENARIOS[name]?.title ?? ''];

/** @type {(name: string) => Table} */
const peers = (name) => ({
  name,
  head: ['Contender', 'Seconds', 'Times the action', 'Moved', 'Peak memory'],
  textColumns: 1,
  rows: (of) =>
    (SCENARIOS[name]?.contenders ?? []).map((contender) => {
      const run = of(name, contender.name);
      return run && [contender.name, time(run), times(run, of(name)), ...costs(run)];
    }),
});

/** @type {(label: string, near: Figures | undefined, far: Figures | undefined) => string[] | undefined} */
const nearAndFar = (label, near, far) => near && far && [label, time(near), time(far), String(far.requests)];

/** @type {(table: string, isLinked: boolean) => Table} */
const besideRestic = (table, isLinked) => ({
  name: table,
  head: [
    'Scenario',
    'What',
    'Seconds',
    ...(isLinked ? ['The wire'] : []),
    'restic',
    'Times restic',
    'Target',
    'Moved',
    'Peak memory',
  ],
  textColumns: 2,
  rows: (of) =>
    Object.entries(WITH_CONTENT).map(([name, scenario]) => {
      const [ours, theirs, target] = [of(name), of(name, RESTIC), TARGETS[name]];
      if (!ours || !theirs || scenario.recorded || (scenario.isLinked ?? false) !== isLinked) {
        return undefined;
      }
      const verdict = target
        ? `${target}, ${ours.seconds / theirs.seconds <= target ? 'met' : 'missed'}`
        : '';
      const wire = isLinked ? [ours.wireSeconds.toFixed(2)] : [];
      return [
        ...titled(name),
        time(ours),
        ...wire,
        time(theirs),
        times(ours, theirs),
        verdict,
        ...costs(ours),
      ];
    }),
});

/** @type {Table[]} */
export const TABLES = [
  {
    name: 'nights',
    head: [
      'Scenario',
      'What',
      'First backup',
      'The mean night adds',
      'restic',
      'duplicity',
      'Longest chain',
      'Its restore downloads',
    ],
    textColumns: 2,
    rows: (of) =>
      LIVES.map((name) => {
        const run = of(name);
        const added = [OURS, RESTIC, DUPLICITY].map((contender) => size(of(name, contender)?.grown ?? NaN));
        return (
          run && [...titled(name), size(run.first ?? NaN), ...added, String(run.chain), size(run.downloaded)]
        );
      }),
  },
  besideRestic('link', true),
  besideRestic('restic', false),
  {
    name: 'growth',
    head: ['Growth in a night, after `git gc`', 'The remote', 'restic'],
    textColumns: 1,
    rows: (of) =>
      ['next-split', 'next-encrypted'].map((name) => {
        const [ours, theirs] = [of(name), of(name, RESTIC)];
        return ours && theirs && [`\`${name}\``, size(ours.grown), size(theirs.grown)];
      }),
  },
  {
    name: 'tenfold',
    head: ['Scenario', 'Step', 'Seconds', 'Times the small dump', 'Moved', 'Peak memory'],
    textColumns: 2,
    rows: (of) =>
      TENFOLD.map(({ scenario, step, small }) => {
        const run = of(scenario, step);
        return run && [`\`${scenario}\``, step, time(run), times(run, of(small)), ...costs(run)];
      }),
  },
  {
    name: 'tenfold-chain',
    head: ['Step of `chain-x10`', 'Seconds', 'Moved', 'Peak memory'],
    textColumns: 1,
    rows: (of) =>
      (SCENARIOS['chain-x10']?.contenders ?? []).map(({ name }) => {
        const run = of('chain-x10', name);
        return run && [name, time(run), ...costs(run)];
      }),
  },
  {
    name: 'far',
    head: ['Scenario', 'Seconds on loopback', `${ROUND_TRIP_MS} ms away`, 'HTTP requests'],
    textColumns: 1,
    rows: (of) => [
      ...['restore-split', 'restore-encrypted'].map((name) =>
        nearAndFar(`\`${name}\``, of(name, OURS), of(name, FAR)),
      ),
      ...['snapshot', 'rotate'].map((step) =>
        nearAndFar(`\`steady\`, \`steady-far\`: ${step}`, of('steady', step), of('steady-far', step)),
      ),
    ],
  },
  peers('night'),
  peers('restore'),
  {
    name: 'large',
    head: ['Scenario', 'Repository', 'Seconds', 'Times the floor', 'Moved', 'Peak memory'],
    textColumns: 2,
    rows: (of) =>
      ['wide', 'flat', 'tiers-10k', 'kept-10k', 'tiers-100k', 'kept-100k'].map((name) => {
        const run = of(name);
        return run && [...titled(name), time(run), times(run, of(name, floor.name)), ...costs(run)];
      }),
  },
  {
    name: 'bounds',
    head: ['Bound', 'Measured', 'At most'],
    textColumns: 1,
    rows: (of) =>
      BOUNDS.map(({ name, value, most }) => {
        const figure = value(of);
        return figure === undefined ? undefined : [name, String(Number(figure.toPrecision(3))), String(most)];
      }),
  },
];

/** Undefined for a table with no row. @param {Table} table @param {Results} of */
export function markdownOf({ head, textColumns, rows }, of) {
  const filled = rows(of).filter((row) => row !== undefined);
  if (filled.length === 0) return undefined;
  const rule = head.map((_, column) => (column < textColumns ? '---' : '---:'));
  return [head, rule, ...filled].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
