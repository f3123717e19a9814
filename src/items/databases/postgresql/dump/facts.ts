import type { Clients } from '../../clients.js';
import {
  COLLATION,
  IS_SUPERUSER,
  notOfExtension,
  OWN_SCHEMA,
  OWN_TABLES,
  rowsOf,
  THIS_DATABASE,
  VERSION,
} from '../catalog.js';
import type { Connection } from '../connection.js';
import type { Generated } from '../generated.js';
import type { Creation } from '../head.js';
import { FIND_UNREADABLE, isReadable } from '../role-names.js';
import { type Need, NEEDS } from './needs.js';

/** No dependency is recorded on the server's first role, whose id is 10. A member has its role's rights. */
const ROLES_NAMED = `WITH RECURSIVE
  named (id) AS (SELECT 10::oid UNION SELECT datdba FROM pg_database WHERE oid = ${THIS_DATABASE}
    UNION SELECT setrole FROM pg_db_role_setting WHERE setdatabase = ${THIS_DATABASE}
    UNION SELECT refobjid FROM pg_shdepend WHERE refclassid = 'pg_authid'::regclass
      AND ${THIS_DATABASE} = CASE classid WHEN 'pg_database'::regclass THEN objid ELSE dbid END),
  below (id) AS (SELECT oid FROM pg_roles WHERE rolname !~ '^pg_' AND oid IN (TABLE named)
    UNION SELECT member FROM pg_auth_members JOIN below ON roleid = id),
  involved (id) AS (TABLE below UNION SELECT roleid FROM pg_auth_members JOIN involved ON member = id)`;
const settingsOf = (role: string, database: string): string =>
  `ARRAY(SELECT unnest(setconfig) FROM pg_db_role_setting WHERE setrole = ${role} AND setdatabase = ${database})`;
const ROLES = `SELECT rolname AS name, rolcanlogin AS login, rolsuper AS superuser, rolbypassrls AS bypassrls, rolinherit AS inherit,
    rolcreatedb AS createdb, rolcreaterole AS createrole, rolreplication AS replication, rolconnlimit AS connections,
    rolvaliduntil AS until, ${settingsOf('r.oid', '0')} AS settings, ${settingsOf('r.oid', THIS_DATABASE)} AS "settingsHere"
  FROM pg_roles r WHERE rolname !~ '^pg_' AND oid IN (TABLE involved) AND ${isReadable('oid')} ORDER BY oid`;
const MEMBERSHIPS = `SELECT pg_get_userbyid(roleid) AS role, pg_get_userbyid(member) AS member, bool_or(admin_option) AS admin,
    bool_or((j ->> 'inherit_option')::bool) AS inherit, bool_or((j ->> 'set_option')::bool) AS set
  FROM pg_auth_members m, to_jsonb(m) j WHERE member IN (TABLE involved) AND pg_get_userbyid(member) !~ '^pg_'
    AND ${isReadable('member')} AND ${isReadable('roleid')} GROUP BY 1, 2 ORDER BY 1, 2`;
const GRANTS = `SELECT CASE WHEN grantee <> 0 THEN pg_get_userbyid(grantee) END AS grantee, privilege_type AS privilege, is_grantable AS grantable
  FROM aclexplode(datacl) WHERE grantee <> datdba ORDER BY 1, 2, 3`;
const GATES = `SELECT kind, key, schema, name,
    ARRAY(SELECT rolname FROM pg_roles WHERE (oid = owner OR oid = ANY (ids)) AND ${isReadable('oid')} ORDER BY 1) AS admitted
  FROM (SELECT 'DATABASE', '', '', '', datdba, datacl FROM pg_database WHERE oid = ${THIS_DATABASE} AND datacl IS NOT NULL
    UNION ALL SELECT 'SCHEMA', nspname::text, nspname::text, '', nspowner, nspacl FROM pg_namespace WHERE ${OWN_SCHEMA}
    UNION ALL SELECT 'ROUTINE', p.oid::regprocedure::text, nspname::text, proname::text, proowner, proacl FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
      WHERE ${OWN_SCHEMA} AND prosecdef AND proacl IS NOT NULL) gate (kind, key, schema, name, owner, list),
    LATERAL (SELECT ARRAY(SELECT grantee FROM aclexplode(list) WHERE privilege_type IN ('CONNECT', 'USAGE', 'EXECUTE'))) passing (ids)
  WHERE 0 <> ALL (ids) ORDER BY 1, 2`;
