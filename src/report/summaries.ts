import { sumOf, unique } from '../base/collections.js';
import { isoTime, listOf } from '../base/words.js';
import { readablePath } from '../git/plumbing/paths.js';
import { MODE, type TreeEntry } from '../git/plumbing/trees.js';
import type { CatalogEntry } from '../rules/history/catalog.js';
import type { Choice } from '../rules/history/choice.js';
import type { Commit } from '../rules/history/commit.js';
import type { ItemFacts } from '../rules/history/snapshot-facts.js';
import { describeKeep, keepsByCount } from '../rules/policy/tier.js';
import type { AppliedTier } from '../rules/retention/rules.js';
import { describeDuration } from '../rules/time/duration.js';
import type {
  BackupSummary,
  BranchMove,
  ChosenBackup,
  FileType,
  ItemSummary,
  ListedBackup,
} from './results/common.js';

export function summariseBackup({ backupId, time, subject }: Commit): BackupSummary {
  return { id: backupId, time: isoTime(time), subject };
}

export function summariseEntry(entry: CatalogEntry): ListedBackup {
  const { backup, branches, pins } = entry;
  return {
    ...summariseBackup(backup),
    commit: backup.id,
    bytes: backup.snapshot?.bytes ?? null,
    added: backup.snapshot?.added ?? null,
    verdict: verdictOfEntry(entry),
    mayLack: backup.snapshot?.findings?.some(({ rule }) => rule === 'lack') ?? false,
    tiers: branches,
    pins,
  };
}

export function verdictOfEntry({ backup: { snapshot }, isAccepted }: CatalogEntry): ListedBackup['verdict'] {
  if (isAccepted) return 'accepted';
  if (snapshot?.findings?.length) return 'not good';
  return snapshot?.items ? 'good' : null;
}

export function summariseItem({ kind, name, files, bytes, database }: ItemFacts): ItemSummary {
  return {
    kind,
    name: readablePath(name),
    files,
    bytes,
    rows: database ? sumOf(database.tables, ({ rows }) => rows) : null,
  };
}

export function summariseChoice({ entry, by, asked }: Choice): ChosenBackup {
  return {
    backup: summariseEntry(entry),
    chosenBy: by,
    asked: asked === undefined ? null : isoTime(asked),
    secondsEarlier: asked === undefined ? null : asked - entry.backup.time,
  };
}

export function typeOfFile({ mode }: TreeEntry): FileType {
  return (Object.keys(MODE) as FileType[]).find((type) => MODE[type] === mode) ?? 'file';
}

export function summariseMove(move: { branch: string; before?: string; after?: string }): BranchMove {
  return { branch: move.branch, before: move.before ?? null, after: move.after ?? null };
}

export function policySentence(tiers: readonly AppliedTier[]): string {
  if (tiers.length === 0) return 'No policy was found.';
  const floors = unique(tiers.filter((tier) => !keepsByCount(tier)).map(({ keepLast }) => keepLast));
  const clauses = tiers.map((tier) => {
    const { sample, keep, branch, keepLast } = tier;
    const what = sample === 'all' ? 'every backup' : `one ${sample === 'hour' ? 'an' : 'a'} ${sample}`;
    if (keepsByCount(tier)) {
      return `the last ${describeKeep(tier)}${sample === 'all' ? '' : ` (${what})`} on ${branch}`;
    }
    const howLong = keep === 'forever' ? keep : `for ${describeDuration(keep)}`;
    return `${what} ${howLong} on ${branch}${floors.length > 1 ? ` (at least the last ${keepLast})` : ''}`;
  });
  const where = tiers.some(keepsByCount) ? ' in tiers that keep by age' : '';
  const floor = floors.length === 1 ? `, and always at least the last ${floors.join()}${where}` : '';
  return `Keep ${listOf(clauses, Infinity)}${floor}.`;
}
