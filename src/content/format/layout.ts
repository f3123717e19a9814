import { unique } from '../../base/collections.js';
import { pathAndFolders } from '../../git/trees.js';

/** Where split and encrypted files lie in a tree. */
export const OWN_FOLDER = '.backup-rotator';
export const PARTS = '.parts';
export const ENCRYPTED = '.age';
export const MANIFEST = `${OWN_FOLDER}/manifest.json`;
export const ENCRYPTED_MANIFEST = MANIFEST + ENCRYPTED;

const PART = /\.parts\/[0-9a-f]{13}(\.age)?$/;

/** A part without a name is the only one of an encrypted file. */
export function placeOfPart(file: string, name: string | undefined, encrypted: boolean): string {
  return (name === undefined ? file : `${file}${PARTS}/${name}`) + (encrypted ? ENCRYPTED : '');
}

/** For a path that is named as a part, the file that it would belong to. */
export function fileOfPart(path: string): string | undefined {
  const part = PART.exec(path);
  return part ? path.slice(0, part.index) : undefined;
}

/** The user's name for a path in a tree that has a manifest, as far as it shows without reading that. */
export function fileAt(path: string, encrypted: boolean): string {
  return (
    fileOfPart(path) ?? (encrypted && path.endsWith(ENCRYPTED) ? path.slice(0, -ENCRYPTED.length) : path)
  );
}

export function isInOwnFolder(path: string): boolean {
  return path.startsWith(`${OWN_FOLDER}/`);
}

/** A path that another one has too, or needs as a folder. */
export function findClash(files: readonly string[], folders: readonly string[] = []): string | undefined {
  const taken = new Set<string>();
  for (const path of files) {
    if (taken.has(path)) return path;
    taken.add(path);
  }
  const parents = files.map((path) => path.slice(0, Math.max(0, path.lastIndexOf('/'))));
  return unique([...parents, ...folders])
    .flatMap(pathAndFolders)
    .find((folder) => taken.has(folder));
}
