import { required, sumOf } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { MODE } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Keyring } from '../crypto/keys.js';
import type { BackupFile } from '../format/join-parts.js';
import { type ChunkedFile, contentOf, type Part, type Piece, piecesOf } from '../format/manifest.js';
import { Damaged, type Target } from '../read/assemble.js';
import { blobsOf } from '../read/contents.js';
import type { Store } from '../read/store.js';
import { exportFiles } from '../read/export-files.js';
import { readFiles } from '../read/read-files.js';
import { partsUnder, readPieces } from '../read/read-pieces.js';
import type { Range } from './align-parts.js';

/** Takes the bytes of a range in any order. `size` is that of the whole range. */
export type RangeWriter = (chunk: Buffer, position: number, size: number) => void;

/** A file of one backup, as parts that can be read by themselves. A plain file is one part, and a missing one none. */
export class FileVersion {
  readonly partNames: readonly string[];
  private readonly parts: readonly (Part | Piece)[] | undefined;

  constructor(
    private readonly store: Store,
    private readonly keys: Keyring | undefined,
    private readonly line: readonly Commit[],
    private readonly file: BackupFile | undefined,
  ) {
    const chunked = file?.chunked;
    // An encrypted part that has no hash of its own can be checked only with the rest of its file.
    const parts = (chunked?.encrypted ? piecesOf(chunked) : chunked?.parts) ?? [];
    this.parts = parts.length > 1 ? parts : undefined;
    this.partNames =
      this.parts?.map((part) => ('id' in part ? contentOf(part) : part.sha256)) ?? (file ? [file.id] : []);
  }

  get isSplit(): boolean {
    return this.parts !== undefined;
  }

  /** Undefined where its release recorded none. */
  linesOfPart(position: number): number | undefined {
    return this.parts?.[position]?.lines;
  }

  /** Zero for a file in one piece. It must be read in any case, to tell whether it is binary. */
  bytesIn({ start, end }: Range): number {
    return sumOf(this.parts?.slice(start, end) ?? [], ({ size }) => size);
  }

  blobsIn({ start, end }: Range): string[] {
    const { file, parts } = this;
    if (!file || file.mode === MODE.submodule || start === end) return [];
    if (!file.chunked || !parts) return blobsOf(file);
    const { chain, parts: stored } = file.chunked;
    if (!chain) return stored.slice(start, end).map(({ id }) => id);
    const under = partsUnder(chain.pieces.slice(start, end)).flatMap((position) => stored[position] ?? []);
    return [...chain.changes, ...under].map(({ id }) => id);
  }

  /** Every hash is checked, but perhaps only after `write` has had the bytes. */
  async read(range: Range, write: RangeWriter): Promise<void> {
    const { file, parts } = this;
    if (!file || range.start === range.end) return;
    if (file.damage !== undefined) throw new Damaged(file.path, file.damage);
    if (file.mode === MODE.submodule) {
      const text = Buffer.from(`Subproject commit ${file.id}\n`);
      write(text, 0, text.length);
    } else if (!file.chunked || !parts) await this.readWhole(file, write);
    else if (file.chunked.encrypted) await this.readEncrypted(file.chunked, range, write);
    else await this.readParts(file, file.chunked.parts.slice(range.start, range.end), write);
  }

  private async readWhole(file: BackupFile, write: RangeWriter): Promise<void> {
    const { store, line, keys } = this;
    const wanted = { line, files: [file], keys, isWhole: false, isCheck: true };
    const exported = await exportFiles(
      store,
      wanted,
      writingAt(write, (_, size) => ({ position: 0, size })),
    );
    if (exported.files === 0) throw new Failure(`${readablePath(file.path)} could not be read.`);
  }

  private readEncrypted(file: ChunkedFile, range: Range, write: RangeWriter): Promise<void> {
    const [positions, size] = [[...this.partNames.keys()].slice(range.start, range.end), this.bytesIn(range)];
    let position = 0;
    const take = (piece: Buffer): void => {
      write(piece, position, size);
      position += piece.length;
    };
    const onDamage = (damage: string): never => {
      throw new Damaged(file.path, damage);
    };
    return readPieces(this.store, [{ file, positions, take, onDamage }], {
      keys: this.keys,
      verb: 'Read',
      keep: true,
    });
  }

  private async readParts(file: BackupFile, parts: readonly Part[], write: RangeWriter): Promise<void> {
    const places = new Map<object, { position: number; bytes: number }>();
    let size = 0;
    const pieces = parts.map((part) => {
      // As a file of its own, which the reader checks by its blob's id.
      const piece = { path: file.path, mode: file.mode, id: part.id };
      places.set(piece, { position: size, bytes: part.size });
      size += part.size;
      return piece;
    });
    const target = writingAt(write, (piece, actual) => {
      const { position, bytes } = required(places.get(piece), 'a part');
      if (actual !== bytes) throw new Damaged(file.path, 'a part has not the size that the manifest states');
      return { position, size };
    });
    await readFiles(this.store, pieces, {
      keys: this.keys,
      target,
      verb: 'Read',
      firstUnsized: pieces.length,
      keep: true,
    });
  }
}

function writingAt(
  write: RangeWriter,
  placeOf: (file: object, size: number) => { position: number; size: number },
): Target {
  return {
    open(file, fileSize) {
      const place = placeOf(file, fileSize);
      return {
        write: (chunk) => {
          write(chunk, place.position, place.size);
          place.position += chunk.length;
        },
        end: () => undefined,
      };
    },
    drop: () => undefined,
  };
}
