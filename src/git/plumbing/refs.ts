export const BRANCHES = 'refs/heads/';
export const REMOTES = 'refs/remotes/';
export const TAGS = 'refs/tags/';
export const HIDDEN = 'refs/backup-rotator/';
export const UNDO_POINTS = `${HIDDEN}undo/`;
export const RECORDS = `${HIDDEN}setup/`;
/** The backups of a copy that is not finished. */
export const COPIES = `${HIDDEN}copy/`;
/** Refs that exist only for the length of a push. */
export const TRANSFERS = `${HIDDEN}transfer/`;
export const STAGES = `${TRANSFERS}stages-`;
/** Says that a copy is all there. It holds no backup, and stays until the first rotation. */
export const RECEIPTS = `${TRANSFERS}copied-`;

/** Where a repository does not tell which branch to start. */
export const USUAL_BRANCH = 'main';

export interface RefListing {
  ids: Map<string, string>;
  /** For annotated tags, the id of what they tag. */
  peeled: Map<string, string>;
  defaultBranch: string | undefined;
  /** Set where that is only what someone has checked out in a work tree. */
  isCheckout?: boolean;
}

/** A ref's move. `from` is undefined where it is created, and `to` where it is deleted. */
export interface RefChange {
  ref: string;
  from: string | undefined;
  to: string | undefined;
}

/** The refs under a prefix, by the rest of their names. */
export function refsUnder(ids: ReadonlyMap<string, string>, prefix: string): Map<string, string> {
  const matching = [...ids].filter(([ref]) => ref.startsWith(prefix));
  return new Map(matching.map(([ref, id]) => [ref.slice(prefix.length), id]));
}

export function shortRef(ref: string): string {
  return ref.replace(/^refs\/(heads|tags|remotes)\//, '');
}

export function isHidden(ref: string): boolean {
  return ref.startsWith(HIDDEN);
}

export function creation(ref: string, to: string): RefChange {
  return { ref, from: undefined, to };
}

export function deletion(ref: string, from: string): RefChange {
  return { ref, from, to: undefined };
}
