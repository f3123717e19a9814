import { linkSync, lstatSync, renameSync } from 'node:fs';
import { errorCode, Failure } from '../../base/failure.js';
import { diskPath, readablePath } from '../../git/plumbing/paths.js';
import type { StagingAreas } from './staging-areas.js';

type Undo = () => void;

/**
 * Moves all of these staged files and folders into the destination, or none. Some refusals show only when a move is
 * tried, such as that of an immutable or mounted file, so the earlier moves are then taken back.
 */
export function moveIntoPlace(destination: string, areas: StagingAreas, paths: readonly string[]): void {
  const undos: Undo[] = [];
  for (const [index, path] of paths.entries()) {
    try {
      replace(areas.placeOf(path), diskPath(destination, path), areas.spareFor(path, index), undos);
    } catch (error) {
      throw new Failure(
        `Cannot replace ${readablePath(path)} in ${destination} (${String(errorCode(error))}). ` +
          "Check whether it is mounted, immutable, in use or another user's, or restore to another folder.",
        takeBack(undos) ? undefined : 'Only some of the files were restored.',
      );
    }
  }
}

function replace(staged: Buffer, place: Buffer, spare: string, undos: Undo[]): void {
  const move = (from: Buffer | string, to: Buffer | string): void => {
    renameSync(from, to);
    undos.push(() => {
      renameSync(to, from);
    });
  };
  const old = lstatSync(place, { throwIfNoEntry: false });
  // The old one is deleted with the staging area, which must never happen to a folder.
  if (old?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
  if (old?.isFile() && !lstatSync(staged).isDirectory() && tryToLink(place, spare)) {
    // This way the name is never missing, even if the run is killed.
    renameSync(staged, place);
    undos.push(() => {
      renameSync(spare, place);
    });
    return;
  }
  if (old) move(place, spare);
  move(staged, place);
}

function tryToLink(file: Buffer, name: string): boolean {
  try {
    linkSync(file, name);
    return true;
  } catch {
    return false;
  }
}

function takeBack(undos: readonly Undo[]): boolean {
  let isComplete = true;
  for (const undo of undos.toReversed()) {
    try {
      undo();
    } catch {
      isComplete = false;
    }
  }
  return isComplete;
}
