import { chmodSync, lchownSync, lstatSync, lutimesSync, type Stats } from 'node:fs';
import type { Observer } from '../../base/observer.js';
import { listPaths } from '../../git/trees.js';
import type { Metadata } from '../format/manifest.js';

const SPECIAL_BITS = 0o6000;

type Owner = Pick<Stats, 'uid' | 'gid'>;

/**
 * Gives restored files their modes, owners and times: the recorded ones, else those of the files that they replace.
 * Nothing that was there before becomes readable to more people.
 */
export class Permissions {
  private readonly recorded: Map<string, Metadata>;
  private readonly unowned: { path: string }[] = [];
  private readonly narrowed: { path: string }[] = [];
  private readonly refused: { path: string }[] = [];

  constructor(metadata: readonly Metadata[]) {
    this.recorded = new Map(metadata.map((entry) => [entry.path, entry]));
  }

  /** `old` is what the file or folder replaces. */
  apply(path: string, place: Buffer, old: Stats | undefined): void {
    const entry = this.recorded.get(path);
    if (!entry && !old?.isFile()) return;
    const own = lstatSync(place);
    const replaced = old && isSameKind(old, own) ? old : undefined;
    const recorded = entry?.isFolder === own.isDirectory() ? entry : undefined;
    const owner = recorded ?? replaced;
    if (!owner) return;

    const { hasOwner, gid } = this.applyOwner(path, place, own, owner);
    const mode = this.chooseMode(path, { own, replaced, recorded, gid });
    try {
      if (recorded) lutimesSync(place, String(recorded.modified), String(recorded.modified));
      if (!own.isSymbolicLink()) chmodSync(place, hasOwner ? mode : mode & ~SPECIAL_BITS);
    } catch {
      this.refused.push({ path });
    }
  }

  /** Until it is filled and moved, a folder must stay open to us, but need not be to others. */
  shield(path: string, place: Buffer): void {
    if (this.recorded.get(path)?.isFolder) chmodSync(place, 0o700);
  }

  report(observer: Observer): void {
    const { unowned, narrowed, refused } = this;
    const named = (paths: readonly { path: string }[]): string =>
      listPaths(
        paths.map(({ path }) => ({ path: path || '.' })),
        3,
      );
    if (unowned.length > 0) {
      observer.notice(
        `This user may not set owners, so the owners of ${named(unowned)} were not restored. Restore as root to set them.`,
      );
    }
    if (narrowed.length > 0) {
      observer.notice(
        `${named(narrowed)} stayed readable to fewer people than the backup records, as before this restore.`,
      );
    }
    if (refused.length > 0) observer.warn(`The modes or times of ${named(refused)} could not be set.`);
  }

  /** Sets at least the group if the owner cannot be set, and returns the group that the file ends up with. */
  private applyOwner(
    path: string,
    place: Buffer,
    own: Owner,
    wanted: Owner,
  ): { hasOwner: boolean; gid: number } {
    const hasOwner = (own.uid === wanted.uid && own.gid === wanted.gid) || setOwner(place, wanted);
    const hasGroup = hasOwner || own.gid === wanted.gid || setOwner(place, { uid: own.uid, gid: wanted.gid });
    if (!hasOwner) this.unowned.push({ path });
    return { hasOwner, gid: hasGroup ? wanted.gid : own.gid };
  }

  private chooseMode(
    path: string,
    { own, replaced, recorded, gid }: { own: Stats; replaced?: Stats; recorded?: Metadata; gid: number },
  ): number {
    const mode = recorded?.permissions ?? withExecutableBits((replaced ?? own).mode, own.mode);
    if (!replaced) return mode;
    const allowed = allowedBits(replaced, gid);
    if (recorded && mode & ~allowed && !own.isSymbolicLink()) this.narrowed.push({ path });
    return mode & allowed;
  }
}

function isSameKind(a: Stats, b: Stats): boolean {
  return a.isFile() === b.isFile() && a.isDirectory() === b.isDirectory();
}

/** The mode bits that give nobody more access than they had to the old file. */
function allowedBits(old: Stats, gid: number): number {
  const others = old.mode & 0o007;
  // Members of a different group counted as "others" before.
  const group = gid === old.gid ? old.mode & 0o070 : others << 3;
  return 0o7700 | group | others | (((group | others) & 0o044) >> 2);
}

function setOwner(place: Buffer, { uid, gid }: Owner): boolean {
  try {
    lchownSync(place, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Whoever may read an executable may run it. */
function withExecutableBits(mode: number, restored: number): number {
  return (mode & 0o666) | (restored & 0o100 ? (mode & 0o444) >> 2 : 0);
}
