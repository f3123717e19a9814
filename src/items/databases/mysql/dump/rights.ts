import { groupBy, unique } from '../../../../base/collections.js';
import { type Account, ONLY_OWN_ACCOUNT, PRIVILEGES, writeAccount } from '../accounts.js';
import type { Client } from '../connection.js';
import { ACCOUNT, NAME, quoted } from '../names.js';
import { isLike, privilegesOn } from '../privileges.js';
import type { Facts } from './facts.js';

const GRANTEE = new RegExp(` (?:TO|FROM|FOR) (${ACCOUNT})`);
const ON_OBJECT = new RegExp(
  String.raw`^GRANT (.+?) ON ((?:PROCEDURE|FUNCTION) )?(${NAME})\.(\*|${NAME}) TO `,
);
const ACCOUNTS = new RegExp(ACCOUNT, 'g');
const TLS: Partial<Record<string, Account['requires']>> = { ANY: 'SSL', X509: 'X509', SPECIFIED: 'X509' };

/** The comments that record the database's definers, whoever has grants on it, and their members. */
export async function recordAccounts(client: Client, facts: Facts): Promise<string> {
  const { name: database } = client.connection;
  const isClosed = facts.isMariaDb ? 'is_role' : 'account_locked';
  const users = await client.tryEach([
    `SELECT user, host, ssl_type, ${isClosed} FROM mysql.user ORDER BY 1, 2`,
  ]);
  const nameOf = (user = '', host = ''): string =>
    facts.isMariaDb && host === '' ? quoted(user) : `${quoted(user)}@${quoted(host)}`;
  const listed = new Map(
    users.map(([user, host, tls = '', closed]) => [
      nameOf(user, host),
      { logsIn: closed !== 'Y', requires: TLS[tls] },
    ]),
  );
  const shown = await client.tryEach([...listed.keys()].map((name) => `SHOW GRANTS FOR ${name}`));
  const defaults = facts.isMariaDb
    ? []
    : await client.tryEach([
        'SELECT user, host, default_role_user, default_role_host FROM mysql.default_roles',
      ]);
  const lines = unique([
    ...(shown.length > 0 ? shown.map((fields) => fields.join('\t')) : facts.grants),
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

  const all = [...groupBy(lines, (line) => GRANTEE.exec(line)?.[1] ?? '')].map(([name, own]): Account => {
    const rolesAfter = (start: string): string[] =>
      own
        .filter((line) => line.startsWith(`${start}\``))
        .flatMap((line) => line.slice(0, line.search(GRANTEE)).match(ACCOUNTS) ?? []);
    return {
      version: 1,
      name,
      logsIn: name.includes('`@`'),
      ...listed.get(name),
      grants: own.flatMap((line) => grantIn(line, database) ?? []),
      ...(definers.has(name) && { definerOf: PRIVILEGES.filter(privilegesOn(database, own)) }),
      roles: rolesAfter('GRANT '),
      defaultRoles: rolesAfter('SET DEFAULT ROLE '),
    };
  });
  return involved(all).map(writeAccount).join('') + (shown.length > 0 ? '' : `${ONLY_OWN_ACCOUNT}\n`);
}

function grantIn(line: string, database: string): Account['grants'][number] | undefined {
  const [, privileges, kind = '', where = '', on] = ON_OBJECT.exec(line) ?? [];
  if (privileges === undefined || on === undefined) return undefined;
  const isHere = on === '*' ? isLike(database, where.slice(1, -1)) : where === quoted(database);
  return isHere ? { privileges, kind, on, isGrantable: line.endsWith(' WITH GRANT OPTION') } : undefined;
}

function involved(all: readonly Account[]): Account[] {
  const names = new Set(
    all
      .filter(({ name, grants, definerOf }) => name && (grants.length > 0 || definerOf))
      .map(({ name }) => name),
  );
  for (const role of names) {
    for (const { name, roles } of all) if (name && roles.includes(role)) names.add(name);
  }
  const granted = new Set(all.flatMap(({ roles }) => roles));
  return all
    .filter(({ name }) => names.has(name))
    .map((account) => ({
      ...account,
      logsIn: account.logsIn && !granted.has(account.name),
      roles: account.roles.filter((role) => names.has(role)),
      defaultRoles: account.defaultRoles.filter((role) => names.has(role)),
    }));
}
