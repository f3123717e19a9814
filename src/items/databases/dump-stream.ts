import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode, Failure, messageOf } from '../../base/failure.js';
import type { Engine } from './engine.js';

const NEWLINE = 0x0a;
export const LONGEST_HELD_LINE = 2 ** 20;
const HEAD_BYTES = 512;

/** How the kinds of dump start. Whatever is none of these, and has no NUL at its start, counts as SQL. */
const MARKS = { gzip: '\x1f\x8b', archive: 'PGDMP', sqlite: 'SQLite format 3\0' };
const WRITERS: Record<Engine, RegExp> = {
  PostgreSQL: /^-- (PostgreSQL database dump|The roles that this database names)/m,
  'MySQL or MariaDB': /^-- (MySQL|MariaDB) dump /m,
  SQLite: /^PRAGMA /,
};
export type DumpKind = 'archive' | 'sqlite' | 'sql' | 'unknown';

export interface OpenedDump {
  kind: DumpKind;
  /** Whose dump it says it is. */
  writer: Engine | undefined;
  /** Its first two lines at least, unless those are too long to hold. */
  head: string;
  /** From the first byte on. */
  chunks: AsyncGenerator<Buffer>;
}

/** Opens a dump, and fails unless it is of a `wanted` kind. */
export async function openDump(
  chunks: AsyncGenerator<Buffer>,
  engine: Engine,
  wanted: readonly DumpKind[],
): Promise<OpenedDump> {
  const opened = await openAnyDump(chunks);
  const { kind, writer } = opened;
  if (wanted.includes(kind) && (writer ?? engine) === engine) return opened;
  await close(opened);
  const what = {
    archive: 'an archive of pg_dump',
    sqlite: 'an SQLite database',
    sql: `a dump of ${writer ?? 'SQL'}`,
    unknown: 'empty, or binary',
  };
  throw new Failure(
    `The file is ${what[kind]}, and no dump that ${engine} can load. Name another, or restore it to a folder.`,
  );
}

/** Tells a dump's kind by its first bytes, and unpacks it if it is gzipped. */
export async function openAnyDump(chunks: AsyncGenerator<Buffer>): Promise<OpenedDump> {
  let head = Buffer.alloc(0);
  const hasTwoLines = (): boolean => head.indexOf(NEWLINE) < head.lastIndexOf(NEWLINE);
  while (head.length < HEAD_BYTES || (!hasTwoLines() && head.length < LONGEST_HELD_LINE)) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  const start = head.toString('latin1', 0, HEAD_BYTES);
  if (start.startsWith(MARKS.gzip)) return openAnyDump(gunzipped(whole()));
  const marked = (['archive', 'sqlite'] as const).find((kind) => start.startsWith(MARKS[kind]));
  const kind = marked ?? (start === '' || start.includes('\0') ? 'unknown' : 'sql');
  const byText = (Object.keys(WRITERS) as Engine[]).find((engine) => WRITERS[engine].test(start));
  const writer = ({ archive: 'PostgreSQL', sqlite: 'SQLite', sql: byText, unknown: undefined } as const)[
    kind
  ];
  return { kind, writer, head: head.toString('latin1', 0, LONGEST_HELD_LINE), chunks: whole() };
}

/** Reads no more of a dump than it took to open it. */
export async function close({ chunks }: OpenedDump): Promise<void> {
  // A generator that has not started would not close its source.
  await chunks.next();
  await chunks.return(undefined);
}

async function* gunzipped(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* pipeline(
      Readable.from(chunks, { highWaterMark: 1 }),
      createGunzip(),
      () => undefined,
    ) as AsyncIterable<Buffer>;
  } catch (error) {
    if (!String(errorCode(error)).startsWith('Z_')) throw error;
    throw new Failure(`The dump does not unpack with gzip (${messageOf(error)}). Use another backup.`);
  }
}

export interface LineEditor {
  /** Gets whole lines. Only the last of a dump may lack its line break. */
  edit(lines: Buffer): Buffer;
  /** Gets the pieces of a line that is too long to hold. They pass unchanged, unless it gives others. */
  see?(piece: Buffer): Buffer | undefined;
  /** Gives what it still holds back when the dump ends. */
  end?(): Buffer;
}

export async function* editLines(chunks: AsyncIterable<Buffer>, editor: LineEditor): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  let isInLongLine = false;
  for await (const chunk of inPieces(chunks)) {
    held = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    if (isInLongLine) {
      const piece = held.subarray(0, held.indexOf(NEWLINE) + 1 || held.length);
      isInLongLine = piece.at(-1) !== NEWLINE;
      yield editor.see?.(piece) ?? piece;
      held = held.subarray(piece.length);
    }
    const end = held.lastIndexOf(NEWLINE) + 1;
    if (end > 0) yield editor.edit(held.subarray(0, end));
    held = held.subarray(end);
    isInLongLine ||= held.length > LONGEST_HELD_LINE;
  }
  if (held.length > 0) yield editor.edit(held);
  const rest = editor.end?.();
  if (rest?.length) yield rest;
}

/** Each editor gets what the one before it gives. */
export function editInTurn(
  chunks: AsyncIterable<Buffer>,
  editors: readonly LineEditor[],
): AsyncIterable<Buffer> {
  return editors.reduce(editLines, chunks);
}

/** A long line must not pass for a short one because it came in one chunk. */
async function* inPieces(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += LONGEST_HELD_LINE / 2) {
      yield chunk.subarray(at, at + LONGEST_HELD_LINE / 2);
    }
  }
}

/** Shows a whole dump to an editor, and keeps nothing. */
export async function readLines(chunks: AsyncIterable<Buffer>, editor: LineEditor): Promise<void> {
  const edited = editLines(chunks, editor);
  while (!(await edited.next()).done);
}
