import { randomBytes } from 'node:crypto';
import { devNull } from 'node:os';
import { isDefined } from '../../../base/collections.js';
import { BadInput, Failure, messageOf } from '../../../base/failure.js';
import { theInput } from '../../../base/front-end.js';
import { listOf, quote } from '../../../base/words.js';
import { findProgram } from '../../../base/search-path.js';
import {
  type Call,
  type Clients,
  inClientsWords,
  notInstalled,
  refuseOptions,
  requireNoTables,
} from '../clients.js';
import { editLines, openDump } from '../dump-stream.js';
import type { Database, Dump, Load, Loaded, ReadDump } from '../engine.js';
import { checkDump, withoutOwnName } from './script.js';
import { labelOf, lacksName, parseServerUrl } from '../url.js';

const PARAMETERS = /^(socket|ssl(-[a-z-]+)?|tls-version|get-server-public-key|server-public-key-path)$/;
const PACKAGES = 'the package mysql-client, or mariadb-client for MariaDB';
const HALF_LOADED =
  'The database is half loaded, as MySQL and MariaDB cannot roll that back. Drop it, and create it anew.';

/** The client has no options for doing without these, and a lack that goes on would stop all expiry. */
const OWN_OPTIONS = ['--skip-tables', '--short-floats'];

const DUMP_FLAGS = [
  ...['--single-transaction', '--hex-blob', '--triggers'],
  // Tablespaces need the PROCESS privilege. Without DROP TABLE, a load by hand cannot replace a live table.
  ...['--no-tablespaces', '--skip-add-drop-table'],
  // With locks in it, a dump does not load where a column's default comes from a sequence.
  '--skip-add-locks',
  // With a line for each row, in a steady order, a night changes few parts. One transaction makes up for the many lines.
  ...['--order-by-primary', '--skip-extended-insert', '--no-autocommit', '--skip-dump-date'],
];
/** GTIDs need the RELOAD privilege, and keep a dump from loading on its own server. MariaDB's client has neither flag. */
const FLAGS_OF_MYSQLS_CLIENT = ['--set-gtid-purged=OFF', '--column-statistics=0'];
/** Binary mode also turns off the client's own commands, such as "system". */
const LOAD_FLAGS = ['--binary-mode', '--comments', '--local-infile=0', '--skip-reconnect'];

const NO_LIMIT = '18446744073709551615';
/** A server's sql_select_limit cuts every answer short in silence, those to mysqldump too. */
const LIFT_LIMIT = `SET @row_limit = @@sql_select_limit; SET sql_select_limit = ${NO_LIMIT};`;

const among = (view: string, column: string): string =>
  `information_schema.${view} WHERE ${column} = DATABASE()`;
const TABLES = `${among('tables', 'table_schema')} AND table_type NOT IN ('VIEW', 'SEQUENCE')`;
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
type Facts = Values & { isMariaDb: boolean; grants: string[] };

const DEFINERS = Object.entries({ views: 'table', triggers: 'trigger', routines: 'routine', events: 'event' })
  .map(([view, kind]) => `SELECT CAST(definer AS BINARY) AS definer FROM ${among(view, `${kind}_schema`)}`)
  .join(' UNION ');
const MISSING_DEFINERS = `SELECT definer FROM (${DEFINERS}) used
  WHERE definer NOT IN (SELECT CAST(CONCAT(user, '@', host) AS BINARY) FROM mysql.user)`;

/** MySQL and MariaDB. The server says which it is, whatever the URL's scheme. */
export class MySql implements Database {
  readonly extension = 'sql';
  readonly dumper = 'mysqldump';
  readonly label: string;
  /** A private field of the language, so that no serialised form of the options has the password. */
  readonly #password: string | undefined;
  private readonly name: string;
  private readonly connection: string[];

