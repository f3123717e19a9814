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
  /** The files that are stored as parts. */
  split: string[];
  /** What `best-effort` left out. */
  skipped: { path: string; reason: string }[];
}

export function describeSnapshot(result: SnapshotResult, page: Page): Block[] {
  const { files, bytes, backup, sameAsPrevious, carriedOver, encrypted, split } = result;
  const verb = page.dryRun ? 'Would store' : 'Stored';
  return [
    sentence(
      `${verb} ${count(files, 'file')} (${byteSize(bytes)})${encrypted ? ', encrypted,' : ''} as ${nameBackup(backup, page)}.`,
    ),
    ...(split.length > 0 ? [sentence(`In parts: ${listOf(split)}.`)] : []),
    ...(sameAsPrevious ? [sentence('The files are the same as in the previous backup.')] : []),
    ...(carriedOver.length > 0 ? [sentence(`Carried over: ${listOf(carriedOver)}.`)] : []),
  ];
}
