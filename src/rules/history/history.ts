import { getOrCreate, isDefined, maxBy, required } from '../../base/collections.js';
import type { Branches, Commit, Graph } from './commit.js';

export interface History {
  /** Each backup once, oldest first. */
  backups: Commit[];
  /** Each backup's parents, by backup id. Absent where the history is one line. */
  parentsOf?: ReadonlyMap<string, string[]>;
  /** Whether a backup is there twice, as when an old clone has merged what a rotation replaced. */
  hasDuplicates?: boolean;
}

export function branchHistory({ graph, tips }: Branches, branch: string): History {
  return historyOf(graph, tips.get(branch));
}

export function holds(branches: Branches, branch: string, backup: Commit | undefined): boolean {
  return branchHistory(branches, branch).backups.some(({ backupId }) => backupId === backup?.backupId);
}

const histories = new WeakMap<Commit, History>();

/** Callers share the result, and must not change it. */
export function historyOf(graph: Graph, tip: string | undefined): History {
  const newest = graph.get(tip ?? '');
  if (!newest) return { backups: [] };
  const history = histories.get(newest) ?? traceHistory(graph, newest);
  histories.set(newest, history);
  return history;
}

function traceHistory(graph: Graph, newest: Commit): History {
  const line = firstParentLine(graph, newest.id);
  const isLinear = line.every((commit) => commit.parents.length < 2);
  const commits = (isLinear ? line : inAuthorDateOrder(graph, newest)).reverse();
  const backups = new Map<string, Commit>();
  for (const commit of commits) {
    // Of two commits for one backup, the later rewrite knows more of what was folded.
    const other = backups.get(commit.backupId);
    if (!other || (commit.folded?.count ?? 0) > (other.folded?.count ?? 0)) {
      backups.set(commit.backupId, commit);
    }
  }
  const hasDuplicates = backups.size < commits.length;
  if (isLinear && !hasDuplicates) return { backups: commits };

  const parentsOf = new Map<string, string[]>();
  for (const commit of commits) {
    const parents = commit.parents.map((id) => graph.get(id)?.backupId).filter(isDefined);
    getOrCreate(parentsOf, commit.backupId, () => []).push(...parents);
  }
  const ordered = hasDuplicates ? parentsFirst(backups, parentsOf, newest.backupId) : commits;
  return { backups: ordered, parentsOf, hasDuplicates };
}

/** From the tip backwards. */
export function firstParentLine(graph: Graph, tip: string | undefined): Commit[] {
  const line: Commit[] = [];
  for (let commit = graph.get(tip ?? ''); commit; commit = graph.get(commit.parents[0] ?? '')) {
    line.push(commit);
  }
  return line;
}

export function reachableFrom(graph: Graph, tip: Commit): Set<Commit> {
  const reached = new Set([tip]);
  for (const commit of reached) {
    for (const id of commit.parents) {
      const parent = graph.get(id);
      if (parent) reached.add(parent);
    }
  }
  return reached;
}

/** The order of `git log --author-date-order`: newest first, but no commit before its children. */
function inAuthorDateOrder(graph: Graph, tip: Commit): Commit[] {
  const childrenLeft = new Map<string, number>();
  for (const commit of reachableFrom(graph, tip)) {
    for (const id of commit.parents) childrenLeft.set(id, (childrenLeft.get(id) ?? 0) + 1);
  }
  const ordered: Commit[] = [];
  const ready = [tip];
  for (let commit = ready.pop(); commit; commit = ready.pop()) {
    ordered.push(commit);
    for (const id of commit.parents) {
      const left = (childrenLeft.get(id) ?? 0) - 1;
      childrenLeft.set(id, left);
      const parent = graph.get(id);
      if (parent && left === 0) {
        ready.splice(ready.findLastIndex(({ time }) => time < parent.time) + 1, 0, parent);
      }
    }
  }
  return ordered;
}

/** Orders two lines of the same backups by their parents, since equal dates cannot. */
function parentsFirst(
  backups: ReadonlyMap<string, Commit>,
  parentsOf: ReadonlyMap<string, string[]>,
  tip: string,
): Commit[] {
  const ordered: string[] = [];
  const entered = new Set([tip]);
  for (const start of backups.keys()) {
    const path = entered.has(start) ? [] : [start];
    for (let id = path.at(-1); id !== undefined; id = path.at(-1)) {
      entered.add(id);
      const parent = parentsOf.get(id)?.find((candidate) => !entered.has(candidate));
      if (parent === undefined) ordered.push(...path.splice(-1));
      else path.push(parent);
    }
  }
  return [...ordered, tip].map((id) => required(backups.get(id), 'a backup'));
}

/** The backups of a history that are neither among `known` nor ancestors of one that is. */
export function backupsBeyond({ backups, parentsOf }: History, known: ReadonlySet<string>): Commit[] {
  if (!parentsOf) return backups.slice(backups.findLastIndex(({ backupId }) => known.has(backupId)) + 1);
  const covered = new Set(known);
  for (const id of covered) for (const parent of parentsOf.get(id) ?? []) covered.add(parent);
  return backups.filter(({ backupId }) => !covered.has(backupId));
}

/** Several branches' backups as one list: by date, but never against the order that a branch has them in. */
export function mergeHistories(lists: readonly (readonly Commit[])[]): Commit[] {
  const filled = lists.filter((list) => list.length > 0);
  if (filled.length < 2) return [...(filled[0] ?? [])];
  const blockers = new Map<string, number>();
  const block = (backup: Commit, by: number): void => {
    blockers.set(backup.backupId, (blockers.get(backup.backupId) ?? 0) + by);
  };
  for (const list of lists) for (const backup of list.slice(1)) block(backup, 1);

  const merged = new Map<string, Commit>();
  const cursors = lists.map((list) => ({ list, index: 0 })).reverse();
  for (;;) {
    const heads = cursors.map(({ list, index }) => list[index]).filter(isDefined);
    const ready = heads.filter(({ backupId }) => !blockers.get(backupId));
    // If two branches disagree about the order, no backup is ready.
    const next = maxBy(ready.length > 0 ? ready : heads, ({ time }) => -time);
    if (!next) return [...merged.values()];
    merged.set(next.backupId, next);
    for (const cursor of cursors) {
      while (merged.has(cursor.list[cursor.index]?.backupId ?? '')) {
        const head = cursor.list[++cursor.index];
        if (head) block(head, -1);
      }
    }
  }
}
