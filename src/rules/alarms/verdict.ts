import { groupBy, unique } from '../../base/collections.js';
import type { ItemFacts } from '../history/snapshot-facts.js';
import { faultsBesideEarlierRelease } from './earlier-releases.js';
import { GAPS_COMPARED } from './freshness.js';
import {
  type LastGood,
  measure,
  type Measure,
  measureAgain,
  peaksOf,
  type SeenItem,
  type Volatile,
} from './levels.js';
import { isSameDatabase, type Pair, pairUp } from './pairs.js';
import { BACKUP_RULES, type Change, type Fault, ITEM_RULES } from './rules.js';

/** Something that an item is known to lack. */
export interface Lack extends Omit<Fault, 'rule'> {
  /** The same each night. That of a lack which comes and goes by itself starts with LASTING. */
  id: string;
}

/** Such a lack stays accepted. Any other is news again once it was mended. */
export const LASTING = '+';

export interface Night {
  time: number;
  items: readonly SeenItem[];
  lacks: readonly Lack[];
  /** Hashes of the public keys that this run has, or has the secret key of. */
  keys: readonly string[];
  volatile: Volatile;
  /** Tells a file that is missing for a known reason: it was skipped, or has carried over. */
  isExcused: (path: string) => boolean;
  isBlind: Change['isBlind'];
}

export interface Judgement {
  /** None for a good backup. */
  faults: Fault[];
  items: ItemFacts[];
  lacks: string[];
  gaps: number[];
}

/** Judges a snapshot, once, beside the last good one. */
export function judge(night: Night, lastGood: LastGood | undefined): Judgement {
  const { time, volatile, isExcused } = night;
  const passedOver = { ...volatile, path: (path: string) => volatile.path(path) || isExcused(path) };
  const measures = night.items.map((item) => measure(item, volatile));
  const { pairs, gone } = pairUp(measures, lastGood ? measuresOf(lastGood, passedOver) : []);
  const isWatched = ({ name }: Measure): boolean =>
    name === '' || !(volatile.path(name) || volatile.path(`${name}/`));
  const accepted = new Set(lastGood?.backup.snapshot?.lacks);
  const newLacks = night.lacks.filter(({ id }) => !accepted.has(id));
  const { keys = [], gaps = [], backup } = { ...lastGood };
  const gap = time - (backup?.time ?? time);
  const change = {
    gone: gone.filter((item) => isWatched(item) && item.steadyFiles.length > 0),
    keepsDatabase: pairs.some(({ now, before }) => before && isSameDatabase(now, before)),
    keysLost: keys.filter((key) => !night.keys.includes(key)).length,
    gap,
    gaps,
    isBlind: night.isBlind,
  };
  const faults = [
    ...faultsBy(BACKUP_RULES, change),
    ...pairs.filter(({ now }) => isWatched(now)).flatMap((pair) => faultsBy(ITEM_RULES, pair).slice(0, 1)),
    ...(lastGood && !lastGood.items ? faultsBesideEarlierRelease(measures, lastGood, passedOver) : []),
    ...new Map(newLacks.map((lack) => [lack.says, { ...lack, rule: 'lack' }])).values(),
  ];
  // If a backup that is not good is accepted, its levels are the new normal.
  const peaksFor = ({ now, before }: Pair): ItemFacts['peaks'] =>
    before && backup && faults.length === 0 ? peaksOf(now.level, before, backup.time, time) : [];
  return {
    faults,
    items: pairs.map((pair) => ({ ...pair.now, peaks: peaksFor(pair) })),
    lacks: unique([
      ...[...accepted].filter((id) => id.startsWith(LASTING)),
      ...night.lacks.map(({ id }) => id),
    ]),
    gaps: [...gaps, ...(gap > 0 ? [gap] : [])].slice(-GAPS_COMPARED).map(Math.round),
  };
}

function faultsBy<Seen>(
  rules: Record<string, (seen: Seen) => Omit<Fault, 'rule'> | undefined>,
  seen: Seen,
): Fault[] {
  return Object.entries(rules).flatMap(([rule, find]) => {
    const found = find(seen);
    return found ? { rule, ...found } : [];
  });
}

function measuresOf({ items = [], files }: LastGood, passedOver: Volatile): Measure[] {
  const byItem = groupByItem(files, items);
  return items.map((item) => measureAgain(item, byItem.get(item.name) ?? [], passedOver));
}

/** By the name of the item that each belongs to. */
export function groupByItem<File extends { path: string }>(
  files: readonly File[],
  items: readonly { name: string }[],
): Map<string, File[]> {
  const names = items.map(({ name }) => name);
  return groupBy(
    files,
    ({ path }) => names.find((name) => path === name || path.startsWith(`${name}/`)) ?? '',
  );
}
