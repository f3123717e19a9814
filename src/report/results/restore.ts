import { byteSize, count, listOf } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type ChosenBackup, describeArrival, describeChoice, type LoadSummary } from './common.js';

export interface RestoreResult extends ChosenBackup {
  command: 'restore';
  source: string;
  /** "-" for standard output. With `into`, the database and its host. */
  path: string;
  files: number;
  /** Null in a dry run, which fetches no file. */
  bytes: number | null;
  /** Only with `into`. */
  loaded?: LoadSummary;
  /** The restored files that were not in the stored folder, but came from the backup before. */
  carriedOver: string[];
  /** What the backup lacks of the files asked for, because `best-effort` left it out. */
  skipped: { path: string; reason: string }[];
}

export function describeRestore(result: RestoreResult, page: Page): Block[] {
  const { files, bytes, path, carriedOver, loaded } = result;
  const size = bytes === null ? '' : ` (${byteSize(bytes)})`;
  return [
    describeChoice(result, page),
    sentence(
      loaded
        ? describeLoad(loaded, size, path)
        : `${page.dryRun ? 'Would restore' : 'Restored'} ${count(files, 'file')}${size} to ${path === '-' ? 'standard output' : path}`,
    ),
    ...(carriedOver.length > 0
      ? [
          sentence(
            `Carried over from an earlier backup, and not in the stored folder: ${listOf(carriedOver)}.`,
          ),
        ]
      : []),
  ];
}

function describeLoad(loaded: LoadSummary, size: string, database: string): string {
  return loaded.tables === null
    ? `Would load ${loaded.file} into the database ${database}.`
    : `Loaded ${loaded.file}${size} into the database ${database}: ${describeArrival(loaded)}.`;
}
