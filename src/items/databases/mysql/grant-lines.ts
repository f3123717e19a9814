import type { Client } from './connection.js';
import { ACCOUNT, NAME } from './names.js';

// The lines of SHOW GRANTS.

export const GRANTEE = new RegExp(` (?:TO|FROM|FOR) (${ACCOUNT})`);
/** The privileges, the kind of a routine, the database, and the table or routine. */
export const ON_OBJECT = new RegExp(
  String.raw`^GRANT (.+?) ON ((?:PROCEDURE|FUNCTION) )?(${NAME})\.(\*|${NAME}) TO `,
);
const ACCOUNTS = new RegExp(ACCOUNT, 'g');
/** It ends before the grantee, after whom MariaDB writes a password's hash. */
const RIGHT = new RegExp(
  String.raw`^(?:GRANT|REVOKE) .+? ON (?:[A-Z ]+ )?(?:\*|${NAME})\.(?:\*|${NAME}) (?:TO|FROM) `,
);

/** The roles in those lines that start and end so. */
export function rolesIn(lines: readonly string[], start: string, end = ''): string[] {
  return lines
    .filter((line) => line.startsWith(`${start}\``) && line.endsWith(end))
    .flatMap((line) => line.slice(0, line.search(GRANTEE)).match(ACCOUNTS) ?? []);
}

/** The lines for an account and its roles, without the grantee. Undefined unless the server shows them all. */
export async function rightsOf(client: Client, account: string): Promise<string[] | undefined> {
  const [holders, rights] = [new Set([account]), new Set<string>()];
  for (const holder of holders) {
    const lines = (await client.tryEach([`SHOW GRANTS FOR ${holder}`])).map((fields) => fields.join('\t'));
    if (lines.length === 0) return undefined;
    for (const role of rolesIn(lines, 'GRANT ')) holders.add(role);
    for (const right of lines.flatMap((line) => RIGHT.exec(line)?.[0] ?? [])) rights.add(right);
  }
  return [...rights].sort();
}
