import { sumOf } from '../../base/collections.js';

export interface FileSize {
  path: string;
  size: number;
}

/** The user's data in a backup. Workflows and the policy do not count. */
export interface ContentStats {
  /** The number of files that are not empty. */
  files: number;
  /** Set only in a backup of few files. Infinity stands for a file that was too large to fetch. */
  sizes?: readonly FileSize[] | undefined;
}

/** A file that `best-effort` left out. */
export interface Skipped {
  path: string;
  reason: string;
}

export const ITEM_KINDS = ['folder', 'command', 'database'] as const;

export type ByteRange = [start: number, end: number];

export interface Table {
  /** With its schema, where the engine has those. */
  name: string;
  rows: number;
  /** What its rows take up in a dump of SQL. */
  bytes?: number | undefined;
  /** Where that dump has its opening settings, and this table's definition and rows. Rising. */
  ranges?: ByteRange[] | undefined;
  /** With the tables that inherit from it. All lie within its ranges. */
  partitions?: string[] | undefined;
}

export interface DatabaseFacts {
  /** A hash that tells this database from another. */
  origin: string;
  tables: Table[];
  /** Of an SQLite file, which keeps its size when rows are deleted. */
  bytesInUse?: number | undefined;
}

/** How much an item holds, without what is volatile. */
export interface Level {
  /** Those that are not empty. */
  files: number;
  bytes?: number | undefined;
  rows?: number | undefined;
}

/** A folder, a command's output or a database, as one backup has it. `database` and all rows are secret. */
export interface ItemFacts {
  kind: (typeof ITEM_KINDS)[number];
  /** Its path in the backup. Empty for a folder that lies at the top. */
  name: string;
  files: number;
  bytes: number;
  /** Its largest files, and so all of them if it has few. */
  largest: FileSize[];
  level: Level;
  /** How many files and tables the level leaves out. */
  volatile: number;
  /** The higher levels of the last week, one a day. */
  peaks: (Level & { time: number })[];
  database?: DatabaseFacts | undefined;
}

/** A reason why a backup is not good. */
export interface Finding {
  rule: string;
  /** The end of a sentence. Anyone who can read the repository sees it. */
  says: string;
}

/** What a summary says of its signature. */
export interface Signed {
  signer: string;
  source: string;
  /** One more than that of the backup which it builds on. */
  count: number;
  /** Each is an earlier key's word for a later one. */
  handovers: { from: string; to: string; signature: string }[];
}

/** What a snapshot recorded in its commit message. A field is undefined where its release did not record it. */
export interface SnapshotFacts {
  bytes?: number | undefined;
  /** The bytes that it added to the repository, compressed. */
  added?: number | undefined;
  hasManifest?: boolean | undefined;
  /** Up to format 4, only where the backup has a manifest. */
  stats?: ContentStats | undefined;
  /** The files whose sizes it recorded, if those are all. */
  sizes?: readonly FileSize[] | undefined;
  /** The files that a command or a database gave. Up to format 4, only where the backup has too many to list. */
  dumps?: readonly FileSize[] | undefined;
  /** Without their secrets, if there is a manifest. Undefined up to format 4, which judged no snapshot as it was stored. */
  items?: ItemFacts[] | undefined;
  /** The verdict. A good backup has none. */
  findings?: Finding[] | undefined;
  /** The ids of what it lacks, and of earlier lacks that were accepted for good. */
  lacks?: string[] | undefined;
  /** A hash of each public key that it is encrypted for. */
  keys?: string[] | undefined;
  /** The seconds between the last few good backups, up to this one. */
  gaps?: number[] | undefined;
  /** How many files `best-effort` left out. */
  skips?: number | undefined;
  /** The patterns of `preserve`. */
  preserve?: readonly string[];
  encrypted?: boolean | undefined;
  /** Whether the job's own key was left out of the recipients. */
  writeOnly?: boolean | undefined;
  /** The tree's entries that carried over as they were. A split or encrypted file is marked in the manifest. */
  carried?: string[] | undefined;
  /** Those of the carried files that first came from a stored folder, and not from a person's commit. */
  carriedData?: string[] | undefined;
  /** The committed policies of which the folder had the very same copy, so that they did not have to carry over. */
  committed?: string[] | undefined;
  /** The blobs that are damaged on the host. Each snapshot hands the list on. */
  avoided?: string[] | undefined;
  /** A claim, until the signature has been checked. */
  signed?: Signed | undefined;
  /** As it was read, with the SHA-512 of what it must cover. Both are in base64. */
  signature?: { text: string; digest: string } | undefined;
  /** Empty where the manifest has them. */
  skipped?: Skipped[] | undefined;
}

/** The entries of a snapshot's tree that a person once committed. */
export function committedPaths({
  carried = [],
  carriedData = [],
  committed = [],
}: SnapshotFacts): Set<string> {
  const paths = new Set([...carried, ...committed]);
  for (const path of carriedData) paths.delete(path);
  return paths;
}

/** Up to this many files, a snapshot records the size of each. */
export const FEW_FILES = 20;

/** What comparisons with a plain commit, or with an earlier release's snapshot, need to know of these items. */
export function totalsOf(
  items: readonly ItemFacts[],
  files: number,
): Pick<SnapshotFacts, 'stats' | 'sizes' | 'dumps'> {
  const largest = items.flatMap((item) => item.largest);
  const sizes = sumOf(items, (item) => item.files) <= FEW_FILES ? largest : undefined;
  const dumps = items.filter(({ kind }) => kind !== 'folder').flatMap((item) => item.largest);
  return { stats: { files, sizes }, sizes, dumps };
}

/** The sizes of files that a snapshot's message tells, whichever release wrote it. */
export function recordedSizes({ items, sizes, dumps }: SnapshotFacts): readonly FileSize[] | undefined {
  return items?.flatMap(({ largest }) => largest) ?? sizes ?? dumps;
}
