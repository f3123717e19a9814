import type { Advice } from '../../base/advice.js';
import { withValue } from '../../base/front-end.js';
import { count, listOf, shortId } from '../../base/words.js';
import { shortRef } from '../../git/plumbing/refs.js';
import type { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { howToDrop } from '../../rules/policy/apply-record.js';
import { freePrefix } from '../../rules/policy/prefix.js';
import { describeTier } from '../../rules/policy/tier-syntax.js';
import { forgetCalls } from '../backups/forgotten/forget-calls.js';
import type { SetReader } from '../reader.js';
import type { RefState } from '../state/repository-state.js';
import type { Dispute, Primary } from './guard.js';

type Loss = Extract<Dispute, { kind: 'lost' }>;

/** An error for each kind of dispute with a mirror, with its ways out. */
export function describeDisputes(
  { advice, options: { clock } }: SetReader,
  primary: Primary,
  { label, address }: RemoteRepository,
  mirror: RefState,
  disputes: readonly Dispute[],
): string[] {
  const { source, tips } = primary.state;
  const recoverFrom = withValue('recover-from', address);
  const messages = disputes.flatMap((dispute) => {
    const name = shortRef(dispute.ref);
    if (dispute.kind === 'lost') return [];
    if (dispute.kind === 'tag') {
      return `The mirror ${label} has another tag named ${name}. ${leftAlone([dispute])} Delete that tag there, or give the pin another name.`;
    }
    const ifRenamed = `If ${source} is the new name of ${dispute.owner}, rotate once with ${recoverFrom} and ${withValue('renamed-from', dispute.owner)}.`;
    return dispute.kind === 'old-name'
      ? `The mirror ${label} was not updated: its branch ${name} holds old backups of ${dispute.owner}, which had that name before. Delete that branch there. ${ifRenamed}`
      : `On the mirror ${label}, ${name} holds the backups of ${dispute.owner}. ${leftAlone([dispute])} ` +
          `Use ${withValue('prefix', freePrefix(source, [...tips.keys(), ...mirror.tips.keys()]))}, or rename that branch there. ${ifRenamed}`;
  });

  const isForgotten = ({ backupId }: Commit): boolean => primary.catalog.forgotten.has(backupId);
  const namesOf = (backups: readonly Commit[]): string =>
    listOf(backups.map((backup) => nameOf(backup, clock)).reverse(), 3);
  const forgotten = lossesWhere(disputes, isForgotten);
  if (forgotten.losses.length > 0) {
    const calls = callsToForget(advice, primary, mirror, forgotten.losses);
    messages.push(
      `The mirror ${label} still holds ${count(forgotten.backups.length, 'backup')} that ${forgotten.backups.length > 1 ? 'were' : 'was'} forgotten on the primary (${namesOf(forgotten.backups)}). ${leftAlone(forgotten.losses)} ` +
        `Only a forget that names a mirror removes a backup there: run ${listOf(calls)}.`,
    );
  }
  const { losses, backups } = lossesWhere(disputes, (backup) => !isForgotten(backup));
  const newest = backups.at(-1);
  if (!newest) return messages;
  const lostTiers = losses
    .flatMap(({ lostTiers }) => lostTiers)
    .map((tier) => ` Only the mirror's record has the tier "${describeTier(tier)}". ${howToDrop(tier)}`);
  return [
    ...messages,
    `The mirror ${label} holds ${count(backups.length, 'backup')} that the policy still keeps and the primary has lost (${namesOf(backups)}). ${leftAlone(losses)} ` +
      `To get them back, rotate once with ${recoverFrom}. ` +
      `If the loss is meant, remove each from the mirror, as with ${advice.command('forget', { at: shortId(newest.backupId) })}. ` +
      `After a one-off trim, you can instead run that trim again with ${withValue('mirrors', address)}.${lostTiers.join('')}`,
  ];
}

function leftAlone(disputes: readonly Dispute[]): string {
  return `So the mirror keeps its own ${listOf(disputes.map(({ ref }) => shortRef(ref)))}. All else was sent.`;
}

function lossesWhere(
  disputes: readonly Dispute[],
  isMeant: (backup: Commit) => boolean,
): { losses: Loss[]; backups: Commit[] } {
  const losses = disputes
    .filter((dispute) => dispute.kind === 'lost')
    .filter(({ backups }) => backups.some(isMeant));
  return { losses, backups: onceByDate(losses.flatMap(({ backups }) => backups).filter(isMeant)) };
}

function onceByDate(backups: readonly Commit[]): Commit[] {
  return [...new Map(backups.map((backup) => [backup.backupId, backup])).values()].sort(
    (a, b) => a.time - b.time,
  );
}

/** The calls that remove the forgotten backups of these branches, and no other backup of the set. */
function callsToForget(
  advice: Advice,
  { catalog }: Primary,
  mirror: RefState,
  losses: readonly Loss[],
): string[] {
  const on = (branches: readonly string[]): Commit[] =>
    branches.flatMap((branch) => branchHistory(mirror, branch).backups);
  const isForgotten = ({ backupId }: Commit): boolean => catalog.forgotten.has(backupId);
  const isAnothers = (owner: string): boolean => owner !== catalog.source && mirror.records.has(owner);
  const own = [...mirror.tips.keys()].filter((branch) => !isAnothers(mirror.sets.owningSource(branch)));
  return forgetCalls(
    advice,
    onceByDate(on(losses.map(({ ref }) => shortRef(ref))).filter(isForgotten)),
    [...catalog.entries.map(({ backup }) => backup), ...on(own)].filter((backup) => !isForgotten(backup)),
  );
}
