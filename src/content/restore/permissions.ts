import { chmodSync, lchownSync, lstatSync, lutimesSync, type Stats } from 'node:fs';
import type { Observer } from '../../base/observer.js';
import { listPaths } from '../../git/plumbing/paths.js';
import type { Metadata } from '../format/manifest.js';
import { Access, isFromWindows } from './access.js';

const SPECIAL_BITS = 0o6000;
const ALL = 0o7777;
const NO_GROUP = -1;

type Owner = Pick<Stats, 'uid' | 'gid'>;

/** What a file's permissions can come from: the restored file itself, the one that it replaces, and the backup. */
interface Sources {
  own: Stats;
  replaced: Stats | undefined;
  recorded: Metadata | undefined;
}

/**
 * Gives restored files their modes, owners and times: the recorded ones, else those of the files that they replace.
 * Nothing becomes readable to more people than it was, in the backup or in the destination.
 */
export class Permissions {
  private readonly recorded: Map<string, Metadata>;
  private readonly unowned: { path: string }[] = [];
  private readonly narrowed: { path: string }[] = [];
  private readonly refused: { path: string }[] = [];

  private isTopClosed = false;
  private readonly exposed: { path: string }[] = [];
  private readonly hasOnlyTimes: boolean;

  constructor(
    metadata: readonly Metadata[],
    private readonly access: Access,
    private readonly destination: Stats,
  ) {
    this.hasOnlyTimes = metadata.length > 0 && isFromWindows(metadata);
    this.recorded = new Map(metadata.map((entry) => [entry.path, entry]));
  }

  /** `old` is what the file or folder replaces. */
  apply(path: string, place: Buffer, old: Stats | undefined): void {
    const entry = this.recorded.get(path);
    if (!entry && !old?.isFile() && (old?.isDirectory() || !this.isLimited(path))) return;
    const own = lstatSync(place);
    const replaced = old && isSameKind(old, own) ? old : undefined;
    const recorded = entry?.isFolder === own.isDirectory() ? entry : undefined;
    try {
      this.applyAccess(path, place, { own, replaced, recorded });
      if (recorded) lutimesSync(place, String(recorded.modified), String(recorded.modified));
    } catch {
      this.noteRefusal(path, lstatSync(place));
    }
  }

  private noteRefusal(path: string, stats: Stats): void {
    const isExposed = !stats.isSymbolicLink() && (stats.mode & 0o044 & ~this.limitOf(path, stats.gid)) !== 0;
    (isExposed ? this.exposed : this.refused).push({ path });
  }

  /** Until it is filled and moved, a folder must stay open to us, but need not be to others. */
  shield(path: string, place: Buffer): void {
    if (this.recorded.get(path)?.isFolder && !this.hasOnlyTimes) chmodSync(place, 0o700);
    else this.apply(path, place, undefined);
  }

  private limitOf(path: string, gid: number): number {
    return (
      this.access.of(path, gid) &
      (path === '' || path.includes('/') ? ALL : this.access.inside(this.destination, gid))
    );
  }

  private isLimited(path: string): boolean {
    return this.limitOf(path, NO_GROUP) !== ALL;
  }

  report(observer: Observer): void {
    const { unowned, narrowed, refused, exposed } = this;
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
        `${named(narrowed)} stayed readable to fewer people than the backup records, since a restore gives nobody new access to a file that is there already.`,
      );
    }
    if (this.hasOnlyTimes && process.platform !== 'win32') {
      observer.notice(
        'The recorded modes and owners are those that Windows reports for all files, so only times and read-only flags were restored.',
      );
    }
    if (this.isTopClosed) {
      observer.notice(
        'The stored folder was closed to others and this one is open, so what lies at its top is closed to them instead. For the exact modes, restore to a new folder.',
      );
    }
    if (exposed.length > 0) {
      observer.problem(
        `The modes of ${named(exposed)} could not be set, so more people may read that than before. Close the folder to them, or restore to a file system that has modes.`,
      );
    }
    if (refused.length > 0) observer.warn(`The modes or times of ${named(refused)} could not be set.`);
  }

  private applyAccess(path: string, place: Buffer, { own, replaced, recorded }: Sources): void {
    const wanted = this.hasOnlyTimes ? undefined : recorded;
    const { hasOwner, gid } = this.applyOwner(path, place, own, wanted ?? replaced ?? own);
    if (own.isSymbolicLink()) return;
    const mode = wanted
      ? this.recordedMode(path, wanted, replaced && allowedBits(replaced, gid))
      : defaultMode({ own, replaced, recorded }, gid);
    // The user has given a file that is there already the mode that their programs need.
    const limit = replaced ? (wanted ? this.access.of(path, gid) : ALL) : this.limitOf(path, gid);
    this.isTopClosed ||= (mode & this.access.of(path, gid) & ~limit) !== 0;
    chmodSync(place, mode & limit & (hasOwner ? ALL : ~SPECIAL_BITS));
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

  private recordedMode(path: string, { permissions }: Metadata, allowed = 0o7777): number {
    if (permissions & ~allowed) this.narrowed.push({ path });
    return permissions & allowed;
  }
}

/** Without a usable record, a file keeps the mode of the one that it replaces, or the umask's. */
function defaultMode({ own, replaced, recorded }: Sources, gid: number): number {
  if (own.isDirectory()) return (replaced ?? own).mode;
  const mode = replaced ? withExecutableBits(replaced.mode, own.mode) : own.mode;
  // The old group's rights must not pass to another group.
  const allowed = replaced && gid !== replaced.gid ? 0o707 | ((mode & 0o007) << 3) : 0o777;
  const isReadOnly = recorded !== undefined && (recorded.permissions & 0o200) === 0;
  return mode & allowed & (isReadOnly ? 0o555 : 0o777);
}

function isSameKind(a: Stats, b: Stats): boolean {
  return a.isFile() === b.isFile() && a.isDirectory() === b.isDirectory();
}

/** The mode bits that let nobody read who could not read the old file. Those who could may get any bit. */
function allowedBits(old: Stats, gid: number): number {
  const others = old.mode & 0o007;
  // Members of a different group counted as "others" before.
  const group = gid === old.gid ? (old.mode & 0o070) >> 3 : others;
  const widened = (bits: number): number => (bits & 0o4 ? 0o7 : bits);
  return 0o7700 | (widened(group) << 3) | widened(others);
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
