import { groupBy } from '../../base/collections.js';
import { count, figure, listOf, shorten, shortId } from '../../base/words.js';
import type { RetainingRef } from '../../rules/plan/retaining-refs.js';
import type { Reason } from '../../rules/retention/verdict.js';
import { type Block, heading, type Page, sentence } from '../blocks.js';
import { timeline } from '../timeline.js';
import type { BackupSummary, BranchMove, Writing } from './common.js';

export interface JudgedBackup extends BackupSummary {
  /** The size of its files. Null unless `snapshot` made it. */
  bytes: number | null;
  kept: boolean;
  tiers: string[];
  reasons: readonly Reason[];
}

export interface TierSummary {
  name: string;
  branch: string;
  /** The branch that feeds it, or null where it is rotated in place. */
  fedFrom: string | null;
  keep: string;
  sample: string;
  keepLast: number;
  kept: number;
  added: number;
  folded: number;
  oldest: string | null;
  newest: string | null;
}

export interface RotateResult extends Writing {
  command: 'rotate';
  source: string;
  policy: string;
  wouldChange: boolean;
  /** They are among the problems too. With any, nothing expired. */
  alarms: string[];
  kept: number;
  expired: number;
  /** Whether any backup of the set has expired, in this run or an earlier one. */
  everExpired: boolean;
  /** Null without `recover-from`. */
  recovered: { from: string; backups: number; pins: string[] } | null;
  engine: string | null;
  undoPoint: string | null;
  /** How many undo points the set has after the run. Each holds what its rotation folded. */
  undoPointsHeld: number;
  undoWindow: string;
  tiers: TierSummary[];
  moves: BranchMove[];
  holders: RetainingRef[];
  backups: JudgedBackup[];
}

const REASONS: Record<Reason['rule'], string> = {
  window: 'in the window of',
  base: 'base of',
  floor: 'among the last of',
  future: 'future-dated, on',
  'last-good': 'last good backup of',
  waiting: 'still new to',
  anchor: 'merge base of',
  alarm: 'held during an alarm, on',
  expired: 'expired from',
  superseded: 'a later one stands for it on',
};

export function describeRotation(result: RotateResult, page: Page): Block[] {
  const { tiers, backups } = result;
  const names = tiers.map(({ name }) => name);
  return [
    sentence(result.policy),
    ...page.table(['Tier', 'Fed from', 'Kept', 'Added', 'Folded', 'Oldest', 'Newest'], tiers, (tier) => [
      tier.name === tier.branch ? tier.name : `${tier.name} (on ${tier.branch})`,
      tier.fedFrom ?? '(in place)',
      tier.kept,
      tier.added,
      tier.folded,
      page.time(tier.oldest),
      page.time(tier.newest),
    ]),
    { kind: 'picture', lines: timeline(names, backups, page.now) },
    ...(page.dryRun ? describeVerdicts(result, page) : []),
    ...describeRecovery(result, page),
    sentence(outcome(result, page)),
    ...describeRetainingRefs(result, page),
  ];
}

/** For a night's log. */
export function describeKept(result: RotateResult, page: Page): Block[] {
  const { tiers, kept, expired, undoPoint, holders } = result;
  const [oldest = null] = tiers.flatMap((tier) => tier.oldest ?? []).sort();
  const perTier = listOf(
    tiers.map((tier) => `${figure(tier.kept)} on ${tier.name}`),
    Infinity,
  );
  const undo = expired > 0 && undoPoint !== null ? ` Undo point: ${undoPoint}` : '';
  return [
    ...describeRecovery(result, page),
    sentence(
      `${count(kept, 'backup')} kept, ${figure(expired)} expired: ${perTier}, back to ${page.time(oldest)}.${undo}`,
    ),
    ...(holders.length > 0
      ? [sentence(`Expired backups are still held by ${listOf(holders.map(({ ref }) => ref))}.`)]
      : []),
  ];
}

function describeRecovery({ recovered }: RotateResult, { dryRun }: Page): Block[] {
  if (!recovered) return [];
  const { from, backups, pins } = recovered;
  const what =
    count(backups, 'backup') + (pins.length > 0 ? ` and ${count(pins.length, 'pin')} (${listOf(pins)})` : '');
  return [sentence(`${dryRun ? 'Would recover' : 'Recovered'} ${what} from ${from}.`)];
}

function outcome({ tiers, kept, expired, moves, undoPoint }: RotateResult, { dryRun }: Page): string {
  const tally =
    tiers.length > 0
      ? `${count(kept, 'backup')} ${dryRun ? 'would be ' : ''}kept, ${figure(expired)} expired.`
      : 'Nothing expired.';
  const branches = listOf(moves.map(({ branch }) => branch));
  if (moves.length === 0) return `${tally} No branch needs a change.`;
  if (dryRun) return `${tally} A real run would update ${branches}.`;
  return `${tally} Updated ${branches}.${undoPoint === null ? '' : ` Undo point: ${undoPoint}`}`;
}

function describeVerdicts({ backups }: RotateResult, page: Page): Block[] {
  return page.table(['Time', 'Backup', 'Verdict', 'Subject', 'Reasons'], backups, (backup) => [
    page.time(backup.time),
    shortId(backup.id),
    backup.kept ? 'keep' : 'fold',
    shorten(backup.subject, 40),
    [...groupBy(backup.reasons, ({ rule }) => rule)]
      .map(([rule, reasons]) => `${REASONS[rule]} ${reasons.map(({ tier }) => tier).join(', ')}`)
      .join('; '),
  ]);
}

function describeRetainingRefs(
  { holders, everExpired, undoPointsHeld, undoWindow }: RotateResult,
  page: Page,
): Block[] {
  const blocks = page.table(['Ref', 'Expired backups'], holders, ({ ref, expired }) => [ref, expired]);
  if (everExpired && undoPointsHeld > 0) {
    const lifetime =
      undoWindow === 'forever' ? 'none is ever deleted' : `a rotation deletes those older than ${undoWindow}`;
    blocks.push(sentence(`${count(undoPointsHeld, 'undo point')}. Clones leave them out, and ${lifetime}.`));
  }
  return blocks.length > 0 ? [heading('What still holds expired backups'), ...blocks] : [];
}
