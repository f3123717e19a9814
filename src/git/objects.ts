import { once } from 'node:events';
import { PassThrough, type Readable } from 'node:stream';
import { Failure } from '../base/failure.js';
import { asLines, type Git, type RunOptions } from './run.js';

export interface ObjectHeader {
  id: string;
  type: string;
  size: number;
}

export interface ObjectSink {
  write: (chunk: Buffer) => void;
  end: () => void;
}

const NEWLINE = 0x0a;

/** Hands each object, in the order asked, to a sink of its own. No object is ever held whole. */
export async function streamObjects(
  git: Git,
  ids: readonly string[],
  open: (header: ObjectHeader) => ObjectSink,
  pace?: RunOptions['pace'],
): Promise<void> {
  if (ids.length === 0) return;
  let headerText = '';
  let sink: ObjectSink | undefined;
  let left = 0;
  const onOutput = (chunk: Buffer): void => {
    for (let at = 0; at < chunk.length;) {
      if (!sink) {
        const end = chunk.indexOf(NEWLINE, at);
        headerText += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
        if (end < 0) return;
        const header = parseHeader(headerText);
        [headerText, at, left, sink] = ['', end + 1, header.size, open(header)];
      } else if (left > 0) {
        const piece = chunk.subarray(at, at + left);
        sink.write(piece);
        at += piece.length;
        left -= piece.length;
      } else {
        sink.end();
        [sink, at] = [undefined, at + 1];
      }
    }
  };
  await git.run(['cat-file', '--batch', '--buffer'], { input: asLines(ids), onOutput, pace });
}

/** One blob, read no faster than it is taken. */
export function blobStream(git: Git, id: string): Readable {
  const stream = new PassThrough({ highWaterMark: 2 ** 20 });
  const stopped = new AbortController();
  stream.on('close', () => {
    stopped.abort();
  });
  git
    .run(['cat-file', 'blob', id], {
      onOutput: (chunk) => {
        stopped.signal.throwIfAborted();
        stream.write(chunk);
      },
      pace: () => (stream.writableNeedDrain ? once(stream, 'drain', { signal: stopped.signal }) : undefined),
    })
    .then(
      () => stream.end(),
      (error: unknown) => stream.destroy(error as Error),
    );
  return stream;
}

export function collecting(take: (content: Buffer) => void): ObjectSink {
  const pieces: Buffer[] = [];
  return {
    write: (chunk) => pieces.push(chunk),
    end: () => {
      take(pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
    },
  };
}

export async function readObjects(git: Git, ids: readonly string[]): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  await streamObjects(git, [...new Set(ids)], ({ id }) => collecting((content) => contents.set(id, content)));
  return contents;
}

export async function objectHeaders(git: Git, ids: readonly string[]): Promise<ObjectHeader[]> {
  if (ids.length === 0) return [];
  return (await git.lines(['cat-file', '--batch-check', '--buffer'], { input: asLines(ids) })).map(
    parseHeader,
  );
}

/** The sizes of those of the objects that are here. */
export async function sizesOf(git: Git, ids: readonly string[]): Promise<Map<string, number>> {
  if (ids.length === 0) return new Map();
  const args = ['cat-file', '--batch-check=%(objectsize)', '--buffer'];
  const lines = await git.lines(args, { input: asLines(ids) });
  return new Map(
    ids.map((id, index) => [id, Number(lines[index])] as const).filter(([, size]) => !Number.isNaN(size)),
  );
}

/** The objects that `revisions` reach, and which of them have not been fetched. */
export async function listObjects(
  git: Git,
  revisions: readonly string[],
): Promise<{ all: string[]; absent: string[] }> {
  const args = ['rev-list', '--objects', '--no-object-names', '--missing=print', '--stdin'];
  const lines = await git.lines(args, { input: asLines(revisions) });
  return {
    all: lines.map((line) => line.replace('?', '')),
    absent: lines.filter((line) => line.startsWith('?')).map((line) => line.slice(1)),
  };
}

function parseHeader(line: string): ObjectHeader {
  const [id = '', type = '', size] = line.split(' ');
  if (size === undefined) {
    throw new Failure(
      `The object ${id} is missing or damaged. Check the repository with "git fsck", or use a mirror.`,
    );
  }
  return { id, type, size: Number(size) };
}
