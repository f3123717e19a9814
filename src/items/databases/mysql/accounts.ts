import * as v from 'valibot';
import { Failure } from '../../../base/failure.js';

const START = '-- git-backup-rotator account: ';
/** Where the dump's user could see no account but its own. */
export const ONLY_OWN_ACCOUNT = '-- git-backup-rotator: no other account could be read.';

/** Where it could see them all. */
export const ALL_ACCOUNTS = '-- git-backup-rotator: no other account had a grant on this database.';

/** In MariaDB, every account has this role. */
export const PUBLIC = '`PUBLIC`';

/** All that can be granted on a database. */
export const PRIVILEGES = [
  ...[
    'SELECT',
    'INSERT',
    'UPDATE',
    'DELETE',
    'CREATE',
    'DROP',
    'REFERENCES',
    'INDEX',
    'ALTER',
    'CREATE TEMPORARY TABLES',
  ],
  ...[
    'LOCK TABLES',
    'EXECUTE',
    'CREATE VIEW',
    'SHOW VIEW',
    'CREATE ROUTINE',
    'ALTER ROUTINE',
    'EVENT',
    'TRIGGER',
  ],
];

const ACCOUNT = v.object({
  version: v.literal(1),
  /** As SQL writes it. */
  name: v.string(),
  logsIn: v.boolean(),
  /** The clauses of CREATE USER for its TLS and its limits. */
  clauses: v.string(),
  /** Set where its grant on the database has the name as it is, though _ and % match other databases too. */
  isUnescaped: v.boolean(),
  /** Set where it gets less than it may have had: the patterns, its roles' too, of which the server took one. */
  rivals: v.optional(v.array(v.string())),
  /** What it may do in the database by grants on the whole server. */
  everywhere: v.optional(v.array(v.string())),
  /** Set where it has nothing but those, as the server's administrators do. A load only names it. */
  isOutsider: v.optional(v.boolean()),
  /** `on` is `*`, or the quoted name of a table or routine of the database. */
  grants: v.array(
    v.object({ privileges: v.string(), kind: v.string(), on: v.string(), isGrantable: v.boolean() }),
  ),
  /** What it may do in the database, also by grants on the whole server. Only for a definer. */
  definerOf: v.optional(v.array(v.string())),
  /** All its rights and those of its roles, as `rightsOf` gives them. They are only compared, and only for a definer. */
  rights: v.optional(v.array(v.string())),
  roles: v.array(v.string()),
  /** Those that it may pass on. */
  adminOf: v.array(v.string()),
  defaultRoles: v.array(v.string()),
});

/** A user or role that has a part in a database. It gets no password, and no right outside that database. */
export type Account = v.InferOutput<typeof ACCOUNT>;

/** A comment at the dump's end, so the stock client creates none. */
export function writeAccount(account: Account): string {
  return `${START}${JSON.stringify(account)}\n`;
}

export function readAccount(line: string): Account | undefined {
  if (!line.startsWith(START)) return undefined;
  try {
    return v.parse(ACCOUNT, JSON.parse(line.slice(START.length)));
  } catch {
    throw new Failure(
      "The dump's accounts are damaged, or are those of a later release. Upgrade this tool, or load the dump by hand.",
    );
  }
}
