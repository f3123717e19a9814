import { theInput } from '../../../base/front-end.js';
import type { Clients } from '../clients.js';
import { type NewDatabase, TEST_NAME } from '../new-database.js';
import { OWN_TABLES } from './catalog.js';
import { type Connection, NO_LIMITS } from './connection.js';
import type { Creation } from './head.js';
import { block, identifier, literal } from './statements.js';

/** Managed hosts list these, and let nobody in. */
const OF_HOSTS =
  /^(rdsadmin|cloudsqladmin|alloydbadmin|alloydbmetadata|azure_maintenance|azure_sys|_aiven|_dodb)$/;
const PROVIDERS: Partial<Record<string, string>> = { i: 'icu ICU_LOCALE', b: 'builtin BUILTIN_LOCALE' };
/** The comment on a role that a test load had to commit. The name of its database follows. */
export const TEST_ROLE = 'Made for ';
const IN_USE = 'SELECT application_name FROM pg_stat_activity WHERE application_name IS NOT NULL';

async function askList(connection: Connection, clients: Clients, query: string): Promise<string[]> {
  return JSON.parse(
    await clients.ask(connection.label, connection.query(`SELECT to_jsonb(ARRAY(${query}))`)),
  ) as string[];
}

export async function listDatabases(connection: Connection, clients: Clients): Promise<string[]> {
  const server = await connection.toServer(clients);
  const all = await askList(
    server,
    clients,
    'SELECT datname FROM pg_database WHERE datallowconn AND NOT datistemplate ORDER BY 1',
  );
  const open = await askList(
    server,
    clients,
    "SELECT datname FROM pg_database WHERE has_database_privilege(oid, 'CONNECT')",
  );
  const readable: string[] = [];
  for (const name of all.filter((one) => !OF_HOSTS.test(one) && !TEST_NAME.test(one))) {
    // Everyone may connect to a database unless its owner has said otherwise.
    const one = connection.to(name);
    const query = one.query(`SELECT bool_or(has_table_privilege(c.oid, 'SELECT')) FROM ${OWN_TABLES}`);
    if (open.includes(name) && (await clients.ask(one.label, query)) !== 'f') readable.push(name);
    else clients.tell(`This user may not read ${one.label}, so that is not stored.`);
  }
  return readable;
}

export async function hasDatabase(server: Connection, clients: Clients, name: string): Promise<boolean> {
  return (await askList(server, clients, 'SELECT datname FROM pg_database')).includes(name);
}

export function newDatabase(
  { name, label }: Connection,
  server: Connection,
  { version, creation, stays }: { version: number; creation: Partial<Creation>; stays: boolean },
): NewDatabase {
  const { encoding, collate, ctype, provider = '', locale, rules } = creation;
  const settings = Object.entries({
    ENCODING: encoding,
    LC_COLLATE: collate,
    LC_CTYPE: ctype,
    [`LOCALE_PROVIDER ${PROVIDERS[provider] ?? ''}`]: locale,
    ICU_RULES: rules,
  }).flatMap(([setting, value]) => (value === undefined ? [] : `${setting} ${literal(value)}`));
  if (collate !== undefined && locale === undefined && version >= 15) settings.push('LOCALE_PROVIDER libc');
  return {
    label,
    stays,
    client: server.inUtf8(),
    create: `${NO_LIMITS} SET application_name = ${literal(name)}; CREATE DATABASE ${identifier(name)} TEMPLATE template0 ${settings.join(' ')}`,
    drop: dropOf(name, version),
    cancel: String.raw`\r`,
    wayOut: stays
      ? `Its user needs CREATEDB, and the server the original's locale. Or create it yourself, and leave out ${theInput('create')}.`
      : 'Its user must be allowed to create databases and roles.',
  };
}

function dropOf(name: string, version: number): string {
  return `DROP DATABASE IF EXISTS ${identifier(name)}${version >= 13 ? ' WITH (FORCE)' : ''}`;
}

export async function clearTestLoads(connection: Connection, clients: Clients): Promise<void> {
  const server = await connection.toServer(clients);
  const left = await askList(
    server,
    clients,
    `SELECT datname FROM pg_database WHERE datname ~ '${TEST_NAME.source}' AND pg_has_role(datdba, 'USAGE') AND datname NOT IN (${IN_USE})`,
  );
  const forRoles = block(`DECLARE one name; BEGIN
    FOR one IN SELECT rolname FROM pg_roles, shobj_description(oid, 'pg_authid') note, substr(note, ${TEST_ROLE.length + 1}) test
      WHERE note = '${TEST_ROLE}' || test AND test ~ '${TEST_NAME.source}' AND test NOT IN (${IN_USE} UNION SELECT datname FROM pg_database) LOOP
      BEGIN EXECUTE format('DROP ROLE %I', one); EXCEPTION WHEN dependent_objects_still_exist OR insufficient_privilege THEN NULL; END;
    END LOOP; END`);
  const drops = left.map((name) => `${dropOf(name, 0)};`);
  const { fault, said } = await clients.attempt(server.query([NO_LIMITS, ...drops, forRoles].join('\n')));
  if (fault !== undefined) clients.tell(`What an earlier test load left could not be cleared (${said}).`);
}
