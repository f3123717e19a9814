import { unique } from '../../base/collections.js';
import { readablePath } from '../../git/plumbing/paths.js';
import type { TableDifference } from '../../report/results/diff.js';
import type { DatabaseFacts } from '../../rules/history/snapshot-facts.js';
import { itemsAskedFor, type OpenedBackup } from '../shared/opened-backup.js';

/** The tables that gained or lost rows, in the databases whose rows both backups have counted. */
export function tableChanges(old: OpenedBackup, current: OpenedBackup): TableDifference[] {
  const earlier = itemsAskedFor(old);
  return itemsAskedFor(current).flatMap(({ name, database }) => {
    const sameName = earlier.find((item) => item.name === name);
    const before = (sameName ?? earlier.find((item) => item.database?.origin === database?.origin))?.database;
    if (!database || !before) return [];
    const rowsIn = ({ tables }: DatabaseFacts): Map<string, number> =>
      new Map(tables.map((table) => [table.name, table.rows]));
    const [had, has] = [rowsIn(before), rowsIn(database)];
    return unique([...had.keys(), ...has.keys()])
      .sort()
      .map((table) => ({
        item: readablePath(name),
        name: table,
        before: had.get(table) ?? null,
        after: has.get(table) ?? null,
      }))
      .filter((table) => table.before !== table.after);
  });
}
