import { groupBy, isDefined, unique } from '../../../../base/collections.js';
import {
  type Account,
  ALL_ACCOUNTS,
  ONLY_OWN_ACCOUNT,
  PRIVILEGES,
  PUBLIC,
  writeAccount,
} from '../accounts.js';
import type { Client } from '../connection.js';
import { GRANTEE, ON_OBJECT, rightsOf, rolesIn } from '../grant-lines.js';
import { accountOf, quoted, userOf } from '../names.js';
import { privilegesOn } from '../privileges.js';
import type { Facts } from './facts.js';
import { covers, GRANT_OPTION, Patterns } from './patterns.js';

const CLAUSES = `CONCAT(CASE ssl_type WHEN '' THEN '' WHEN 'ANY' THEN ' REQUIRE SSL' WHEN 'X509' THEN ' REQUIRE X509' ELSE CONCAT(' REQUIRE ', CONCAT_WS(' AND ',
  ${Object.entries({ SUBJECT: 'x509_subject', ISSUER: 'x509_issuer', CIPHER: 'ssl_cipher' })
    .map(([word, column]) => `IF(${column} = '', NULL, CONCAT('${word} ', QUOTE(CAST(${column} AS CHAR))))`)
    .join()})) END,
  ' WITH MAX_QUERIES_PER_HOUR ', max_questions, ' MAX_UPDATES_PER_HOUR ', max_updates, ' MAX_CONNECTIONS_PER_HOUR ', max_connections, ' MAX_USER_CONNECTIONS ', max_user_connections)`;
const IS_CLOSED_IN_MARIADB = `IF(is_role = 'Y' OR EXISTS (SELECT 1 FROM mysql.global_priv p WHERE p.user = u.user AND p.host = u.host AND JSON_EXTRACT(priv, '$.account_locked') = 'true'), 'Y', 'N')`;

/** The comments that record the database's definers, whoever has grants on it, and their members. */
export async function recordAccounts(client: Client, facts: Facts): Promise<string> {
  const { name: database } = client.connection;
  const isClosed = facts.isMariaDb ? IS_CLOSED_IN_MARIADB : 'account_locked';
  const users = await client.tryEach([
    `SELECT ${isClosed}, user, host, ${CLAUSES} FROM mysql.user u ORDER BY 2, 3`,
  ]);
  const nameOf = (user?: string, host?: string): string => accountOf(facts.isMariaDb, user, host);
  const listed = new Map(
    users.map(([closed, user, host, clauses = '']) => [
      nameOf(user, host),
      { logsIn: closed !== 'Y', clauses },
    ]),
  );
  const shown = await client.tryEach([...listed.keys()].map((name) => `SHOW GRANTS FOR ${name}`));
  const defaults = facts.isMariaDb
    ? []
    : await client.tryEach([
        'SELECT user, host, default_role_user, default_role_host FROM mysql.default_roles',
      ]);
  const lines = unique([
    ...(shown.length > 0
      ? shown.map((fields) => fields.join('\t').replace(/ TO PUBLIC$/, ` TO ${PUBLIC}`))
      : facts.grants),
    ...defaults.map(
      ([user, host, role, roleHost]) =>
        `SET DEFAULT ROLE ${nameOf(role, roleHost)} FOR ${nameOf(user, host)}`,
    ),
  ]);
  const definers = new Set(
    facts.definers.map((one) =>
      nameOf(one.slice(0, one.lastIndexOf('@')), one.slice(one.lastIndexOf('@') + 1)),
    ),
  );

  const rights = new Map<string, string[] | undefined>();
  for (const definer of definers) rights.set(definer, await rightsOf(client, definer));

  const granted = new Set(rolesIn(lines, 'GRANT '));
  const byGrantee = groupBy(lines, (line) => GRANTEE.exec(line)?.[1] ?? '');
  const patterns = new Patterns(byGrantee, granted, database, facts);
  const all = [...byGrantee].map(([name, said]): Account => {
    const { grant, roles, rivals } = patterns.inForceFor(name);
    const others = said.filter((line) => ON_OBJECT.exec(line)?.[4] !== '*');
    const isGlobal = privilegesOn(database, others);
    const everywhere = [
      ...PRIVILEGES.filter(isGlobal),
      ...(grantsEverywhere(others, database) ? [GRANT_OPTION] : []),
    ];
    const whole = grant && {
      privileges: grant.privileges,
      kind: '',
      on: '*',
      isGrantable: grant.isGrantable,
    };
    const isHere = (privilege: string): boolean =>
      isGlobal(privilege) || covers(grant?.privileges.split(', ') ?? [], [privilege]);
    const held = (start: string, end?: string): string[] =>
      rolesIn(said, start, end).filter((role) => roles.includes(role));
    return {
      version: 1,
      name,
      logsIn: (listed.get(name)?.logsIn ?? name.includes('`@`')) && !granted.has(name),
      clauses: listed.get(name)?.clauses ?? '',
      isUnescaped: grant?.pattern === quoted(database) && facts.hasPatterns,
      rivals,
      grants: [whole, ...others.map((line) => grantIn(line, database))].filter(isDefined),
      ...(everywhere.length > 0 && { everywhere }),
      ...(definers.has(name) && { definerOf: PRIVILEGES.filter(isHere) }),
      rights: rights.get(name),
      roles,
      adminOf: held('GRANT ', ' WITH ADMIN OPTION'),
      defaultRoles: facts.activatesAllRoles.join() === '1' ? roles : held('SET DEFAULT ROLE '),
    };
  });
  return involved(all).map(writeAccount).join('') + `${shown.length > 0 ? ALL_ACCOUNTS : ONLY_OWN_ACCOUNT}\n`;
}

