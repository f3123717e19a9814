import { maxBy, required, unique } from '../../base/collections.js';
import { byteSize, count, listOf, quote } from '../../base/words.js';
import { BRANCHES } from '../../git/refs.js';
import { readablePath } from '../../git/trees.js';
import { authorName, byUsualAuthor } from '../../history/authors.js';
import { backupIds, type Commit, isRewritten, nameOf } from '../../history/commit.js';
import { backupsBeyond, branchHistory, mergeHistories } from '../../history/history.js';
import type { BranchPlan, Plan } from '../../plan/plan.js';
import type { RetainingRef } from '../../plan/retaining-refs.js';
import { keepsByCount } from '../../policy/tier.js';
import { describeEmptyStreak } from '../../retention/empty-streak.js';
import { newestPlausible, staleness } from '../../retention/freshness.js';
import type { Rescue } from '../../retention/last-good.js';
import type { RepositoryState } from '../../session/repository-state.js';
import { type Session, topLevelOf } from '../../session/session.js';
import type { Clock } from '../../time/calendar.js';
import { roughSeconds } from '../../time/duration.js';
import { isFutureDated } from '../../time/future-dates.js';

const MOST_RESCUES_TOLD = 5;
/** What needs no action is warned of for this long, and is afterwards only a reason in the table. */
const NEWS_SECONDS = 7 * 86_400;

