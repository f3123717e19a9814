import { sumOf } from '../../base/collections.js';
import type { Matcher } from '../../content/format/patterns.js';
import { groupByItem } from '../../rules/alarms/verdict.js';
import { FEW_FILES, type FileSize, type ItemFacts } from '../../rules/history/snapshot-facts.js';

/** The items as they would have been without what is left out, so that the job's next night raises no alarm for that. */
export function itemsWithout(
  items: readonly ItemFacts[],
  isExcluded: Matcher,
  { kept, leftOut }: { kept: readonly FileSize[]; leftOut: readonly { path: string }[] },
): ItemFacts[] {
  const [keptOf, leftOutOf] = [groupByItem(kept, items), groupByItem(leftOut, items)];
  return items.flatMap((item) => {
    if (!leftOutOf.has(item.name)) return [item];
    const own = keptOf.get(item.name) ?? [];
    if (own.length === 0 && item.name !== '') return [];
    const bytes = sumOf(own, ({ size }) => size);
    // The level leaves some files out, perhaps these too. One that is too low raises no alarm.
    const level = {
      files: Math.max(0, item.level.files - (leftOutOf.get(item.name)?.length ?? 0)),
      bytes: item.level.bytes && Math.max(0, item.level.bytes - (item.bytes - bytes)),
    };
    const largest = item.largest.filter(({ path }) => !isExcluded(path));
    const further = own
      .filter(({ path }) => !largest.some((other) => other.path === path))
      .sort((a, b) => b.size - a.size);
    return [
      {
        ...item,
        files: own.length,
        bytes,
        level,
        peaks: [],
        largest: [...largest, ...further].slice(0, FEW_FILES),
      },
    ];
  });
}
