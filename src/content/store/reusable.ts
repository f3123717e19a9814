import { placeOfPart } from '../format/layout.js';
import type { ChunkedFile, Part } from '../format/manifest.js';
import { filesToBuildOn } from './changes/earlier.js';
import { type Base, hasSameRecipients, type StorageOptions } from './storage.js';

/** What the backup before has that need not be written again. */
export class Reusable {
  private readonly files: Map<string, ChunkedFile>;
  private readonly chains: Map<string, ChunkedFile>;

  constructor(
    private readonly base: Base,
    private readonly storage: StorageOptions,
  ) {
    const { files = [], storedAs } = base.manifest ?? {};
    this.files = new Map(files.concat(storedAs ?? []).map((file) => [file.path, file]));
    this.chains = new Map(
      filesToBuildOn(base, storage).flatMap((file) => (file.chain ? [[file.path, file]] : [])),
    );
  }

  /** They lend their names and their counts of lines, even where their blobs cannot serve. */
  partsAt(path: string): readonly Part[] {
    return this.files.get(path)?.parts ?? [];
  }

  /** The file at this path, if its chain may go on. */
  chainAt(path: string): ChunkedFile | undefined {
    return this.chains.get(path);
  }

  /** The sound encrypted blobs that tonight's keys open, each after the hash of its plain bytes. */
  *ciphertext(): Generator<[string, string]> {
    const { base, storage } = this;
    if (storage.resend || !storage.keys || !hasSameRecipients(base.manifest, storage.keys)) return;
    const inTree = new Map(base.entries.map(({ path, id }) => [path, id]));
    for (const { path, parts } of this.files.values()) {
      for (const { name, id, sha256 } of parts) {
        const isSound = inTree.get(placeOfPart(path, name, true)) === id && !base.damaged.has(id);
        if (sha256 && isSound) yield [sha256, id];
      }
    }
  }
}