/** Before version 15, it is the column that depends on the function. */
const GENERATED = `SELECT nspname AS schema, relname AS table, array_agg(attname ORDER BY attnum) AS columns, c.oid::bigint AS id,
    (SELECT r.oid::bigint FROM pg_roles r WHERE r.oid = relowner AND NOT rolsuper AND ${IS_SUPERUSER}) AS "readAs"
  FROM pg_attrdef f JOIN pg_attribute a ON attrelid = adrelid AND attnum = adnum, ${OWN_TABLES} AND c.oid = adrelid AND relkind = 'r'
    AND to_jsonb(a) ->> 'attgenerated' = 's' AND EXISTS (SELECT FROM pg_depend used
      WHERE (classid, objid, objsubid) IN ((f.tableoid, f.oid, 0), (c.tableoid, c.oid, attnum)) AND refclassid IN ('pg_proc'::regclass, 'pg_operator'::regclass)
        AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = used.refclassid AND objid = used.refobjid AND deptype = 'e'))
  GROUP BY 1, 2, c.oid, relowner ORDER BY 1, 2`;
/** Whether an index or a generated column may call a function of the database that has to do with moments. A row or a domain may hold one. */
const GOES_BY_ZONE = `EXISTS (WITH RECURSIVE
  own AS (SELECT p.oid, proname, provolatile, proargtypes FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
    WHERE ${OWN_SCHEMA} AND prokind = 'f' AND ${notOfExtension('pg_proc', 'p.oid')}),
  called (id, types, code) AS (SELECT own.oid, proargtypes::oid[], pg_get_functiondef(own.oid) FROM own JOIN pg_depend ON refclassid = 'pg_proc'::regclass AND refobjid = own.oid
      WHERE classid IN ('pg_class'::regclass, 'pg_attrdef'::regclass) AND provolatile = 'i'
    UNION SELECT own.oid, proargtypes::oid[], pg_get_functiondef(own.oid) FROM own JOIN called ON strpos(lower(code), lower(proname)) > 0)
  SELECT FROM called WHERE code ~* 'timestamptz|time zone|tstzrange|to_timestamp'
    OR EXISTS (SELECT FROM pg_type WHERE oid = ANY (types) AND typtype IN ('c', 'd', 'p')))`;
const nameOf = (id: string): string =>
  `(SELECT nspname || '.' || relname FROM pg_class t JOIN pg_namespace s ON s.oid = relnamespace WHERE t.oid = ${id})`;

