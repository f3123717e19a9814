import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { GitFailure } from '../../git/plumbing/run.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { countLines } from '../format/manifest.js';
import type { Range, Stretch } from './align-parts.js';
import type { FileVersion } from './file-version.js';

/** Git holds both sides in memory, and several times as much besides. */
export const LONGEST_STRETCH = 256 * 2 ** 20;

export interface Versions {
  before: FileVersion;
  after: FileVersion;
}

export type Sides = Record<keyof Versions, number>;

export interface Hunk {
  /** The first line's number and the number of lines, counted from the start of the stretch. */
  before: { first: number; lines: number };
  after: { first: number; lines: number };
  /** What git puts after the `@@` line's numbers: an earlier line that looks like a heading. */
  heading: Buffer;
  body: Buffer;
}

/** Why git is not given a file. */
export type Obstacle = 'binary' | 'too large';

export interface Comparison {
  hunks: Hunk[];
  /** The line breaks in the whole stretch. */
  lines: Sides;
  /** A stretch begins and ends anywhere in a line. A hunk that reaches there may lack context, or half a line. */
  reachesStart: boolean;
  reachesEnd: boolean;
}

const LINE_FEED = 0x0a;
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;

/** Git compares only files, so the stretch lies in the private scratch folder until git has done. */
export async function compareStretch(
  scratch: Scratch,
  versions: Versions,
  stretch: Stretch,
): Promise<Comparison | Obstacle> {
  const [oldPath, newPath] = [scratch.newPath(), scratch.newPath()];
  try {
    const oldLines = await writeOut(versions.before, stretch.before, oldPath);
    if (typeof oldLines === 'string') return oldLines;
    const newLines = await writeOut(versions.after, stretch.after, newPath);
    if (typeof newLines === 'string') return newLines;

    const args = ['diff', '--no-index', '--text', '--no-color', '--no-ext-diff', '--unified=3'];
    const result = await scratch.git.without('GIT_DIFF_OPTS').attempt([...args, '--', oldPath, newPath], {
      stoppable: true,
    });
    // Status 1 means "they differ", but with no output it is a failure too.
    if (result.status !== (result.stdout.length > 0 ? 1 : 0)) throw new GitFailure('diff', result);
    const hunks = parseHunks(result.stdout);
    return {
      hunks,
      lines: { before: oldLines, after: newLines },
      reachesStart: hunks.some(({ before, after }) => Math.min(before.first, after.first) <= 1),
      reachesEnd: hunks.some(
        ({ before, after }) => before.first + before.lines > oldLines || after.first + after.lines > newLines,
      ),
    };
  } finally {
    for (const path of [oldPath, newPath]) rmSync(path, { force: true });
  }
}

/** Returns the number of line breaks. */
async function writeOut(version: FileVersion, range: Range, path: string): Promise<number | Obstacle> {
  const descriptor = openSync(path, 'wx', 0o600);
  let obstacle: Obstacle | undefined;
  let lines = 0;
  try {
    await version.read(range, (chunk, position, size) => {
      if (isBinary(chunk)) obstacle = 'binary';
      else if (size > LONGEST_STRETCH) obstacle ??= 'too large';
      if (obstacle) return;
      lines += countLines(chunk);
      for (let done = 0; done < chunk.length;) {
        done += writeSync(descriptor, chunk, done, chunk.length - done, position + done);
      }
    });
  } finally {
    closeSync(descriptor);
  }
  return obstacle ?? lines;
}

export function isBinary(bytes: Buffer): boolean {
  return bytes.includes(0);
}

/** Every line of content has a sign before it, so only a header starts with `@@`. */
function parseHunks(output: Buffer): Hunk[] {
  const starts: number[] = [];
  for (let at = -1; (at = output.indexOf('\n@@ -', at + 1)) >= 0;) starts.push(at + 1);
  return starts.map((start, index) => {
    const headerEnd = output.indexOf(LINE_FEED, start);
    const header = output.subarray(start, headerEnd);
    const [numbers = '', oldFirst, oldLines = 1, newFirst, newLines = 1] =
      HUNK_HEADER.exec(header.toString()) ?? [];
    return {
      before: { first: Number(oldFirst), lines: Number(oldLines) },
      after: { first: Number(newFirst), lines: Number(newLines) },
      heading: header.subarray(numbers.length),
      body: output.subarray(headerEnd + 1, starts[index + 1]),
    };
  });
}
