import type { Observer } from '../../../base/observer.js';
import type { Carried } from '../../../content/carry-over/carry-over.js';
import { listPaths, readablePath } from '../../../git/plumbing/paths.js';

/** Names what did not carry over as a user would expect. A file that is lost by it fails the run, but stops no backup. */
export function reportCarryOver(
  observer: Observer,
  source: string,
  { replaced, displaced, lost, stale }: Carried,
): void {
  if (replaced.length > 0) {
    observer.warn(
      `The folder has its own ${listPaths(replaced)}, which replaces the policy or workflow on ${source}.`,
    );
  }
  for (const { path } of displaced) {
    observer.problem(
      `${readablePath(path)} does not carry over into this backup: the folder's own files need its place. To keep it, restore it from the previous backup, and put it in the folder under another name.`,
    );
  }
  for (const { path, reason } of lost) {
    observer.problem(
      `${readablePath(path)} does not carry over into this backup: ${reason}. To keep it, put a copy in the folder.`,
    );
  }
  if (stale.length === 0) return;
  observer.warn(
    `The folder's ${listPaths(stale)} differs from the plain copy on ${source}. Rotation and the host follow ` +
      "the plain copy, and a restore gives the folder's. Commit the new version there, or delete the plain copy.",
  );
}
