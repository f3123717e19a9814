import { Failure } from '../../../base/failure.js';
import { type Clients, unreachable } from '../clients.js';
import type { Connection } from './connection.js';

const PROCESS = 'SELECT pg_catalog.pg_backend_pid();\n';
const SECOND_CLIENT_WAIT_MS = 5000;

/** An extension's own tables, such as those of PostGIS, may be in a database that is otherwise empty. */
export const OWN_TABLES = `pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE relkind IN ('r', 'p', 'f') AND nspname !~ '^(pg_|information_schema$)' AND NOT EXISTS (
    SELECT FROM pg_catalog.pg_depend WHERE classid = 'pg_catalog.pg_class'::regclass AND objid = c.oid AND deptype = 'e')`;
const THIS_DATABASE = '(SELECT oid FROM pg_database WHERE datname = current_database())';
/** The column for ICU's locale has had two names. */
export const COLLATION =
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

export interface Facts {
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

/**
 * A dump empties its connection's search_path. A pooler in transaction mode would hand that connection on to the
 * application, which then finds no tables. Such a pooler gives itself away: one client's queries reach several
 * server processes, or a second client reaches the process of the first.
 */
export async function inspect(connection: Connection, clients: Clients): Promise<Facts> {
  const first = converse(connection, clients);
  try {
    const own = await first.ask(PROCESS);
    const again = await first.ask(PROCESS);
    const second = converse(connection, clients);
    // A second client that gets no connection while the first is idle shares none with it.
    const patience = setTimeout(second.stop, SECOND_CLIENT_WAIT_MS);
    const other = await second.ask(PROCESS).catch(() => undefined);
    clearTimeout(patience);
    await second.end();
    if (other === own || again !== own || (await first.ask(PROCESS)) !== own) {
      throw new Failure(
        `The URL of ${connection.label} leads to a pooler in transaction mode, where a dump or a load would break your application. ` +
          'Use a direct connection, or session mode. At Neon, take the host without "-pooler". At Supabase, take port 5432.',
      );
    }
    return JSON.parse(await first.ask(FACTS)) as Facts;
  } finally {
    await first.end();
  }
}

/** One connection, for queries whose answer is one line. */
function converse(
  connection: Connection,
  clients: Clients,
): {
  ask(query: string): Promise<string>;
  stop: () => void;
  end(): Promise<void>;
} {
  const call = connection.psql([]);
  const program = clients.start({ ...call, env: { ...call.env, PGCLIENTENCODING: 'UTF8' } });
  const output = program.output();
  let next = output.next();
  return {
    ask: async (query) => {
      await program.write(query);
      const chunks: Buffer[] = [];
      while (chunks.at(-1)?.at(-1) !== 0x0a) {
        const step = await next;
        if (step.done) throw unreachable(connection.label, step.value);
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
