import { required } from '../../base/collections.js';
import { count, listOf, quote } from '../../base/words.js';
import { BRANCHES } from '../../git/refs.js';
import { authorName, byUsualAuthor } from '../../history/authors.js';
import { backupIds, nameOf } from '../../history/commit.js';
import { backupsBeyond, branchHistory, mergeHistories } from '../../history/history.js';
import type { Plan } from '../../plan/plan.js';
import type { RetainingRef } from '../../plan/retaining-refs.js';
import type { RepositoryState } from '../../session/repository-state.js';
import { type Session, topLevelOf } from '../../session/session.js';
import type { Clock } from '../../time/calendar.js';

export function reportOnRotation(
  session: Session,
  state: RepositoryState,
  plan: Plan,
  retainingRefs: readonly RetainingRef[],
): void {
  const { observer, options } = session;
  const { source } = state;
  const { clock } = options;
  const warnings = [...authorWarnings(plan, clock), ...unfedWarnings(state, plan)];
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
