import { escapeWord, unescapeWord } from '../../base/words.js';
import type { FileSize, SnapshotFacts } from '../../rules/history/snapshot-facts.js';
import { rawPath, readablePath } from './paths.js';
import { asLines } from './run.js';

/** It differs from the rotator's name, so that a user's message cannot pass for the rotator's trailers. */
export const SNAPSHOT_AUTHOR = 'git-backup-rotator snapshot <snapshot@git-backup-rotator.invalid>';

/** An earlier release reads the last paragraph only if it has exactly this form. New trailers go in the one before it. */
const SIZE_BLOCK =
  /\n\nSnapshot-Bytes: (\d+)\n(?:Snapshot-Files: (\d+)\n((?:Snapshot-File: \d+ \S+\n)*))?((?:Snapshot-Preserve: \S+\n)*)\n?$/;
const LONGEST_SIZE_BLOCK = 256 * 1024;
const MAY_LACK = 'Snapshot-May-Lack: true';
const STORAGE = 'Snapshot-Storage: ';

/** The end of a snapshot's message. It lets a rotation judge the backup without reading its files. */
export function snapshotTrailers(facts: SnapshotFacts): string {
  return `\n${asLines(storageLines(facts))}\n${asLines(sizeLines(facts))}`;
}

function storageLines(facts: SnapshotFacts): string[] {
  const { encrypted, writeOnly, carried = [], carriedData = [], skipped = [] } = facts;
  return [
    STORAGE + (writeOnly ? 'write-only' : encrypted ? 'encrypted' : 'plain'),
    ...(facts.mayLack ? [MAY_LACK] : []),
    ...(facts.avoided ?? []).map((id) => `Snapshot-Avoided: ${id}`),
    ...carried.map((path) => `Snapshot-Carried: ${escapeWord(path)}`),
    ...carriedData.map((path) => `Snapshot-Carried-Data: ${escapeWord(path)}`),
    ...(facts.committed ?? []).map((path) => `Snapshot-Committed: ${escapeWord(path)}`),
    ...linesOfSizes('Snapshot-Size', facts.sizes),
    ...linesOfSizes('Snapshot-Dump', facts.dumps),
    ...skipped.map(
      ({ path, reason }) => `Snapshot-Skipped: ${escapeWord(path)} ${reason.replace(/[^ -~]/g, '?')}`,
    ),
  ];
}

function sizeLines({ bytes = 0, stats, preserve = [] }: SnapshotFacts): string[] {
  return [
    `Snapshot-Bytes: ${bytes}`,
    ...(stats ? [`Snapshot-Files: ${stats.files}`] : []),
    ...linesOfSizes('Snapshot-File', stats?.sizes),
    ...preserve.map((pattern) => `Snapshot-Preserve: ${escapeWord(rawPath(pattern))}`),
  ];
}

function linesOfSizes(trailer: string, sizes: readonly FileSize[] = []): string[] {
  return sizes.map(({ path, size }) => `${trailer}: ${size} ${escapeWord(path)}`);
}

export function readSnapshotTrailers(message: Buffer): SnapshotFacts {
  const [block = '', bytes, files, list, patterns = ''] =
    SIZE_BLOCK.exec(message.subarray(-LONGEST_SIZE_BLOCK).toString('latin1')) ?? [];
  if (bytes === undefined) return {};
  const stats = { files: Number(files), sizes: sizesIn((list ?? '').matchAll(/ (\d+) (\S+)\n/g)) };
  const preserve = [...patterns.matchAll(/ (\S+)\n/g)].map(([, word = '']) =>
    readablePath(unescapeWord(word)),
  );
  return {
    bytes: Number(bytes),
    stats: files === undefined ? undefined : stats,
    preserve,
    ...readStorageBlock(message.subarray(0, -block.length)),
  };
}

/** Reads the last paragraph of `text`. Unknown trailers are passed over, so that later releases can add some. */
function readStorageBlock(text: Buffer): SnapshotFacts {
  const start = text.lastIndexOf('\n\n');
  const block = start < 0 ? '' : text.toString('latin1', start + 2);
  if (!block.startsWith(STORAGE)) return {};
  const [storage] = block.slice(STORAGE.length).split('\n', 1);
  const pathsIn = (lines: RegExp): string[] =>
    [...block.matchAll(lines)].map(([, path = '']) => unescapeWord(path));
  return {
    encrypted: storage !== 'plain',
    writeOnly: storage === 'write-only',
    mayLack: block.split('\n').includes(MAY_LACK),
    sizes: sizesIn(block.matchAll(/^Snapshot-Size: (\d+) (\S+)$/gm)),
    dumps: sizesIn(block.matchAll(/^Snapshot-Dump: (\d+) (\S+)$/gm)),
    avoided: pathsIn(/^Snapshot-Avoided: (\w+)$/gm),
    carried: pathsIn(/^Snapshot-Carried: (\S+)$/gm),
    carriedData: pathsIn(/^Snapshot-Carried-Data: (\S+)$/gm),
    committed: pathsIn(/^Snapshot-Committed: (\S+)$/gm),
    skipped: [...block.matchAll(/^Snapshot-Skipped: (\S+) (.*)$/gm)].map(([, path = '', reason = '']) => ({
      path: unescapeWord(path),
      reason,
    })),
  };
}

function sizesIn(lines: Iterable<RegExpMatchArray>): FileSize[] | undefined {
  const sizes = Array.from(lines, ([, size, path = '']) => ({
    path: unescapeWord(path),
    size: Number(size),
  }));
  return sizes.length > 0 ? sizes : undefined;
}