/** The first line has the ordinary privileges. On a later one, the option is for that line's own alone. */
function grantsEverywhere(lines: readonly string[], database: string): boolean {
  const first = lines.find((line) => /^GRANT [^`]+ ON \*\.\* TO /.test(line));
  // A partial revoke of the option shows only as such a line, which does not name it.
  const mayBeRevoked = lines.some(
    (line) => line.startsWith('REVOKE ') && line.includes(` ON ${quoted(database)}.* `),
  );
  return !mayBeRevoked && first?.includes(` WITH ${GRANT_OPTION}`) === true;
}

function grantIn(line: string, database: string): Account['grants'][number] | undefined {
  const [, privileges, kind = '', where = '', on] = ON_OBJECT.exec(line) ?? [];
  if (privileges === undefined || on === undefined) return undefined;
  return where === quoted(database)
    ? { privileges, kind, on, isGrantable: line.endsWith(' WITH GRANT OPTION') }
    : undefined;
}

function involved(all: readonly Account[]): Account[] {
  const names = new Set(
    all
      .filter(({ name, grants, definerOf }) => name && (grants.length > 0 || definerOf))
      .map(({ name }) => name),
  );
  const membersOf = (role: string): string[] =>
    all.filter(({ name, roles }) => name && roles.includes(role)).map(({ name }) => name);
  // Those with rights on the whole server, their own or a role's.
  const global = new Set(all.filter(({ everywhere }) => everywhere).map(({ name }) => name));
  for (const role of global) for (const member of membersOf(role)) global.add(member);
  // An administrator has all rights anyway, and in MariaDB every role that it has created.
  const ordinary = all.filter(({ everywhere = [] }) => !covers(everywhere, PRIVILEGES));
  const held = new Map(ordinary.map(({ name, roles }) => [name, roles.filter((role) => global.has(role))]));
  for (const name of names) {
    for (const other of [...membersOf(name), ...(held.get(name) ?? [])]) names.add(other);
  }
  // The server takes the account that fits a host best. So app@localhost, even without a right, keeps that host from app@%.
  const users = new Set([...names].map(userOf));
  for (const { name } of all) if (users.has(userOf(name))) names.add(name);
  return all
    .filter(({ name }) => names.has(name) || global.has(name))
    .map((account) => ({
      ...account,
      isOutsider: names.has(account.name) ? undefined : true,
      roles: account.roles.filter((role) => names.has(role)),
      defaultRoles: account.defaultRoles.filter((role) => names.has(role)),
    }));
}
