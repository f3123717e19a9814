import { chmodSync, lchownSync, lstatSync, lutimesSync, type Stats } from 'node:fs';
import type { Observer } from '../../base/observer.js';
import { listPaths } from '../../git/trees.js';
import type { Metadata } from '../format/manifest.js';

const SPECIAL_BITS = 0o6000;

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

  /** `old` is what stands at its destination. */
  apply(path: string, place: Buffer, old: Stats | undefined): void {
    const recorded = this.recorded.get(path);
    if (!recorded && !old?.isFile()) return;
    const own = lstatSync(place);
    const replaced =
      old?.isFile() === own.isFile() && old.isDirectory() === own.isDirectory() ? old : undefined;
    const wanted = recorded?.isFolder === own.isDirectory() ? recorded : undefined;
    const owner = wanted ?? replaced;
    if (!owner) return;

    const hasOwner =
      own.uid === owner.uid && own.gid === owner.gid ? true : setOwner(place, owner.uid, owner.gid);
    const hasGroup = hasOwner || own.gid === owner.gid || setOwner(place, own.uid, owner.gid);
    if (!hasOwner) this.unowned.push({ path });

    let mode = wanted?.permissions ?? withExecutableBits(replaced?.mode ?? own.mode, own.mode);
    if (replaced) {
      // What the old group could do, another one may do only if everyone could.
      const others = replaced.mode & 0o007;
      const group = (hasGroup ? owner.gid : own.gid) === replaced.gid ? replaced.mode & 0o070 : others << 3;
      const allowed = 0o7700 | group | others | (((group | others) & 0o044) >> 2);
      if (wanted && mode & ~allowed && !own.isSymbolicLink()) this.narrowed.push({ path });
      mode &= allowed;
    }
    try {
      if (wanted) lutimesSync(place, String(wanted.modified), String(wanted.modified));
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
        `This user may not set owners, so ${named(unowned)} did not get theirs. Restore as root for that.`,
      );
    }
    if (narrowed.length > 0) {
      observer.notice(
        `${named(narrowed)} stayed readable to fewer people than the backup records, as before this restore.`,
      );
    }
    if (refused.length > 0) observer.warn(`The modes or times of ${named(refused)} could not be set.`);
  }
}

function setOwner(place: Buffer, uid: number, gid: number): boolean {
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
