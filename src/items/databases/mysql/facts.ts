import type { Clients } from '../clients.js';
import type { Connection } from './connection.js';

export const among = (view: string, column: string): string =>
  `information_schema.${view} WHERE ${column} = DATABASE()`;
export const TABLES = `${among('tables', 'table_schema')} AND table_type NOT IN ('VIEW', 'SEQUENCE')`;
const COLUMNS = `${among('columns', 'table_schema')} AND table_name IN (SELECT table_name FROM ${TABLES})`;
/** For each fact, a query that gives its values. */
const FACTS = {
  version: 'VERSION()',
  rowLimit: '@row_limit',
  collation: `default_collation_name FROM ${among('schemata', 'schema_name')}`,
  tables: `table_name FROM ${TABLES}`,
  floats: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND data_type = 'float' AND numeric_scale IS NULL`,
  generated: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND extra LIKE '% GENERATED%' AND extra NOT LIKE 'DEFAULT%'`,
  ambiguous: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND character_set_name IN ('cp932', 'eucjpms')`,
  withoutTransactions: `table_name FROM ${TABLES} AND engine IN (SELECT engine FROM information_schema.engines WHERE transactions = 'NO')`,
  withHistory: `table_name FROM ${TABLES} AND table_type = 'SYSTEM VERSIONED'`,
  unreadableRoutines: `routine_name FROM ${among('routines', 'routine_schema')} AND routine_definition IS NULL`,
};
type Values = Record<keyof typeof FACTS, string[]>;
export type Facts = Values & { isMariaDb: boolean; grants: string[] };

export async function inspect(connection: Connection, clients: Clients): Promise<Facts> {
  const queries = Object.entries(FACTS).map(([fact, query]) => `SELECT '${fact}', ${query};`);
  const lines = (
    await clients.ask(connection.label, connection.query(`${queries.join('')} SHOW GRANTS`))
  ).split(/\r?\n/);
  const valuesOf = (fact: string): string[] =>
    lines.filter((line) => line.startsWith(`${fact}\t`)).map((line) => line.slice(fact.length + 1));
  const facts = Object.fromEntries(Object.keys(FACTS).map((fact) => [fact, valuesOf(fact)])) as Values;
  return {
    ...facts,
    isMariaDb: facts.version.join().includes('MariaDB'),
    grants: lines.filter((line) => /^(GRANT|REVOKE) /.test(line)),
  };
}
