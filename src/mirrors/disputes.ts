import { commandCall, withValue } from '../base/front-end.js';
import { count, listOf, shortId } from '../base/words.js';
import { shortRef } from '../git/refs.js';
import { nameOf } from '../history/commit.js';
import { howToDrop } from '../policy/apply-record.js';
import { describeTier } from '../policy/tier-syntax.js';
import type { Repository } from '../repository/repository.js';
import type { Session } from '../session/session.js';
import type { Dispute, Primary } from './guard.js';

/** An error for each kind of dispute with a mirror, with its ways out. */
export function describeDisputes(
  { options }: Session,
  { state: { source } }: Primary,
  { label }: Repository,
  disputes: readonly Dispute[],
): string[] {
  const leftAlone = (some: readonly Dispute[]): string =>
    `So the mirror keeps its own ${listOf(some.map(({ ref }) => shortRef(ref)))}. All else was sent.`;
  const messages = disputes.flatMap((dispute) => {
    const name = shortRef(dispute.ref);
    if (dispute.kind === 'lost') return [];
    if (dispute.kind === 'old-name') {
      return `The mirror ${label} was not updated: its branch ${name} holds old backups of ${dispute.owner}, which had that name before. Delete that branch there.`;
    }
    return dispute.kind === 'tag'
      ? `The mirror ${label} has another tag named ${name}. ${leftAlone([dispute])} Delete that tag there, or give the pin another name.`
      : `On the mirror ${label}, ${name} holds the backups of ${dispute.owner}. ${leftAlone([dispute])} ` +
          `Use ${withValue('prefix', `${source}-`)}, or rename that branch there.`;
  });

  const losses = disputes.filter((dispute) => dispute.kind === 'lost');
  const byId = new Map(losses.flatMap(({ backups }) => backups).map((backup) => [backup.backupId, backup]));
  const lost = [...byId.values()].sort((a, b) => b.time - a.time);
  if (!lost[0]) return messages;
  const names = listOf(
    lost.map((backup) => nameOf(backup, options.clock)),
    3,
  );
  const forget = commandCall('forget', { at: shortId(lost[0].backupId), source, mirrors: label });
  const lostTiers = losses
    .flatMap(({ lostTiers }) => lostTiers)
    .map((tier) => ` Only the mirror's record has the tier "${describeTier(tier)}". ${howToDrop(tier)}`);
  return [
    ...messages,
    `The mirror ${label} holds ${count(lost.length, 'backup')} that the policy still keeps and the primary has lost (${names}). ${leftAlone(losses)} ` +
      `To get them back, rotate once with ${withValue('recover-from', label)}. ` +
      `If the loss is meant, remove each from the mirror, as with ${forget}. ` +
      `After a one-off trim, you can instead run that trim again with ${withValue('mirrors', label)}.${lostTiers.join('')}`,
  ];
}