  constructor(text: string) {
    const url = parseServerUrl(text);
    if (url.name === '') throw lacksName();
    if (url.hosts.includes(',')) throw new BadInput('the URL has several hosts. Name one.');
    const [, host, port] = /^\[?(.*?)\]?(?::(\d+))?$/.exec(url.hosts) ?? [];
    const given = [...url.parameters].map(([key, value]) => [key.replaceAll('_', '-'), value] as const);
    const odd = given.find(([key]) => !PARAMETERS.test(key));
    if (odd) {
      throw new BadInput(
        `the URL has the parameter ${quote(odd[0])}. It takes socket, and the client's options for TLS, such as ssl-ca.`,
      );
    }
    // For localhost, the client would ignore the port, and take the socket of what may be another server.
    const protocol = port !== undefined && !url.parameters.has('socket') ? 'TCP' : undefined;
    const settings = [
      ...Object.entries({ user: url.user, host, port, protocol }).filter(([, value]) => value),
      ...given,
    ];
    this.connection = [
      // An option file could add --force or --no-data.
      ...['--no-defaults', '--default-character-set=utf8mb4', '--max-allowed-packet=1G'],
      ...settings.map(([key, value]) => (value ? `--${key}=${value}` : `--${key}`)),
    ];
    [this.#password, this.name, this.label] = [url.password, url.name, labelOf(url)];
  }

  checkOptions(options: readonly string[]): void {
    refuseOptions(
      options,
      /^(-[ABrTXfphPuSVI?]|--(help|vers|default.character.set=(?!utf8mb4$|binary$)|default.character.set$|databases|all.databases|result.file|tab(=|$)|xml|force|ignore.error|pass|host|port|user|socket))/,
      'the dump must be whole, and plain SQL of the database in the URL, which loads into one of any name.',
    );
  }

  async prepareDump(clients: Clients, options: readonly string[]): Promise<Dump> {
    const facts = await this.inspect(clients);
    const dumper = await findDumper(clients, facts);
    const may = await this.privileges(clients, facts);
    // Without the privilege, these two would stop the dump. Tables alone are a better backup than none.
    const whatItMay = [...(may.routines ? ['--routines'] : []), ...(may.events ? ['--events'] : [])];
    const flags = [
      ...DUMP_FLAGS,
      ...whatItMay,
      ...(dumper.isMariaDb ? [] : FLAGS_OF_MYSQLS_CLIENT),
      ...options.filter((option) => !OWN_OPTIONS.includes(option)),
    ];
    const call = {
      file: dumper.file,
      args: [...this.connection, ...flags, '--', this.name],
      env: this.environment(),
    };
    const wayOut = 'Its user needs SELECT, SHOW VIEW, TRIGGER and EVENT on the database.';
    const isAsked = (kind: string): boolean => !options.some((option) => option === `--skip-${kind}`);
    const lacks = [
      ...lacksOfPrivileges(this.name, facts, may)
        .filter(([kind]) => isAsked(kind))
        .map(([, lack]) => lack),
      ...lacksOfTables(facts, dumper.isMariaDb, options),
    ];
    const rest = (): AsyncGenerator<Buffer> =>
      editLines(clients.dump(this.label, call, wayOut), withoutOwnName(this.name));
    return {
      lacks,
      async *chunks() {
        // The default for new tables, which mysqldump leaves out.
        yield Buffer.from(`ALTER DATABASE COLLATE ${facts.collation.join().replace(/\W/g, '')};\n`);
        yield* rest();
      },
    };
  }

  async prepareLoad(clients: Clients): Promise<Load> {
    const count = await clients.ask(
      this.label,
      this.query(`SELECT COUNT(*) FROM ${among('tables', 'table_schema')}`),
    );
    requireNoTables(this.label, Number(count), 'table or view', 'tables or views');
    const open = async (read: ReadDump, isCheck: boolean): Promise<AsyncGenerator<Buffer>> =>
      (await openDump(read({ isCheck }), 'MySQL or MariaDB', ['sql'])).chunks;
    return {
      rehearse: async (read) => this.check(clients, await open(read, true)),
      run: async (read) => {
        // Nothing can be rolled back, so the whole dump is read once before the server gets any of it.
        const { origin, caveats } = await this.check(clients, await open(read, true));
        const loaded = await this.load(clients, editLines(await open(read, false), withoutOwnName(origin)));
        return { ...loaded, caveats: [...loaded.caveats, ...caveats] };
      },
    };
  }

  private async check(
    clients: Clients,
    dump: AsyncIterable<Buffer>,
  ): Promise<{ origin: string; caveats: string[] }> {
    const { origin = this.name, mention, needsOrigin } = await checkDump(dump, this.name);
    if (mention === undefined || origin === this.name) return { origin, caveats: [] };
    const finding = `Views, triggers, routines or events of the dump name the database ${origin}, as in ${quote(mention)}`;
    if ((await clients.ask(this.label, this.query('SHOW DATABASES'))).split(/\r?\n/).includes(origin)) {
      throw new Failure(
        `${finding}, and would change that one. Load it on another server, into an empty database of that name. If those words are only a text or an alias, restore it to a folder, and load it by hand.`,
      );
    }
    if (needsOrigin) {
      throw new Failure(
        `A trigger of the dump belongs to the database ${origin}. Load it into an empty database of that name.`,
      );
    }
    return {
      origin,
      caveats: [`${finding}. This server lacks that one, so they may fail until you change them.`],
    };
  }

  private async load(clients: Clients, dump: AsyncIterable<Buffer>): Promise<Loaded> {
    const key = randomBytes(24).toString('hex');
    async function* input(): AsyncGenerator<Buffer | string> {
      yield* dump;
      // The answer shows that the client got to the end.
      yield `\n;COMMIT; SELECT '${key}', COUNT(*) FROM ${TABLES};\n`;
    }
    const tellOfSignal = (): void => {
      process.stderr.write(`The load was interrupted. ${HALF_LOADED}\n`);
    };
    process.on('exit', tellOfSignal);
    const answer = await clients
      .attempt({ ...this.client(LOAD_FLAGS), input: input() })
      .catch((error: unknown) => {
        throw new Failure(messageOf(error), HALF_LOADED);
      })
      .finally(() => process.off('exit', tellOfSignal));
    const tables = new RegExp(`${key}\\t(\\d+)$`).exec(answer.text)?.[1];
    if (answer.fault !== undefined || tables === undefined) {
      // The client repeats the statement that failed, which may be a private row.
      const said = answer.said.replace(/^.*?(?=\bERROR\b)/, '');
      const wayOut = /SUPER|SET.USER|DEFINER/.test(said)
        ? 'Load as an administrator, who may create views and routines for other users.'
        : 'Check that it is a dump of this kind of server, and that this user may create all that is in it.';
      throw new Failure(
        `The load into ${this.label} ${inClientsWords({ ...answer, said })}. ${wayOut}`,
        HALF_LOADED,
      );
    }
    const events = await clients.attempt(
      this.query(`SELECT event_name FROM ${among('events', 'event_schema')} AND status = 'ENABLED'`),
    );
    if (events.text) {
      clients.tell(
        `These events are enabled, and run whenever the server's scheduler is on: ${listOf(events.text.split('\n'))}.`,
      );
    }
    // Only an administrator may list the users, and only one can have created objects for others.
    const missing = (await clients.attempt(this.query(MISSING_DEFINERS))).text.split('\n').filter(Boolean);
    const caveat = `Views, triggers, routines or events run as ${listOf(missing)}, which this server lacks. They fail until you create that user, with its grants.`;
    return { tables: Number(tables), caveats: missing.length > 0 ? [caveat] : [] };
  }

  private async inspect(clients: Clients): Promise<Facts> {
    const queries = Object.entries(FACTS).map(([fact, query]) => `SELECT '${fact}', ${query};`);
    const lines = (await clients.ask(this.label, this.query(`${queries.join('')} SHOW GRANTS`))).split(
      /\r?\n/,
    );
    const valuesOf = (fact: string): string[] =>
      lines.filter((line) => line.startsWith(`${fact}\t`)).map((line) => line.slice(fact.length + 1));
    const facts = Object.fromEntries(Object.keys(FACTS).map((fact) => [fact, valuesOf(fact)])) as Values;
    return {
      ...facts,
      isMariaDb: facts.version.join().includes('MariaDB'),
      grants: lines.filter((line) => /^(GRANT|REVOKE) /.test(line)),
    };
  }

  /** A server hides what a user may not see, and says nothing. So the grants must tell whether there could be more. */
  private async privileges(clients: Clients, facts: Facts): Promise<Privileges> {
    const here = privilegesOn(this.name, facts.grants);
    const global = privilegesOn(undefined, facts.grants);
    // With any privilege on routines a user sees them all, but may read only its own.
    const seesRoutines =
      ['EXECUTE', 'CREATE ROUTINE', 'ALTER ROUTINE'].some(here) && facts.unreadableRoutines.length === 0;
    const routines =
      seesRoutines ||
      ['SELECT', 'SHOW_ROUTINE'].some(global) ||
      (await clients.attempt(this.query('SELECT body FROM mysql.proc LIMIT 0'))).fault === undefined ||
      (facts.unreadableRoutines.length === 0 && here('SHOW CREATE ROUTINE'));
    return { tables: here('SELECT'), triggers: here('TRIGGER'), events: here('EVENT'), routines };
  }

  private query(sql: string): Call {
    return this.client([`--execute=${LIFT_LIMIT} ${sql}`]);
  }

  private client(flags: readonly string[]): Call {
    const file = findProgram('mysql') ?? findProgram('mariadb');
    if (file === undefined) throw notInstalled('mysql', PACKAGES);
    const batch = [
      '--batch',
      '--raw',
      '--skip-column-names',
      '--connect-timeout=30',
      `--database=${this.name}`,
    ];
    return { file, args: [...this.connection, ...batch, ...flags], env: this.environment() };
  }

  private environment(): NodeJS.ProcessEnv {
    return {
      // MySQL's clients read this file even with --no-defaults. It may name another server.
      MYSQL_TEST_LOGIN_FILE: devNull,
      // mysqldump ignores this one, and would dump another server than the one that was checked.
      MYSQL_HOST: undefined,
      ...(this.#password !== undefined && { MYSQL_PWD: this.#password }),
    };
  }
}

/** The client of the server's own kind, where there is one. MariaDB's may go by either name. */
async function findDumper(clients: Clients, server: Facts): Promise<{ file: string; isMariaDb: boolean }> {
  const names = server.isMariaDb ? ['mariadb-dump', 'mysqldump'] : ['mysqldump', 'mariadb-dump'];
  const file = names.map(findProgram).find(isDefined);
  if (file === undefined) throw notInstalled('mysqldump', PACKAGES);
  const { text } = await clients.attempt({ file, args: ['--no-defaults', '--version'] });
  const isMariaDb = text.includes('MariaDB');
  if (!isMariaDb && /Distrib 5\./.test(text)) {
    throw new Failure(
      `mysqldump is of MySQL 5, which is too old. Install version 8 or later, with ${PACKAGES}.`,
    );
  }
  return { file, isMariaDb };
}

type Privileges = Record<'tables' | 'triggers' | 'events' | 'routines', boolean>;

/** Reads SHOW GRANTS, for a database or for the whole server. A database's name there is a pattern, as for LIKE. */
function privilegesOn(
  database: string | undefined,
  grants: readonly string[],
): (privilege: string) => boolean {
  const [granted, revoked] = [new Set<string>(), new Set<string>()];
  for (const line of grants) {
    const [, verb, list = '', quoted] = /^(GRANT|REVOKE) (.+?) ON (?:\*|[`"](.+)[`"])\.\* /.exec(line) ?? [];
    const pattern = quoted?.replace(/``|""|\\.|./g, (part) =>
      part === '%' ? '.*' : part === '_' ? '.' : part.slice(-1).replace(/\W/, '\\$&'),
    );
    if (pattern !== undefined && (database === undefined || !new RegExp(`^${pattern}$`).test(database))) {
      continue;
    }
    for (const privilege of list.split(/, ?/)) (verb === 'REVOKE' ? revoked : granted).add(privilege);
  }
  return (privilege) => (granted.has(privilege) || granted.has('ALL PRIVILEGES')) && !revoked.has(privilege);
}

function lacksOfPrivileges(
  name: string,
  { isMariaDb, version }: Facts,
  may: Privileges,
): [kind: string, lack: string][] {
  const hasProcTable = isMariaDb || version.join().startsWith('5.');
  const grants: Record<keyof Privileges, string> = {
    tables: `SELECT ON ${name}.*`,
    triggers: `TRIGGER ON ${name}.*`,
    events: `EVENT ON ${name}.*`,
    routines: hasProcTable ? 'SELECT ON mysql.proc' : 'SHOW_ROUTINE ON *.*',
  };
  return (Object.keys(grants) as (keyof Privileges)[])
    .filter((kind) => !may[kind])
    .map((kind) => [
      kind,
      `lacks any ${kind} that its user may not see. Grant it ${grants[kind]}, or add --skip-${kind} to ${theInput('dump-options')} to do without.`,
    ]);
}

function lacksOfTables(facts: Facts, isMariaDbClient: boolean, options: readonly string[]): string[] {
  const has = (pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  const about = (names: readonly string[], lack: (list: string) => string): string[] =>
    names.length > 0 ? [lack(listOf(names.toSorted(), 5))] : [];
  const dumpOptions = theInput('dump-options');
  return [
    ...(facts.tables.length === 0 ? ['has no table. Check that the URL names the right database.'] : []),
    ...about(
      has(/^--init-command.*sql_select_limit/i) ? [] : facts.rowLimit.filter((limit) => limit !== NO_LIMIT),
      (limit) =>
        `has at most ${limit} rows of each table, as the server's sql_select_limit allows no more. Run SET GLOBAL sql_select_limit = DEFAULT, and take it out of the server's settings.`,
    ),
    ...about(
      has(/^--short-floats$/) ? [] : facts.floats,
      (list) =>
        `has only six digits of each FLOAT, in ${list}. To keep every digit, change those columns to DOUBLE. To do without, add --short-floats to ${dumpOptions}.`,
    ),
    ...about(
      has(/^--default.character.set=binary$/) ? [] : facts.ambiguous,
      (list) =>
        `may have other bytes in ${list}, as their character set has several codes for one character. Add --default-character-set=binary to ${dumpOptions}.`,
    ),
    ...about(
      has(/^(-[lx]$|--lock.(all.)?tables)/) ? [] : facts.withoutTransactions,
      (list) =>
        `may show ${list} at another moment than the rest, as their engine has no transactions. Change them to InnoDB, or add --skip-single-transaction --lock-tables to ${dumpOptions}, which makes writers wait.`,
    ),
    ...about(
      has(/^(-H$|--(skip.)?dump.history)/) ? [] : facts.withHistory,
      (list) =>
        `lacks the earlier rows of the system-versioned ${list}. Add --dump-history to ${dumpOptions}, or --skip-dump-history to do without.`,
    ),
    ...about(
      isMariaDbClient && !facts.isMariaDb ? facts.generated : [],
      (list) =>
        `will not load, as MariaDB's client writes values for the generated ${list}. Install MySQL's own client.`,
    ),
  ];
}
