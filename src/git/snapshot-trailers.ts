import { escapeWord, unescapeWord } from '../base/words.js';
import type { SnapshotFacts } from '../history/snapshot-facts.js';
import { asLines } from './run.js';
import { rawPath, readablePath } from './trees.js';

/** Not the rotator: trailers in a user's message must not count. */
export const SNAPSHOT_AUTHOR = 'git-backup-rotator snapshot <snapshot@git-backup-rotator.invalid>';

const BLOCK =
  /\n\nSnapshot-Bytes: (\d+)\n(?:Snapshot-Files: (\d+)\n((?:Snapshot-File: \d+ \S+\n)*))?((?:Snapshot-Preserve: \S+\n)*)\n?$/;
const LONGEST_BLOCK = 256 * 1024;

/** The end of a snapshot's message. It lets a rotation judge the backup without reading it. */
export function snapshotTrailers({ bytes = 0, stats, preserve = [] }: SnapshotFacts): string {
  const lines = [`Snapshot-Bytes: ${bytes}`];
  if (stats) lines.push(`Snapshot-Files: ${stats.files}`);
  for (const { path, size } of stats?.sizes ?? []) {
    lines.push(`Snapshot-File: ${size} ${escapeWord(path)}`);
  }
  lines.push(...preserve.map((pattern) => `Snapshot-Preserve: ${escapeWord(rawPath(pattern))}`));
  return `\n${asLines(lines)}`;
}

export function readSnapshotTrailers(message: Buffer): SnapshotFacts {
  const [, bytes, files, list, patterns = ''] =
    BLOCK.exec(message.subarray(-LONGEST_BLOCK).toString('latin1')) ?? [];
  if (bytes === undefined) return {};
  const sizes = [...(list ?? '').matchAll(/ (\d+) (\S+)\n/g)].map(([, size, path = '']) => ({
    path: unescapeWord(path),
    size: Number(size),
  }));
  const stats = { files: Number(files), sizes: sizes.length > 0 ? sizes : undefined };
  const preserve = [...patterns.matchAll(/ (\S+)\n/g)].map(([, word = '']) =>
    readablePath(unescapeWord(word)),
  );
  return { bytes: Number(bytes), stats: files === undefined ? undefined : stats, preserve };
}
