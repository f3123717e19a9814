import { unique } from '../../base/collections.js';
import { count, listOf } from '../../base/words.js';
import { fileOfPart, isInOwnFolder } from '../../content/format/layout.js';
import { holderOf, treeOf } from '../../content/format/snapshot-tree.js';
import { listPaths } from '../../git/plumbing/paths.js';
import { backupIds, type Commit, nameOf } from '../../rules/history/commit.js';
import { forgetCalls } from '../../sets/backups/forgotten/forget-calls.js';
import type { Cleaned } from '../../sets/backups/forgotten/keep-out.js';
import type { Session } from '../session.js';

/** `rotated` are the branches that a rotation takes them off. */
export async function warnOfReturned(
  session: Session,
  { returned, line }: Omit<Cleaned, 'state'>,
  rotated: readonly string[],
): Promise<void> {
  if (returned.length === 0) return;
  const { observer, options } = session;
  const backups = returned.map(({ backup }) => backup);
  const ids = backupIds(backups);
  const names = listOf(
    backups.map((backup) => nameOf(backup, options.clock)),
    3,
  );
  const branches = unique(returned.flatMap((entry) => entry.branches));
  const left = branches.filter((branch) => !rotated.includes(branch));
  const calls = forgetCalls(
    session.advice,
    backups,
    line.filter(({ backupId }) => !ids.has(backupId)),
  );
  observer.warn(
    `${count(backups.length, 'forgotten backup')} came back to ${listOf(branches)} (${names}), as from an old clone. A rotation takes no such commit into a tier or a mirror. ` +
      `Make each clone follow, with "git fetch" and "git reset --hard @{upstream}".` +
      (left.length > 0
        ? ` Then clean ${listOf(left)}, which this policy does not rotate, with ${listOf(calls)}.`
        : ''),
  );
  const inherited = await describeInherited(session, line, ids);
  if (inherited !== undefined) observer.warn(inherited);
}

/** Says which files came with the forgotten backups, and are still in the next one. `line` is oldest first. */
export async function describeInherited(
  { scratch, options }: Session,
  line: readonly Commit[],
  ids: ReadonlySet<string>,
): Promise<string | undefined> {
  const isForgotten = ({ backupId }: Commit): boolean => ids.has(backupId);
  const end = line.findLastIndex(isForgotten);
  const [before, last] = [line[line.findIndex(isForgotten) - 1], line[end]];
  const next = line.slice(end + 1).find(({ parents }) => parents.length < 2);
  if (!before || !last || !next) return undefined;
  const [wasEarlier, wasForgotten] = [await holderOf(scratch, before), await holderOf(scratch, last)];
  // A large file shares most of its parts from night to night, which tells nothing.
  const files = (await treeOf(scratch, next)).entries.filter(
    (entry) =>
      wasForgotten(entry) &&
      !wasEarlier(entry) &&
      fileOfPart(entry.path) === undefined &&
      !isInOwnFolder(entry.path),
  );
  if (files.length === 0) return undefined;
  return (
    `The next backup, ${nameOf(next, options.clock)}, still has ${listPaths(files, 5)} as the forgotten one brought it. ` +
    'If that was to go, delete it where the backups are made, and forget the later backups that have it.'
  );
}
