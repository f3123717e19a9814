import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { BadInput, Failure } from '../../../base/failure.js';
import { theInput, withValue } from '../../../base/front-end.js';
import { isWithin } from '../../../base/user-paths.js';
import { shortId } from '../../../base/words.js';
import type { Carried } from '../../../content/carry-over/carry-over.js';
import type { Previous } from '../../../content/carry-over/previous.js';
import type { StoredFile } from '../../../content/store/stored-files.js';
import { listPaths, readablePath } from '../../../git/plumbing/paths.js';
import type { TreeEntry } from '../../../git/plumbing/trees.js';
import type { Session } from '../../session.js';
import { storedCheckout } from '../folder.js';

/** Refuses, or warns, where a backup removes files that people want. */
export async function checkRemovals(
  session: Session<'snapshot'>,
  previous: Previous,
  own: readonly StoredFile[],
  carried: Carried,
): Promise<void> {
  const { options, repository } = session;
  const { source } = previous;
  const { plain, chunked, displaced, lost } = carried;
  const settled = new Set([...plain, ...chunked, ...displaced, ...lost].map(({ path }) => path));
  const ownPaths = new Set(own.map(({ path }) => path));
  const earlier = previous.files.filter(({ path }) => !settled.has(path));
  const removed = earlier.filter(({ path }) => !ownPaths.has(path));
  const checkout = repository.checkoutOf(source);
  const isCheckoutStored = storedCheckout(session, source) !== undefined;

  const isWanted = (file: TreeEntry): boolean =>
    previous.provenanceOf(file) === 'person' || previous.wasPreserved(file.path);
  const people = new Set(isCheckoutStored ? [] : removed.filter(isWanted));
  const tops = options.path.map(({ folder }) => realpathSync(folder));
  const isBeingStored = ({ path }: TreeEntry): boolean =>
    checkout !== undefined &&
    !isCheckoutStored &&
    tops.some((top) => isWithin(top, join(checkout, readablePath(path))));
  const missed = removed.filter((file) => people.has(file) || isBeingStored(file));
  if (missed.length > 0) await tellOfRemoval(session, previous, missed);
}

async function tellOfRemoval(
  { observer, options, repository }: Session<'snapshot'>,
  { source, backup, lastSnapshot }: Previous,
  files: readonly TreeEntry[],
): Promise<void> {
  const checkout = repository.checkoutOf(source);
  const finding = `This backup removes ${listPaths(files, 20)} from ${source}${checkout === undefined ? '' : `, and from the disk in ${checkout}`}.`;
  const toKeep =
    `To keep them, name them in ${theInput('preserve')}, ` +
    `or put the backups on a branch of their own, with ${withValue('source', source === 'backups' ? '<branch>' : 'backups')}.`;
  if (!lastSnapshot && !options.isSourceStated) {
    throw new BadInput(
      `This would be the first snapshot on ${source}, and would remove ${listPaths(files, 20)}, which people committed there. ${toKeep} To replace them, use ${withValue('source', source)}.`,
    );
  }
  if (checkout === undefined) {
    observer.warn(`${finding} Git still has them until the earlier backups expire. ${toKeep}`);
    return;
  }
  if (!options.dryRun && (await observer.confirm?.(`${finding} Go on?`)) === false) {
    throw new Failure(
      `No backup was stored. To store it in another repository, use ${theInput('repository')}. ${toKeep.replace('them,', 'the files,')}`,
    );
  }
  observer.warn(
    `${finding} To take the backup back and have them again, run \`git reset --keep ${shortId(backup?.id ?? '')}\` there. ${toKeep}`,
  );
}
