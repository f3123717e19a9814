import { count, listOf } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';

export interface CopyResult {
  command: 'copy';
  source: string;
  destination: string;
  /** Whether it wrote to the destination. The original never changes. */
  changed: boolean;
  backups: number;
  /** How many of them an interrupted run had copied. */
  resumed: number;
  branches: string[];
  pins: string[];
  /** The files that `exclude` matched, in any backup. */
  leftOut: string[];
  /** The public keys that open the copy. Empty if it is plain. */
  recipients: string[];
  hasNewKey: boolean;
  verified: boolean;
}

export function describeCopy(result: CopyResult, page: Page): Block[] {
  const { backups, branches, pins, destination, leftOut, recipients, resumed } = result;
  const refs = listOf([...branches, ...pins.map((pin) => `pin:${pin}`)]);
  const storage = recipients.length > 0 ? `encrypted for ${listOf(recipients)}` : 'in the clear';
  const job = [
    `Point the job at ${destination}`,
    ...(result.hasNewKey ? ['give it the new key alone'] : []),
    ...(leftOut.length > 0 ? ['exclude those files there too'] : []),
  ];
  const steps = [
    'The copy was read back, and is sound. These steps are left:',
    `1. ${listOf(job)}. If the job ran meanwhile, those nights are not in the copy.`,
    '2. Replace each mirror with an empty repository, which the next night fills.',
    '3. Push any code that this repository has, and then delete it and its forks.',
  ];
  return [
    sentence(
      `${page.dryRun ? 'Would copy' : 'Copied'} ${count(backups, 'backup')} to ${destination}, ${storage}: ${refs}.`,
    ),
    ...(resumed > 0 ? [sentence(`An earlier run had copied ${resumed} of them.`)] : []),
    ...(leftOut.length > 0 ? [sentence(`Left out: ${listOf(leftOut, 20)}.`)] : []),
    ...(result.verified ? steps.map((step) => sentence(step)) : []),
  ];
}
