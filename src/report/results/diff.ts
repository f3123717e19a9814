import { byteSize, count, figure } from '../../base/words.js';
import type { FileChangeSummary } from '../../sets/backups/file-history.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type ChosenBackup, type FileType, type ListedBackup, nameBackup } from './common.js';

export interface FileState {
  type: FileType;
  /** Null where only a download would tell. */
  bytes: number | null;
}

export interface FileDifference extends FileChangeSummary {
  /** Null in a backup that lacks the file. */
  before: FileState | null;
  after: FileState | null;
}

export interface DiffResult extends ChosenBackup {
  command: 'diff';
  source: string;
  /** What `backup` is compared with. Null if no earlier backup is kept, so that every file counts as added. */
  from: ListedBackup | null;
  changes: FileDifference[];
}

export function describeCompared({ from, backup }: Pick<DiffResult, 'from' | 'backup'>, page: Page): Block {
  return sentence(`From ${from ? nameBackup(from, page) : 'nothing'}, to ${nameBackup(backup, page)}.`);
}

export function describeDiff(result: DiffResult, page: Page): Block[] {
  const { changes } = result;
  const counts = ['added', 'changed', 'removed'].map(
    (kind) => `${figure(changes.filter(({ change }) => change === kind).length)} ${kind}`,
  );
  return [
    describeCompared(result, page),
    ...page.table(['Change', 'File', 'Before', 'After'], changes, ({ change, path, before, after }) => [
      change,
      path,
      describeState(before, after),
      describeState(after, before),
    ]),
    sentence(
      changes.length > 0
        ? `${count(changes.length, 'file differs', 'files differ')}: ${counts.join(', ')}.`
        : 'No file differs.',
    ),
  ];
}

function describeState(state: FileState | null, other: FileState | null): string {
  if (!state) return '-';
  const size = state.bytes === null ? [] : [byteSize(state.bytes)];
  return [...size, ...(other && other.type !== state.type ? [state.type] : [])].join(', ');
}
