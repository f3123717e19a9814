import { byteSize, count, listOf } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type BackupSummary, describeItem, type ItemSummary, nameBackup, type Writing } from './common.js';

export interface SnapshotResult extends Writing {
  command: 'snapshot';
  source: string;
  backup: BackupSummary;
  files: number;
  bytes: number;
  /** What it added to the repository, compressed. */
  added: number;
  items: ItemSummary[];
  /** They are among the problems too. */
  alarms: string[];
  sameAsPrevious: boolean;
  carriedOver: string[];
  encrypted: boolean;
  writeOnly: boolean;
  /** Null where the job has no key. */
  signer: string | null;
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
    added,
    items,
    wouldStore = [],
  } = result;
  const how = writeOnly ? ', encrypted and write-only,' : encrypted ? ', encrypted,' : '';
  const verb = page.dryRun ? 'Would store' : 'Stored';
  const isOneFolder = items.length === 1 && items[0]?.name === '';
  const isSame = sameAsPrevious ? ' The files are the same as in the previous backup.' : '';
  return [
    sentence(`${verb} ${count(files, 'file')} (${byteSize(bytes)})${how} as ${nameBackup(backup, page)}.`),
    sentence(
      `${isOneFolder ? '' : `It holds ${listOf(items.map(describeItem))}. `}It ${page.dryRun ? 'would add' : 'added'} ${byteSize(added)} to the repository.${isSame}`,
    ),
    ...page.table(['File', 'Size'], wouldStore, ({ path, size }) => [path, byteSize(size)]),
    ...(split.length > 0 && !page.isBrief ? [sentence(`In parts: ${listOf(split)}.`)] : []),
    ...(carriedOver.length > 0 && !page.isBrief ? [sentence(`Carried over: ${listOf(carriedOver)}.`)] : []),
  ];
}
