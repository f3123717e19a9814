import { unescapeWord } from '../../base/words.js';
import type { FileSize, SnapshotFacts } from '../../rules/history/snapshot-facts.js';
import { readablePath } from './paths.js';

// Formats 2 to 4 ended a snapshot's message with one or two paragraphs of trailers.

const SIZE_BLOCK =
  /\n\nSnapshot-Bytes: (\d+)\n(?:Snapshot-Files: (\d+)\n((?:Snapshot-File: \d+ \S+\n)*))?((?:Snapshot-Preserve: \S+\n)*)\n?$/;
const LONGEST_SIZE_BLOCK = 256 * 1024;
const MAY_LACK = 'Snapshot-May-Lack: true';
const LACK = { rule: 'lack', says: 'a step failed, the folder was empty, or a dump was not whole' };
const STORAGE = 'Snapshot-Storage: ';

export function readEarlierTrailers(message: Buffer): SnapshotFacts {
  const [block = '', bytes, files, list, patterns = ''] =
    SIZE_BLOCK.exec(message.subarray(-LONGEST_SIZE_BLOCK).toString('latin1')) ?? [];
  if (bytes === undefined) return {};
  const stats = { files: Number(files), sizes: sizesIn((list ?? '').matchAll(/ (\d+) (\S+)\n/g)) };
  const storage = readStorageBlock(message.subarray(0, -block.length));
  const preserve = [...patterns.matchAll(/ (\S+)\n/g)].map(([, word = '']) =>
    readablePath(unescapeWord(word)),
  );
  return {
    bytes: Number(bytes),
    hasManifest: files !== undefined,
    stats: files === undefined ? undefined : stats,
    preserve,
    ...storage,
    sizes: stats.sizes ?? storage.sizes,
    skips: storage.skipped?.length,
  };
}

/** Reads the last paragraph of `text`. */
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
    findings: block.split('\n').includes(MAY_LACK) ? [LACK] : [],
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
