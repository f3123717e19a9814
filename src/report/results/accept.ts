import { type Block, type Page, sentence } from '../blocks.js';
import { type BackupSummary, nameBackup, type Writing } from './common.js';

export interface AcceptResult extends Writing {
  command: 'accept';
  source: string;
  /** The backup that is accepted. Null if no alarm stood. */
  backup: BackupSummary | null;
  /** Why it was not good. */
  findings: string[];
  pin: { name: string; backup: BackupSummary } | null;
}

export function describeAccept({ backup, findings, pin }: AcceptResult, page: Page): Block[] {
  if (!backup) return [sentence('No alarm stands, so there is nothing to accept.')];
  const [accepted, pinned] = page.dryRun ? ['Would accept', 'Would pin'] : ['Accepted', 'Pinned'];
  return [
    sentence(`${accepted} ${nameBackup(backup, page)}, though ${findings.join('; ')}.`),
    ...(pin ? [sentence(`${pinned} ${nameBackup(pin.backup, page)} as ${pin.name}.`)] : []),
  ];
}
