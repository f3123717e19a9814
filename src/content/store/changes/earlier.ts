import { groupBy } from '../../../base/collections.js';
import { shapeOf } from '../../../rules/history/file-names.js';
import { blobsInTree, type ChunkedFile } from '../../format/manifest.js';
import { type Base, hasSameRecipients, type StorageOptions } from '../storage.js';

/** The files of the backup before that this one may build on, and its manifest if that is stored like one. */
export function filesToBuildOn(base: Omit<Base, 'fixed'>, { keys, resend }: StorageOptions): ChunkedFile[] {
  const { manifest, forgets, damaged } = base;
  if (!keys || keys.writeOnly || resend || base.isForgotten) return [];
  if (!manifest || !hasSameRecipients(manifest, keys)) return [];
  const files: ChunkedFile[] = base.files.flatMap(({ chunked, damage }) =>
    chunked?.encrypted && damage === undefined ? [chunked] : [],
  );
  return files
    .concat(manifest.storedAs ?? [])
    .filter((file) => !holdsForgotten(file, forgets) && !blobsInTree(file).some(({ id }) => damaged.has(id)));
}

/** Whether something was forgotten since its chain began. Only `forget` knew which nights that spoils. */
export function holdsForgotten({ chain }: ChunkedFile, forgets: string | undefined): boolean {
  return chain !== undefined && chain.forgets !== forgets;
}

/** Finds last night's version of a file: by its name, by its content, or as the one dated file that it replaces. */
export function finderOfEarlier(
  earlier: readonly ChunkedFile[],
  files: readonly ChunkedFile[],
): (file: ChunkedFile) => ChunkedFile | undefined {
  const paths = new Set(files.map(({ path }) => path));
  const byPath = new Map(earlier.map((file) => [file.path, file]));
  const byContent = new Map(earlier.map((file) => [file.sha256, file]));
  const goneByShape = groupBy(
    earlier.filter(({ path }) => !paths.has(path)),
    ({ path }) => shapeOf(path),
  );
  return ({ path, sha256 }) => {
    const [own, gone] = [byPath.get(path), goneByShape.get(shapeOf(path))];
    if (own?.sha256 === sha256) return own;
    return byContent.get(sha256) ?? own ?? (gone?.length === 1 ? gone[0] : undefined);
  };
}
