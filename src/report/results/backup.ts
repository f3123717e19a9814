import { byteSize } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { describeRotation, type RotateResult } from './rotate.js';
import { describeSnapshot, type SnapshotResult } from './snapshot.js';

export interface BackupResult extends Omit<SnapshotResult, 'command'> {
  command: 'backup';
  /** They are among the problems too. With any, nothing expired. */
  alarms: string[];
  /** To the primary, as git counts them. Null for the local repository. */
  bytesSent: number | null;
  /** A command for a shell. */
  restoreWith: string;
  /** Null where it failed. */
  rotation: RotateResult | null;
}

export function describeBackup(result: BackupResult, page: Page): Block[] {
  const { alarms, bytesSent, restoreWith, rotation } = result;
  return [
    ...describeSnapshot(result, page),
    ...(bytesSent === null || page.dryRun ? [] : [sentence(`Sent ${byteSize(bytesSent)}.`)]),
    ...(rotation ? describeRotation(rotation, page) : []),
    ...(alarms.length > 0 ? [sentence('Nothing expires while there is an alarm.')] : []),
    ...(page.dryRun ? [] : [sentence(`To restore it: ${restoreWith}`)]),
  ];
}
