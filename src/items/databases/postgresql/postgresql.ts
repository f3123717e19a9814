import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { BadInput, Failure } from '../../../base/failure.js';
import { theInput } from '../../../base/front-end.js';
import { count, listOf } from '../../../base/words.js';
import { findProgram } from '../../../base/search-path.js';
import {
  type Call,
  type Clients,
  inClientsWords,
  notInstalled,
  refuseOptions,
  requireNoTables,
  unreachable,
} from '../clients.js';
import { editLines, openDump, type OpenedDump, peek } from '../dump-stream.js';
import type { Database, Dump, Load, Loaded, ReadDump } from '../engine.js';
import { cutAroundKey, PsqlScript } from './script.js';
import { labelOf, lacksName, parseServerUrl } from '../url.js';

/** Where Debian and Ubuntu keep the programs of each version. */
const VERSIONS_FOLDER = '/usr/lib/postgresql';
const PSQL_FLAGS = ['--no-psqlrc', '--quiet', '--no-align', '--tuples-only', '--set=ON_ERROR_STOP=1'];
/** Without strict names, a mistyped table among several is left out in silence. */
const DUMP_FLAGS = ['--no-owner', '--no-tablespaces', '--strict-names'];
const PROCESS = 'SELECT pg_catalog.pg_backend_pid();\n';
const SECOND_CLIENT_WAIT_MS = 5000;

/** An extension's own tables, such as those of PostGIS, may be in a database that is otherwise empty. */
const OWN_TABLES = `pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE relkind IN ('r', 'p', 'f') AND nspname !~ '^(pg_|information_schema$)' AND NOT EXISTS (
    SELECT FROM pg_catalog.pg_depend WHERE classid = 'pg_catalog.pg_class'::regclass AND objid = c.oid AND deptype = 'e')`;
const THIS_DATABASE = '(SELECT oid FROM pg_database WHERE datname = current_database())';
/** The column for ICU's locale has had two names. */
const COLLATION =
  "(SELECT coalesce(d ->> 'datlocale', d ->> 'daticulocale', d ->> 'datcollate') FROM pg_catalog.pg_database b, pg_catalog.to_jsonb(b) d WHERE datname = pg_catalog.current_database())";
/** No dependency is recorded on the server's first role, whose id is 10. */
const FACTS = `SELECT json_build_object(
  'version', current_setting('server_version_num')::int / 10000,
  'encoding', current_setting('server_encoding'),
  'collation', ${COLLATION},
  'filtered', ARRAY(SELECT relname FROM ${OWN_TABLES} AND row_security_active(c.oid) ORDER BY 1),
  'mappingsUnseen', (SELECT count(*) FROM pg_user_mappings WHERE umoptions IS NULL AND current_setting('is_superuser') = 'off'),
  'tables', (SELECT count(*) FROM ${OWN_TABLES}),
  'roles', ARRAY(SELECT rolname FROM pg_roles WHERE rolname !~ '^pg_' AND (oid = 10 OR oid IN (
    SELECT refobjid FROM pg_shdepend WHERE refclassid = 'pg_authid'::regclass AND dbid = ${THIS_DATABASE})) ORDER BY 1),
  'settings', ARRAY(SELECT unnest(setconfig) FROM pg_db_role_setting WHERE setrole = 0 AND setdatabase = ${THIS_DATABASE}),
  'extensions', ARRAY(SELECT extname FROM pg_extension WHERE extname <> 'plpgsql' ORDER BY 1),
  'mayCreate', has_database_privilege(current_database(), 'CREATE') OR EXISTS (
    SELECT FROM pg_namespace WHERE nspname !~ '^pg_' AND has_schema_privilege(oid, 'CREATE')),
  'hasLargeObjects', EXISTS (SELECT FROM pg_largeobject_metadata),
  'unloggedOnStandby', (SELECT count(*) FROM ${OWN_TABLES} AND relpersistence = 'u' AND pg_is_in_recovery()),
  'subscriptionsUnseen', (SELECT count(*) FROM pg_subscription
    WHERE subdbid = ${THIS_DATABASE} AND current_setting('is_superuser') = 'off'));\n`;

