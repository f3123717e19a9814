import { groupBy, sumOf } from '../../base/collections.js';
import type { ObjectSink } from '../../git/plumbing/objects.js';
import type { BackupFile } from '../format/join-parts.js';
import type { ChunkedFile } from '../format/manifest.js';
import { Assembly, type AssemblyOptions, type Target } from './assemble.js';
import type { Version } from './chain.js';
import type { Store } from './store.js';
import { ReadProgress } from './progress.js';
import type { FetchOptions } from './read-blobs.js';
import { readChains } from './read-chains.js';

export interface ReadOptions extends AssemblyOptions, FetchOptions {
  /** Starts each line of progress, such as "Restored". */
  verb: string;
}

/** Each open change takes a few buffers, and all chains that share a part are open at once. */
const MOST_CHANGES_AT_ONCE = 200;

/** Fetches files of any backups, and writes them to a target with every hash checked. */
export async function readFiles(
  store: Store,
  files: readonly BackupFile[],
  options: ReadOptions,
): Promise<void> {
  const { expectedBytes, verb, target } = options;
  const knownBytes = sumOf(files, ({ chunked }) => chunked?.size ?? 0);
  const bytes = files.every(({ chunked }) => chunked) ? knownBytes : expectedBytes;
  const progress = new ReadProgress(store.observer, verb, { files: files.length, bytes });
  const assemblyOptions = { ...options, progress };
  const assemblies: Assembly[] = [];
  const versions: Version[] = [];
  for (const file of files) {
    const assembly = new Assembly(file, store.scratch, assemblyOptions);
    if (file.chunked?.chain) versions.push(wholeVersion(file.chunked, assembly, target));
    else assemblies.push(assembly);
  }
  const [first = [], ...later] = inRounds(linesOf(versions));
  const reading = { ...options, progress, room: () => target.room?.() };
  await readChains(store, first, reading, assemblies);
  const inspector = options.inspector && { ...options.inspector, further: [] };
  for (const lines of later) await readChains(store, lines, { ...reading, inspector });
}

function wholeVersion(file: ChunkedFile, assembly: Assembly, target: Target): Version {
  let opened: ObjectSink | undefined;
  const sink = (): ObjectSink => (opened ??= assembly.open(0, file.size));
  return {
    file,
    spans: [{ start: 0, size: file.size }],
    parts: [...file.parts.keys()],
    write: (bytes) => {
      sink().write(bytes);
      return target.room?.();
    },
    end: () => {
      sink().end();
    },
    fail: (damage) => {
      assembly.fail(damage);
    },
  };
}

/** Puts the versions of one chain in a line, oldest first, so that each can be made from the one before. */
function linesOf(versions: readonly Version[]): Version[][] {
  const lines: Version[][] = [];
  const byLongest = versions.toSorted((a, b) => changesOf(b) - changesOf(a));
  for (const ofParts of groupBy(byLongest, ({ file }) =>
    file.parts.map(({ id, size }) => [id, size]).join(),
  ).values()) {
    const forks: { steps: string; line: Version[] }[] = [];
    for (const version of ofParts) {
      const steps =
        version.file.chain?.changes.map(({ id, size, gives }) => `${id} ${size} ${gives};`).join('') ?? '';
      const fork = forks.find((other) => other.steps.startsWith(steps));
      if (fork) fork.line.unshift(version);
      else forks.push({ steps, line: [version] });
    }
    lines.push(...forks.map(({ line }) => line));
  }
  return lines;
}

/** Only the chains of one path are likely to share parts. */
function inRounds(lines: readonly Version[][]): Version[][][] {
  const changes = new Map<string | undefined, number>();
  const byRound = groupBy(lines, (line) => {
    const last = line.at(-1);
    const before = changes.get(last?.file.path) ?? 0;
    changes.set(last?.file.path, before + changesOf(last));
    return Math.floor(before / MOST_CHANGES_AT_ONCE);
  });
  return [...byRound.values()];
}

function changesOf(version: Version | undefined): number {
  return version?.file.chain?.changes.length ?? 0;
}
