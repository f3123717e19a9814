import { PassThrough } from 'node:stream';
import { Failure } from '../../base/failure.js';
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

interface StreamOptions extends Pick<RunOptions, 'pace' | 'signal'> {
  /** Called in its turn for an object that git cannot find or read. Without it, that is a failure. */
  onMissing?: (id: string) => void;
}

const NEWLINE = 0x0a;

/** Hands each object, in the order asked, to a sink of its own. No object is ever held whole. */
export async function streamObjects(
  git: Git,
  ids: readonly string[],
  open: (header: ObjectHeader) => ObjectSink,
  { pace, signal, onMissing = refuseMissing }: StreamOptions = {},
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
        [headerText, at] = ['', end + 1];
        if (typeof header === 'string') onMissing(header);
        else [left, sink] = [header.size, open(header)];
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
  await git.run(['cat-file', '--batch', '--buffer'], { input: asLines(ids), onOutput, pace, signal });
}

export interface BlobStream {
  chunks: AsyncIterable<Buffer>;
  /** Reads what is left of the blob, for `watch` alone. */
  finish(): Promise<void>;
  stop(): void;
}

/** One blob, read no faster than its chunks are taken. `watch` sees it too. */
export function blobStream(
  git: Git,
  id: string,
  { watch, onMissing }: { watch: (header: ObjectHeader) => ObjectSink } & Pick<StreamOptions, 'onMissing'>,
): BlobStream {
  const stream = new PassThrough({ highWaterMark: 2 ** 20 }).on('error', () => undefined);
  const stopping = new AbortController();
  let resume = (): void => undefined;
  for (const event of ['drain', 'close']) {
    stream.on(event, () => {
      resume();
    });
  }
  const passing: ObjectSink = {
    write: (chunk) => stream.destroyed || stream.write(chunk),
    end: () => undefined,
  };
  const reading = streamObjects(git, [id], (header) => toAll([watch(header), passing]), {
    onMissing,
    signal: stopping.signal,
    pace: () => (stream.writableNeedDrain ? new Promise<void>((resolve) => (resume = resolve)) : undefined),
  });
  reading.then(
    () => stream.end(),
    (error: unknown) => stream.destroy(error as Error),
  );
  return {
    chunks: stream,
    finish: () => {
      stream.destroy();
      return reading;
    },
    stop: () => {
      stopping.abort();
    },
  };
}

/** One sink that feeds them all. */
export function toAll(sinks: readonly ObjectSink[]): ObjectSink {
  if (sinks.length === 1 && sinks[0]) return sinks[0];
  return {
    write: (chunk) => {
      for (const sink of sinks) sink.write(chunk);
    },
    end: () => {
      for (const sink of sinks) sink.end();
    },
  };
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
  const lines = await git.lines(['cat-file', '--batch-check', '--buffer'], { input: asLines(ids) });
  return lines
    .map(parseHeader)
    .map((header) => (typeof header === 'string' ? refuseMissing(header) : header));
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

/** Only the id, for an object that is missing. */
function parseHeader(line: string): ObjectHeader | string {
  const [id = '', type = '', size] = line.split(' ');
  return size === undefined ? id : { id, type, size: Number(size) };
}

class MissingObject extends Failure {
  override readonly isDamage = true;
}

function refuseMissing(id: string): never {
  throw new MissingObject(
    `The object ${id} is missing or damaged. Check the repository with "git fsck", or use a mirror.`,
  );
}
