import { theInput } from '../../../base/front-end.js';
import { listOf } from '../../../base/words.js';
import { NO_LIMIT } from './connection.js';
import type { Facts } from './facts.js';
import type { Privileges } from './privileges.js';

export function lacksOfPrivileges(
  name: string,
  { isMariaDb, version }: Facts,
  may: Privileges,
): [kind: string, lack: string][] {
  const hasProcTable = isMariaDb || version.join().startsWith('5.');
  const grants: Record<keyof Privileges, string> = {
    tables: `SELECT ON ${name}.*`,
    triggers: `TRIGGER ON ${name}.*`,
    events: `EVENT ON ${name}.*`,
    routines: hasProcTable ? 'SELECT ON mysql.proc' : 'SHOW_ROUTINE ON *.*',
  };
  return (Object.keys(grants) as (keyof Privileges)[])
    .filter((kind) => !may[kind])
    .map((kind) => [
      kind,
      `lacks any ${kind} that its user may not see. Grant it ${grants[kind]}, or add --skip-${kind} to ${theInput('dump-options')} to do without.`,
    ]);
}

export function lacksOfTables(facts: Facts, isMariaDbClient: boolean, options: readonly string[]): string[] {
  const has = (pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  const about = (names: readonly string[], lack: (list: string) => string): string[] =>
    names.length > 0 ? [lack(listOf(names.toSorted(), 5))] : [];
  const dumpOptions = theInput('dump-options');
  return [
    ...(facts.tables.length === 0 ? ['has no table. Check that the URL names the right database.'] : []),
    ...about(
      has(/^--init-command.*sql_select_limit/i) ? [] : facts.rowLimit.filter((limit) => limit !== NO_LIMIT),
      (limit) =>
        `has at most ${limit} rows of each table, as the server's sql_select_limit allows no more. Run SET GLOBAL sql_select_limit = DEFAULT, and take it out of the server's settings.`,
    ),
    ...about(
      has(/^--short-floats$/) ? [] : facts.floats,
      (list) =>
        `has only six digits of each FLOAT, in ${list}. To keep every digit, change those columns to DOUBLE. To do without, add --short-floats to ${dumpOptions}.`,
    ),
    ...about(
      has(/^--default.character.set=binary$/) ? [] : facts.ambiguous,
      (list) =>
        `may have other bytes in ${list}, as their character set has several codes for one character. Add --default-character-set=binary to ${dumpOptions}.`,
    ),
    ...about(
      has(/^(-[lx]$|--lock.(all.)?tables)/) ? [] : facts.withoutTransactions,
      (list) =>
        `may show ${list} at another moment than the rest, as their engine has no transactions. Change them to InnoDB, or add --skip-single-transaction --lock-tables to ${dumpOptions}, which makes writers wait.`,
    ),
    ...about(
      has(/^(-H$|--(skip.)?dump.history)/) ? [] : facts.withHistory,
      (list) =>
        `lacks the earlier rows of the system-versioned ${list}. Add --dump-history to ${dumpOptions}, or --skip-dump-history to do without.`,
    ),
    ...about(
      isMariaDbClient && !facts.isMariaDb ? facts.generated : [],
      (list) =>
        `will not load, as MariaDB's client writes values for the generated ${list}. Install MySQL's own client.`,
    ),
  ];
}