interface Facts {
  version: number;
  encoding: string;
  collation: string;
  tables: number;
  /** The tables of which policies hide rows from this user. */
  filtered: string[];
  mappingsUnseen: number;
  /** Those that the database names. */
  roles: string[];
  /** Of ALTER DATABASE, each as name=value. */
  settings: string[];
  extensions: string[];
  mayCreate: boolean;
  hasLargeObjects: boolean;
  unloggedOnStandby: number;
  subscriptionsUnseen: number;
}

export class PostgreSql implements Database {
  readonly extension = 'sql';
  readonly dumper = 'pg_dump';
  readonly label: string;
  /** A private field of the language, so that no serialised form of the options has the password. */
  readonly #password: string | undefined;
  private readonly connection: string[];

  constructor(text: string) {
    const url = parseServerUrl(text);
    const { user, hosts, name, parameters } = url;
    if (name === '' && !parameters.has('service')) throw lacksName();
    if (parameters.has('sslpassword')) {
      throw new BadInput(
        'sslpassword would show in the list of processes. Put it in a connection service file.',
      );
    }
    const query = [...parameters].map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
    const address = `${user === undefined ? '' : `${encodeURIComponent(user)}@`}${hosts}/${encodeURIComponent(name)}`;
    this.connection = ['--no-password', `--dbname=postgresql://${address}${query && `?${query}`}`];
    this.#password = url.password;
    this.label = labelOf(url);
  }

  checkOptions(options: readonly string[]): void {
    refuseOptions(
      options,
      /^(-[acCV?]$|-[fFZjdhpUW]|--(cr|cl|data-only|binary|help|vers|file|form|comp|job|db|ho|po|user|pass))/,
      'the dump must be plain SQL of the database in the URL, which loads into an empty one of any name.',
    );
  }

  async prepareDump(clients: Clients, options: readonly string[]): Promise<Dump> {
    const facts = await this.inspect(clients);
    const file = await findDumper(clients, facts.version);
    const args = [...DUMP_FLAGS, ...options, '--format=plain', ...this.connection];
    const dump = (): AsyncGenerator<Buffer> =>
      clients.dump(
        this.label,
        // Without this variable, the dump is in the database's own encoding, which can hold all that is in it.
        { file, args, env: { ...this.environment(), PGCLIENTENCODING: undefined } },
        'Its user must be able to read every row: grant it pg_read_all_data, and BYPASSRLS if tables have policies. Only their owner or a superuser can read large objects.',
      );
    return {
      lacks: lacksOf(facts, options),
      async *chunks() {
        yield Buffer.from(preambleOf(facts));
        yield* cutAroundKey(editLines(dump(), new PsqlScript((line) => loadable(line, facts.version))));
      },
    };
  }

  async prepareLoad(clients: Clients): Promise<Load> {
    const [facts, help] = await Promise.all([
      this.inspect(clients),
      clients.attempt({ file: findClient('psql'), args: ['--help=commands'] }),
    ]);
    requireNoTables(this.label, facts.tables, 'table');
    if (!facts.mayCreate) {
      throw new Failure(
        `Cannot load into ${this.label}: its user may create nothing there. Load as the database's owner.`,
      );
    }
    const open = (read: ReadDump): Promise<OpenedDump> => openDump(read(), 'PostgreSQL', ['sql', 'archive']);
    return {
      rehearse: (read) => peek(open(read)),
      run: async (read) => {
        const { kind, chunks } = await open(read);
        const script = kind === 'archive' ? scriptOfArchive(clients, chunks) : chunks;
        return this.load(clients, script, facts, help.text.includes('\\restrict'));
      },
    };
  }

