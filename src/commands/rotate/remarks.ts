import { maxBy, required, unique } from '../../base/collections.js';
import { count, listOf } from '../../base/words.js';
import { BRANCHES } from '../../git/refs.js';
import type { Clock } from '../../plan/calendar.js';
import { backupIds, type Commit, nameOf } from '../../plan/commit.js';
import { newestBelieved, staleness } from '../../plan/freshness.js';
import { backupsBeyond, branchHistory } from '../../plan/history.js';
import type { Holder } from '../../plan/holders.js';
import type { Plan } from '../../plan/plan.js';
import { isFutureDated } from '../../plan/retention.js';
import { roughSeconds } from '../../policy/duration.js';
import { type Session, topLevelOf } from '../../steps/session.js';
import type { Survey } from '../../steps/survey.js';

const MOST_RESCUES_TOLD = 5;

export function remarkOnRotation(
  session: Session,
  survey: Survey,
  plan: Plan,
  holders: readonly Holder[],
): void {
  const { observer, options } = session;
  const { source } = survey;
  const survivors = plan.branches.flatMap((branch) => branch.survivors);
  const { clock } = options;
  const warnings = [
    ...dateWarnings(survivors, plan, clock),
    ...rescueWarnings(plan, clock),
    ...unfedWarnings(survey, plan),
  ];
  for (const warning of warnings) observer.warn(warning);

  const feedsTiers = plan.branches.some(({ layout }) => layout.kind === 'fed');
  if (feedsTiers && !plan.branches.some(({ branch }) => branch === source)) {
    const expired = holders.find(({ ref }) => ref === BRANCHES + source)?.expired ?? 0;
    observer.notice(
      `${source} was not rotated, so it still holds ${count(branchHistory(survey, source).backups.length, 'backup')}, ` +
        `${expired} of them expired. Only listing it as a tier ("${source}: 2 days") frees their space.`,
    );
  }
}

/** Whether the attributes really name LFS is in their content, which a rotation does not fetch. */
export async function noteLfs(session: Session, { branches }: Plan): Promise<void> {
  const newest = required(branches.flatMap(({ survivors }) => survivors).at(-1), 'a survivor');
  const root = await topLevelOf(session, newest.tree);
  if (root.some(({ path }) => path === '.gitattributes' || path === '.lfsconfig')) {
    session.observer.notice(
      'If these backups use Git LFS: rotation leaves the pointers as they are, and frees no LFS storage.',
    );
  }
}

function* dateWarnings(survivors: readonly Commit[], { branches }: Plan, clock: Clock): Generator<string> {
  const future = unique(
    survivors.filter((backup) => isFutureDated(backup, clock.now)).map((backup) => nameOf(backup, clock)),
  );
  if (future.length > 0) {
    yield (
      `Kept ${count(future.length, 'backup')} dated in the future: ${listOf(future, 3)}. ` +
      'Check the clock of the job that makes the backups.'
    );
  }
  const tiers = branches.flatMap((branch) => branch.tiers);
  const shortest = required(
    maxBy(tiers, ({ keep }) => -roughSeconds(keep)),
    'a tier',
  );
  const stale = staleness(
    newestBelieved(survivors, clock.now),
    shortest.keep,
    `the window of ${shortest.name}`,
    clock,
  );
  if (stale !== undefined) yield stale;
}

function rescueWarnings({ branches }: Plan, clock: Clock): string[] {
  const rescues = branches.flatMap((branch) => branch.rescues).sort((a, b) => b.good.time - a.good.time);
  const warnings = [...new Map(rescues.map((rescue) => [rescue.good.backupId, rescue])).values()].map(
    ({ good, goodFiles, suspect, suspectFiles }) =>
      `Backup ${nameOf(suspect, clock)} looks broken: it has ${count(suspectFiles, 'non-empty file')} where ` +
      `${nameOf(good, clock)} has ${goodFiles}. That one is kept too, as the last good backup.`,
  );
  const untold = warnings.splice(MOST_RESCUES_TOLD).length;
  return untold > 0
    ? [...warnings, `${count(untold, 'older backup')} stayed for the same reason.`]
    : warnings;
}

/** A tier that is only ever given inline is unknown to a run that does not list it. */
function* unfedWarnings(survey: Survey, { branches }: Plan): Generator<string> {
  for (const [branch, tip] of survey.tips) {
    const from = survey.graph.get(tip)?.copiedFrom;
    const upstream = branches.find((other) => other.branch === from);
    if (!upstream || branches.some((other) => other.branch === branch)) continue;
    const kept = backupIds(upstream.survivors);
    const arrivals = backupsBeyond(upstream.held, backupIds(branchHistory(survey, branch).backups));
    const missed = arrivals.filter(({ backupId }) => !kept.has(backupId)).length;
    if (missed === 0) continue;
    yield (
      `${upstream.branch} folds ${count(missed, 'backup')} that ${branch} was never offered, as no tier of this run ` +
      `names it. List that tier too, or delete the branch if it is no longer wanted.`
    );
  }
}
