import { isDefined, unique } from '../../../../base/collections.js';
import { rawPath } from '../../../../git/plumbing/paths.js';
import type { Clients } from '../../clients.js';
import {
  COLLATION,
  IS_SUPERUSER,
  OWN_RELATIONS,
  OWN_SCHEMA,
  notOfExtension,
  rowsOf,
  VERSION,
} from '../catalog.js';
import type { Connection } from '../connection.js';
import { FIND_UNREADABLE, isReadable } from '../role-names.js';

const OTHERS = `(SELECT oid FROM pg_roles WHERE NOT rolsuper AND rolname <> current_user)`;
const SCHEMAS = `SELECT nspname AS name, has_schema_privilege(s.oid, 'CREATE') AS "isOpen",
    ARRAY(SELECT proname || '(' || oidvectortypes(proargtypes) || ')' FROM pg_proc WHERE pronamespace = s.oid
      UNION SELECT relname::text FROM pg_class WHERE relnamespace = s.oid UNION SELECT typname::text FROM pg_type WHERE typnamespace = s.oid) AS holds,
    oid IN (SELECT pronamespace FROM pg_proc WHERE proowner IN ${OTHERS} UNION SELECT oprnamespace FROM pg_operator WHERE oprowner IN ${OTHERS}
      UNION SELECT typnamespace FROM pg_type WHERE typowner IN ${OTHERS}) AS "hasOthersCode"
  FROM pg_namespace s WHERE ${OWN_SCHEMA}`;
const ROLES = `SELECT CASE WHEN ${isReadable('oid')} THEN rolname END AS name,
    encode(replace(rolname, chr(92), repeat(chr(92), 2))::bytea, 'hex') AS bytes, rolsuper AS superuser, rolbypassrls AS bypassrls,
    pg_has_role(oid, 'USAGE') AND pg_has_role(oid, CASE WHEN ${VERSION} >= 16 THEN 'SET' ELSE 'MEMBER' END) AS "isHeld",
    pg_has_role(oid, 'MEMBER WITH ADMIN OPTION') AS "isAdministered",
    ARRAY(SELECT pg_get_userbyid(roleid) FROM pg_auth_members WHERE member = r.oid AND ${isReadable('roleid')}) AS "memberOf"
  FROM pg_roles r`;
const EXTENSIONS = `SELECT name, (SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = name) AS "installedIn",
    bool_or(NOT superuser OR coalesce((to_jsonb(v) ->> 'trusted')::bool, false)) AS "isTrusted", bool_or(NOT superuser) AS "isOwnable",
    ARRAY(SELECT format('GRANT USAGE ON %s TO %I;', object, current_user) FROM pg_extension e, LATERAL (
      SELECT 'SCHEMA ' || extnamespace::regnamespace WHERE NOT has_schema_privilege(extnamespace, 'USAGE')
      UNION ALL SELECT 'FOREIGN DATA WRAPPER ' || quote_ident(fdwname) FROM pg_foreign_data_wrapper w JOIN pg_depend ON classid = w.tableoid AND objid = w.oid
        WHERE refobjid = e.oid AND NOT has_foreign_data_wrapper_privilege(w.oid, 'USAGE')) closed (object) WHERE extname = name) AS "lackedGrants"
  FROM pg_available_extension_versions v GROUP BY name`;

/** The statements that take the loader's default privileges from one list to another. Null stands for the built-in ones. */
const changeOfDefaults = (from: string, to: string): string => `ARRAY(
  SELECT format('ALTER DEFAULT PRIVILEGES %s %s %s ON %s %s %s;',
    CASE WHEN defaclnamespace <> 0 THEN 'IN SCHEMA ' || defaclnamespace::regnamespace END, verb, privilege_type,
    CASE defaclobjtype WHEN 'r' THEN 'TABLES' WHEN 'S' THEN 'SEQUENCES' WHEN 'f' THEN 'FUNCTIONS' WHEN 'T' THEN 'TYPES' WHEN 'n' THEN 'SCHEMAS' ELSE 'LARGE OBJECTS' END,
    CASE verb WHEN 'GRANT' THEN 'TO' ELSE 'FROM' END,
    CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END || CASE WHEN is_grantable AND verb = 'GRANT' THEN ' WITH GRANT OPTION' ELSE '' END)
  FROM pg_default_acl, LATERAL (SELECT CASE defaclnamespace WHEN 0 THEN acldefault(translate(defaclobjtype::text, 'S', 's')::"char", defaclrole) END) usual (builtin),
    LATERAL (VALUES ('REVOKE', ${from}), ('GRANT', ${to})) step (verb, list), aclexplode(list)
  WHERE pg_get_userbyid(defaclrole) = current_user ORDER BY verb DESC)`;

