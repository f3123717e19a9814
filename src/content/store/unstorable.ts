import { finderOfEnclosing, readablePath } from '../../git/plumbing/paths.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { isSpecialToGit, pathsGitRefuses } from '../../git/plumbing/trees.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import { foldersOf, OWN_FOLDER, PARTS } from '../format/layout.js';
import { entriesOf, isSplit, type StoredFile } from './stored-files.js';

/** The files whose names git forbids or this backup needs for itself, and those that could not be restored. */
export async function findUnstorable(
  scratch: Scratch,
  files: readonly StoredFile[],
  {
    encrypted,
    hasManifest,
    damaged,
  }: { encrypted: boolean; hasManifest: boolean; damaged: ReadonlySet<string> },
): Promise<Skipped[]> {
  const special = files.filter(({ path }) => isSpecialToGit(path));
  const entries = special.flatMap((file) => entriesOf(file, encrypted).slice(0, 1));
  const refused = await pathsGitRefuses(scratch, entries);
  const byGit = special.filter((_, index) => refused.has(entries[index]?.path ?? ''));
  return [
    ...byGit.map(({ path }) => ({ path, reason: 'git does not allow its name' })),
    ...(damaged.size > 0 ? withDamagedBlob(files, damaged) : []),
    ...(hasManifest ? inReservedPlaces(files, encrypted) : []),
  ];
}

/** Other content is cut in half, and so gets other ids. */
function withDamagedBlob(files: readonly StoredFile[], damaged: ReadonlySet<string>): Skipped[] {
  const reason =
    "the host's copy of its content is damaged, and only encryption can store under two bytes another way";
  return files
    .filter((file) => entriesOf(file, false).some(({ id }) => damaged.has(id)))
    .map(({ path }) => ({ path, reason }));
}

function inReservedPlaces(files: readonly StoredFile[], encrypted: boolean): Skipped[] {
  const reserved = new Set([OWN_FOLDER, ...files.filter(isSplit).map(({ path }) => path + PARTS)]);
  // An encrypted "notes" lies at "notes.age", which may be one of the user's folders.
  const folders = foldersOf(files.map(({ path }) => path));
  for (const file of encrypted ? files : []) {
    const place = isSplit(file) ? undefined : entriesOf(file, encrypted)[0]?.path;
    if (place !== undefined && folders.has(place)) reserved.add(place);
  }
  const reservedAround = finderOfEnclosing(reserved);
  return files.flatMap(({ path }) => {
    const name = reservedAround(path);
    if (name === undefined) return [];
    return [{ path, reason: `the folder has its own ${readablePath(name)}, a name that this backup needs` }];
  });
}
