import { byteSize, count, listOf } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type BackupSummary, nameBackup, type Writing } from './common.js';

export interface SnapshotResult extends Writing {
  command: 'snapshot';
  source: string;
  backup: BackupSummary;
  files: number;
  bytes: number;
  sameAsPrevious: boolean;
  carriedOver: string[];
  encrypted: boolean;
  writeOnly: boolean;
  /** The files that are stored as parts. */
  split: string[];
  /** What `best-effort` left out. */
  skipped: { path: string; reason: string }[];
  /** Only in a dry run. */
  wouldStore?: { path: string; size: number }[];
}

export function describeSnapshot(result: Omit<SnapshotResult, 'command'>, page: Page): Block[] {
  const {
    files,
    bytes,
    backup,
    sameAsPrevious,
    carriedOver,
    encrypted,
    writeOnly,
    split,
    wouldStore = [],
  } = result;
  const how = writeOnly ? ', encrypted and write-only,' : encrypted ? ', encrypted,' : '';
  const verb = page.dryRun ? 'Would store' : 'Stored';
  return [
    sentence(`${verb} ${count(files, 'file')} (${byteSize(bytes)})${how} as ${nameBackup(backup, page)}.`),
    ...page.table(['File', 'Size'], wouldStore, ({ path, size }) => [path, byteSize(size)]),
    ...(split.length > 0 ? [sentence(`In parts: ${listOf(split)}.`)] : []),
    ...(sameAsPrevious ? [sentence('The files are the same as in the previous backup.')] : []),
    ...(carriedOver.length > 0 ? [sentence(`Carried over: ${listOf(carriedOver)}.`)] : []),
  ];
}
