import { COLLATION } from '../catalog.js';
import { type Head, writeHead } from '../head.js';
import { applying, isSearchPath, searchPathIn, shapesQueries, shapesRows } from '../settings.js';
import { block, GATES, identifier, listSetting, literal, SPARED } from '../statements.js';
import type { Contents } from './contents.js';
import type { Facts, Membership, Role } from './facts.js';

// What pg_dump leaves out. A user who may not make these changes can still load whatever does not need them.

const POWERS = ['superuser', 'bypassrls', 'createdb', 'createrole', 'replication'] as const;
const WHAT_IS_SPARED = `coalesce(pg_catalog.current_setting('${SPARED}', true), '')`;
const HERE = 'pg_catalog.quote_ident(pg_catalog.current_database())';

export function preambleOf(facts: Facts): string {
  const { roles, memberships, collation } = facts;
  const head = headOf(facts);
  const forRows = `ARRAY[${head.settings.filter(shapesRows).map(literal).join()}]::text[]`;
  // A role that the server has already stays as it is.
  const forRoles = block(
    [
      "DECLARE made text[] := '{}'; BEGIN",
      ...roles.map(creationOf),
      ...memberships.map((one) => grantOf(one, roles)),
      'END',
    ].join('\n'),
  );
  const forCollation = block(
    `DECLARE own text := ${COLLATION}; BEGIN IF own <> ${literal(collation)} THEN RAISE NOTICE ` +
      `'The original database sorted text by the locale %, and this one does by %.', ${literal(collation)}, own; END IF; END`,
  );
  return [
    '-- The roles that this database names, without passwords. Its own grants, settings and owner follow the dump.',
    writeHead(head),
    "SET client_encoding = 'UTF8';",
    forRoles,
    forCollation,
    block(applying(forRows)),
    '\n',
  ].join('\n');
}

function headOf(facts: Facts): Head & { settings: string[] } {
  const roles = facts.roles.map((role) => ({
    ...role,
    settings: [...role.settings, ...role.settingsHere].filter(
      (one) => isSearchPath(one) || shapesQueries(one),
    ),
  }));
  const ofOwner = roles.find(({ name }) => name === facts.owner)?.settings ?? [];
  return {
    ...facts,
    version: 1,
    hasChecksums: facts.generated.length > 0 || undefined,
    searchPath: searchPathIn([...ofOwner, ...facts.settings]),
    settings: [...facts.serverSettings, ...facts.settings].filter(shapesQueries),
    roles,
  };
}

export function epilogueOf(facts: Facts, contents: Contents): string {
  const { owner, grants, settings, roles, connections, comment } = facts;
  const orWarn = (what: string, code: string): string =>
    block(`BEGIN ${warnIfFails(what, unlessShared(code))} END`);
  const forSettings = (start: string, whose: string, all: readonly string[]): string[] =>
    all.map((setting) =>
      orWarn(`${whose} setting ${setting.slice(0, setting.indexOf('='))}`, onDatabase(start, setOf(setting))),
    );
  const forGrants = grants && [
    // For anyone else, REVOKE does nothing, and raises no error.
    "IF NOT pg_catalog.pg_has_role((SELECT datdba FROM pg_catalog.pg_database WHERE datname = pg_catalog.current_database()), 'USAGE') THEN RAISE 'only its owner may say that'; END IF;",
    onDatabase('REVOKE ALL ON DATABASE', 'FROM PUBLIC'),
  ];
  return [
    "SET client_encoding = 'UTF8';",
    `SET ${GATES} = ${literal(JSON.stringify(gatesOf(facts, contents)))};`,
    ...forTimeZone(facts),
    ...forSettings('ALTER DATABASE', "The database's", settings),
    ...roles.flatMap(({ name, settingsHere }) =>
      forSettings(`ALTER ROLE ${identifier(name)} IN DATABASE`, `The role ${name}'s`, settingsHere),
    ),
    ...(connections < 0
      ? []
      : [
          orWarn(
            "The database's connection limit",
            onDatabase('ALTER DATABASE', `CONNECTION LIMIT ${connections}`),
          ),
        ]),
    ...(forGrants ? [orWarn('Who may connect to the database', forGrants.join(' '))] : []),
    ...(grants ?? []).map(({ grantee, privilege, grantable }) =>
      orWarn(
        `The database's ${privilege} for ${grantee ?? 'everyone'}`,
        onDatabase(
          `GRANT ${privilege} ON DATABASE`,
          `TO ${grantee === null ? 'PUBLIC' : identifier(grantee)}${grantable ? ' WITH GRANT OPTION' : ''}`,
        ),
      ),
    ),
    block(
      `BEGIN IF ${WHAT_IS_SPARED} = '' THEN ` +
        (comment === null ? '' : ifAllowed(onDatabase('COMMENT ON DATABASE', `IS ${literal(comment)}`))) +
        `${handOver(owner, onDatabase('ALTER DATABASE', `OWNER TO ${identifier(owner)}`))} END IF; END`,
    ),
    '',
  ].join('\n');
}

