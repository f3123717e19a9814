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
  /** Only with `table`. */
  table?: RestoredTable;
  /** The restored files that were not in the stored folder, but came from the backup before. */
  carriedOver: string[];
  /** What the backup lacks of the files asked for, because `best-effort` left it out. */
  skipped: { path: string; reason: string }[];
}

export interface RestoredTable {
  /** The dump. */
  file: string;
  name: string;
  rows: number;
  /** The new table. Null without `into`. */
  restoredAs: string | null;
}

export function describeRestore(result: RestoreResult, page: Page): Block[] {
  const { files, bytes, path, carriedOver, loaded, table } = result;
  const size = bytes === null ? '' : ` (${byteSize(bytes)})`;
  return [
    describeChoice(result, page),
    sentence(
      table
        ? describeTable(table, path, page)
        : loaded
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

function describeTable({ file, name, rows, restoredAs }: RestoredTable, path: string, page: Page): string {
  const what = `${count(rows, 'row')} of ${name} from ${file}`;
  return restoredAs === null
    ? `${page.dryRun ? 'Would write' : 'Wrote'} ${what} to ${path === '-' ? 'standard output' : path}.`
    : `${page.dryRun ? 'Would load' : 'Loaded'} ${what} into the new table ${restoredAs} of the database ${path}.`;
}
