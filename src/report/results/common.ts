import { byteSize, count, elapsed, quote, shortId } from '../../base/words.js';
import type { ItemFacts } from '../../rules/history/snapshot-facts.js';
import type { MirrorResult } from '../../sets/mirrors/update.js';
import { type Block, type Page, sentence } from '../blocks.js';

export interface BackupSummary {
  /** The id of the commit as first made. */
  id: string;
  time: string;
  subject: string;
}

export interface ListedBackup extends BackupSummary {
  /** A commit that stands for the backup now. */
  commit: string;
  /** The size of its files. Null unless `snapshot` made it. */
  bytes: number | null;
  /** What its night added to the repository. Null where that was not recorded. */
  added: number | null;
  /** Null for a backup that was never judged. */
  verdict: 'good' | 'not good' | 'accepted' | null;
  /** Whether its run found that it may lack something. */
  mayLack: boolean;
  tiers: string[];
  pins: string[];
}

export interface ItemSummary {
  kind: ItemFacts['kind'];
  /** Its path in the backup. Empty for a folder that lies at the top. */
  name: string;
  files: number;
  bytes: number;
  /** Null unless it is a database. */
  rows: number | null;
}

export interface ChosenBackup {
  backup: ListedBackup;
  chosenBy: 'newest' | 'pin' | 'id' | 'time';
  /** Where it was chosen by time: the time asked for, and how much earlier the backup is. */
  asked: string | null;
  secondsEarlier: number | null;
}

export interface BranchMove {
  branch: string;
  before: string | null;
  after: string | null;
}

export interface Writing {
  changed: boolean;
  mirrors: MirrorResult[];
}

export type FileType = 'file' | 'executable' | 'symlink' | 'submodule';

export function nameBackup({ id, time, subject }: BackupSummary, page: Page): string {
  return `backup ${shortId(id)} of ${page.timeAndZone(time)}, ${quote(subject)}`;
}

export function describeChoice({ backup, chosenBy, asked, secondsEarlier }: ChosenBackup, page: Page): Block {
  const distance = secondsEarlier ? `${elapsed(secondsEarlier)} before` : 'exactly at';
  const why = {
    newest: 'the newest',
    pin: 'by its pin',
    id: 'by its id',
    time: `${distance} the time asked (${page.time(asked)})`,
  };
  return sentence(`Chose ${nameBackup(backup, page)}: ${why[chosenBy]}.`);
}

/** "uploads (120 files, 3.1 MiB)" */
export function describeItem({ kind, name, files, bytes, rows }: ItemSummary): string {
  const amounts = [
    ...(kind === 'folder' ? [count(files, 'file')] : []),
    ...(rows === null ? [] : [count(rows, 'row')]),
    byteSize(bytes),
  ];
  return `${name || 'the folder'} (${amounts.join(', ')})`;
}

export interface LoadSummary {
  file: string;
  /** Null in a dry run. */
  tables: number | null;
  /** Null unless they were counted in the dump too, and so compared. */
  rows: number | null;
}

/** "6 tables arrived, with 9,000 rows" */
export function describeArrival({ tables, rows }: LoadSummary): string {
  return `${count(tables ?? 0, 'table')} arrived${rows === null ? '' : `, with ${count(rows, 'row')}`}`;
}

export function describeTestLoads(loads: readonly LoadSummary[]): Block[] {
  return loads.map((load) => sentence(`Test-loaded ${load.file}: ${describeArrival(load)}.`));
}
