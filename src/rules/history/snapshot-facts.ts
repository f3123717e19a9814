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

/** What a snapshot recorded in its commit message. A field is undefined where its release did not record it. */
export interface SnapshotFacts {
  bytes?: number | undefined;
  /** Set exactly where the backup has a manifest, as its tree then shows parts and not files. */
  stats?: ContentStats | undefined;
  /** Where a backup of few files has no manifest, and so no `stats`. */
  sizes?: readonly FileSize[] | undefined;
  /** The files that a command or a database gave. Up to format 4, only where the backup has too many to list. */
  dumps?: readonly FileSize[] | undefined;
  /** The patterns of `preserve`. */
  preserve?: readonly string[];
  encrypted?: boolean | undefined;
  /** Whether its run found that something may be missing from it. */
  mayLack?: boolean | undefined;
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
  /** Empty in an encrypted backup, whose manifest has them. */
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
