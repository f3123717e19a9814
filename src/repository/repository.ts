import { Failure } from '../base/failure.js';
import type { RefChange, RefListing } from '../git/refs.js';
import type { Git } from '../git/run.js';

export interface Publication {
  /** In an order that loses no backup if it is cut short: a branch before the one that feeds it. */
  changes: RefChange[];
  /** A hidden ref to create with them, which lets the push leave out all content. See carrier.ts. */
  carrier?: { ref: string; id: string; temporary: boolean } | undefined;
  /** Hidden refs to delete on the way. They never stand in the way of the changes. */
  obsolete?: readonly RefChange[];
  /** Records to store on the way. Where the repository refuses them, the changes go without. */
  records?: readonly RefChange[];
  /** Whether new files go along, and should be sent as deltas. */
  hasNewFiles?: boolean;
}

/** Someone else moved a ref since it was read. The work must be planned again. */
export class RefsMoved extends Failure {}

/** Where the backups are: behind a URL, or in the repository that the user stands in. */
export interface Repository {
  /** Safe to print. */
  readonly label: string;
  /** Undefined for the local repository. */
  readonly url: string | undefined;
  /** Git in the place from which `git lfs smudge` finds this repository's large files. */
  readonly lfsGit: Git;
  /** Where git-lfs puts them. */
  readonly lfsStorage: string;

  /** The first call also gives the scratch repository this one's hash function. */
  listRefs(): Promise<RefListing>;
  /** The branch that a first commit should start, where there is none yet. */
  firstBranch(): Promise<string>;
  /** Makes commits and their trees readable in the scratch repository. */
  fetchCommits(ids: readonly string[], options?: { tipsOnly?: boolean }): Promise<void>;
  fetchBlobs(ids: readonly string[]): Promise<void>;
  /** Fetches those files of these trees that have under `limit` bytes, where the repository can pick them out. */
  fetchSmallBlobs(trees: readonly string[], limit: number): Promise<void>;
  /** Makes all the changes or none. Throws RefsMoved where a ref is no longer at its `from`. */
  publish(publication: Publication): Promise<void>;
  /** Deletes hidden refs. A failure is only a warning, as the next rotation tries again. */
  discard(deletions: readonly RefChange[]): Promise<void>;
  /** Gives back the space of what rotation dropped from these refs, where that is ours to do. */
  compact(refs: readonly string[]): Promise<void>;
  close(): void;
}
