import { BadInput } from '../../base/failure.js';
import { shortId } from '../../base/words.js';
import { MANIFEST } from '../../content/format/layout.js';
import { listPaths } from '../../git/plumbing/paths.js';
import { listTree } from '../../git/plumbing/trees.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { Session } from '../session.js';

/** Without the last snapshot, its files in people's later commits would pass for theirs, and carry over for good. `line` is oldest first. */
export async function refuseIfBuiltUpon(
  { scratch, options, advice }: Session<'forget'>,
  line: readonly Commit[],
  ids: ReadonlySet<string>,
): Promise<void> {
  const stays = ({ backupId }: Commit): boolean => !ids.has(backupId);
  const last = line.findLast(({ snapshot }) => snapshot);
  const tip = line.findLast(stays);
  if (!last || stays(last) || !tip || line.indexOf(tip) < line.indexOf(last)) return;
  const filesOf = async (backup: Commit | undefined) =>
    backup ? listTree(scratch.git, backup.tree, { recursive: true }) : [];
  const versionsOf = async (backup: Commit | undefined): Promise<Set<string>> =>
    new Set((await filesOf(backup)).map(({ id, path }) => id + path));
  const stored = await versionsOf(last);
  const earlier = await versionsOf(line.findLast((one) => one.snapshot && stays(one)));
  const others = new Set([MANIFEST, ...(last.snapshot?.carried ?? [])]);
  const files = (await filesOf(tip)).filter(
    ({ id, path }) => stored.has(id + path) && !earlier.has(id + path) && !others.has(path),
  );
  if (files.length === 0) return;
  const from = shortId((line.find((one) => !stays(one)) ?? last).backupId);
  throw new BadInput(
    `The person's commit ${nameOf(tip, options.clock)} has ${listPaths(files, 5)} from that snapshot, and later ones would take those for the person's. ` +
      `Store a new backup first, which keeps what people committed. Then use ${advice.command('forget', { from, at: shortId(tip.backupId) })}.`,
  );
}
