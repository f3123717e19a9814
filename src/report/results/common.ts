import { elapsed, quote, shortId } from '../../base/words.js';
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
  /** Whether its run warned that it may lack something. */
  mayLack: boolean;
  tiers: string[];
  pins: string[];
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
