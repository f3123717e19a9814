import { CUT } from '../../../content/store/chunker.js';
import { type LineEditor, LONGEST_HELD_LINE } from '../dump-stream.js';

/** What opens a comment, a string or a quoted name. A dollar inside a name opens nothing. */
const OPENER = /--|\/\*|"|(?<![\w$\x80-\xff])(?:[eE]'|\$(?:[A-Za-z_\x80-\xff][\w\x80-\xff]*)?\$)|'/g;
const IN_ESCAPED_STRING = /\\[^]|''|'/g;
const END_OF_ROWS = /(?<=^|\n)\\\.\r?\n/g;
const RESTRICT = /^\\restrict (\w+)\r?\n/m;
const HEAD_BYTES = 1024;

/** Is shown a script as it streams past. */
export interface ScriptReader {
  /** A line that starts outside all quoting. It goes on past a line break in a name. */
  line(line: string): void;
  /** Some of the rows that follow a COPY. */
  rows(bytes: Buffer): void;
}

/**
 * Changes single lines of a script for psql. It follows the quoting, so that it never touches a row, a string or the
 * body of a function.
 */
export class PsqlScript implements LineEditor {
  /** What will end the string, comment or rows that the script is in. */
  private closer: string | undefined;
  private isInRows = false;
  private startsRows = false;
  /** The line so far, which is held back while a name in it has a line break. */
  private begun = '';

  /** `change` gets the same lines as the reader, without their last line break. */
  constructor(
    private readonly change: (line: string) => string,
    private readonly reader?: ScriptReader,
  ) {}

  /** Where the next line starts. */
  get place(): 'top' | 'rows' | 'name' | 'text' {
    if (this.closer === undefined) return this.isInRows ? 'rows' : 'top';
    return this.closer === '"' ? 'name' : 'text';
  }

  edit(lines: Buffer): Buffer {
    // Nearly all of a dump is rows, which need not become text.
    if (this.isInRows && !lines.includes('\\.')) {
      this.reader?.rows(lines);
      return lines;
    }
    const text = lines.toString('latin1');
    let edited = '';
    for (let at = 0, end; at < text.length; at = end) {
      if (this.isInRows) {
        END_OF_ROWS.lastIndex = at;
        const last = END_OF_ROWS.exec(text);
        this.isInRows = !last;
        end = last ? END_OF_ROWS.lastIndex : text.length;
        this.reader?.rows(lines.subarray(at, last?.index));
        edited += text.slice(at, end);
        continue;
      }
      end = text.indexOf('\n', at) + 1 || text.length;
      edited += this.editLine(text.slice(at, end));
    }
    return Buffer.from(edited, 'latin1');
  }

  see(piece: Buffer): Buffer | undefined {
    if (this.isInRows) {
      this.reader?.rows(piece);
      return undefined;
    }
    const text = piece.toString('latin1');
    const startsLine = this.closer === undefined || this.begun !== '';
    const held = this.release();
    this.follow(text);
    if (startsLine) this.reader?.line(held + text);
    return held === '' ? undefined : Buffer.from(held + text, 'latin1');
  }

  end(): Buffer {
    return Buffer.from(this.release(), 'latin1');
  }

  private editLine(part: string): string {
    const isQuoted = this.closer !== undefined && this.begun === '';
    this.follow(part);
    if (isQuoted) return part;
    this.begun += part;
    if (this.closer === '"') return this.begun.length > LONGEST_HELD_LINE ? this.release() : '';
    const line = this.release();
    const end = line.length - (line.endsWith('\r\n') ? 2 : line.endsWith('\n') ? 1 : 0);
    const changed = this.change(line.slice(0, end)) + line.slice(end);
    this.reader?.line(line);
    return changed;
  }

  private release(): string {
    const { begun } = this;
    this.begun = '';
    return begun;
  }

  private follow(line: string): void {
    // A quoted name in the command may have a line break in it.
    if (this.closer === undefined) this.startsRows = /^COPY /i.test(line);
    for (let at = 0; at >= 0;) {
      at = this.closer === undefined ? this.open(line, at) : this.close(line, at, this.closer);
    }
    this.isInRows = this.startsRows && this.closer === undefined && endsInStdin(line);
  }

  /** This and `close` return where to go on in the line, or -1. */
  private open(line: string, from: number): number {
    OPENER.lastIndex = from;
    const opener = OPENER.exec(line)?.[0];
    if (opener === undefined || opener === '--') return -1;
    this.closer = opener === '/*' ? '*/' : opener;
    return OPENER.lastIndex;
  }

  private close(line: string, from: number, closer: string): number {
    const end = /^e'$/i.test(closer) ? endOfEscapedString(line, from) : endOf(closer, line, from);
    if (end >= 0) this.closer = undefined;
    return end;
  }
}

/** pg_dump's key for \restrict is random, as it must be. Its two lines get small parts of their own. */
export async function* cutAroundKey(lines: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let key: string | undefined;
  let bytes = 0;
  for await (const chunk of lines) {
    const opening = key === undefined && bytes < HEAD_BYTES && RESTRICT.exec(chunk.toString('latin1'));
    if (opening) key = opening[1];
    bytes += chunk.length;
    const closing = key === undefined ? -1 : chunk.lastIndexOf(`\\unrestrict ${key}`);
    let start = 0;
    for (const end of [opening ? opening.index + opening[0].length : -1, closing].filter((at) => at >= 0)) {
      yield* [chunk.subarray(start, end), CUT];
      start = end;
    }
    yield chunk.subarray(start);
  }
}

function endsInStdin(line: string): boolean {
  const text = line.trimEnd();
  return text.endsWith(';') && / FROM stdin\b/i.test(text.slice(text.lastIndexOf(';', text.length - 2) + 1));
}

function endOf(closer: string, line: string, from: number): number {
  const start = line.indexOf(closer, from);
  return start < 0 ? -1 : start + closer.length;
}

function endOfEscapedString(line: string, from: number): number {
  IN_ESCAPED_STRING.lastIndex = from;
  for (let match; (match = IN_ESCAPED_STRING.exec(line));) {
    if (match[0] === "'") return IN_ESCAPED_STRING.lastIndex;
  }
  return -1;
}
