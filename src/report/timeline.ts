import { maxBy } from '../base/collections.js';
import { byteSize, secondsOf } from '../base/words.js';

const WIDTH = 60;
const BARS = '▁▂▃▄▅▆▇█';
const [HOUR, DAY] = [3600, 86_400];
const LANDMARKS = Object.entries({
  now: 0,
  '1d': DAY,
  '1w': 7 * DAY,
  '1mo': 30 * DAY,
  '1y': 365 * DAY,
  '1h': HOUR,
  '3mo': 91 * DAY,
  '5y': 5 * 365 * DAY,
  '20y': 20 * 365 * DAY,
});

/** One row for each tier. Age runs on a logarithmic scale, so that days and years both show. */
export function timeline(
  tiers: readonly string[],
  backups: readonly { time: string; tiers: readonly string[]; bytes: number | null }[],
  now: number,
): string[] {
  const held = backups
    .filter((backup) => backup.tiers.length > 0)
    .map((backup) => ({
      age: Math.max(0, now - secondsOf(backup.time)),
      tiers: backup.tiers,
      bytes: backup.bytes,
    }));
  if (held.length === 0) return [];
  const greatestAge = held.reduce((greatest, { age }) => Math.max(greatest, age), HOUR);
  const finestStep = held.filter(({ age }) => age < DAY).length > 3 ? HOUR : DAY;
  const columnOf = (age: number): number =>
    Math.round((WIDTH - 1) * (1 - Math.log1p(age / finestStep) / Math.log1p(greatestAge / finestStep)));

  const rows = new Map(tiers.map((tier) => [tier, Array<string>(WIDTH).fill('·')]));
  for (const backup of held) {
    for (const tier of backup.tiers) rows.get(tier)?.splice(columnOf(backup.age), 1, '●');
  }

  let axis = ' '.repeat(WIDTH + 'now'.length);
  for (const [label, age] of LANDMARKS.filter((landmark) => landmark[1] <= greatestAge)) {
    const column = columnOf(age);
    const isFree = axis.slice(Math.max(0, column - 1), column + label.length + 1).trim() === '';
    if (isFree) axis = axis.slice(0, column) + label + axis.slice(column + label.length);
  }
  const sizes = sizeRow(
    held.flatMap(({ age, bytes }) => (bytes === null ? [] : { column: columnOf(age), bytes })),
  );
  const lines = [
    ...[...rows].map(([tier, cells]) => [tier, cells.join('')]),
    ...sizes,
    ['age', axis.trimEnd()],
  ];
  const margin = Math.max(...lines.map(([name = '']) => name.length));
  return lines.map(([name = '', picture = '']) => `${name.padEnd(margin)}  ${picture}`);
}

/** Backups that share a column show the smallest of their sizes, so that a broken night is never hidden. */
function sizeRow(sizes: readonly { column: number; bytes: number }[]): string[][] {
  const largest = maxBy(sizes, ({ bytes }) => bytes)?.bytes;
  if (largest === undefined) return [];
  const smallest = Array<number>(WIDTH).fill(Infinity);
  for (const { column, bytes } of sizes) smallest[column] = Math.min(bytes, smallest[column] ?? bytes);
  const barOf = (bytes: number): string =>
    BARS.charAt(Math.round(((BARS.length - 1) * bytes) / (largest || 1)));
  return [
    [
      'size',
      `${smallest.map((bytes) => (bytes === Infinity ? ' ' : barOf(bytes))).join('')} up to ${byteSize(largest)}`,
    ],
  ];
}
