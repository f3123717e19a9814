import { setTimeout as sleep } from 'node:timers/promises';
import type { Observer } from '../../base/observer.js';
import { count } from '../../base/words.js';
import type { BlobWriter } from '../../content/store/blob-writer.js';
import { type ListedFile, OpenFile, Unreadable } from '../../content/store/open-file.js';
import type { StoredFile } from '../../content/store/stored-files.js';
import { byPath, readablePath } from '../../git/plumbing/paths.js';
import { groupByItem } from '../../rules/alarms/verdict.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Item } from '../item.js';
import { lacksOfFolder } from './lacks.js';
import type { Listing } from './list-folder.js';

/** The pause before each retry of the files that changed or could not be read. */
const PAUSES_MS = [50, 250, 750];

/** One for each of the listing's tops. */
export function folderItems(observer: Observer, listing: Listing): Item[] {
  const { tops } = listing;
  const [files, unreadable, gitData] = [
    groupByItem(listing.files, tops),
    groupByItem(listing.unreadable, tops),
    groupByItem(listing.gitData, tops),
  ];
  return tops.map(({ name }) => ({
    kind: 'folder',
    name,
    async store(writer) {
      const listed = files.get(name) ?? [];
      if (listed.length > 0) {
        observer.progress(`Storing ${count(listed.length, 'file')}${name && ` of ${readablePath(name)}`}`);
      }
      const read = await storeFiles(writer, listed);
      const own = { files: read.files, unreadable: [...(unreadable.get(name) ?? []), ...read.unreadable] };
      const lacks = lacksOfFolder(
        observer,
        { ...own, name, files: listed, gitData: gitData.get(name) ?? [] },
        listing,
      );
      return { ...own, lacks };
    },
  }));
}

async function storeFiles(
  writer: BlobWriter,
  listed: readonly ListedFile[],
): Promise<{ files: StoredFile[]; unreadable: Skipped[] }> {
  const files: StoredFile[] = [];
  let left = listed;
  for (let round = 0; ; round++) {
    const failed: (ListedFile & Skipped)[] = [];
    for (const file of left) {
      try {
        files.push(await storeOne(writer, file));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        failed.push({ ...file, reason: error.message });
      }
    }
    const pause = PAUSES_MS[round];
    if (failed.length === 0 || pause === undefined) return { files: files.sort(byPath), unreadable: failed };
    await sleep(pause);
    left = failed;
  }
}

async function storeOne(writer: BlobWriter, listed: ListedFile): Promise<StoredFile> {
  const file = OpenFile.open(listed);
  try {
    const { path, mode, size, stats } = file;
    return { path, mode, size, stats, stored: await writer.store(file) };
  } finally {
    file.close();
  }
}
