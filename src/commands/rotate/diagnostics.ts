import { theInput, withValue } from '../../base/front-end.js';
import { count, listOf, quote } from '../../base/words.js';
import { type PlannedPush, warnOfRules } from '../../git/hosts/github/rules.js';
import { BRANCHES } from '../../git/plumbing/refs.js';
import { gitHubSlug } from '../../git/repository/remote/address.js';
import { authorName, byUsualAuthor } from '../../rules/history/authors.js';
import { backupIds, nameOf, tipOf } from '../../rules/history/commit.js';
import { backupsBeyond, branchHistory, mergeHistories } from '../../rules/history/history.js';
import type { Plan } from '../../rules/plan/plan.js';
import type { RetainingRef } from '../../rules/plan/retaining-refs.js';
import { howToDrop, isOnlyRecorded } from '../../rules/policy/apply-record.js';
import { isListed } from '../../rules/policy/inline-tiers.js';
import { describeTier } from '../../rules/policy/tier-syntax.js';
import { describeKeep, type Tier } from '../../rules/policy/tier.js';
import type { Reason } from '../../rules/retention/verdict.js';
import type { RunPolicy } from '../../sets/policy/policy.js';
import { topLevelOf } from '../../sets/reader.js';
import { otherSources } from '../../sets/source/other-sources.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';

/** Says what a user may not expect of this policy in this repository. */
export function reportOnRotation(
  session: Session<'rotate'>,
  state: RepositoryState,
  policy: RunPolicy,
  plan: Plan,
  retainingRefs: readonly RetainingRef[],
): void {
  const { observer, options, mirrors } = session;
  const warnings = [
    ...sourceWarnings(session, state, policy, plan),
    ...formerNameWarnings(state, policy),
    ...authorWarnings(session, state, plan),
    ...unfedWarnings(state, policy, plan),
  ];
  for (const warning of warnings) observer.warn(warning);
  reportHeldBack(session, policy, plan);
  reportDropped(session, policy);
  if (options.oneOff && plan.expired.size > 0 && mirrors.length === 0) {
    observer.notice(
      `If these backups have a mirror, run this again with ${theInput('mirrors')}. Otherwise it keeps what expired here, and later runs report that as a loss.`,
    );
  }

  const { source } = state;
  if (
    plan.branches.every(({ layout }) => layout.kind !== 'fed') ||
    plan.branches.some(({ branch }) => branch === source)
  ) {
    return;
  }
  const expired = retainingRefs.find(({ ref }) => ref === BRANCHES + source)?.expired ?? 0;
  const tier = policy.known.find(({ status, branch }) => status !== 'rotated' && branch === source);
  observer.notice(
    `${source} was not rotated, so it still holds ${count(branchHistory(state, source).backups.length, 'backup')}${expired > 0 ? `, ${expired} of them expired` : ''}. ` +
      (tier
        ? `This run does not list its tier, "${describeTier(tier)}".`
        : `To free the space of expired ones, list it as a tier: "${source}: 2 days".`),
  );
}

/** A rotation does not fetch the attributes, so it cannot tell whether they really name LFS. */
export async function noteLfs(session: Session, { branches }: Plan): Promise<void> {
  const newest = branches.at(-1)?.survivors.at(-1);
  const root = newest ? await topLevelOf(session, newest.tree) : [];
  if (root.some(({ path }) => path === '.gitattributes' || path === '.lfsconfig')) {
    session.observer.notice(
      'If these backups use Git LFS: rotation leaves the pointers as they are, and frees no LFS storage.',
    );
  }
}

/** A job that was not told of a rename goes on pushing to the old branch. */
function* formerNameWarnings(state: RepositoryState, { nextRecord }: RunPolicy): Generator<string> {
  const { source } = state;
  const timeOf = (branch: string): number => tipOf(state, branch)?.time ?? 0;
  for (const [old, renamedAt] of nextRecord?.formerly ?? []) {
    if (timeOf(old) <= renamedAt || timeOf(source) > renamedAt || state.records.get(old)?.reusesName) {
      continue;
    }
    yield `Since the rename, ${old} has new commits, and ${source} has none. If they are backups, no tier or mirror gets them: make the job push to ${source}.`;
  }
}

