import { getOrCreate, unique } from '../../../base/collections.js';
import { ENCRYPTED, fileAt, timeChangedBy } from '../../../content/format/layout.js';
import type { Scratch } from '../../../git/plumbing/scratch.js';
import { walkTrees } from '../../../git/plumbing/trees.js';
import type { Commit } from '../../../rules/history/commit.js';

export interface Forgotten {
  /** Those that can still be read. */
  backups: readonly Commit[];
  /** The dates that were named, both included. */
  first: number;
  last: number;
}

/** An encrypted file, as a tree shows it. */
interface Version {
  parts: string;
  /** Each with the time at which the version that it changes was first stored. */
  changes: { id: string; time: number }[];
}

/**
 * Those of the `candidates` that store a file as changes to a forgotten version, each with those files. It needs no key.
 * Nights that have expired between the kept ones before and after count too, since nothing shows what they had.
 */
export async function findBuiltOn(
  scratch: Scratch,
  { staying, candidates }: Record<'staying' | 'candidates', readonly Commit[]>,
  { backups, first, last }: Forgotten,
): Promise<Map<Commit, string[]>> {
  const builtOn = new Map<Commit, string[]>();
  if (![...candidates, ...backups].some(({ snapshot }) => snapshot?.encrypted)) return builtOn;
  const earlier = staying.findLast(({ time }) => time < first);
  const until = staying.find(({ time }) => time > last)?.time ?? last + 1;
  const [kept, secret] = [new Set<string>(), new Set<string>()];
  await walkVersions(scratch, [...(earlier ? [earlier] : []), ...backups], (backup, files) => {
    for (const name of Array.from(files.values(), (version) => namesOf(version).at(-1) ?? '')) {
      if (backup === earlier) kept.add(name);
      else if (!kept.has(name)) secret.add(name);
    }
  });

  const spansDates = ({ changes }: Version, backup: Commit): boolean =>
    backup.time > first && changes.some(({ time }) => time > (earlier?.time ?? -1) && time < until);
  await walkVersions(scratch, candidates, (backup, files) => {
    for (const [path, version] of files) {
      if (version.changes.length === 0) continue;
      if (!spansDates(version, backup) && !namesOf(version).some((name) => secret.has(name))) continue;
      getOrCreate(builtOn, backup, () => []).push(path);
    }
  });
  return builtOn;
}

/** A name for each version that a file goes through, oldest first. No two chains have a change in common by chance. */
function namesOf({ parts, changes }: Version): string[] {
  return [parts, ...changes.map(({ id }) => id)];
}

async function walkVersions(
  scratch: Scratch,
  backups: readonly Commit[],
  onBackup: (backup: Commit, files: ReadonlyMap<string, Version>) => void,
): Promise<void> {
  const entries = new Map<string, Map<string, string>>();
  const [files, changed] = [new Map<string, Version>(), [] as string[]];
  const waiting = backups.toReversed();
  await walkTrees(
    scratch,
    backups.map(({ tree }) => tree),
    {
      onChange: ({ path, after }) => {
        if (!path.endsWith(ENCRYPTED)) return;
        const file = fileAt(path, true);
        const own = getOrCreate(entries, file, () => new Map<string, string>());
        if (after === undefined) own.delete(path);
        else own.set(path, after);
        changed.push(file);
      },
      onTree: () => {
        for (const file of unique(changed.splice(0))) {
          const own = entries.get(file);
          if (own?.size) files.set(file, versionOf(own));
          else files.delete(file);
        }
        const backup = waiting.pop();
        if (backup) onBackup(backup, files);
      },
    },
  );
}

function versionOf(entries: ReadonlyMap<string, string>): Version {
  const all = [...entries]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, id]) => ({ id, time: timeChangedBy(path) }));
  return {
    parts: all.flatMap(({ id, time }) => (time === undefined ? [id] : [])).join(),
    changes: all.flatMap(({ id, time }) => (time === undefined ? [] : [{ id, time }])),
  };
}
