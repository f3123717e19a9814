import { closeSync, ftruncateSync, openSync, symlinkSync, unlinkSync, writeSync } from 'node:fs';
import { errorCode } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { listOf, quote } from '../../base/words.js';
import { collecting, type ObjectSink } from '../../git/plumbing/objects.js';
import { quotePath } from '../../git/plumbing/paths.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import type { Target } from '../read/assemble.js';
import type { StagingAreas } from './staging-areas.js';

/** An aligned block of this many zeros is not written, and so becomes a hole. */
const ZEROS = Buffer.alloc(32 * 1024);

/** Writes a restore's files into the staging areas, whose folders must be there already. */
export class Staging implements Target {
  /** Includes the symlinks that could be made. */
  readonly files = new Set<string>();
  readonly links = new Map<string, Buffer>();
  /** Any number of files may share a part and be written in turns, so only the latest is kept open. */
  private current: { path: string; descriptor: number } | undefined;

  constructor(private readonly areas: StagingAreas) {}

  open({ path, mode }: TreeEntry): ObjectSink {
    if (mode === MODE.symlink) return collecting((target) => this.links.set(path, target));
    this.switchTo(path, 'wx', mode === MODE.executable ? 0o777 : 0o666);
    this.files.add(path);
    const descriptor = (): number =>
      this.current?.path === path ? this.current.descriptor : this.switchTo(path, 'r+');
    let [size, writtenUpTo] = [0, 0];
    return {
      write: (chunk) => {
        for (const [start, end] of dataRanges(chunk, size)) {
          for (let at = start; at < end;) at += writeSync(descriptor(), chunk, at, end - at, size + at);
          writtenUpTo = size + end;
        }
        size += chunk.length;
      },
      end: () => {
        if (writtenUpTo < size) ftruncateSync(descriptor(), size);
        this.close();
      },
    };
  }

  drop({ path }: TreeEntry): void {
    unlinkSync(this.areas.placeOf(path));
    this.files.delete(path);
  }

  close(): void {
    const { current } = this;
    this.current = undefined;
    if (current) closeSync(current.descriptor);
  }

  /** Links come after every file and folder, so that nothing can be written through one. Returns how many failed. */
  makeLinks(observer: Observer): number {
    const failed: string[] = [];
    for (const [path, target] of this.links) {
      try {
        symlinkSync(target, this.areas.placeOf(path));
        this.files.add(path);
      } catch (error) {
        // On a case-insensitive file system, a link can have the name of a file or folder.
        if (errorCode(error) === 'EEXIST') throw error;
        failed.push(`${quotePath(path)} to ${quote(target.toString())} (${String(errorCode(error))})`);
      }
    }
    if (failed.length > 0) {
      observer.problem(`The symlink ${listOf(failed)} could not be created. The rest was restored.`);
    }
    return failed.length;
  }

  private switchTo(path: string, flags: string, mode?: number): number {
    this.close();
    const descriptor = openSync(this.areas.placeOf(path), flags, mode);
    this.current = { path, descriptor };
    return descriptor;
  }
}

/** The stretches of a chunk that must be written. `offset` is where the chunk starts in its file. */
function dataRanges(chunk: Buffer, offset: number): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  for (let start = 0, end; start < chunk.length; start = end) {
    end = Math.min(chunk.length, start + ZEROS.length - ((offset + start) % ZEROS.length));
    if (chunk[start] === 0 && chunk.compare(ZEROS, 0, end - start, start, end) === 0) continue;
    const last = ranges.at(-1);
    if (last?.[1] === start) last[1] = end;
    else ranges.push([start, end]);
  }
  return ranges;
}
