import { Failure } from '../base/failure.js';
import { count, listOf } from '../base/words.js';
import { BRANCHES, type RefChange, shortRef, TAGS } from '../git/refs.js';
import { arrangeBranches } from '../plan/arrange.js';
import type { Catalog } from '../plan/catalog.js';
import { backupIds, type Commit, nameOf } from '../plan/commit.js';
import { branchHistory } from '../plan/history.js';
import { keepLastGood, treesToCount } from '../plan/last-good.js';
import { judgeMirrored } from '../plan/mirror-check.js';
import type { Policy } from '../policy/policy.js';
import { countBackupFiles } from './file-counts.js';
import type { Session } from './session.js';
import type { Reading, Survey } from './survey.js';

export interface Primary {
  survey: Survey;
  policy: Policy;
  catalog: Catalog;
  /** The backups that this run has just folded away. */
  expired: ReadonlySet<string>;
}

/** A wiped primary must not wipe its mirrors: refuses where a mirror has the last copy of a backup that is to be kept. */
export async function guardMirror(
  session: Session,
  primary: Primary,
  mirror: Reading,
  changes: readonly RefChange[],
): Promise<void> {
  const clash = changes.find(
    ({ ref, from, to }) => ref.startsWith(TAGS) && from !== undefined && to !== undefined,
  );
  if (clash) {
    throw new Failure(
      `It has another tag named ${shortRef(clash.ref)}. Delete that there, or give the pin another name.`,
    );
  }
  const lost = await lostBackups(session, primary, mirror);
  if (lost.length === 0) return;
  const names = lost.map((backup) => nameOf(backup, session.options.clock));
  throw new Failure(
    `It holds ${count(lost.length, 'backup')} that the policy still keeps and the primary has lost (${listOf(names, 3)}), ` +
      "so it was left untouched. Push the mirror's branches back to the primary; or, if the loss is meant, delete them on the mirror.",
  );
}

async function lostBackups(
  session: Session,
  { survey, policy, catalog, expired }: Primary,
  mirror: Reading,
): Promise<Commit[]> {
  const onPrimary = backupIds(catalog.entries.map(({ backup }) => backup));
  const isGone = ({ backupId }: Commit): boolean => !onPrimary.has(backupId) && !expired.has(backupId);
  // A tier that the primary has lost counts too, though nothing would be pushed to it.
  const configured = [...policy.tiers, ...policy.leftOut].map(({ branch }) => branch);
  const suspects = [...new Set([...catalog.histories.keys(), ...configured])]
    .filter((branch) => mirror.targets.get(BRANCHES + branch) !== survey.targets.get(BRANCHES + branch))
    .map((branch) => ({
      branch,
      onMirror: branchHistory(mirror, branch).backups,
      onPrimary: catalog.histories.get(branch) ?? [],
    }))
    .filter(({ onMirror }) => onMirror.some(isGone));
  if (suspects.length === 0) return [];

  const arranged = arrangeBranches(survey, policy, survey.source);
  const judged = suspects.flatMap((suspect) => judgeMirrored(suspect, arranged, session.options.clock));
  const counts = await countBackupFiles(session, survey.source, judged.flatMap(treesToCount));
  const lost = judged.flatMap((one) => {
    const { verdicts } = keepLastGood(one, counts);
    return one.backups.filter((backup, position) => verdicts[position]?.keep && isGone(backup));
  });
  return [...new Map(lost.map((backup) => [backup.backupId, backup])).values()].sort(
    (a, b) => b.time - a.time,
  );
}