/** The database's own functions may go by the old server's time zone. Under another, an index over one gives wrong rows. */
function forTimeZone({ serverSettings, settings, goesByZone }: Facts): string[] {
  if (settings.some((one) => one.startsWith('TimeZone='))) return [];
  return (goesByZone ? serverSettings : []).map((setting) => {
    const zone = literal(setting.slice(setting.indexOf('=') + 1));
    // One zone has many names.
    const differs = `EXISTS (SELECT FROM pg_catalog.pg_settings, pg_catalog.generate_series('1970-01-01Z'::timestamptz, '2040-01-01Z', '1 week') moment
      WHERE name = 'TimeZone' AND moment AT TIME ZONE reset_val <> moment AT TIME ZONE ${zone})`;
    const notice = `RAISE WARNING 'The original server had the time zone %, on which indexes or generated columns may depend. So the database has it now.', ${zone};`;
    const keepsOwn = `IF EXISTS (SELECT FROM pg_catalog.pg_db_role_setting JOIN pg_catalog.pg_database b ON b.oid = setdatabase, pg_catalog.unnest(setconfig) one
      WHERE datname = pg_catalog.current_database() AND setrole = 0 AND one LIKE 'TimeZone=%') THEN RAISE 'the database has a zone of its own'; END IF;`;
    const code = `IF ${differs} THEN ${keepsOwn} ${unlessShared(onDatabase('ALTER DATABASE', setOf(setting)))} ${notice} END IF;`;
    return block(
      `BEGIN ${warnIfFails(`The old server's ${setting}, on which indexes may depend,`, code)} END`,
    );
  });
}

function onDatabase(before: string, after: string): string {
  return `EXECUTE ${literal(`${before} `)} || ${HERE} || ${literal(` ${after}`)};`;
}

function unlessShared(code: string): string {
  return `IF ${WHAT_IS_SPARED} = 'all' THEN RAISE 'the database has other tables too'; END IF; ${code}`;
}

/** The dump's grants cannot say this: they may be left out, and they do not know what the target grants. */
function gatesOf({ gates }: Facts, contents: Contents): object[] {
  return gates
    .filter(
      ({ kind, schema, name }) =>
        kind === 'DATABASE' ||
        (kind === 'SCHEMA' ? contents.hasAnyOf(schema) : contents.has({ kind: 'function', schema, name })),
    )
    .map(({ kind, key, admitted }) => ({ kind, key, admitted }));
}

function creationOf(role: Role): string {
  const { name, login, superuser, inherit, connections, until, settings } = role;
  const quoted = identifier(name);
  // Without a password a login opens nothing, unless the server trusts its clients. A superuser takes no such risk.
  const options = [
    login && !superuser ? 'LOGIN' : 'NOLOGIN',
    inherit ? 'INHERIT' : 'NOINHERIT',
    `CONNECTION LIMIT ${connections}`,
    ...(until === null ? [] : [`VALID UNTIL ${literal(until)}`]),
  ];
  // Nearly every dump names the old server's superuser, which a managed host will not have.
  const further = [
    ...POWERS.filter((power) => role[power]).map((power) => {
      const code = `ALTER ROLE ${quoted} ${power.toUpperCase()};`;
      return superuser ? ifAllowed(code) : warnIfFails(`The role ${name}'s ${power.toUpperCase()}`, code);
    }),
    ...settings.map((setting) =>
      warnIfFails(`A setting of the role ${name}`, `ALTER ROLE ${quoted} ${setOf(setting)};`),
    ),
  ];
  const create = `CREATE ROLE ${quoted} ${options.join(' ')}; made := made || ${literal(name)}::text; ${further.join(' ')}`;
  return `IF NOT EXISTS (SELECT FROM pg_catalog.pg_roles WHERE rolname = ${literal(name)}) THEN ${ifAllowed(create)} END IF;`;
}

function grantOf({ role, member, admin, inherit, set }: Membership, roles: readonly Role[]): string {
  const grant = `GRANT ${identifier(role)} TO ${identifier(member)}`;
  const plain = `${grant}${admin ? ' WITH ADMIN OPTION' : ''};`;
  // An older server has no narrower membership than a whole one.
  const isWhole =
    set !== false && (inherit !== false || roles.some((one) => one.name === member && !one.inherit));
  const exact =
    inherit === null
      ? plain
      : `IF pg_catalog.current_setting('server_version_num')::int >= 160000 THEN EXECUTE ${literal(`${grant} WITH ADMIN ${admin}, INHERIT ${inherit}, SET ${String(set)}`)}; ` +
        `${isWhole ? `ELSE ${plain} ` : ''}END IF;`;
  // A role that the server has already may open other databases too.
  const isOurs = `${literal(role.startsWith('pg_') ? member : role)} = ANY (made)`;
  return `IF ${isOurs} THEN ${warnIfFails(`The membership of ${member} in ${role}`, exact)} END IF;`;
}

/** An administrator who is no superuser must be a member of the owner for a moment. */
function handOver(owner: string, change: string): string {
  const role = identifier(owner);
  return (
    `BEGIN ${change} EXCEPTION WHEN insufficient_privilege OR undefined_object THEN ` +
    `BEGIN GRANT ${role} TO CURRENT_USER; ${change} REVOKE ${role} FROM CURRENT_USER; ` +
    `EXCEPTION WHEN OTHERS THEN RAISE WARNING 'The database keeps its owner, as this user may not give it to %.', ${literal(owner)}; END; END;`
  );
}

function warnIfFails(what: string, code: string): string {
  return `BEGIN ${code} EXCEPTION WHEN OTHERS THEN RAISE WARNING '% was not restored: %', ${literal(what)}, SQLERRM; END;`;
}

function ifAllowed(code: string): string {
  return `BEGIN ${code} EXCEPTION WHEN insufficient_privilege OR undefined_object THEN NULL; END;`;
}

function setOf(setting: string): string {
  const at = setting.indexOf('=');
  const [name, value] = [setting.slice(0, at), setting.slice(at + 1)];
  const isList = /^(search_path|temp_tablespaces|(session|local)_preload_libraries)$/i.test(name);
  const values = isList && value !== '' ? listSetting(value) : [value];
  return `SET ${name.split('.').map(identifier).join('.')} TO ${values.map(literal).join(', ')}`;
}
