import { isDefined, unique } from '../../base/collections.js';
import { theInput, withValue } from '../../base/front-end.js';
import { count, listOf } from '../../base/words.js';
import { MANIFEST } from '../../content/format/layout.js';
import { listPaths } from '../../git/plumbing/paths.js';
import { isHidden, UNDO_POINTS } from '../../git/plumbing/refs.js';
import { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import type { Repository } from '../../git/repository/repository.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import { forgetCalls } from '../../sets/backups/forgotten/forget-calls.js';
import { heldByOtherSource } from '../../sets/backups/forgotten/holders.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

/** Says where a forgotten backup still is. `holders` are the refs that had it and that stay as they were. */
export function tellWhatRemains(
  { observer, mirrors, options, advice }: Session<'forget'>,
  { state, ids }: { state: RepositoryState; ids: ReadonlySet<string> },
  holders: readonly string[],
  undoPoint: string | null,
): void {
  const visible = holders.filter((ref) => !isHidden(ref));
  if (visible.length > 0) {
    const ifTracking = visible.some((ref) => ref.startsWith('refs/remotes/'))
      ? ` A remote-tracking branch lets go at the next "git fetch", if its remote is given as ${theInput('mirrors')}.`
      : '';
    const others = visible.map((ref) => heldByOtherSource(state, ref, ids));
    const calls = unique(others.filter(isDefined).map((other) => advice.command('forget', other)));
    const waysOut = [
      ...(calls.length > 0 ? [`For the branches of another source, use ${listOf(calls)}.`] : []),
      ...(others.includes(undefined)
        ? [`Delete ${calls.length > 0 ? 'the rest' : 'those'} to be rid of it.`]
        : []),
    ];
    // Without an undo window, the user means to be rid of a secret.
    observer[options.undoWindow ? 'warn' : 'problem'](
      `What was forgotten is still in the history of ${listOf(visible)}, which forget does not change. ${waysOut.join(' ')}${ifTracking}`,
    );
  }
  const points = [...holders.filter((ref) => ref.startsWith(UNDO_POINTS)), undoPoint ?? undefined].filter(
    isDefined,
  );
  if (points.length > 0) {
    observer.notice(
      `Undo points hold it until they expire and a rotation deletes them: ${listOf(points)}. To delete them now, forget it again by its id, with ${withValue('undo-window', '0')}.`,
    );
  }
  observer.notice(
    'Every clone must follow, with "git fetch" and "git reset --hard @{upstream}", or its next push brings the backup back. A host or a fork may keep it longer.',
  );
  if (mirrors.length === 0) {
    observer.notice(
      `If these backups have a mirror, it keeps what was forgotten. To remove that there too, add ${theInput('mirrors')}.`,
    );
  }
}

/** A file that is stored as changes has in it all the versions that they lead through. `staying` is oldest first. */
export function tellWhatBuildsOn(
  { observer, options, advice }: Session<'forget'>,
  staying: readonly Commit[],
  builtOn: ReadonlyMap<Commit, readonly string[]>,
): void {
  const backups = [...builtOn].flatMap(([backup, paths]) =>
    paths.some((path) => path !== MANIFEST) ? [backup] : [],
  );
  const files = unique([...builtOn.values()].flat()).filter((path) => path !== MANIFEST);
  if (backups.length === 0) {
    if (builtOn.size === 0) return;
    observer.notice(
      `The manifests of ${count(builtOn.size, 'later backup')} build on what was forgotten. They still have its files' names, sizes and hashes, but no content.`,
    );
    return;
  }
  const names = listOf(
    backups.map((backup) => nameOf(backup, options.clock)),
    3,
  );
  const calls = forgetCalls(
    advice,
    backups,
    staying.filter((backup) => !backups.includes(backup)),
  );
  const first = backups.at(-1) === staying.at(-1) ? 'store a new backup, which starts anew, and then ' : '';
  observer[options.undoWindow ? 'notice' : 'problem'](
    `What was forgotten of ${listPaths(
      files.map((path) => ({ path })),
      5,
    )} is still in ${count(backups.length, 'other backup')} (${names}), stored as changes to it or to a night beside it that has expired. ` +
      `To be rid of it, ${first}forget those too, with ${listOf(calls)}. To keep them, use copy, whose backups build only on each other.`,
  );
}

/** In a repository on this disk, the files can still be read by their ids. Deleting them at once is not safe beside a push. */
export async function tellHowToPrune(
  { observer }: Session,
  repositories: readonly Repository[],
  refs: readonly string[],
): Promise<void> {
  for (const remote of repositories.filter((one) => one instanceof RemoteRepository)) {
    const command = await remote.howToPrune(refs);
    if (command === undefined) continue;
    observer.notice(
      `${remote.label} still has the files on disk. To delete them now, when nothing pushes there, run ${command}.`,
    );
  }
}
