import { realpathSync } from 'node:fs';
import { theInput } from '../../base/front-end.js';
import { withoutCredentials } from '../../base/secrets.js';
import type { Store } from '../../content/read/store.js';
import { gitFolderOf } from '../../git/repository/on-disk.js';
import type { Repository } from '../../git/repository/repository.js';

/** A mirror that is named twice counts once, and the primary itself not at all. */
export function countCopies(primary: Repository, mirrors: readonly Repository[]): number {
  return new Set([primary, ...mirrors].map(placeOf)).size - 1;
}

export function checkMirrorsAreCopies({
  repository,
  mirrors,
  observer,
}: Pick<Store, 'repository' | 'observer'> & { mirrors: readonly Repository[] }): void {
  if (!mirrors.some((mirror) => placeOf(mirror) === placeOf(repository))) return;
  observer.problem(`A mirror is the repository itself, and so no second copy. Check ${theInput('mirrors')}.`);
}

/** The same for the usual spellings of one repository. */
function placeOf({ label, url = label }: Repository): string {
  const folder = gitFolderOf(url);
  return folder === undefined ? withoutCredentials(url).replace(/(\.git)?\/*$/, '') : realpathSync(folder);
}
