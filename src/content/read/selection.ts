import { posix, sep } from 'node:path';
import { pathAndFolders, rawPath } from '../../git/trees.js';

/** Files and folders of a backup, as a user names them. Each name is exact, and none means all. */
export class Selection {
  readonly names: ReadonlySet<string>;

  constructor(given: readonly string[]) {
    const names = given.map((name) =>
      rawPath(posix.normalize(name.replaceAll(sep, '/')).replace(/^\/|\/$/g, '')),
    );
    this.names = new Set(names.includes('.') ? [] : names);
  }

  has(path: string): boolean {
    return this.names.size === 0 || pathAndFolders(path).some((part) => this.names.has(part));
  }

  /** Whether anything that is asked for is this path, or lies above or below it. */
  touches(path: string): boolean {
    const folder = path.replace(/\/$/, '');
    return this.has(folder) || [...this.names].some((name) => name.startsWith(`${folder}/`));
  }

  /** The names that match none of these paths, nor any folder above them. */
  missingFrom(paths: readonly { path: string }[]): string[] {
    const present = new Set(this.names.size === 0 ? [] : paths.flatMap(({ path }) => pathAndFolders(path)));
    return [...this.names].filter((name) => !present.has(name));
  }
}
