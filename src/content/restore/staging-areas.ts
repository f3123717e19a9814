import { mkdirSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { required } from '../../base/collections.js';
import { errorCode, Failure } from '../../base/failure.js';
import { diskPath, finderOfEnclosing, parentOf, readablePath } from '../../git/plumbing/paths.js';
import { createScratchFolder, removeScratchFolder } from '../../git/plumbing/scratch-folder.js';

/**
 * Private folders inside the destination, in which files wait until all are there. A rename cannot cross
 * file systems, so each mounted volume gets one of its own.
 */
export class StagingAreas {
  private readonly roots: string[] = [];
  /** For each of the destination's folders that gets files: the area, and the folder in it where they wait. */
  private readonly waiting = new Map<string, { root: string; folder: string }>();

  /** It remembers its answers, so it starts anew when a further folder is prepared. */
  private preparedAround: ((path: string) => string | undefined) | undefined;

  constructor(private readonly destination: string) {}

  /** Fails unless files can be moved into this folder of the destination. Call it for parents first. */
  prepare(path: string): void {
    const inherited = this.waiting.get(finderOfEnclosing(this.waiting)(path) ?? '')?.root;
    this.preparedAround = undefined;
    const name = String(this.waiting.size);
    let root = inherited;
    if (root === undefined || !this.canMove(root, path)) {
      root = createScratchFolder(join(this.destination, readablePath(path)));
      this.roots.push(root);
    }
    mkdirSync(join(root, name));
    this.waiting.set(path, { root, folder: join(root, name) });
  }

  /** Where a file or a new folder waits. */
  placeOf(path: string): Buffer {
    const above = (this.preparedAround ??= finderOfEnclosing(this.waiting))(parentOf(path)) ?? '';
    const { folder } = required(this.waiting.get(above), 'a staging area');
    return diskPath(folder, above === '' ? path : path.slice(above.length + 1));
  }

  /** A free name on the same file system as `path`, for the file that it replaces. */
  spareFor(path: string, number: number): string {
    return join(required(this.waiting.get(parentOf(path)), 'a staging area').root, `old-${number}`);
  }

  remove(): void {
    this.roots.splice(0).forEach(removeScratchFolder);
  }

  /** Tries it with an empty folder, since device numbers do not show a bind mount. */
  private canMove(root: string, path: string): boolean {
    const [here, there] = [join(root, 'probe'), diskPath(this.destination, `${path}/${basename(root)}`)];
    mkdirSync(here, { recursive: true });
    try {
      renameSync(here, there);
    } catch (error) {
      if (errorCode(error) === 'EXDEV') return false;
      throw new Failure(
        `Cannot write to ${join(this.destination, readablePath(path))} (${String(errorCode(error))}). ` +
          'Check its permissions, or restore to another folder.',
      );
    }
    renameSync(there, here);
    return true;
  }
}
