import type { Client } from '../connection.js';
import { accountOf, text } from '../names.js';
import { isLike, privilegesOn } from '../privileges.js';

/** A table may exist that these would refuse to create or to fill, or would change. */
const HINDRANCES = [
  ...[
    'innodb_strict_mode',
    'restrict_fk_on_non_standard_key',
    'sql_require_primary_key',
    'sql_generate_invisible_primary_key',
  ],
  'check_constraint_checks',
];
const OF_INTEREST = [
  'version',
  'max_allowed_packet',
  'log_bin',
  'log_bin_trust_function_creators',
  'partial_revokes',
  ...HINDRANCES,
];

/** The server that is to be loaded, and its user. */
export interface Target {
  user: string;
  isMariaDb: boolean;
  variables: Map<string, string>;
  databases: string[];
  /** The tables and views that the database has. */
  tables: string[];
  /** Its routines and events. */
  code: string[];
  /** Undefined where the user may not list them. */
  accounts: Set<string> | undefined;
  /** The accounts whose grant on a pattern with % takes in this database, as far as this user may see. */
  letIn: string[];
  isSuper: boolean;
  maySetDefiners: boolean;
  mayCreateAccounts: boolean;
  /** The statements for the load's session that this user may run. */
  settings: string[];
}

/** `server` has no database of its own. */
export async function inspectTarget(server: Client, database: string, isTest: boolean): Promise<Target> {
  const rows = await server.ask(
    `SELECT 'user', CURRENT_USER(); SELECT 'database', schema_name FROM information_schema.schemata;
    SELECT 'table', table_name FROM information_schema.tables WHERE table_schema = ${text(database)};
    SELECT 'code', routine_name FROM information_schema.routines WHERE routine_schema = ${text(database)};
    SELECT 'code', event_name FROM information_schema.events WHERE event_schema = ${text(database)};
    SHOW VARIABLES WHERE variable_name IN (${OF_INTEREST.map(text).join()}); SHOW GRANTS`,
  );
  const valuesOf = (key: string): string[] => rows.flatMap(([own, value = '']) => (own === key ? value : []));
  const variables = new Map(rows.map(([name = '', value = '']) => [name, value]));
  const isMariaDb = variables.get('version')?.includes('MariaDB') ?? false;
  const may = privilegesOn(
    undefined,
    rows.map((fields) => fields.join('\t')),
  );
  // A test's rows need not reach the replicas.
  const wanted = [
    ...HINDRANCES.filter((name) => variables.get(name) === 'ON'),
    ...(isTest ? ['sql_log_bin'] : []),
  ];
  const tried = await server.tryEach([
    ...wanted.flatMap((name) => [
      `SET SESSION ${name} = 0`,
      `SELECT 'off', '${name}' FROM DUAL WHERE NOT @@${name}`,
    ]),
    "SELECT 'account', user, host FROM mysql.user",
    "SELECT 'pattern', user, host, db FROM mysql.db",
  ]);
  const accounts = tried
    .filter(([key]) => key === 'account')
    .map(([, user, host]) => accountOf(isMariaDb, user, host));
  const [, user, host] = /^(.*)@(.*)$/s.exec(valuesOf('user').join()) ?? [];
  return {
    user: accountOf(isMariaDb, user, host),
    isMariaDb,
    variables,
    databases: valuesOf('database'),
    tables: valuesOf('table'),
    code: valuesOf('code'),
    accounts: accounts.length > 0 ? new Set(accounts) : undefined,
    letIn: tried
      .filter(
        ([key, , , pattern = '']) =>
          key === 'pattern' && pattern.replace(/\\./g, '').includes('%') && isLike(database, pattern),
      )
      .flatMap(([, name, from]) =>
        variables.get('partial_revokes') === 'ON' ? [] : accountOf(isMariaDb, name, from),
      ),
    isSuper: may('SUPER'),
    maySetDefiners: ['SUPER', 'SET_USER_ID', 'SET USER', 'SET_ANY_DEFINER'].some(may),
    mayCreateAccounts: may('CREATE USER') && accounts.length > 0,
    settings: tried.filter(([key]) => key === 'off').map(([, name = '']) => `SET SESSION ${name} = 0;`),
  };
}