const TARGET = `SELECT jsonb_build_object(
  'version', ${VERSION},
  'encoding', current_setting('server_encoding'),
  'collation', ${COLLATION},
  'user', current_user,
  'isSuperuser', ${IS_SUPERUSER},
  'mayCreateRoles', (SELECT rolsuper OR rolcreaterole FROM pg_roles WHERE rolname = current_user),
  'roles', ${rowsOf(ROLES)},
  'extensions', ${rowsOf(EXTENSIONS)},
  'owner', pg_get_userbyid(datdba),
  'ownsDatabase', pg_has_role(datdba, 'USAGE'),
  'mayCreate', has_database_privilege(oid, 'CREATE') OR EXISTS (
    SELECT FROM pg_namespace s WHERE nspname !~ '^pg_' AND has_schema_privilege(s.oid, 'CREATE')),
  'schemas', ${rowsOf(SCHEMAS)},
  'relations', ${rowsOf(`SELECT nspname AS schema, relname AS name, pg_get_userbyid(relowner) AS owner,
    relkind IN ('r', 'p', 'f') AS "isTable" FROM ${OWN_RELATIONS} AND relkind NOT IN ('i', 'I', 'c')`)},
  'hasFunctions', EXISTS (SELECT FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace WHERE ${OWN_SCHEMA} AND ${notOfExtension('pg_proc', 'p.oid')}),
  'publications', ARRAY(SELECT pubname FROM pg_publication WHERE puballtables
    AND EXISTS (SELECT FROM pg_replication_slots WHERE plugin = 'pgoutput' AND database = datname)),
  'suspendDefaults', ${changeOfDefaults('defaclacl', 'builtin')},
  'resumeDefaults', ${changeOfDefaults('builtin', 'defaclacl')})
  FROM pg_database WHERE datname = current_database()`;

export interface TargetRole {
  name: string;
  superuser: boolean;
  bypassrls: boolean;
  /** Whether the loader has its rights, and may give it things. */
  isHeld: boolean;
  isAdministered: boolean;
  memberOf: string[];
}

/** The database that is to be loaded, and its user. Like all names in a load, these have one character for each byte. */
export interface Target {
  version: number;
  encoding: string;
  collation: string;
  user: string;
  isSuperuser: boolean;
  mayCreateRoles: boolean;
  /** Each under its name in UTF-8, as in a dump's head, and in its own encoding, as in the rest of a dump. */
  roles: TargetRole[];
  /** All that the server could install. `lackedGrants` are the statements that would let the loader use one. */
  extensions: {
    name: string;
    installedIn: string | null;
    isTrusted: boolean;
    isOwnable: boolean;
    lackedGrants: string[];
  }[];
  owner: string;
  ownsDatabase: boolean;
  mayCreate: boolean;
  /** `isOpen` says that the loader may create things there. `holds` has the names of its objects, as a dump's comments do. */
  schemas: { name: string; isOpen: boolean; holds: string[]; hasOthersCode: boolean }[];
  relations: { schema: string; name: string; owner: string; isTable: boolean }[];
  hasFunctions: boolean;
  /** Those that would send each new table on, where the database has a subscriber. */
  publications: string[];
  /** Statements, so that the loader's default privileges open nothing of the dump. */
  suspendDefaults: string[];
  resumeDefaults: string[];
}

/** A dump may be in any encoding, so its names are compared as bytes. */
export function parseAsBytes(json: string): unknown {
  return JSON.parse(json, (_, value: unknown) => (typeof value === 'string' ? rawPath(value) : value));
}

export async function inspectTarget(connection: Connection, clients: Clients): Promise<Target> {
  const found = parseAsBytes(await connection.inspect(clients, `${FIND_UNREADABLE} ${TARGET}`)) as Omit<
    Target,
    'roles'
  > & {
    roles: (Omit<TargetRole, 'name'> & { name: string | null; bytes: string })[];
  };
  const roles = found.roles.flatMap(({ name: inUtf8, bytes, ...role }) =>
    unique([inUtf8 ?? undefined, Buffer.from(bytes, 'hex').toString('latin1')].filter(isDefined)).map(
      (name) => ({ ...role, name }),
    ),
  );
  return { ...found, roles };
}

/** What a new database would be like on the server of this one. */
export function asNewDatabase(other: Target): Target {
  return {
    ...other,
    extensions: other.extensions.map((extension) => ({ ...extension, installedIn: null, lackedGrants: [] })),
    owner: other.user,
    ownsDatabase: true,
    mayCreate: true,
    schemas: [{ name: 'public', isOpen: true, holds: [], hasOthersCode: false }],
    relations: [],
    hasFunctions: false,
    publications: [],
    suspendDefaults: [],
    resumeDefaults: [],
  };
}
