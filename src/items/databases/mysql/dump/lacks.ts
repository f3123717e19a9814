import { theInput } from '../../../../base/front-end.js';
import { listOf } from '../../../../base/words.js';
import { type DumpLack, NO_TABLE } from '../../engine.js';
import { NO_LIMIT } from '../connection.js';
import { quoted } from '../names.js';
import type { Unmet } from './definitions.js';
import type { Facts } from './facts.js';
import type { Privileges } from '../privileges.js';

export function lacksOfPrivileges(name: string, { isMariaDb, version }: Facts, may: Privileges): DumpLack[] {
  const hasProcTable = isMariaDb || version.join().startsWith('5.');
  const grants: Record<keyof Privileges, string> = {
    tables: `SELECT ON ${quoted(name)}.*`,
    triggers: `TRIGGER ON ${quoted(name)}.*`,
    events: `EVENT ON ${quoted(name)}.*`,
    routines: hasProcTable ? 'SELECT ON mysql.proc' : 'SHOW_ROUTINE ON *.*',
  };
  return (Object.keys(grants) as (keyof Privileges)[])
    .filter((kind) => !may[kind])
    .map((kind) => ({
      kind,
      finding: `lacks any ${kind} that its user may not see`,
      wayOut: `Grant it ${grants[kind]}, or add --skip-${kind} to ${theInput('dump-options')} to do without.`,
    }));
}

/** The `floats`, `json`, `enums` and `zoned` of these facts are the columns in which a value changes, and `checked` the constraints that fail. */
export function lacksOfTables(
  facts: Facts & Unmet,
  isMariaDbClient: boolean,
  options: readonly string[],
): DumpLack[] {
  const has = (pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  const dumpOptions = theInput('dump-options');
  const lacks: { kind: string; of: readonly string[]; finding: (list: string) => string; wayOut: string }[] =
    [
      {
        kind: 'row limit',
        of: has(/^--init-command.*sql_select_limit/i)
          ? []
          : facts.rowLimit.filter((limit) => limit !== NO_LIMIT),
        finding: (limit) =>
          `has at most ${limit} rows of each table, as the server's sql_select_limit allows no more`,
        wayOut: "Run SET GLOBAL sql_select_limit = DEFAULT, and take it out of the server's settings.",
      },
      {
        kind: 'floats',
        of: facts.floats,
        finding: (list) => `has only six digits of each FLOAT, in ${list}`,
        wayOut: `To keep every digit, change those columns to DOUBLE, or add --short-floats to ${dumpOptions} to do without.`,
      },
      {
        kind: 'json',
        of: facts.json,
        finding: (list) =>
          `changes the last digit of a double, or the type of a DECIMAL or a date, inside the JSON of ${list}`,
        wayOut: 'To keep them exactly, store such values as strings, or in columns of their own.',
      },
      {
        kind: 'enums',
        of: facts.enums,
        finding: (list) => `has the member '' in place of each invalid value of ${list}`,
        wayOut: 'Give those rows a member of the ENUM. To find them, select where the column = 0.',
      },
      {
        kind: 'time zone',
        of: facts.zoned,
        finding: (list) =>
          `lacks the values of the generated ${list}, which a load would compute in another time zone`,
        wayOut: 'To keep them, make those ordinary columns.',
      },
      {
        kind: 'checks',
        of: facts.checked,
        finding: (list) => `will not load, as a row fails the CHECK ${list} in UTC`,
        wayOut: 'Make that hold in every time zone, or make its column a DATETIME.',
      },
      {
        kind: 'definitions',
        of: facts.undefinedTables,
        finding: (list) => `will not load, as it lacks the CREATE TABLE of ${list}`,
        wayOut: `Take --no-create-info, or -t, out of ${dumpOptions}.`,
      },
      {
        kind: 'needs of views',
        of: facts.unmetViews,
        finding: (list) => `will not load, as it lacks what a view needs: ${list}`,
        wayOut: `Dump that too, or leave the view out with --ignore-table=<database>.<view> in ${dumpOptions}.`,
      },
      {
        kind: 'character sets',
        of: has(/^--default.character.set=binary$/) ? [] : facts.ambiguous,
        finding: (list) =>
          `may have other bytes in ${list}, as their character set has several codes for one character`,
        wayOut: `Add --default-character-set=binary to ${dumpOptions}.`,
      },
      {
        kind: 'no transactions',
        of: has(/^(-[lx]$|--lock.(all.)?tables)/) ? [] : facts.withoutTransactions,
        finding: (list) =>
          `may show ${list} at another moment than the rest, as their engine has no transactions`,
        wayOut: `Change them to InnoDB, or add --skip-single-transaction --lock-tables to ${dumpOptions}, which makes writers wait.`,
      },
      {
        kind: 'history',
        of: has(/^(-H$|--(skip.)?dump.history)/) ? [] : facts.withHistory,
        finding: (list) => `lacks the earlier rows of the system-versioned ${list}`,
        wayOut: `Add --dump-history to ${dumpOptions}, or --skip-dump-history to do without.`,
      },
      {
        kind: 'generated columns',
        of: isMariaDbClient && !facts.isMariaDb ? facts.generated : [],
        finding: (list) => `will not load, as MariaDB's client writes values for the generated ${list}`,
        wayOut: "Install MySQL's own client.",
      },
    ];
  return [
    ...(facts.tables.length === 0 ? [NO_TABLE] : []),
    ...lacks
      .filter(({ of }) => of.length > 0)
      .map(({ kind, of, finding, wayOut }) => ({ kind, finding: finding(listOf(of.toSorted(), 5)), wayOut })),
  ];
}