  private async load(
    clients: Clients,
    dump: AsyncIterable<Buffer>,
    facts: Facts,
    canRestrict: boolean,
  ): Promise<Loaded> {
    const key = randomBytes(24).toString('hex');
    const { edit, isCutShort } = editorForLoad(facts);
    async function* input(): AsyncGenerator<Buffer | string> {
      // The dump cannot lift this restriction, as it does not know the key.
      if (canRestrict) yield `\\restrict ${key}\n`;
      // A commit runs the query of such a cursor, and so fails for as long as the cursor is open.
      yield "DECLARE backup_rotator CURSOR WITH HOLD FOR SELECT pg_catalog.current_setting('the dump must not commit by itself');\n";
      yield* editLines(dump, new PsqlScript(edit));
      if (isCutShort()) {
        throw new Failure('The dump ends before pg_dump had finished it. Use another backup.');
      }
      yield `\n;CLOSE backup_rotator; SELECT '${key}', pg_catalog.count(*) FROM ${OWN_TABLES}; COMMIT;\n`;
    }
    // Terse errors show no row, which may be private.
    const flags = ['--set=AUTOCOMMIT=off', '--set=VERBOSITY=terse', '--file=-'];
    const answer = await clients.attempt({ ...this.psql(flags), input: input() });
    const tables = new RegExp(`${key}\\|(\\d+)$`).exec(answer.text)?.[1];
    if (answer.fault !== undefined || tables === undefined) {
      throw new Failure(
        `The load into ${this.label} ${inClientsWords(answer)}. ${wayOutOfLoad(answer.said)}`,
        tables === undefined
          ? undefined
          : 'It failed at the commit, so look whether the database is loaded or empty.',
      );
    }
    const collation = /The original database sorted[^|]*/.exec(answer.said)?.[0];
    if (collation !== undefined) clients.tell(collation.trim());
    const warnings = answer.said.split(' | ').filter((line) => line.includes('WARNING:'));
    if (!canRestrict) warnings.push("This psql is too old to forbid a dump's shell commands. Update it.");
    return { tables: Number(tables), caveats: warnings };
  }

  /**
   * A dump empties its connection's search_path. A pooler in transaction mode would hand that connection on to the
   * application, which then finds no tables. Such a pooler gives itself away: one client's queries reach several
   * server processes, or a second client reaches the process of the first.
   */
  private async inspect(clients: Clients): Promise<Facts> {
    const first = this.converse(clients);
    try {
      const own = await first.ask(PROCESS);
      const again = await first.ask(PROCESS);
      const second = this.converse(clients);
      // A second client that gets no connection while the first is idle shares none with it.
      const patience = setTimeout(second.stop, SECOND_CLIENT_WAIT_MS);
      const other = await second.ask(PROCESS).catch(() => undefined);
      clearTimeout(patience);
      await second.end();
      if (other === own || again !== own || (await first.ask(PROCESS)) !== own) {
        throw new Failure(
          `The URL of ${this.label} leads to a pooler in transaction mode, where a dump or a load would break your application. ` +
            'Use a direct connection, or session mode. At Neon, take the host without "-pooler". At Supabase, take port 5432.',
        );
      }
      return JSON.parse(await first.ask(FACTS)) as Facts;
    } finally {
      await first.end();
    }
  }

  /** One connection, for queries whose answer is one line. */
  private converse(clients: Clients): {
    ask(query: string): Promise<string>;
    stop: () => void;
    end(): Promise<void>;
  } {
    const call = this.psql([]);
    const program = clients.start({ ...call, env: { ...call.env, PGCLIENTENCODING: 'UTF8' } });
    const output = program.output();
    let next = output.next();
    return {
      ask: async (query) => {
        await program.write(query);
        const chunks: Buffer[] = [];
        while (chunks.at(-1)?.at(-1) !== 0x0a) {
          const step = await next;
          if (step.done) throw unreachable(this.label, step.value);
          chunks.push(step.value);
          next = output.next();
        }
        return Buffer.concat(chunks).toString().trim();
      },
      stop: program.stop,
      async end() {
        program.endInput();
        while (!(await next).done) next = output.next();
      },
    };
  }

  private psql(flags: readonly string[]): Call {
    return {
      file: findClient('psql'),
      args: [...PSQL_FLAGS, ...flags, ...this.connection],
      env: this.environment(),
    };
  }

