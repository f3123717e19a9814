import { byteSize, count } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type ChosenBackup, describeChoice } from './common.js';

export interface RestoreResult extends ChosenBackup {
  command: 'restore';
  source: string;
  /** "-" for standard output. */
  path: string;
  files: number;
  /** Null in a dry run, which fetches no file. */
  bytes: number | null;
}

export function describeRestore(result: RestoreResult, page: Page): Block[] {
  const { files, bytes, path } = result;
  const size = bytes === null ? '' : ` (${byteSize(bytes)})`;
  return [
    describeChoice(result, page),
    sentence(
      `${page.dryRun ? 'Would restore' : 'Restored'} ${count(files, 'file')}${size} to ${path === '-' ? 'standard output' : path}`,
    ),
  ];
}
