import { chmodSync, fchmodSync, fstatSync, type Stats, statSync } from 'node:fs';
import { parentOf, withFolders } from '../../git/plumbing/paths.js';
import type { Metadata } from '../format/manifest.js';

const [OWNER, GROUP, OTHERS] = [0o7700, 0o070, 0o007];
const ALL = OWNER | GROUP | OTHERS;

/** Who could read a backup's files. Each answer is the mode bits that may be set, whatever the umask or `metadata` say. */
export class Access {
  private readonly recorded: Map<string, Metadata>;
  private readonly secret: Set<string>;

  /** Those of the `secret` files whose mode is not recorded are for their owner alone. */
  constructor(metadata: readonly Metadata[], secret: readonly string[]) {
    this.recorded = new Map(isFromWindows(metadata) ? [] : metadata.map((entry) => [entry.path, entry]));
    this.secret = new Set(secret);
  }

  /** For a file or folder that ends up in the group `gid`. */
  of(path: string, gid: number): number {
    const entry = this.recorded.get(path);
    if (!entry) return this.secret.has(path) ? OWNER : ALL;
    const { permissions } = entry;
    // Members of another group counted as others.
    const group = gid === entry.gid ? permissions & GROUP : permissions & ((permissions & OTHERS) << 3);
    return OWNER | group | (permissions & OTHERS);
  }

  /** For an entry of the group `gid` that is put straight into this folder, which may be open where the stored one was not. */
  inside(folder: Stats, gid: number): number {
    const isWider = (mayEnter(folder.mode) & ~mayEnter(this.of('', folder.gid))) !== 0;
    return isWider ? mayEnter(this.of('', gid)) : ALL;
  }

  narrowNewFolder(folder: string): void {
    const stats = statSync(folder);
    const limit = this.inside(stats, stats.gid);
    if (limit !== ALL) chmodSync(folder, stats.mode & limit);
  }

  /** A shell creates the file of `> db.sql` readable to all. A pipe, or a file that has content, is left alone. */
  narrowOutput(descriptor: number, path: string): void {
    const stats = fstatSync(descriptor);
    if (!stats.isFile() || stats.size > 0 || stats.uid !== process.geteuid?.()) return;
    const folders = ['', ...withFolders([parentOf(path)])];
    const mode = folders.reduce(
      (bits, folder) => bits & mayEnter(this.of(folder, stats.gid)),
      stats.mode & this.of(path, stats.gid),
    );
    if (mode !== (stats.mode & ALL)) fchmodSync(descriptor, mode);
  }
}

/** All the bits of those who can get at the files in a folder of this mode. */
function mayEnter(mode: number): number {
  return OWNER | (mode & 0o010 ? GROUP : 0) | (mode & 0o001 ? OTHERS : 0);
}

/** Node on Windows reports owner 0, and mode 666 or 444 for everything, even for folders. */
export function isFromWindows(metadata: readonly Metadata[]): boolean {
  return metadata.every(
    ({ uid, gid, permissions }) => uid === 0 && gid === 0 && [0o666, 0o444].includes(permissions),
  );
}
