import type { Client } from '../connection.js';
import { among, DEFINERS, TABLES } from '../names.js';

const COLUMNS = `${among('columns', 'table_schema')} AND table_name IN (SELECT table_name FROM ${TABLES})`;
const DUMPED = `${COLUMNS} AND extra NOT LIKE '% GENERATED%'`;
/** For each fact, a query that gives its values. Two fields are joined by a tab. */
const FACTS = {
  version: 'VERSION()',
  partialRevokes: '/*!80016 @@partial_revokes + */ 0',
  activatesAllRoles: '/*!80002 @@activate_all_roles_on_login + */ 0',
  rowLimit: '@row_limit',
  collation: `default_collation_name FROM ${among('schemata', 'schema_name')}`,
  tables: `table_name FROM ${TABLES}`,
  views: `table_name FROM ${among('tables', 'table_schema')} AND table_type = 'VIEW'`,
  functions: `routine_name FROM ${among('routines', 'routine_schema')} AND routine_type = 'FUNCTION'`,
  floats: `table_name, column_name FROM ${DUMPED} AND data_type = 'float' AND numeric_scale IS NULL`,
  json: `table_name, column_name FROM ${DUMPED} AND data_type = 'json'`,
  enums: `table_name, column_name FROM ${DUMPED} AND data_type = 'enum' AND column_type REGEXP '[(,]''''[,)]'`,
  definers: `definer FROM (${DEFINERS}) used`,
  generated: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND extra LIKE '% GENERATED%' AND extra NOT LIKE 'DEFAULT%'`,
  zoned: `MIN(table_name) FROM ${COLUMNS} AND extra LIKE '%STORED GENERATED%' GROUP BY CAST(table_name AS BINARY)`,
  checked: `table_name FROM ${among('table_constraints', 'table_schema')} AND constraint_type = 'CHECK' AND VERSION() NOT LIKE '%MariaDB%'`,
  ambiguous: `CONCAT(table_name, '.', column_name) FROM ${COLUMNS} AND character_set_name IN ('cp932', 'eucjpms')`,
  withoutTransactions: `table_name FROM ${TABLES} AND engine IN (SELECT engine FROM information_schema.engines WHERE transactions = 'NO')`,
  withHistory: `table_name FROM ${TABLES} AND table_type = 'SYSTEM VERSIONED'`,
  unreadableRoutines: `routine_name FROM ${among('routines', 'routine_schema')} AND routine_definition IS NULL`,
};
/** A name may have a line break too. */
const BETWEEN_ROWS = new RegExp(`\n(?=(?:${Object.keys(FACTS).join('|')})\t|GRANT |REVOKE |SET )`);
type Values = Record<keyof typeof FACTS, string[]>;
export type Facts = Values & { isMariaDb: boolean; hasPatterns: boolean; grants: string[] };

export async function inspect(client: Client): Promise<Facts> {
  const queries = Object.entries(FACTS).map(([fact, query]) => `SELECT '${fact}', ${query};`);
  const rows = await client.ask(`${queries.join('\n')} SHOW GRANTS`);
  const lines = rows
    .map((fields) => fields.join('\t'))
    .join('\n')
    .split(BETWEEN_ROWS);
  const valuesOf = (fact: string): string[] =>
    lines.filter((line) => line.startsWith(`${fact}\t`)).map((line) => line.slice(fact.length + 1));
  const facts = Object.fromEntries(Object.keys(FACTS).map((fact) => [fact, valuesOf(fact)])) as Values;
  return {
    ...facts,
    isMariaDb: facts.version.join().includes('MariaDB'),
    hasPatterns: facts.partialRevokes.join() !== '1',
    grants: lines.filter((line) => /^(GRANT|REVOKE) /.test(line)),
  };
}
