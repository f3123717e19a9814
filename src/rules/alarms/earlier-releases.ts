import { isDefined, sumOf } from '../../base/collections.js';
import type { Commit } from '../history/commit.js';
import { type ContentStats, FEW_FILES, type Finding } from '../history/snapshot-facts.js';
import {
  describeSymptom,
  type Measured,
  measuredOf,
  NEWS_SECONDS,
  type Symptom,
  symptomOf,
} from '../retention/broken.js';
import type { LastGood, Measure, SeenFile, Volatile } from './levels.js';
import { areRelated, ownPath } from './pairs.js';
import { type Fault, unrelated } from './rules.js';

// Up to format 4, no verdict was recorded but a lack. These carry such a set over: its alarm stays, and no other begins.

/** Bounds the work for a job that runs every few minutes. */
const MOST_COMPARED = 200;

/** For the first night after an upgrade. That backup has no items, so it is compared as a whole, as its release would have. */
export function faultsBesideEarlierRelease(
  items: readonly Measure[],
  { backup: { snapshot = {} }, files }: LastGood,
  passedOver: Volatile,
): Fault[] {
  const earlier = asOne(files.filter(({ path }) => !passedOver.path(path)));
  const goOn = items.filter((item) => areRelated(item, earlier) || areRelated(earlier, item));
  if (goOn.length === 0) return [{ rule: 'other-folder', ...unrelated('it') }];
  // A folder that is new tonight must not make up for a loss.
  const compared = items.filter((item) => item.kind !== 'folder' || goOn.includes(item));
  const stored = compared.flatMap((item) =>
    item.steadyFiles.map((file) => ({ ...file, path: ownPath(item, file.path) })),
  );
  const dumps = new Set([
    ...(snapshot.dumps ?? []).map(({ path }) => path),
    ...items.map(({ name }) => name),
  ]);
  const before = measuredFrom(earlier.steadyFiles, dumps);
  // Where some sizes are unknown, only the total tells them.
  const bytes = earlier.steadyFiles.length === files.length ? snapshot.bytes : before.bytes;
  const symptom = symptomOf(measuredFrom(stored, dumps), { ...before, bytes });
  return symptom ? [{ rule: 'shrunk', says: describeSymptom(symptom, 'the last good backup') }] : [];
}

function asOne(steadyFiles: SeenFile[]): Pick<Measure, 'kind' | 'name' | 'steadyFiles'> {
  return { kind: 'folder', name: '', steadyFiles };
}

function measuredFrom(files: readonly SeenFile[], dumps: ReadonlySet<string>): Measured {
  const known = files.flatMap(({ path, size }) => (size === undefined ? [] : { path, size }));
  const sizes = known.length === files.length && files.length <= FEW_FILES ? known : undefined;
  return {
    files: files.filter(({ size }) => size !== 0).length,
    bytes: sumOf(known, ({ size }) => size),
    sizes,
    recorded: sizes,
    dumps: known.filter(({ path }) => dumps.has(path)),
  };
}

/**
 * By id, the snapshots since a drop whose alarm stood on the last night of an earlier release: it was under a week old,
 * had lasted, and no pin had answered it. `line` has the snapshots of all the `histories`.
 */
export function unansweredDrop(
  line: readonly Commit[],
  histories: readonly (readonly Commit[])[],
  pinned: ReadonlySet<string>,
): Map<string, Finding> {
  const end = line.findLastIndex(({ snapshot }) => !snapshot?.items) + 1;
  const recent = line.slice(Math.max(0, end - MOST_COMPARED), end);
  const weekAgo = (recent.at(-1)?.time ?? 0) - NEWS_SECONDS;
  for (const [at, first] of recent.entries()) {
    const good =
      first.time < weekAgo
        ? undefined
        : recent.slice(0, at).findLast(({ snapshot }) => !snapshot?.findings?.length);
    if (!good || pinned.has(good.backupId)) continue;
    const symptoms = recent.slice(at).map((later) => recordedSymptom(later, good));
    const last = symptoms.at(-1);
    if (!last || !symptoms.every(isDefined) || beganBefore(weekAgo, good, histories)) continue;
    const finding = { rule: 'shrunk', says: describeSymptom(last, 'the last good backup') };
    return new Map(recent.slice(at).map(({ backupId }) => [backupId, finding]));
  }
  return new Map();
}

/** Once the first smaller backups are folded away, a later one follows the good one. That is no new drop. */
function beganBefore(time: number, good: Commit, histories: readonly (readonly Commit[])[]): boolean {
  return histories.some(
    (backups) =>
      backups.some(({ backupId }) => backupId === good.backupId) &&
      backups.some(({ folded }) => folded && folded.since > good.time && folded.since < time),
  );
}

function recordedSymptom(later: Commit, earlier: Commit): Symptom | undefined {
  const statsIn = ({ snapshot }: Commit): ContentStats | undefined =>
    snapshot?.stats ??
    (snapshot?.sizes && {
      files: snapshot.sizes.filter(({ size }) => size > 0).length,
      sizes: snapshot.sizes,
    });
  const [after, before] = [statsIn(later), statsIn(earlier)];
  const unknown = { files: 0 };
  return symptomOf(
    measuredOf(later.snapshot, after ?? unknown),
    measuredOf(earlier.snapshot, (after && before) ?? unknown),
  );
}
