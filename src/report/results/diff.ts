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
  tables: TableDifference[];
}

/** A table that gained or lost rows. They are null in a backup that lacks it. */
export interface TableDifference {
  item: string;
  name: string;
  before: number | null;
  after: number | null;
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
    ...page.table(
      ['Dump', 'Table', 'Rows before', 'After', 'Change'],
      result.tables,
      ({ item, name, before, after }) => {
        const gained = (after ?? 0) - (before ?? 0);
        return [item, name, before ?? '-', after ?? '-', gained > 0 ? `+${gained}` : String(gained)];
      },
    ),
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
