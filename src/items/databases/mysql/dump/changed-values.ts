import { groupBy, unique } from '../../../../base/collections.js';
import type { Table } from '../../../../rules/history/snapshot-facts.js';
import type { Client } from '../connection.js';
import { quoted } from '../names.js';
import type { Facts } from './facts.js';
import { type Check, checksOfZone } from './time-zone.js';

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

/** Only tables whose rows were dumped are read. */
export async function changedValues(
  client: Client,
  facts: Facts,
  tables: readonly Table[],
  options: readonly string[],
): Promise<Pick<Facts, 'floats' | 'json' | 'enums' | 'zoned' | 'checked'>> {
  const filled = new Set(tables.filter(({ rows }) => rows > 0).map(({ name }) => name));
  const changed = (kind: 'floats' | 'json' | 'enums'): Promise<string[]> =>
    changedAmong(
      client,
      checksOf(kind, facts[kind]).filter(({ table }) => filled.has(table)),
    );
  const isInUtc = !options.some((option) => /^--(skip|disable).tz.utc/.test(option));
  const inUtc = async (kind: 'zoned' | 'checked'): Promise<string[]> =>
    changedAmong(
      client,
      await checksOfZone(
        client,
        kind,
        unique(facts[kind]).filter((table) => filled.has(table)),
      ),
      isInUtc ? ["SET time_zone = '+00:00'"] : [],
    );
  return {
    floats: options.includes('--short-floats') ? [] : await changed('floats'),
    json: await changed('json'),
    enums: await changed('enums'),
    zoned: await inUtc('zoned'),
    checked: await inUtc('checked'),
  };
}

/** `columns` are each a table and a name, with a tab between. */
function checksOf(kind: keyof typeof SURVIVES, columns: readonly string[]): Check[] {
  return columns
    .map((one) => one.split('\t'))
    .map(([table = '', column = '']) => ({ table, column, survives: SURVIVES[kind](quoted(column)) }));
}

/** The columns in which a dump and its load change a value. In doubt they do. */
async function changedAmong(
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
