/** Where split and encrypted files lie in a tree. */
export const OWN_FOLDER = '.backup-rotator';
export const PARTS = '.parts';
export const ENCRYPTED = '.age';

const PART = /\.parts\/[0-9a-f]{8,}(\.age)?$/;

/** For a path that is named as a part, the file that it would belong to. */
export function fileOfPart(path: string): string | undefined {
  const part = PART.exec(path);
  return part ? path.slice(0, part.index) : undefined;
}

export function isInOwnFolder(path: string): boolean {
  return path.startsWith(`${OWN_FOLDER}/`);
}
