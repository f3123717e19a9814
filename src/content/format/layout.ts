import { finderOfEnclosing, withFolders, parentOf } from '../../git/plumbing/paths.js';

/** Where split and encrypted files lie in a tree. */
export const OWN_FOLDER = '.backup-rotator';
export const PARTS = '.parts';
export const ENCRYPTED = '.age';
export const MANIFEST = `${OWN_FOLDER}/manifest.json`;
export const ENCRYPTED_MANIFEST = MANIFEST + ENCRYPTED;

const PART = /\.parts\/([0-9a-f]{13}(\.age)?|changes\/\d{3}-\d{1,15}\.age)$/;
const CHANGE = /\.parts\/changes\/\d{3}-(\d{1,15})\.age$/;
const CI_FILE = /^\.(github|gitea|forgejo)\/|^\.gitlab-ci\.yml$|^\.gitlab\/ci\//;

/** Where a part lies in the tree. An encrypted file in one piece has one part, without a name. */
export function placeOfPart(file: string, name: string | undefined, encrypted: boolean): string {
  return (name === undefined ? file : `${file}${PARTS}/${name}`) + (encrypted ? ENCRYPTED : '');
}

/** A change's name has its number, and when the version that it changes was first stored, which `forget` must know without a key. */
export function nameOfChange(number: number, time: number): string {
  return `changes/${String(number).padStart(3, '0')}-${Math.max(0, time)}`;
}

/** The time of the version that an entry changes, if it is named like a change. */
export function timeChangedBy(path: string): number | undefined {
  const time = CHANGE.exec(path)?.[1];
  return time === undefined ? undefined : Number(time);
}

/** The file that a path would belong to, if it is named like a part or a change. */
export function fileOfPart(path: string): string | undefined {
  const part = PART.exec(path);
  return part ? path.slice(0, part.index) : undefined;
}

/** The user's name for an entry, guessed from its ending. Only the manifest is sure. */
export function fileAt(path: string, encrypted: boolean): string {
  return (
    fileOfPart(path) ?? (encrypted && path.endsWith(ENCRYPTED) ? path.slice(0, -ENCRYPTED.length) : path)
  );
}

export function isInOwnFolder(path: string): boolean {
  return path.startsWith(`${OWN_FOLDER}/`);
}

/** A large encrypted manifest is stored like a file, and the entry of its name only lists the parts and changes. */
export function holdsEncryptedManifest(path: string): boolean {
  return path === ENCRYPTED_MANIFEST || (path.endsWith(ENCRYPTED) && fileOfPart(path) === MANIFEST);
}

/** Whether a host reads this file to run a workflow. */
export function isCiFile(path: string): boolean {
  return CI_FILE.test(path);
}

/** Whether this file lies where a tier's policy would. */
export function isConfFile(path: string): boolean {
  return /^[^/]*\.conf$/i.test(path);
}

/** Whether this file would be a workflow or a policy, under some list of tiers. */
export function mayBeSetUp(path: string): boolean {
  return isCiFile(path) || isConfFile(path);
}

/** Files and folders, to which further ones can be held for a clash. */
export class TakenPaths {
  private readonly fileAround: (path: string) => string | undefined;
  private readonly folders: Set<string>;

  constructor(files: readonly string[], folders: readonly string[] = []) {
    this.fileAround = finderOfEnclosing(new Set(files));
    this.folders = foldersOf(files, folders);
  }

  hasFolder(path: string): boolean {
    return this.folders.has(path);
  }

  mayBeFolder(path: string): boolean {
    return this.fileAround(path) === undefined;
  }

  /** Whether a further file could have this path. */
  isFree(path: string): boolean {
    return !this.hasFolder(path) && this.mayBeFolder(path);
  }
}

/** The first path that is there twice, or is both a file and a folder. */
export function findClash(files: readonly string[], folders: readonly string[] = []): string | undefined {
  const taken = new Set<string>();
  for (const path of files) {
    if (taken.has(path)) return path;
    taken.add(path);
  }
  return [...foldersOf(files, folders)].find((folder) => taken.has(folder));
}

/** These folders, and all that lie above them or above the files. The top one is not among them. */
export function foldersOf(files: readonly string[], folders: readonly string[] = []): Set<string> {
  return withFolders([...files.map(parentOf), ...folders]);
}
