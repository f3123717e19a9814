import { BadInput } from '../../base/failure.js';
import { inputName, withValue } from '../../base/front-end.js';
import { didYouMean } from '../../base/near-miss.js';
import { branchHistory, holds } from '../../rules/history/history.js';
import { ifRenamed, isTierOf, withRename } from '../../rules/history/renames.js';
import { stepsFor } from '../../rules/plan/rewrites.js';
import { NoPolicy, type Policy } from '../../rules/policy/policy.js';
import { placedTiers } from '../../rules/policy/prefix.js';
import { mergeRecords, NO_RECORD, renamedRecord } from '../../rules/policy/record.js';
import { amend } from '../state/amend.js';
import { type RepositoryState, withSets } from '../state/repository-state.js';
import type { Session } from '../../commands/session.js';
import { isMereCheckout } from './choose-source.js';

/** The repository once the source has taken over from the name that the user gives as its old one. */
export async function withStatedRename(
  session: Session<'rotate'>,
  state: RepositoryState,
): Promise<RepositoryState> {
  const { renamedFrom: old, clock } = session.options;
  const { source, records, tips } = state;
  if (old === undefined) return state;
  if (old === source) {
    throw new BadInput(
      `${inputName('renamed-from')}: ${old} is the source itself. Name the new branch, as in ${withValue('source', '<branch>')}.`,
    );
  }
  if (records.get(old)?.formerly.has(source) && tips.has(old)) return takeBack(session, state, old);
  // A job may go on saying so. By then the old name may be another source's.
  if (records.get(source)?.formerly.has(old) || !hasAnythingToHandOver(state, old)) return state;
  if (state.sets.isFed(source) || (records.has(old) && isTierOf(state, old, source))) {
    throw new BadInput(
      `${inputName('renamed-from')}: ${source} is a tier, so it cannot take the place of ${old}. Name the source's new branch, as in ${withValue('source', '<branch>')}.`,
    );
  }
  session.observer.notice(`${source} takes over the tiers, pins and record of ${old}.`);
  return withSets(session, { ...state, records: withRename(records, old, source, clock.now) });
}

function hasAnythingToHandOver({ records, tips, pins, sets, source }: RepositoryState, old: string): boolean {
  const complaint = (why: string): BadInput => new BadInput(`${inputName('renamed-from')}: ${why}`);
  if (sets.isFed(old)) throw complaint(`${old} is a tier of ${sets.owningSource(old)}, and no source.`);
  const current = sets.branchWhereMade(old);
  if (current !== old && current !== source && records.has(current)) {
    throw complaint(
      `${old} was renamed to ${current}. If ${source} follows that, use ${withValue('renamed-from', current)}.`,
    );
  }
  const names = [
    ...records.keys(),
    ...[...tips.keys()].map((branch) => sets.feederOf(branch)),
    ...[...pins.values()].map(({ copiedFrom }) => copiedFrom),
  ];
  if (names.includes(old)) return true;
  if (tips.has(old)) return false;
  throw complaint(
    `no tier, pin or record is of a source named ${old}.${didYouMean(old, [...records.keys()]) || ' Leave it out.'}`,
  );
}

/** The source was recorded as renamed to `mistaken`, though both branches go on. It gets back what is its own. */
async function takeBack(
  session: Session<'rotate'>,
  state: RepositoryState,
  mistaken: string,
): Promise<RepositoryState> {
  const { observer, options } = session;
  const { source, sets, tips } = state;
  const records = new Map(state.records);
  const taken = records.get(mistaken) ?? NO_RECORD;
  const isTier = isTierOf(state, source, mistaken);
  const later = isTier ? taken : renamedRecord(taken, mistaken, source, options.clock.now);
  // The source's own record is as it was before the mistake.
  const own = mergeRecords(records.get(source) ?? later, later);
  const formerly = new Map([...own.formerly].filter(([name]) => name !== mistaken && name !== source));
  records.set(source, { ...own, formerly });
  records.delete(mistaken);

  // A tier that took copies meanwhile has the wrong name in them. In a cascade from that branch, the name is right.
  const cascades = placedTiers(source, own).filter((tier) => isTier && tier.source === mistaken);
  const rewrites = [...tips]
    .filter(
      ([branch]) => sets.feederOf(branch) === mistaken && !cascades.some((tier) => tier.branch === branch),
    )
    .map(([branch, oldTip]) => {
      const { backups } = branchHistory(state, branch);
      const first = backups.findIndex(({ copiedFrom }) => copiedFrom === mistaken);
      const renamed = backups.slice(first).map((backup) => ({ ...backup, copiedFrom: source }));
      return { branch, oldTip, onto: backups[first - 1], steps: stepsFor(renamed, source) };
    });
  observer.notice(`The rename of ${source} to ${mistaken} is taken back.`);
  if (isTier && !branchHistory(state, source).backups.some((backup) => holds(state, mistaken, backup))) {
    observer.warn(
      `${mistaken} was cut loose from ${source} meanwhile. To attach it again, run "git merge --allow-unrelated-histories ${source}" on ${mistaken}.`,
    );
  }
  return amend(session, withSets(session, { ...state, records }), rewrites);
}

/** Tells of a rename that this run infers, and of a recorded one that cannot be right. */
export function tellOfRenames({ observer }: Session<'rotate'>, state: RepositoryState): void {
  const { source, sets, records, tips } = state;
  const former = sets.formerNameOf(source);
  if (former !== undefined) {
    observer.notice(`${former} was renamed to ${source}, which takes over its tiers, pins and record.`);
  }
  for (const old of records.get(source)?.formerly.keys() ?? []) {
    if (!tips.has(old) || !isTierOf(state, old, source)) continue;
    observer.warn(
      `The record says that ${old} was renamed to ${source}, which is one of its tiers. ` +
        `To take that back, rotate once with ${withValue('source', old)} and ${withValue('renamed-from', source)}.`,
    );
  }
}

/** A run that merely finds a branch checked out must not give it the tiers of a recorded source. */
export function refuseMereCheckout(
  { options }: Session<'rotate'>,
  state: RepositoryState,
  { tiers }: Policy,
): void {
  const { source, records, sets, tips } = state;
  if (options.source !== undefined || !isMereCheckout(state, source)) return;
  for (const { branch } of tiers.filter((tier) => tier.branch !== source && tips.has(tier.branch))) {
    const owner = sets.owningSource(branch);
    if (owner === source || !records.has(owner) || !tips.has(owner)) continue;
    throw new BadInput(
      `${source} is checked out, but ${branch} belongs to the source ${owner}. Switch back to ${owner}, or use ${withValue('source', owner)}. ${ifRenamed(owner, source)}`,
    );
  }
}

/** A source without a record may have left its policy behind under its old name. */
export function withRenameHint(error: unknown, { source, records, tips }: RepositoryState): unknown {
  const recorded = [...records.keys()];
  const old = recorded.find((name) => !tips.has(name)) ?? recorded[0];
  if (!(error instanceof NoPolicy) || records.has(source) || old === undefined) return error;
  return new BadInput(`${error.message} ${ifRenamed(old, source)}`);
}
