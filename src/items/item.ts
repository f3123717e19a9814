import type { Observer } from '../base/observer.js';
import type { BlobWriter } from '../content/store/blob-writer.js';
import type { StoredFile } from '../content/store/stored-files.js';
import type { Scratch } from '../git/plumbing/scratch.js';
import { MODE } from '../git/plumbing/trees.js';
import type { Skipped } from '../rules/history/snapshot-facts.js';

/** Something that a job stores: a folder, a command's output or a database. */
export interface Item {
  store(writer: BlobWriter): Promise<StoredItem>;
}

export interface StoredItem {
  files: StoredFile[];
  unreadable: Skipped[];
  /** Each way in which it may not be whole, as a sentence with the way out. */
  lacks: string[];
}

/** What an item needs that gets its one file from a program. */
export interface Runner {
  observer: Observer;
  scratch: Scratch;
  /** Without this tool's own secrets. */
  env: NodeJS.ProcessEnv;
  /** In seconds. */
  timeout: number;
  /** Sees the output before it is stored, and may refuse it. */
  guard: (path: string, chunks: AsyncGenerator<Buffer>) => AsyncGenerator<Buffer>;
}

export function storeOutput(
  writer: BlobWriter,
  { guard }: Runner,
  path: string,
  chunks: AsyncGenerator<Buffer>,
): Promise<StoredFile> {
  return writer.storeStream({ path, mode: MODE.file }, guard(path, chunks));
}
