import { groupBy } from '../../../../base/collections.js';
import type { Table } from '../../../../rules/history/snapshot-facts.js';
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

/** Those of the `columns`, each a table and a name with a tab between, in which the dump changes a value. In doubt it does. */
export async function changedAmong(
  client: Client,
  kind: keyof typeof SURVIVES,
  columns: readonly string[],
  dumped: readonly Table[],
): Promise<string[]> {
  const filled = new Set(dumped.filter(({ rows }) => rows > 0).map(({ name }) => name));
  const pairs = columns.map((one) => one.split('\t')).map(([table = '', column = '']) => ({ table, column }));
  const tables = [...groupBy(pairs, ({ table }) => table)].filter(([table]) => filled.has(table));
  const answers = await client.tryEach(
    tables.map(
      ([table, own], at) =>
        `SELECT ${at}, ${own.map(({ column }) => `MIN(${SURVIVES[kind](quoted(column))})`).join()} FROM ${quoted(table)}`,
    ),
  );
  const byTable = new Map(answers.map(([at, ...survives]) => [Number(at), survives]));
  return tables.flatMap(([table, own], at) =>
    own
      .filter((_, index) => (byTable.get(at)?.[index] ?? '0') === '0')
      .map(({ column }) => `${table}.${column}`),
  );
}
