import { Failure } from '../../../base/failure.js';
import { quote } from '../../../base/words.js';
import { readablePath } from '../../../git/plumbing/paths.js';
import type { Table } from '../../../rules/history/snapshot-facts.js';
import { editLines, readLines } from '../dump-stream.js';
import type { ReadDump, TableRequest } from '../engine.js';
import { chooseTable, fitting, type Forms, requireRows } from './names.js';
import { type Dialect, type Family, type Piece, StatementReader } from './statements.js';
import { TableMap } from './table-map.js';

/** One table of a dump of SQL, whose hashes and rows have been checked. */
export interface DumpedTable extends Family {
  rows: number;
  settings: string;
  /** The statements that have its rows. `reopen` gives each another start, in the place of its `opening`. */
  statements(reopen?: (first: Piece) => string): AsyncGenerator<Buffer>;
}

/** The manifest has no quotes, so a schema is taken to end at the first dot. */
const formsOfCounted =
  (hasSchemas: boolean): Forms<Table> =>
  ({ name }) => [name, ...(hasSchemas ? [name.slice(name.indexOf('.') + 1)] : [])];

/** A partition is read with its table, and so stands here with that one's ranges. */
function withPartitions(tables: readonly Table[]): Table[] {
  return [
    ...tables,
    ...tables.flatMap((table) => table.partitions?.map((name) => ({ ...table, name })) ?? []),
  ];
}

/** The counted tables that a name may stand for, with or without the quotes of SQL. */
export function countedAs(asked: string, counted: readonly Table[], hasSchemas: boolean): Table[] {
  const tables = withPartitions(counted);
  const bare = asked.replace(/"((?:[^"]|"")*)"/g, (_, inner: string) => inner.replaceAll('""', '"'));
  const found = fitting(asked, tables, formsOfCounted(hasSchemas));
  return found.length > 0 || !hasSchemas ? found : fitting(bare, tables, formsOfCounted(hasSchemas));
}

/** Reads only the table's ranges, if it has them. `open` gives the SQL of a dump as it is stored. */
export async function findTable(
  { asked, dump }: TableRequest,
  dialect: Dialect,
  open: (stored: AsyncGenerator<Buffer>) => AsyncGenerator<Buffer>,
): Promise<DumpedTable> {
  const known = dump.tables && chooseCounted(asked, dump.tables, dialect.hasSchemas);
  const stored = (known?.ranges && dump.within(known.ranges)) ?? dump.read;
  const read: ReadDump = (options) => open(stored(options));

  const [map, counter] = [new TableMap(dialect), dialect.counter()];
  await readLines(editLines(read({ isCheck: true }), counter), map.reader);
  if (map.reader.isInStatement) throw new Failure('The dump ends inside a statement. Use another backup.');
  const families = map.families();
  const family = chooseTable(known?.name ?? asked, families, ({ name, root }) => [
    ...(known ? [] : [readablePath(root.written)]),
    name,
    readablePath(dialect.partsOf(root.written).at(-1) ?? ''),
  ]);
  const { name, members } = family;
  const written = new Set(members.map((member) => member.written));
  const lack = members.some(({ definitions }) => definitions.length > 1)
    ? 'the dump is of several databases, and more than one has that table'
    : dialect.lackOf?.(family, dump.tables ?? counter.tables());
  if (lack !== undefined) {
    throw new Failure(`${quote(name)} cannot be had alone: ${lack}. Load the whole dump.`);
  }

  const rows = checkedRows(family, families, counter, dump.tables);
  const statements: DumpedTable['statements'] = (reopen = ({ statement }) => statement.opening) =>
    editLines(
      read({ isCheck: false }),
      new StatementReader(dialect, (piece) => {
        const { text, statement, isFirst } = piece;
        if (statement.kind !== 'rows' || !written.has(statement.table)) return '';
        return isFirst ? reopen(piece) + text.slice(statement.opening.length) : text;
      }),
    );
  return { ...family, rows, settings: map.settings, statements };
}

/** The manifest counts a partition only as a part of its table. */
function checkedRows(
  family: Family,
  families: readonly Family[],
  counter: ReturnType<Dialect['counter']>,
  counted: readonly Table[] | undefined,
): number {
  const whole = families.find(({ root }) => root === family.above[0]) ?? family;
  const place = families
    .filter((other) => other.name === whole.name && other.above.length === 0)
    .indexOf(whole);
  const rowsIn = (tables: readonly Table[] = []): number | undefined =>
    tables.filter((table) => table.name === whole.name)[place]?.rows;
  const found = rowsIn(counter.tables()) ?? 0;
  requireRows(whole.name, found, rowsIn(counted));
  return counter.rowsOf?.(family.members.map(({ written }) => written)) ?? found;
}

/** The manifest is enough to refuse a name. Only the dump can tell apart tables that differ in their quotes alone. */
function chooseCounted(asked: string, tables: readonly Table[], hasSchemas: boolean): Table | undefined {
  const [first, ...others] = countedAs(asked, tables, hasSchemas);
  if (first && others.length === 0) return first;
  if (first && others.every(({ name }) => name === first.name)) return undefined;
  return chooseTable(asked, withPartitions(tables), formsOfCounted(hasSchemas));
}

/** The table's rows under its own name, after the settings that they rely on. */
export async function* sqlOf(table: DumpedTable): AsyncGenerator<Buffer> {
  yield Buffer.from(table.settings, 'latin1');
  yield* table.statements();
}
