import { closeSync, mkdirSync, openSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { errorCode } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { listOf, quote } from '../../base/words.js';
import { collecting, type ObjectSink } from '../../git/objects.js';
import { diskPath, MODE, pathAndFolders, quotePath, type TreeEntry } from '../../git/trees.js';
import type { Target } from './assemble.js';

/** A private folder in which a restore is put together, before any of it goes to its place. */
export class Staging implements Target {
  readonly folders = new Set(['']);
  /** With the symlinks that could be made. */
  readonly files = new Set<string>();
  private readonly links: { path: string; target: Buffer }[] = [];

  constructor(readonly root: string) {}

  addFolder(path: string): void {
    if (this.folders.has(path)) return;
    mkdirSync(diskPath(this.root, path), { recursive: true });
    for (const folder of pathAndFolders(path)) this.folders.add(folder);
  }

  open({ path, mode }: TreeEntry): ObjectSink {
    this.addFolder(path.slice(0, Math.max(0, path.lastIndexOf('/'))));
    if (mode === MODE.symlink) return collecting((target) => this.links.push({ path, target }));
    const descriptor = openSync(diskPath(this.root, path), 'wx', mode === MODE.executable ? 0o777 : 0o666);
    this.files.add(path);
    return {
      write: (chunk) => {
        writeFileSync(descriptor, chunk);
      },
      end: () => {
        closeSync(descriptor);
      },
    };
  }

  drop({ path }: TreeEntry): void {
    unlinkSync(diskPath(this.root, path));
    this.files.delete(path);
  }

  /** Links come after every file and folder, so that nothing can be written through one. Returns how many failed. */
  makeLinks(observer: Observer): number {
    const failed: string[] = [];
    for (const { path, target } of this.links) {
      try {
        symlinkSync(target, diskPath(this.root, path));
        this.files.add(path);
      } catch (error) {
        // A link with the name of a folder comes from a crafted tree, or a case-insensitive file system.
        if (errorCode(error) === 'EEXIST') throw error;
        failed.push(`${quotePath(path)} to ${quote(target.toString())} (${String(errorCode(error))})`);
      }
    }
    if (failed.length > 0) {
      observer.warn(`The symlink ${listOf(failed)} could not be created. The rest was restored.`);
    }
    return failed.length;
  }
}
