import type { Client } from '../connection.js';
import { among, DEFINERS, TABLES } from '../names.js';

const COLUMNS = `${among('columns', 'table_schema')} AND table_name IN (SELECT table_name FROM ${TABLES})`;
/** For each fact, a query that gives its values. Two fields are joined by a tab. */
const FACTS = {
  version: 'VERSION()',
  rowLimit: '@row_limit',
  collation: `default_collation_name FROM ${among('schemata', 'schema_name')}`,
  tables: `table_name FROM ${TABLES}`,
  floats: `table_name, column_name FROM ${COLUMNS} AND data_type = 'float' AND numeric_scale IS NULL`,
  json: `table_name, column_name FROM ${COLUMNS} AND data_type = 'json'`,
  definers: `definer FROM (${DEFINERS}) used`,
  generated: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND extra LIKE '% GENERATED%' AND extra NOT LIKE 'DEFAULT%'`,
  ambiguous: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND character_set_name IN ('cp932', 'eucjpms')`,
  withoutTransactions: `table_name FROM ${TABLES} AND engine IN (SELECT engine FROM information_schema.engines WHERE transactions = 'NO')`,
  withHistory: `table_name FROM ${TABLES} AND table_type = 'SYSTEM VERSIONED'`,
  unreadableRoutines: `routine_name FROM ${among('routines', 'routine_schema')} AND routine_definition IS NULL`,
};
type Values = Record<keyof typeof FACTS, string[]>;
export type Facts = Values & { isMariaDb: boolean; grants: string[] };

export async function inspect(client: Client): Promise<Facts> {
  const queries = Object.entries(FACTS).map(([fact, query]) => `SELECT '${fact}', ${query};`);
  const lines = (await client.ask(`${queries.join('\n')} SHOW GRANTS`)).map((fields) => fields.join('\t'));
  const valuesOf = (fact: string): string[] =>
    lines.filter((line) => line.startsWith(`${fact}\t`)).map((line) => line.slice(fact.length + 1));
  const facts = Object.fromEntries(Object.keys(FACTS).map((fact) => [fact, valuesOf(fact)])) as Values;
  return {
    ...facts,
    isMariaDb: facts.version.join().includes('MariaDB'),
    grants: lines.filter((line) => /^(GRANT|REVOKE) /.test(line)),
  };
}
