import { posix, sep } from 'node:path';
import { didYouMean } from '../../base/near-miss.js';
import { BYTE_ESCAPE } from '../../base/words.js';
import { finderOfEnclosing, rawPath, readablePath, withFolders } from '../../git/plumbing/paths.js';

/** Files and folders of a backup, as a user names them. Each name is exact, and none means all. */
export class Selection {
  readonly names: ReadonlySet<string>;
  /** For each name that was given, the paths that it may mean: as written, and with \xe9 as that byte. */
  private readonly readings: (readonly [string, string])[];
  private readonly baseNames: ReadonlySet<string>;
  private readonly nameAround: (path: string) => string | undefined;

  constructor(given: readonly string[]) {
    const readings = given.map((name) => {
      const written = rawPath(name);
      const decoded = written.replace(BYTE_ESCAPE, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      );
      const isHowItIsShown = readablePath(decoded).toLowerCase() === name.toLowerCase();
      return [normalised(written), normalised(isHowItIsShown ? decoded : written)] as const;
    });
    this.readings = readings.some(([name]) => name === '.') ? [] : readings;
    this.names = new Set(this.readings.flat());
    this.baseNames = new Set([...this.names].map((name) => posix.basename(name)));
    this.nameAround = finderOfEnclosing(this.names);
  }

  has(path: string): boolean {
    return this.names.size === 0 || this.nameAround(path) !== undefined;
  }

  /** Whether it is not asked for, but has the name of something that is. */
  isNamesake(path: string): boolean {
    return this.baseNames.has(path.slice(path.lastIndexOf('/') + 1)) && !this.has(path);
  }

  /** Whether anything that is asked for is this path, or lies above or below it. */
  touches(path: string): boolean {
    const folder = path.replace(/\/$/, '');
    return this.has(folder) || [...this.names].some((name) => name.startsWith(`${folder}/`));
  }

  /** The names that match none of these paths, nor any folder above them. */
  missingFrom(paths: readonly { path: string }[]): string[] {
    const present = withFolders(this.names.size === 0 ? [] : paths.map(({ path }) => path));
    return this.readings.filter((names) => !names.some((name) => present.has(name))).map(([, name]) => name);
  }
}

function normalised(name: string): string {
  return posix.normalize(name.replaceAll(sep, '/')).replace(/^\/|\/$/g, '');
}

/** What to say of a name that none of these paths has, if anything. */
export function hintFor(missing: string, paths: readonly { path: string }[]): string {
  const name = readablePath(missing);
  // Node has put this in the place of the shell's bytes.
  if (name.includes('\ufffd')) return " Write a byte that is not UTF-8 as show does, in quotes: 'caf\\xe9'.";
  return didYouMean(
    name,
    paths.map(({ path }) => readablePath(path)),
  );
}
