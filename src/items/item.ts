import type { Observer } from '../base/observer.js';
import type { BlobWriter } from '../content/store/blob-writer.js';
import type { StoredFile } from '../content/store/stored-files.js';
import type { Scratch } from '../git/plumbing/scratch.js';
import { MODE } from '../git/plumbing/trees.js';
import type { Lack } from '../rules/alarms/verdict.js';
import type { DatabaseFacts, ItemFacts, Skipped } from '../rules/history/snapshot-facts.js';

/** Something that a job stores: a folder, a command's output or a database. */
export interface Item extends Pick<ItemFacts, 'kind' | 'name'> {
  store(writer: BlobWriter): Promise<Yield>;
}

/** What storing an item gave. */
export interface Yield {
  files: StoredFile[];
  unreadable: Skipped[];
  lacks: Lack[];
  database?: DatabaseFacts | undefined;
}

export type StoredItem = Yield & Pick<Item, 'kind' | 'name'>;

/** One after the other, since each already uses every core. */
export async function storeItems(items: readonly Item[], writer: BlobWriter): Promise<StoredItem[]> {
  const stored: StoredItem[] = [];
  for (const item of items) stored.push({ kind: item.kind, name: item.name, ...(await item.store(writer)) });
  return stored;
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