export function reportOnRotation(
  session: Session,
  state: RepositoryState,
  plan: Plan,
  retainingRefs: readonly RetainingRef[],
): void {
  const { observer, options } = session;
  const { source } = state;
  const survivors = plan.branches.flatMap((branch) => branch.survivors);
  const { clock } = options;
  const warnings = [
    ...dateWarnings(survivors, plan, clock),
    ...plan.emptyStreaks.map((streak) => describeEmptyStreak(streak, clock)),
    ...rescueWarnings(plan, clock),
    ...authorWarnings(plan, clock),
    ...unfedWarnings(state, plan),
  ];
  for (const warning of warnings) observer.warn(warning);

  const feedsTiers = plan.branches.some(({ layout }) => layout.kind === 'fed');
  if (feedsTiers && !plan.branches.some(({ branch }) => branch === source)) {
    const expired = retainingRefs.find(({ ref }) => ref === BRANCHES + source)?.expired ?? 0;
    observer.notice(
      `${source} was not rotated, so it still holds ${count(branchHistory(state, source).backups.length, 'backup')}, ` +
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
    branches.flatMap((branch) => {
      const { backups } = branch;
      // It is no news once the job has been back at the right time for a while.
      const settled = backups.findLastIndex(({ time }) => time < clock.now - NEWS_SECONDS);
      const isFirstSight = firstSight(branch, branches);
      return backups
        .filter(
          (backup, position) =>
            isFutureDated(backup, clock.now) && (position > settled || isFirstSight(backup)),
        )
        .map((backup) => nameOf(backup, clock));
    }),
  );
  if (future.length > 0) {
    yield (
      `Kept ${count(future.length, 'backup')} dated in the future: ${listOf(future, 3)}. ` +
      'Check the clock of the job that makes the backups.'
    );
  }
  const tiers = branches.flatMap((branch) => branch.tiers).filter((tier) => !keepsByCount(tier));
  const shortest = maxBy(tiers, ({ keep }) => -roughSeconds(keep));
  if (!shortest) return;
  const stale = staleness(
    newestPlausible(survivors, clock.now),
    shortest.keep,
    `the window of ${shortest.name}`,
    clock,
  );
  if (stale !== undefined) yield stale;
}

/** Tells whether no earlier rotation has judged a backup on this branch. */
function firstSight({ held }: BranchPlan, all: readonly BranchPlan[]): (backup: Commit) => boolean {
  let known: Set<string> | undefined;
  const wasRotated = all.some((branch) => branch.held.backups.some(isRewritten));
  return ({ backupId }) => !wasRotated || !(known ??= backupIds(held.backups)).has(backupId);
}

function newRescues(branch: BranchPlan, all: readonly BranchPlan[], now: number): Rescue[] {
  const { backups, rescues, tiers } = branch;
  const isFirstSight = firstSight(branch, all);
  // Where a tier on the same branch keeps every backup, a rescue begins only as that lets go.
  const delay = Math.max(
    0,
    ...tiers.filter(({ sample }) => sample === 'all').map(({ keep }) => roughSeconds(keep)),
  );
  return rescues.filter(({ good }) => {
    const next = required(backups[backups.indexOf(good) + 1], 'a later backup');
    const followsDirectly = branch.held.backups.at(-1) === good || isFirstSight(good);
    return good.time >= now - NEWS_SECONDS - delay || (followsDirectly && isFirstSight(next));
  });
}

function describeSymptom({ good, symptom }: Rescue, clock: Clock): string {
  const earlier = nameOf(good, clock);
  if (symptom.kind === 'emptied') {
    return `${quote(readablePath(symptom.path))} has only ${count(symptom.after, 'byte')}, unlike the files of ${earlier}`;
  }
  const { kind, before, after } = symptom;
  return kind === 'files'
    ? `it has ${count(after, 'non-empty file')} where ${earlier} has ${before}`
    : `it has ${byteSize(after)} where ${earlier} has ${byteSize(before)}`;
}

/** Code that people commit beside the data loses its history like any backup. */
function* authorWarnings({ branches }: Plan, clock: Clock): Generator<string> {
  for (const { branch, layout, backups, verdicts } of branches) {
    if (layout.kind === 'fed' || verdicts.every(({ keep }) => keep)) continue;
    const relatives = branches
      .filter(({ origin }) => origin === branch)
      .map((other) => other.backups.slice(-1000));
    const isUsual = byUsualAuthor(mergeHistories(relatives));
    const foreign = backups.filter((backup, position) => !verdicts[position]?.keep && !isUsual(backup));
    if (foreign.length === 0) continue;
    const names = foreign.map(
      (commit) => `${nameOf(commit, clock)} by ${quote(authorName(commit))}, ${quote(commit.subject)}`,
    );
    yield (
      `${branch} folds ${count(foreign.length, 'commit')} by another author than the backups' usual one: ${listOf(names, 3)}. ` +
      'Their changes stay in the later commits, but not their history. To keep that, put the backups on a branch of their own, with source.'
    );
  }
}

function rescueWarnings({ branches }: Plan, clock: Clock): string[] {
  const rescues = branches
    .flatMap((branch) => newRescues(branch, branches, clock.now))
    .sort((a, b) => b.good.time - a.good.time);
  const warnings = [...new Map(rescues.map((rescue) => [rescue.good.backupId, rescue])).values()].map(
    (rescue) =>
      `Backup ${nameOf(rescue.suspect, clock)} looks broken: ${describeSymptom(rescue, clock)}. ` +
      'That one is kept too, as the last good backup.',
  );
  const untold = warnings.splice(MOST_RESCUES_TOLD).length;
  return untold > 0
    ? [...warnings, `${count(untold, 'older backup')} stayed for the same reason.`]
    : warnings;
}

/** A tier that is only ever given inline is unknown to a run that does not list it. */
function* unfedWarnings(state: RepositoryState, { branches }: Plan): Generator<string> {
  for (const [branch, tip] of state.tips) {
    const from = state.graph.get(tip)?.copiedFrom;
    const upstream = branches.find((other) => other.branch === from);
    if (!upstream || branches.some((other) => other.branch === branch)) continue;
    const kept = backupIds(upstream.survivors);
    const arrivals = backupsBeyond(upstream.held, backupIds(branchHistory(state, branch).backups));
    const missed = arrivals.filter(({ backupId }) => !kept.has(backupId)).length;
    if (missed === 0) continue;
    yield (
      `${upstream.branch} folds ${count(missed, 'backup')} that ${branch} was never offered, as no tier of this run ` +
      `names it. List that tier too, or delete the branch if it is no longer wanted.`
    );
  }
}