  private environment(): NodeJS.ProcessEnv {
    return {
      PGCONNECT_TIMEOUT: process.env.PGCONNECT_TIMEOUT ?? '30',
      ...(this.#password !== undefined && { PGPASSWORD: this.#password }),
    };
  }
}

/** Oldest first. */
function installedVersions(program: string): { version: number; file: string }[] {
  return (existsSync(VERSIONS_FOLDER) ? readdirSync(VERSIONS_FOLDER) : [])
    .map((name) => ({ version: Number(name), file: `${VERSIONS_FOLDER}/${name}/bin/${program}` }))
    .filter(({ file }) => existsSync(file))
    .sort((a, b) => a.version - b.version);
}

function findClient(program: string): string {
  const file = findProgram(program) ?? installedVersions(program).at(-1)?.file;
  if (file === undefined) {
    throw notInstalled(program, "PostgreSQL's client, such as the package postgresql-client");
  }
  return file;
}

/** pg_dump refuses a newer server. That of the server's own version writes what the server is sure to load. */
async function findDumper(clients: Clients, server: number): Promise<string> {
  const [fitting] = installedVersions('pg_dump').filter(({ version }) => version >= server);
  if (fitting?.version === server) return fitting.file;
  const usual = findProgram('pg_dump');
  const banner = usual && (await clients.attempt({ file: usual, args: ['--version'] })).text;
  const version = /\d+/.exec(banner ?? '')?.[0];
  const file = Number(version) >= server ? usual : fitting?.file;
  if (file !== undefined) return file;
  throw new Failure(
    `The server runs PostgreSQL ${server}, and ${version === undefined ? 'pg_dump is not installed' : `pg_dump ${version} is too old for it`}. ` +
      `Install postgresql-client-${server}. If your system lacks it, add PostgreSQL's own package repository first.`,
  );
}

function lacksOf(facts: Facts, options: readonly string[]): string[] {
  const has = (pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  const isSelection = has(/^(-[nt]|--(schema|table|table-and-children)(=|$))/);
  const add = (option: string): string => `add ${option} to ${theInput('dump-options')}`;
  const lacks: [isSo: boolean, lack: string][] = [
    [facts.tables === 0, 'has no table. Check that the URL names the right database.'],
    [
      has(/^--enable-row/) && facts.filtered.length > 0,
      `lacks the rows that policies hide from its user, in ${listOf(facts.filtered, 5)}. Give that user BYPASSRLS.`,
    ],
    [
      !isSelection && facts.mappingsUnseen > 0,
      `lacks the options of ${count(facts.mappingsUnseen, 'user mapping')} for a foreign server. Dump as a superuser, or as the user that is mapped.`,
    ],
    [
      isSelection && facts.extensions.length > 0 && !has(/^(-e|--extension)/),
      `lacks the extensions ${listOf(facts.extensions)}. For each that its tables need, ${add('--extension=<name>')}, or --extension=plpgsql for none.`,
    ],
    [
      isSelection && facts.hasLargeObjects && !has(/^(-[bB]$|--(no-)?(blobs|large-objects))/),
      `lacks the large objects. To have them, ${add('--blobs')}, or --no-blobs to do without.`,
    ],
    [
      facts.unloggedOnStandby > 0 && !has(/^--no-unlogged/),
      `lacks the rows of ${count(facts.unloggedOnStandby, 'unlogged table')}, which a standby does not have. Dump the primary, or ${add('--no-unlogged-table-data')} to do without.`,
    ],
    [
      facts.subscriptionsUnseen > 0 && !has(/^--no-subscriptions/),
      `lacks ${count(facts.subscriptionsUnseen, 'subscription')}. Dump as a superuser, or ${add('--no-subscriptions')} to do without.`,
    ],
  ];
  return lacks.filter(([isSo]) => isSo).map(([, lack]) => lack);
}

/** What pg_dump leaves out. A user who may not make these changes can still load whatever does not need them. */
function preambleOf({ roles, settings, collation }: Facts): string {
  const forRoles = roles.map((role) =>
    block(
      `BEGIN IF NOT EXISTS (SELECT FROM pg_catalog.pg_roles WHERE rolname = ${literal(role)}) THEN CREATE ROLE ${identifier(role)} NOLOGIN; END IF; ` +
        'EXCEPTION WHEN insufficient_privilege THEN NULL; END',
    ),
  );
  const forSettings = settings.map((setting) => {
    const name = literal(setting.slice(0, setting.indexOf('=')));
    const set = (value: string): string => `PERFORM pg_catalog.set_config(${name}, ${value}, true);`;
    // Only FROM CURRENT takes a list, such as a search_path, in the form in which it is stored.
    return block(
      `DECLARE was text := pg_catalog.current_setting(${name}, true); BEGIN ${set(literal(setting.slice(setting.indexOf('=') + 1)))} ` +
        `EXECUTE pg_catalog.format('ALTER DATABASE %I SET %I FROM CURRENT', pg_catalog.current_database(), ${name}); ${set('was')} ` +
        `EXCEPTION WHEN OTHERS THEN RAISE WARNING 'The database''s setting % was not restored: %', ${name}, SQLERRM; END`,
    );
  });
  const forCollation = block(
    `DECLARE own text := ${COLLATION}; BEGIN IF own <> ${literal(collation)} THEN RAISE NOTICE ` +
      `'The original database sorted text by the locale %, and this one does by %.', ${literal(collation)}, own; END IF; END`,
  );
  const head = [
    "-- The roles that this database names, without login, and the database's own settings.",
    "SET client_encoding = 'UTF8';",
  ];
  return [...head, ...forRoles, ...forSettings, forCollation, '', ''].join('\n');
}

function block(code: string): string {
  let tag = '$do$';
  while (code.includes(tag)) tag = `$_${tag.slice(1)}`;
  return `DO ${tag} ${code} ${tag};`;
}

function literal(text: string): string {
  return `${text.includes('\\') ? 'E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
}

function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Mends the lines of pg_dump's that would stop a load into an empty database of this version. */
function loadable(line: string, version: number): string {
  if (line === 'SET transaction_timeout = 0;' && version < 17) return `-- ${line}`;
  // Only an extension's owner may set the comment, which the extension brings along anyway.
  if (/^COMMENT ON EXTENSION \S+ IS '([^']|'')*';$/.test(line)) return `-- ${line}`;
  // These are for the tables that a role will create, and only that role may set them.
  if (/^ALTER DEFAULT PRIVILEGES FOR ROLE [^'"]*("[^"]*"[^'"]*)*;$/.test(line)) {
    return block(
      `BEGIN ${line} EXCEPTION WHEN insufficient_privilege THEN RAISE WARNING 'Default privileges were not restored: %', SQLERRM; END`,
    );
  }
  return line === 'CREATE SCHEMA public;' ? 'CREATE SCHEMA IF NOT EXISTS public;' : line;
}

/** The load has a restriction and a transaction of its own. pg_dump writes both too, the latter for large objects. */
function editorForLoad({ version, encoding }: Facts): {
  edit: (line: string) => string;
  isCutShort: () => boolean;
} {
  let isOpen = false;
  return {
    edit: (line) => {
      if (line.startsWith('-- PostgreSQL database dump')) isOpen = !line.endsWith('complete');
      // Rows of no declared encoding would go in unchecked, and every later dump would fail to load.
      if (line === "SET client_encoding = 'SQL_ASCII';") return `SET client_encoding = ${literal(encoding)};`;
      const isOurs = /^(\\(un)?restrict \w+|(BEGIN|START TRANSACTION|COMMIT);)$/i.test(line);
      return isOurs ? '' : loadable(line, version);
    },
    isCutShort: () => isOpen,
  };
}

async function* scriptOfArchive(clients: Clients, archive: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  // pg_restore may end before it has read all, and the hash is known only at the archive's end.
  const input = { [Symbol.asyncIterator]: () => ({ next: () => archive.next() }) };
  try {
    const ending = yield* clients.output({
      file: findClient('pg_restore'),
      args: ['--no-owner', '--file=-'],
      input,
    });
    if (ending.fault !== undefined) {
      throw new Failure(
        `pg_restore ${inClientsWords(ending)}. It must be at least as new as the pg_dump that made the archive.`,
      );
    }
    while (!(await archive.next()).done);
  } finally {
    await archive.return(undefined);
  }
}

function wayOutOfLoad(said: string): string {
  if (/role .* does not exist/.test(said)) return 'Create that role, or load as a user who may.';
  if (/must be (member|owner|superuser)|permission denied/.test(said)) {
    return 'Load as a superuser, or as the role that owned the database.';
  }
  if (said.includes('must not commit')) {
    return 'Such a dump cannot be loaded whole or not at all. Restore it to a folder, and load it by hand.';
  }
  if (said.includes('encoding')) {
    return 'Create the database with the encoding that the dump names in its SET client_encoding.';
  }
  if (said.includes('out of shared memory')) return "Raise the server's max_locks_per_transaction.";
  if (said.includes('backslash commands are restricted')) {
    return "A dump is data, and may not use psql's own commands.";
  }
  return 'Check that it is a dump of PostgreSQL, that the server has its extensions, and that this user may create all that is in it.';
}
