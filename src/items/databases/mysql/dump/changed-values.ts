import { groupBy } from '../../../../base/collections.js';
import type { Client } from '../connection.js';
import { quoted } from '../names.js';

/** For a column, whether its value comes back from the dump's text as it is. */
const SURVIVES = {
  floats: (column: string): string => `${column} <=> CAST(CAST(${column} AS CHAR) AS FLOAT)`,
  // What a server stores for a wrong value is written as '', which may be a member too.
  enums: (column: string): string => `NOT (${column} + 0 <=> 0)`,
  json(column: string): string {
    const again = `CAST(CAST(${column} AS CHAR) AS JSON)`;
    return `${column} <=> ${again} AND CAST(${column} AS BINARY) <=> CAST(${again} AS BINARY)`;
  },
};

export interface Check {
  table: string;
  column: string;
  /** A condition on a row. */
  survives: string;
}

/** `columns` are each a table and a name, with a tab between. */
export function checksOf(kind: keyof typeof SURVIVES, columns: readonly string[]): Check[] {
  return columns
    .map((one) => one.split('\t'))
    .map(([table = '', column = '']) => ({ table, column, survives: SURVIVES[kind](quoted(column)) }));
}

/** The columns in which a dump and its load change a value. In doubt they do. */
export async function changedAmong(
  client: Client,
  checks: readonly Check[],
  before: readonly string[] = [],
): Promise<string[]> {
  const tables = [...groupBy(checks, ({ table }) => table)];
  const queries = tables.map(
    ([table, own], at) =>
      `SELECT ${at}, ${own.map(({ survives }) => `MIN(${survives})`).join()} FROM ${quoted(table)}`,
  );
  const answers = queries.length > 0 ? await client.tryEach([...before, ...queries]) : [];
  const byTable = new Map(answers.map(([at, ...survives]) => [Number(at), survives]));
  return tables.flatMap(([table, own], at) =>
    own
      .filter((_, index) => (byTable.get(at)?.[index] ?? '0') === '0')
      .map(({ column }) => `${table}.${column}`),
  );
}