const factsOf = (needs: string): string => `${ROLES_NAMED} SELECT jsonb_build_object(
  'version', ${VERSION},
  'owner', pg_get_userbyid(datdba),
  'creation', jsonb_strip_nulls(jsonb_build_object('encoding', current_setting('server_encoding'), 'collate', datcollate, 'ctype', datctype,
    'provider', d ->> 'datlocprovider', 'locale', coalesce(d ->> 'datlocale', d ->> 'daticulocale'), 'rules', d ->> 'daticurules')),
  'collation', ${COLLATION},
  'connections', datconnlimit,
  'comment', shobj_description(this.oid, 'pg_database'),
  'grants', CASE WHEN datacl IS NOT NULL THEN ${rowsOf(GRANTS)} END,
  'settings', ${settingsOf('0', THIS_DATABASE)},
  'serverSettings', ARRAY(SELECT name || '=' || reset_val FROM pg_settings WHERE name = 'TimeZone' AND source IN ('configuration file', 'command line')),
  'goesByZone', ${GOES_BY_ZONE},
  'needs', ${needs},
  'gates', ${rowsOf(GATES)},
  'generated', ${rowsOf(GENERATED)},
  'roles', ${rowsOf(ROLES)},
  'memberships', ${rowsOf(MEMBERSHIPS)},
  'rolesUnreadable', (SELECT count(*) FROM involved WHERE NOT ${isReadable('id')}),
  'tables', (SELECT count(*) FROM ${OWN_TABLES}),
  'partitions', ${rowsOf(`SELECT ${nameOf('inhrelid')} AS name, ${nameOf('inhparent')} AS parent FROM pg_inherits
    WHERE inhrelid IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p')) ORDER BY 1`)},
  'hasHeirs', EXISTS (SELECT FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE relkind = 'r' AND NOT relispartition),
  'filtered', ARRAY(SELECT relname FROM ${OWN_TABLES} AND row_security_active(c.oid) ORDER BY 1),
  'mappingsUnseen', (SELECT count(*) FROM pg_user_mappings WHERE umoptions IS NULL AND NOT ${IS_SUPERUSER}),
  'extensions', ARRAY(SELECT extname FROM pg_extension WHERE extname <> 'plpgsql' ORDER BY 1),
  'hasLargeObjects', EXISTS (SELECT FROM pg_largeobject_metadata),
  'unloggedOnStandby', (SELECT count(*) FROM ${OWN_TABLES} AND relpersistence = 'u' AND pg_is_in_recovery()),
  'subscriptionsUnseen', (SELECT count(*) FROM pg_subscription WHERE subdbid = ${THIS_DATABASE} AND NOT ${IS_SUPERUSER}))
  FROM pg_database this, to_jsonb(this) d WHERE datname = current_database()`;

export interface Role extends Record<
  'login' | 'superuser' | 'bypassrls' | 'inherit' | 'createdb' | 'createrole' | 'replication',
  boolean
> {
  name: string;
  connections: number;
  until: string | null;
  /** Each as name=value. */
  settings: string[];
  /** Those for this database alone. */
  settingsHere: string[];
}

/** Before version 16, a membership has no options but `admin`. */
export interface Membership {
  role: string;
  member: string;
  admin: boolean;
  inherit: boolean | null;
  set: boolean | null;
}

/** What a role must get past to reach a table or act as another, where not everyone may. */
interface Gate {
  kind: 'DATABASE' | 'SCHEMA' | 'ROUTINE';
  /** What a load knows it by. */
  key: string;
  schema: string;
  name: string;
  admitted: string[];
}

export interface Facts {
  version: number;
  owner: string;
  creation: Creation;
  collation: string;
  /** Their limit, or -1. */
  connections: number;
  comment: string | null;
  /** On the database itself. Null if nobody has changed them. */
  grants: { grantee: string | null; privilege: string; grantable: boolean }[] | null;
  /** Of ALTER DATABASE, each as name=value. */
  settings: string[];
  /** The server's time zone, unless another hides it from this user. */
  serverSettings: string[];
  goesByZone: boolean;
  /** Empty unless they were asked for. */
  needs: Need[];
  gates: Gate[];
  /** `readAs` is the id of the table's owner, where a superuser dumps an ordinary role's table. */
  generated: (Generated & { id: number; readAs: number | null })[];
  /** Those that the database names, their members, and what they are members of. */
  roles: Role[];
  memberships: Membership[];
  /** How many of those are left out for the encoding of their names. */
  rolesUnreadable: number;
  tables: number;
  /** With the tables that inherit, as TimescaleDB's chunks do. */
  partitions: { name: string; parent: string }[];
  /** Whether a table inherits, and is no partition. */
  hasHeirs: boolean;
  /** The tables of which policies hide rows from this user. */
  filtered: string[];
  mappingsUnseen: number;
  extensions: string[];
  hasLargeObjects: boolean;
  unloggedOnStandby: number;
  subscriptionsUnseen: number;
}

export async function inspect(
  connection: Connection,
  clients: Clients,
  options: readonly string[],
): Promise<Facts> {
  // Only an option can leave out what the rest needs.
  const query = factsOf(options.length > 0 ? NEEDS : "'[]'::jsonb");
  return JSON.parse(await connection.inspect(clients, `SET jit = off; ${FIND_UNREADABLE} ${query}`)) as Facts;
}
