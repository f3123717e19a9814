import { byteSize } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { describeTestLoads, type LoadSummary } from './common.js';
import { describeKept, describeRotation, type RotateResult } from './rotate.js';
import { describeSnapshot, type SnapshotResult } from './snapshot.js';

export interface BackupResult extends Omit<SnapshotResult, 'command'> {
  command: 'backup';
  /** To the primary, as git counts them. Null for the local repository. */
  bytesSent: number | null;
  /** Those of `test-load` that succeeded. */
  testLoads: LoadSummary[];
  /** A command for a shell. */
  restoreWith: string;
  /** Null where it failed. */
  rotation: RotateResult | null;
}

export function describeBackup(result: BackupResult, page: Page): Block[] {
  const { bytesSent, restoreWith, rotation } = result;
  return [
    ...describeSnapshot(result, page),
    ...(bytesSent === null || page.dryRun || page.isBrief ? [] : [sentence(`Sent ${byteSize(bytesSent)}.`)]),
    ...describeTestLoads(result.testLoads),
    ...(rotation ? (page.isBrief ? describeKept : describeRotation)(rotation, page) : []),
    ...(page.dryRun ? [] : [sentence(`To restore it: ${restoreWith}`)]),
  ];
}
