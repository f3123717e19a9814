import { sumOf } from '../../base/collections.js';
import { shortHash } from '../../base/short-hash.js';
import type { Carried } from '../../content/carry-over/carry-over.js';
import type { Previous } from '../../content/carry-over/previous.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { itemsOfBackup } from '../../content/format/manifest.js';
import { matcherInBackup, matcherOf } from '../../content/format/patterns.js';
import { dataAmong, setUpFiles } from '../../content/format/set-up-files.js';
import type { StoredFile } from '../../content/store/stored-files.js';
import { finderOfEnclosing, rawPath } from '../../git/plumbing/paths.js';
import { MODE } from '../../git/plumbing/trees.js';
import { SUFFIX } from '../../items/databases/tables/names.js';
import type { StoredItem } from '../../items/item.js';
import type { SeenFile, SeenItem, Volatile } from '../../rules/alarms/levels.js';
import { judge, type Judgement } from '../../rules/alarms/verdict.js';
import { shapeOf } from '../../rules/history/file-names.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';
import type { Standard } from './last-good.js';

/** SQLite empties these at each checkpoint. */
const JOURNAL = /-(wal|shm)$|\.(db|sqlite3?)-journal$/;

export interface Tonight extends Standard {
  previous: Previous;
  /** With the keys that it is given but does not encrypt for. */
  keys: Keyring | undefined;
  items: readonly StoredItem[];
  carried: Carried;
  skipped: readonly Skipped[];
}

export interface SnapshotVerdict extends Judgement {
  /** Of the backup as a whole: its files that are not empty, and the bytes that this run stored. */
  totals: { files: number; bytes: number };
}

/** Puts what was just stored to the rules. */
export function judgeSnapshot(session: Session<'snapshot'>, tonight: Tonight): SnapshotVerdict {
  const { options } = session;
  const { previous, items, keys, lastGood } = tonight;
  const isSetUp = setUpFiles(options.tiers, previous.source);
  const own = items.map(({ files, ...item }) => ({
    ...item,
    files: dataAmong(files.map(seenOf), isSetUp, [item]),
  }));
  const night = {
    time: options.clock.now,
    items: [...own, ...carriedDumps(tonight)],
    lacks: items.flatMap(({ lacks }) => lacks),
    keys: [...(keys?.publicKeys ?? []), ...(options.recipients ?? [])].map((key) => shortHash(key)),
    volatile: volatileOf(options.volatile, items),
    isExcused: excusesOf(tonight),
    isBlind: tonight.isBlind,
  };
  return { ...judge(night, lastGood), totals: totalsOfNight(session, tonight, isSetUp) };
}

function seenOf({ path, size, mode, stored }: StoredFile): SeenFile {
  return { path, size, id: 'id' in stored ? stored.id : stored.sha256, isLink: mode === MODE.symlink };
}

/** As a rotation would count them in the tree, if no file were split or encrypted. */
function totalsOfNight(
  { scratch }: Session,
  { items, carried }: Tonight,
  isSetUp: (path: string) => boolean,
): SnapshotVerdict['totals'] {
  const own = items.flatMap(({ files }) => files);
  const full = [
    ...[...own, ...carried.chunked].filter(({ size }) => size > 0),
    ...carried.plain.filter(({ id }) => id !== scratch.idOf('blob')),
  ];
  return { files: full.filter(({ path }) => !isSetUp(path)).length, bytes: sumOf(own, ({ size }) => size) };
}

/** A dump that is preserved stays an item, so that it is still judged, and comes back private. */
function carriedDumps({ previous: { lastSnapshot, manifest }, items, carried }: Tonight): SeenItem[] {
  const earlier = lastSnapshot && itemsOfBackup(lastSnapshot, manifest);
  const own = new Set(items.flatMap(({ files }) => files).map(({ path }) => path));
  const ids = new Map([...carried.plain, ...carried.chunked.map(seenOf)].map(({ path, id }) => [path, id]));
  return (lastSnapshot?.snapshot?.dumps ?? []).flatMap(({ path, size }) => {
    const id = ids.get(path);
    const { kind = 'command', database } = { ...earlier?.find(({ name }) => name === path) };
    return id === undefined || own.has(path)
      ? []
      : { kind, name: path, database, files: [{ path, size, id }] };
  });
}

/** A file that has carried over is still compared, if one of tonight's follows it under a dated name. */
function excusesOf({ items, carried, skipped, previous }: Tonight): (path: string) => boolean {
  const skippedAround = finderOfEnclosing(new Set(skipped.map(({ path }) => path)));
  const kept = new Set([...carried.plain, ...carried.chunked].map(({ path }) => path));
  for (const { path } of previous.lastSnapshot?.snapshot?.dumps ?? []) kept.delete(path);
  let shapes: Set<string> | undefined;
  const isFollowed = (path: string): boolean =>
    (shapes ??= new Set(items.flatMap(({ files }) => files).map((file) => shapeOf(file.path)))).has(
      shapeOf(path),
    );
  return (path) => skippedAround(path) !== undefined || (kept.has(path) && !isFollowed(path));
}

/** A path is named as for `exclude`. A table goes by its name, with or without its schema and its database's name. */
function volatileOf(patterns: readonly string[], items: readonly StoredItem[]): Volatile {
  const [matches, inAnyCase] = [matcherInBackup(patterns, items), matcherOf(patterns, { ignorecase: true })];
  return {
    path: (path) => JOURNAL.test(path) || matches(path),
    table(name, dump) {
      const forms = [name, name.slice(name.indexOf('.') + 1)].filter(Boolean).map(rawPath);
      const database = dump.replace(/\.\w+$/, '');
      // Such a table is there for a day or two, while someone copies rows back from it.
      return (
        name.endsWith(SUFFIX) || forms.some((form) => inAnyCase(form) || inAnyCase(`${database}.${form}`))
      );
    },
  };
}
