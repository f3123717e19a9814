import { Failure } from '../../base/failure.js';
import { type RefChange, type RefListing, shortRef } from '../plumbing/refs.js';
import type { Git } from '../plumbing/run.js';

export interface Publication {
  /** In an order that loses no backup if it is cut short: a branch before the one that feeds it. */
  changes: RefChange[];
  /** A hidden ref to create with them, which lets the push leave out all content. See carrier.ts. */
  carrier?: { ref: string; id: string; temporary: boolean } | undefined;
  /** Hidden refs to delete too. If that fails, the changes are still made. */
  obsolete?: readonly RefChange[];
  /** Records to store too. If the repository refuses them, the changes are still made. */
  records?: readonly RefChange[];
  /** Set if the changes bring files that the repository does not have. */
  newFiles?: {
    /** Deltas need their bases, which are file content that must be fetched first. */
    asDeltas: boolean;
    /** Whether they were read from the branch's checkout, which must then be left as it is. */
    readFromCheckout?: boolean;
  };
}

export interface CommitFetch {
  depth?: number | undefined;
  /**
   * Also fetches the files of under `limit` bytes, if the `tips` have at most `mostFiles` files each, on average.
   * That spares `fetchSmallBlobs` a second download of the history. It applies to a run's first fetch only.
   */
  smallBlobs?: { limit: number; tips: readonly string[]; mostFiles: number } | undefined;
}

export interface BlobFetch {
  /** An object directory to download into, instead of the scratch repository's own. */
  into?: string | undefined;
  signal?: AbortSignal;
  /** Takes the bytes received so far, instead of the observer. */
  onBytes?: (bytes: number) => void;
}

/** Git keeps refs like files, so one cannot have the name of another's folder. */
export function refuseNameClash(changes: readonly RefChange[], refs: Iterable<string>): void {
  const names = [...refs, ...changes.map(({ ref }) => ref)];
  for (const { ref } of changes.filter(({ from }) => from === undefined)) {
    const other = names.find((name) => name.startsWith(`${ref}/`) || ref.startsWith(`${name}/`));
    if (other === undefined) continue;
    throw new Failure(`Git cannot have both ${shortRef(ref)} and ${shortRef(other)}. Choose another name.`);
  }
}

/** Where the backups are: behind a URL, or in the repository that the user stands in. */
export interface Repository {
  /** Safe to print. */
  readonly label: string;
  /** Undefined for the local repository. */
  readonly url: string | undefined;
  /** Where git-lfs puts the large files that it downloads. */
  readonly lfsStorage: string;

  /** The first call also gives the scratch repository this one's hash function. */
  listRefs(): Promise<RefListing>;
  /** Lets the next `listRefs` give the refs as they were just seen. The lease of a push notices if they have moved. */
  reuseListing(): void;
  /** The bytes that pushes have sent so far. Undefined for the local repository. */
  bytesSent(): number | undefined;
  /** The ids of the refs that `listRefs` leaves out, such as a host's for pull requests. */
  listOtherRefs(): Promise<Map<string, string>>;
  /** The branch that a first commit should start, if the repository is empty and reports one. */
  firstBranch(): Promise<string | undefined>;
  /** The folder in which the user has a branch checked out, as of the last `listRefs`. */
  checkoutOf(branch: string): string | undefined;
  /** Git as `git lfs smudge` needs it to find this repository's large files. */
  lfsGit(): Promise<Git>;
  /** Makes commits and their trees readable in the scratch repository: all their history, or `depth` commits of it. */
  fetchCommits(ids: readonly string[], options?: CommitFetch): Promise<void>;
  fetchBlobs(ids: readonly string[], options?: BlobFetch): Promise<void>;
  /** Fetches those files of these trees that have under `limit` bytes, where the repository can pick them out. */
  fetchSmallBlobs(trees: readonly string[], limit: number): Promise<void>;
  /** Makes all the changes or none. Throws RefsMoved where a ref is no longer at its `from`. */
  publish(publication: Publication): Promise<void>;
  /** For a dry run: fails where `publish` is known to. Each `to` need only have the right files. */
  rehearse(publication: Publication): Promise<void>;
  /** Deletes hidden refs. A failure is only a warning, as the next rotation tries again. */
  discard(deletions: readonly RefChange[]): Promise<void>;
  /** Frees the space of what rotation dropped from these refs. A host does that itself. */
  compact(refs: readonly string[]): Promise<void>;
  close(): void;
}
