import { groupBy } from '../../base/collections.js';
import { shapeOf } from '../history/file-names.js';
import type { FileSize, Table } from '../history/snapshot-facts.js';
import { isEmpty, type Measure, type SeenFile } from './levels.js';

/** Two sites may well both have an index.html. */
const LEAST_SHARE_IN_COMMON = 1 / 20;
const A_NIGHTS_CHANGE = 1 / 10;

/** One of tonight's items, with the one that it follows in the last good backup. */
export interface Pair {
  now: Measure;
  before: Measure | undefined;
}

/** An item follows the one of its name. Or else one that it is plainly a later version of, as under a dated name. */
export function pairUp(
  now: readonly Measure[],
  before: readonly Measure[],
): { pairs: Pair[]; gone: Measure[] } {
  const left = new Set(before.filter(({ name }) => !now.some((item) => item.name === name)));
  const pairs = now.map((item) => {
    const earlier =
      before.find(({ name }) => name === item.name) ??
      [...left].find(
        (other) => isSameDatabase(item, other) ?? (other.steadyFiles.length > 0 && areRelated(item, other)),
      );
    if (earlier) left.delete(earlier);
    return { now: item, before: earlier };
  });
  return { pairs, gone: [...left] };
}

/** Undefined unless both are known to be databases. */
export function isSameDatabase(
  { database: one }: Measure,
  { database: other }: Measure,
): boolean | undefined {
  return one && other && one.origin === other.origin;
}

type Files = Pick<Measure, 'kind' | 'name' | 'steadyFiles'>;

/** Whether enough of the earlier files have a later one with their name or their content. */
export function areRelated(now: Files, before: Files): boolean {
  const names = new Set(now.steadyFiles.map(({ path }) => ownPath(now, path)));
  const ids = new Set(now.steadyFiles.filter((file) => !isEmpty(file)).map(({ id }) => id));
  // Any two folders of photos have names of one shape.
  const goesByShape = now.name === '' || before.name === '' || shapeOf(now.name) === shapeOf(before.name);
  let shapes: Set<string> | undefined;
  const hasSuccessor = ({ path, id }: SeenFile): boolean =>
    names.has(ownPath(before, path)) ||
    ids.has(id) ||
    (goesByShape && (shapes ??= new Set([...names].map(shapeOf))).has(shapeOf(ownPath(before, path))));
  let needed = before.steadyFiles.length * LEAST_SHARE_IN_COMMON;
  return needed === 0 || before.steadyFiles.some((file) => hasSuccessor(file) && --needed <= 0);
}

/** Each of the earlier item's largest files, with the file that has taken its place. */
export function successorsOf(
  now: Measure,
  before: Measure,
): { was: FileSize; file: SeenFile; isBeside: boolean }[] {
  const byName = new Map(now.steadyFiles.map((file) => [ownPath(now, file.path), file]));
  const known = new Set(before.steadyFiles.map(({ path }) => ownPath(before, path)));
  const fresh = groupBy(
    [...byName].filter(([name]) => !known.has(name)),
    ([name]) => shapeOf(name),
  );
  return before.largest.flatMap((was) => {
    const name = ownPath(before, was.path);
    const [same, alike] = [byName.get(name), fresh.get(shapeOf(name)) ?? []];
    // Of several new files, none is known to be the one.
    const next = alike.length === 1 && known.has(name) ? alike.map(([, file]) => file) : [];
    return [...(same ? [same] : []), ...next].map((file) => ({
      was,
      file,
      isBeside: same !== undefined && file !== same,
    }));
  });
}

/** The earlier tables that are gone, while a new one has about their number of rows. */
export function renamedTables(now: readonly Table[], before: readonly Table[]): Set<Table> {
  const lackedBy = (tables: readonly Table[], others: readonly Table[]): Table[] => {
    const names = new Set(others.map(({ name }) => name));
    return tables.filter(({ name }) => !names.has(name)).sort((a, b) => a.rows - b.rows);
  };
  const fresh = lackedBy(now, before);
  return new Set(
    lackedBy(before, now).filter((table) => {
      const at = fresh.findIndex(({ rows }) => Math.abs(rows - table.rows) <= table.rows * A_NIGHTS_CHANGE);
      return at >= 0 && fresh.splice(at, 1).length > 0;
    }),
  );
}

/** From the top of its item, which may have been renamed. */
export function ownPath({ name }: { name: string }, path: string): string {
  return name === '' || path === name ? path : path.slice(name.length + 1);
}
