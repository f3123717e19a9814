import type { Client } from './connection.js';

export type Privileges = Record<'tables' | 'triggers' | 'events' | 'routines', boolean>;

/** A server hides what a user may not see, and says nothing. So the grants must tell whether there could be more. */
export async function readPrivileges(
  client: Client,
  facts: { grants: string[]; unreadableRoutines: string[] },
): Promise<Privileges> {
  const { connection, clients } = client;
  const here = privilegesOn(connection.name, facts.grants);
  const global = privilegesOn(undefined, facts.grants);
  // With any privilege on routines a user sees them all, but may read only its own.
  const seesRoutines =
    ['EXECUTE', 'CREATE ROUTINE', 'ALTER ROUTINE'].some(here) && facts.unreadableRoutines.length === 0;
  const routines =
    seesRoutines ||
    ['SELECT', 'SHOW_ROUTINE'].some(global) ||
    (await clients.attempt(client.query('SELECT body FROM mysql.proc LIMIT 0'))).fault === undefined ||
    (facts.unreadableRoutines.length === 0 && here('SHOW CREATE ROUTINE'));
  return { tables: here('SELECT'), triggers: here('TRIGGER'), events: here('EVENT'), routines };
}

/** Reads SHOW GRANTS, for a database or for the whole server. A database's name there is a pattern, as for LIKE. */
export function privilegesOn(
  database: string | undefined,
  grants: readonly string[],
): (privilege: string) => boolean {
  const [granted, revoked] = [new Set<string>(), new Set<string>()];
  for (const line of grants) {
    const [, verb, list = '', quoted] = /^(GRANT|REVOKE) (.+?) ON (?:\*|[`"](.+)[`"])\.\* /.exec(line) ?? [];
    if (quoted !== undefined && (database === undefined || !isLike(database, quoted))) continue;
    for (const privilege of list.split(/, ?/)) (verb === 'REVOKE' ? revoked : granted).add(privilege);
  }
  return (privilege) => (granted.has(privilege) || granted.has('ALL PRIVILEGES')) && !revoked.has(privilege);
}

export function isLike(database: string, written: string): boolean {
  const pattern = written.replace(/``|""|\\.|./g, (part) =>
    part === '%' ? '.*' : part === '_' ? '.' : part.slice(-1).replace(/\W/, '\\$&'),
  );
  return new RegExp(`^${pattern}$`).test(database);
}
