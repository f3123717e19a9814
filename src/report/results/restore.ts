import { byteSize, count, listOf } from '../../base/words.js';
import { type Block, type Page, sentence } from '../blocks.js';
import { type ChosenBackup, describeChoice } from './common.js';

export interface RestoreResult extends ChosenBackup {
  command: 'restore';
  source: string;
  /** "-" for standard output. With `into`, the database and its host. */
  path: string;
  files: number;
  /** Null in a dry run, which fetches no file. */
  bytes: number | null;
  /** Only with `into`. `tables` is null in a dry run. */
  loaded?: { file: string; tables: number | null };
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

function describeLoad(
  { file, tables }: NonNullable<RestoreResult['loaded']>,
  size: string,
  database: string,
): string {
  return tables === null
    ? `Would load ${file} into the database ${database}, which is empty.`
    : `Loaded ${file}${size} into the database ${database}: ${count(tables, 'table')} arrived.`;
}
