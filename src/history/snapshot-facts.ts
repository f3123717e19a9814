export interface FileSize {
  path: string;
  size: number;
}

/** What a backup holds of the user's own, without workflows and the policy. */
export interface ContentStats {
  /** Those that are not empty. */
  files: number;
  /** Only where the files are few. A size that is too large to have been learnt is Infinity. */
  sizes?: readonly FileSize[] | undefined;
}

/** What `snapshot` says of its own commit. Earlier releases said nothing. */
export interface SnapshotFacts {
  bytes?: number | undefined;
  /** Only where the backup has a manifest, as its tree may then not show them. */
  stats?: ContentStats | undefined;
  /** The patterns of the files that it carried over for the user. */
  preserve?: readonly string[];
}
