import type { RunFacts } from './blocks.js';
import type { AcceptResult } from './results/accept.js';
import type { BackupResult } from './results/backup.js';
import type { CopyResult } from './results/copy.js';
import type { DiffResult } from './results/diff.js';
import type { DiscoverResult } from './results/discover.js';
import type { ForgetResult } from './results/forget.js';
import type { ListResult } from './results/list.js';
import type { PinResult } from './results/pin.js';
import type { RestoreResult } from './results/restore.js';
import type { RotateResult } from './results/rotate.js';
import type { ShowResult } from './results/show.js';
import type { SnapshotResult } from './results/snapshot.js';
import type { UndoResult } from './results/undo.js';
import type { VerifyResult } from './results/verify.js';

// These types, with those in results/, are the JSON that users' scripts read.
// Fields may be added; none may go or change its meaning.
export const REPORT_VERSION = 1;

export type Result =
  | BackupResult
  | RotateResult
  | SnapshotResult
  | ListResult
  | ShowResult
  | DiffResult
  | RestoreResult
  | VerifyResult
  | UndoResult
  | PinResult
  | AcceptResult
  | ForgetResult
  | CopyResult
  | DiscoverResult;

export interface Diagnostics {
  notices: string[];
  warnings: string[];
  /** Any problem makes the run fail. */
  problems: string[];
}

interface Envelope extends Diagnostics {
  version: typeof REPORT_VERSION;
  ok: boolean;
}

export type FinishedReport = Envelope & { finished: true } & RunFacts & Result;
export type StoppedReport = Envelope & {
  finished: false;
  command: string;
  repository: string | null;
  /** Set where `verify` went through several. */
  source?: string;
};
export type Report = FinishedReport | StoppedReport;
