import type { Holder } from '../plan/holders.js';
import type { Reason } from '../plan/verdict.js';

// These types are the JSON that users' scripts read. Fields may be added; none may go or change its meaning.
export const REPORT_VERSION = 1;

export interface BackupSummary {
  /** The id of the commit as first made. */
  id: string;
  time: string;
  subject: string;
}

export interface ListedBackup extends BackupSummary {
  /** A commit that stands for the backup now. */
  commit: string;
  tiers: string[];
  pins: string[];
}

export interface JudgedBackup extends BackupSummary {
  kept: boolean;
  tiers: string[];
  reasons: readonly Reason[];
}

export interface TierSummary {
  name: string;
  branch: string;
  /** The branch that feeds it, or null where it is rotated in place. */
  fedFrom: string | null;
  keep: string;
  sample: string;
  keepLast: number;
  kept: number;
  added: number;
  folded: number;
  oldest: string | null;
  newest: string | null;
}

export interface BranchMove {
  branch: string;
  before: string | null;
  after: string | null;
}

export interface MirrorResult {
  name: string;
  status: 'updated' | 'unchanged' | 'failed';
}

interface Writing {
  changed: boolean;
  mirrors: MirrorResult[];
}

export interface RotateResult extends Writing {
  command: 'rotate';
  source: string;
  policy: string;
  wouldChange: boolean;
  kept: number;
  expired: number;
  engine: string | null;
  undoPoint: string | null;
  /** How many undo points there are after the run. Each holds what its rotation folded. */
  undoPointsHeld: number;
  undoWindow: string;
  tiers: TierSummary[];
  moves: BranchMove[];
  holders: Holder[];
  backups: JudgedBackup[];
}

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

export interface FileChangeSummary {
  path: string;
  change: 'added' | 'changed' | 'removed';
}

export interface ListResult {
  command: 'list';
  source: string;
  tiers: string[];
  /** Where files were named, only the backups that changed them, and how. */
  backups: (ListedBackup & { changes?: FileChangeSummary[] })[];
}

export interface ChosenBackup {
  backup: ListedBackup;
  chosenBy: 'newest' | 'pin' | 'id' | 'time';
  /** Where it was chosen by time: the time asked for, and how much earlier the backup is. */
  asked: string | null;
  secondsEarlier: number | null;
}

export interface RestoreResult extends ChosenBackup {
  command: 'restore';
  source: string;
  /** "-" for standard output. */
  path: string;
  files: number;
  /** Null in a dry run, which fetches no file. */
  bytes: number | null;
}

export interface TierCheck {
  name: string;
  branch: string;
  held: number;
  missing: BackupSummary[];
  waiting: number;
  period: string;
  gaps: { from: string; until: string; periods: number }[];
}

export interface VerifyResult {
  command: 'verify';
  source: string;
  policy: string;
  newest: BackupSummary | null;
  tiers: TierCheck[];
  /** Null without `full`. */
  content: {
    objects: number;
    bytes: number;
    lfsObjects: number;
    damaged: string[];
    /** The versions of split and encrypted files that were put together and hashed. */
    packedFiles: number;
    /** The encrypted backups that no given key opens. */
    locked: number;
  } | null;
}

export interface UndoPointSummary {
  name: string;
  ref: string;
  time: string;
  moves: BranchMove[];
}

export interface UndoResult extends Writing {
  command: 'undo';
  source: string;
  /** Those that remain. */
  undoPoints: UndoPointSummary[];
  /** Null where the points were only listed. */
  undone: UndoPointSummary[] | null;
  branches: { branch: string; restored: number; deleted: boolean }[];
}

export interface PinResult extends Writing {
  command: 'pin';
  source: string;
  /** As they are after the run. */
  pins: { name: string; backup: BackupSummary }[];
  added: (ChosenBackup & { name: string }) | null;
  removed: string | null;
}

export interface MatrixJob {
  owner: string;
  /** `owner/name`, one a line: the value for the `repository` input. */
  repository: string;
  /** The same without their owner, separated by commas. */
  names: string;
}

export interface DiscoverResult {
  command: 'discover';
  topic: string;
  repositories: string[];
  matrix: { include: MatrixJob[] };
}

export type Result =
  | RotateResult
  | SnapshotResult
  | ListResult
  | RestoreResult
  | VerifyResult
  | UndoResult
  | PinResult
  | DiscoverResult;

export interface Remarks {
  notices: string[];
  warnings: string[];
  /** Any problem makes the run fail. */
  problems: string[];
}

export interface RunFacts {
  /** Null for `discover`. */
  repository: string | null;
  dryRun: boolean;
  now: string;
  timezone: string;
}

interface Envelope extends Remarks {
  version: typeof REPORT_VERSION;
  ok: boolean;
}

export type FinishedReport = Envelope & { finished: true } & RunFacts & Result;
export type StoppedReport = Envelope & { finished: false; command: string; repository: string | null };
export type Report = FinishedReport | StoppedReport;
