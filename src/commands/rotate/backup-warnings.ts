import type { Advice } from '../../base/advice.js';
import { groupBy, isDefined, maxBy, required, unique } from '../../base/collections.js';
import { count, listOf, shortId } from '../../base/words.js';
import { newestPlausible, staleness } from '../../rules/alarms/freshness.js';
import { backupIds, type Commit, isRewritten, nameOf } from '../../rules/history/commit.js';
import type { BranchPlan } from '../../rules/plan/plan.js';
import { keepsByCount } from '../../rules/policy/tier.js';
import { type Breakage, describeBreakage, NEWS_SECONDS } from '../../rules/retention/broken.js';
import { periodLabel } from '../../rules/retention/rules.js';
import type { Clock } from '../../rules/time/calendar.js';
import { roughSeconds } from '../../rules/time/duration.js';
import { isFutureDated } from '../../rules/time/future-dates.js';
import type { Session } from '../session.js';
import { warnOfBrokenBackups } from '../shared/broken-backups.js';
import type { Planned } from './planning.js';

const MOST_RESCUES_TOLD = 5;
/** A few late commits in one period are ordinary. */
const MOST_PICKS_IN_A_PERIOD = 6;

/** Warns of what may be wrong with the backups themselves: their dates, or their content. */
export function warnOfBackups(session: Session, { plan, statsByTree }: Planned): void {
  const { observer, options } = session;
  const { branches } = plan;
  const { clock } = options;
  const rescues = newRescues(branches, clock.now);
  const warnings = [
    futureDateWarning(branches, clock),
    stalledJobWarning(branches, clock),
    ...branches.map((branch) => crowdedPeriodWarning(branch, branches, clock)),
    ...rescueWarnings(rescues, clock, session.advice),
  ];
  for (const warning of warnings.filter(isDefined)) observer.warn(warning);
  warnOfBrokenBackups(
    session,
    branches,
    statsByTree,
    rescues.map(({ good }) => good),
  );
}

/** Tells whether this is the first rotation to judge a backup on this branch. */
function firstSight({ held }: BranchPlan, all: readonly BranchPlan[]): (backup: Commit) => boolean {
  let known: Set<string> | undefined;
  const wasRotated = all.some((branch) => branch.held.backups.some(isRewritten));
  return ({ backupId }) => !wasRotated || !(known ??= backupIds(held.backups)).has(backupId);
}

function futureDateWarning(branches: readonly BranchPlan[], clock: Clock): string | undefined {
  const names = branches.flatMap((branch) => {
    const { backups } = branch;
    // Once the job has had the right time for a week, the wrong date needs no more attention.
    const settled = backups.findLastIndex(({ time }) => time < clock.now - NEWS_SECONDS);
    const isFirstSight = firstSight(branch, branches);
    return backups
      .filter(
        (backup, position) =>
          isFutureDated(backup, clock.now) && (position > settled || isFirstSight(backup)),
      )
      .map((backup) => nameOf(backup, clock));
  });
  const future = unique(names);
  if (future.length === 0) return undefined;
  return (
    `Kept ${count(future.length, 'backup')} dated in the future: ${listOf(future, 3)}. ` +
    'Check the clock of the job that makes the backups.'
  );
}

function stalledJobWarning(branches: readonly BranchPlan[], clock: Clock): string | undefined {
  const tiers = branches.flatMap((branch) => branch.tiers).filter((tier) => !keepsByCount(tier));
  const shortest = maxBy(tiers, ({ keep }) => -roughSeconds(keep));
  const newest = newestPlausible(
    branches.flatMap(({ survivors }) => survivors),
    clock.now,
  );
  return shortest && staleness(newest, shortest.keep, `the window of ${shortest.name}`, clock);
}

/** If dates jump back and forth between periods, no backup supersedes another, and the tier grows. */
function crowdedPeriodWarning(
  branch: BranchPlan,
  all: readonly BranchPlan[],
  clock: Clock,
): string | undefined {
  const isFirstSight = firstSight(branch, all);
  const isNews = (backup: Commit): boolean => backup.time >= clock.now - NEWS_SECONDS || isFirstSight(backup);
  for (const tier of branch.tiers.filter(({ sample }) => sample !== 'all')) {
    const picks = branch.backups.filter((_, position) =>
      branch.verdicts[position]?.reasons.some(
        (reason) => reason.tier === tier.name && reason.rule === 'window',
      ),
    );
    const periods = groupBy(picks, ({ time }) => periodLabel(time, tier, clock.calendar)).values();
    const crowd = [...periods].findLast((some) => some.length > MOST_PICKS_IN_A_PERIOD && some.some(isNews));
    if (!crowd) continue;
    return (
      `${tier.name} keeps ${count(crowd.length, 'backup')} of one ${tier.sample}, up to ${nameOf(required(crowd.at(-1), 'a backup'), clock)}, ` +
      'because their dates are out of order. Check the clock of each job that makes these backups.'
    );
  }
  return undefined;
}

/** Each rescued backup once, newest first. An older rescue is only a reason in the report's table. */
function newRescues(all: readonly BranchPlan[], now: number): Breakage[] {
  const found = all.flatMap((branch) => {
    const { backups, rescues, tiers } = branch;
    const isFirstSight = firstSight(branch, all);
    // If a tier on the same branch keeps every backup, a rescue begins only when that tier lets the backup go.
    const keepingAll = tiers.filter(({ sample }) => sample === 'all');
    const delay = Math.max(0, ...keepingAll.map(({ keep }) => roughSeconds(keep)));
    return rescues.filter(({ good }) => {
      const next = required(backups[backups.indexOf(good) + 1], 'a later backup');
      const followsDirectly = branch.held.backups.at(-1) === good || isFirstSight(good);
      return good.time >= now - NEWS_SECONDS - delay || (followsDirectly && isFirstSight(next));
    });
  });
  const byBackup = new Map(found.map((rescue) => [rescue.good.backupId, rescue]));
  return [...byBackup.values()].sort((a, b) => b.good.time - a.good.time);
}

function rescueWarnings(rescues: readonly Breakage[], clock: Clock, advice: Advice): string[] {
  const warnings = rescues
    .slice(0, MOST_RESCUES_TOLD)
    .map(
      (rescue) =>
        `${describeBreakage(rescue, clock)} The earlier one is kept too, as the last good backup. ` +
        `If that one is the accident, remove it with ${advice.command('forget', { at: shortId(rescue.good.backupId) })}.`,
    );
  const untold = rescues.length - warnings.length;
  return untold > 0
    ? [...warnings, `${count(untold, 'older backup')} stayed for the same reason.`]
    : warnings;
}