/** A policy that was copied from elsewhere, or a forgotten `source`, rotates another branch than was meant. */
function* sourceWarnings(
  { options }: Session,
  state: RepositoryState,
  { nextRecord }: RunPolicy,
  { branches }: Plan,
): Generator<string> {
  const { source, sets } = state;
  const usualNames = ['main', 'master', ...(nextRecord?.formerly.keys() ?? [])];
  for (const { branch, tiers } of branches.filter(({ layout }) => layout.kind === 'fed')) {
    const tier = tiers.find(
      ({ name, source: stated }) =>
        usualNames.includes(name) && branch.endsWith(name) && stated === undefined,
    );
    if (!tier) continue;
    yield (
      `The policy names ${tier.name}, but the source is ${source}. So ${branch} is a tier with copies of its backups. ` +
      `To rotate the source, write "${tier.name}: none, ${source}: ${describeKeep(tier)}". If you do mean a tier, add source=${source} to it.`
    );
  }
  const [other] = options.source === undefined && !sets.isSource(source) ? otherSources(state, source) : [];
  if (other !== undefined) {
    yield `This run took ${source} as the source. The repository has backups on ${other} too. To rotate those, use ${withValue('source', other)}.`;
  }
}

function reportDropped({ observer, options }: Session<'rotate'>, { dropped, record }: RunPolicy): void {
  for (const name of options.oneOff ? [] : dropped) {
    if (!record?.tiers.some((tier) => tier.name === name)) continue;
    observer.notice(
      `${name} leaves the recorded policy, and its branch stays as it is. If there is a ${name}.conf, delete that too.`,
    );
  }
}

/** Names each recorded tier that this run does not list, and that alone keeps backups from being folded. */
function reportHeldBack(
  { observer, options }: Session<'rotate'>,
  { known }: RunPolicy,
  { branches }: Plan,
): void {
  const unlisted = known.filter(isOnlyRecorded);
  const isFor = (tier: Tier, reason: Reason): boolean =>
    reason.tier === (reason.rule === 'waiting' || reason.rule === 'anchor' ? tier.branch : tier.name);
  for (const tier of unlisted) {
    for (const { branch, verdicts } of branches) {
      const held = verdicts.filter(
        ({ keep, reasons }) =>
          keep &&
          reasons.some((reason) => isFor(tier, reason)) &&
          reasons.every((reason) => unlisted.some((other) => isFor(other, reason))),
      );
      if (held.length === 0) continue;
      // A job that rotates its tiers on different schedules, expects the source to wait for them.
      const isRoutine = !options.oneOff && tier.branch !== branch;
      observer[isRoutine ? 'notice' : 'warn'](
        `${branch} keeps ${count(held.length, 'backup')} for the recorded tier "${describeTier(tier)}", which this run does not list. ${howToDrop(tier)}`,
      );
    }
  }
}

/** Code that people commit beside the data loses its history like any backup. */
function* authorWarnings(
  { options: { clock, tiers }, rotatesSource }: Session,
  { source }: RepositoryState,
  { branches }: Plan,
): Generator<string> {
  // Such a source began as a branch for backups alone. A README that was added to it carries over.
  const isOnlyForBackups = rotatesSource && !isListed(tiers, source);
  for (const { branch, layout, backups, verdicts } of branches) {
    if (isOnlyForBackups && branch === source) continue;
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
      `Their changes stay in the later commits, but their history goes. To keep it, put the backups on a branch of their own, as with ${withValue('source', 'backups')}.`
    );
  }
}

/** Without a record, nothing tells a run which tiers to wait for. */
function* unfedWarnings(
  state: RepositoryState,
  { record, dropped }: RunPolicy,
  { branches }: Plan,
): Generator<string> {
  for (const branch of state.tips.keys()) {
    const upstream = branches.find((other) => other.branch === state.sets.feederOf(branch));
    // A branch that the record does not name was dropped on purpose.
    const isWanted = !record?.tiers.length && !dropped.includes(branch);
    if (!upstream || !isWanted || branches.some((other) => other.branch === branch)) continue;
    const kept = backupIds(upstream.survivors);
    const arrivals = backupsBeyond(upstream.held, backupIds(branchHistory(state, branch).backups));
    const missed = arrivals.filter(({ backupId }) => !kept.has(backupId)).length;
    if (missed === 0) continue;
    yield (
      `${upstream.branch} folds ${count(missed, 'backup')} that ${branch} was never offered, as this run does not list that tier. ` +
      `To feed it, list it too. ${howToDrop({ name: branch })}`
    );
  }
}

/** For a dry run: the rules that would stop its push. */
export async function askGitHub(
  { options, repository, observer }: Session<'rotate'>,
  { rewrites }: Plan,
): Promise<void> {
  const slug = gitHubSlug(repository.url, options.serverUrl);
  // Gitea and Forgejo give runners an API of their own, which knows no rulesets.
  if (slug === undefined || rewrites.length === 0 || options.apiUrl.endsWith('/api/v1')) return;
  const pushes = rewrites.map(({ branch, oldTip, onto }): PlannedPush => {
    if (oldTip === undefined) return { branch, kind: 'create' };
    return { branch, kind: onto?.id === oldTip ? 'extend' : 'force' };
  });
  await warnOfRules(options, slug, pushes, observer);
}
