import { escapeWord, unescapeWord } from '../base/words.js';
import type { Holdings, SnapshotFacts } from '../plan/commit.js';
import { asLines } from './run.js';

/** Not the rotator: trailers in a user's message must not count. */
export const SNAPSHOT_AUTHOR = 'git-backup-rotator snapshot <snapshot@git-backup-rotator.invalid>';

const BLOCK = /\n\nSnapshot-Bytes: (\d+)\n(?:Snapshot-Files: (\d+)\n((?:Snapshot-File: \d+ \S+\n)*))?\n?$/;
const LONGEST_BLOCK = 256 * 1024;

/** The end of a snapshot's message. It lets a rotation judge the backup without reading it. */
export function snapshotTrailers(bytes: number, holdings: Holdings | undefined): string {
  const lines = [`Snapshot-Bytes: ${bytes}`];
  if (holdings) lines.push(`Snapshot-Files: ${holdings.files}`);
  for (const { path, size } of holdings?.sizes ?? [])
    lines.push(`Snapshot-File: ${size} ${escapeWord(path)}`);
  return `\n${asLines(lines)}`;
}

export function readSnapshotTrailers(message: Buffer): SnapshotFacts {
  const [, bytes, files, list] = BLOCK.exec(message.subarray(-LONGEST_BLOCK).toString('latin1')) ?? [];
  if (bytes === undefined) return {};
  const sizes = [...(list ?? '').matchAll(/ (\d+) (\S+)\n/g)].map(([, size, path = '']) => ({
    path: unescapeWord(path),
    size: Number(size),
  }));
  const holdings = { files: Number(files), sizes: sizes.length > 0 ? sizes : undefined };
  return { bytes: Number(bytes), holdings: files === undefined ? undefined : holdings };
}
