import { getOrCreate } from '../../../base/collections.js';
import { readablePath } from '../../../git/plumbing/paths.js';
import type { Table } from '../../../rules/history/snapshot-facts.js';
import type { LineEditor } from '../dump-stream.js';
import { NAME } from './names.js';

const VERB = '^(?:(CREATE TABLE)(?: IF NOT EXISTS)?|(?:INSERT|REPLACE)(?: +(?:DELAYED|IGNORE))* +INTO) +';
export const START = new RegExp(`${VERB}(${NAME}|"(?:[^"]|"")+"|[^ ]+) `);
export const ENDS_IN_NAME = new RegExp(`${VERB}${NAME.slice(0, -1)}$`);
const TOKEN = /[()'`\\]/g;

/** Counts each table's rows as a dump of mysqldump streams past. */
export class InsertCounter implements LineEditor {
  /** The tables whose definition the dump has. */
  readonly created = new Set<string>();
  private readonly byName = new Map<string, Table & { bytes: number }>();
  /** The table whose rows the dump is in, and how each of their statements starts. */
  private current: { table: Table & { bytes: number }; start: string } | undefined;
  /** The lines so far of a statement whose table has a line break in its name. */
  private begun = '';
  private isInBody = false;
  private isMidLine = false;
  private readonly tuples: TupleCounter | undefined;

  /** This tool's own flags give one row a line, which is quicker to count. */
  constructor(hasSeveralRowsALine: boolean) {
    this.tuples = hasSeveralRowsALine ? new TupleCounter() : undefined;
  }

  edit(lines: Buffer): Buffer {
    this.see(lines);
    return lines;
  }

  see(piece: Buffer): undefined {
    const text = piece.toString('latin1');
    for (let at = 0, end; at < text.length; at = end) {
      end = text.indexOf('\n', at) + 1 || text.length;
      const from = this.isMidLine ? at : this.startLine(text, at, end);
      this.isMidLine = text[end - 1] !== '\n';
      if (!this.current) continue;
      this.current.table.bytes += end - at;
      if (this.tuples) this.current.table.rows += this.tuples.count(text.slice(from, end));
    }
  }

  tables(): Table[] {
    return [...this.byName.values()];
  }

  /** Returns where the line's rows start. */
  private startLine(text: string, at: number, end: number): number {
    // MariaDB writes each further row of a statement on a line of its own.
    if (this.tuples && this.current && text[at] === '(') return at;
    const start = at - this.begun.length;
    const line = text.slice(at, end);
    if (!this.current || !line.startsWith(this.current.start)) {
      this.follow(this.begun + line);
    }
    if (this.tuples) {
      return this.current ? text.indexOf(' VALUES', start + this.current.start.length - 1) : at;
    }
    if (this.current) this.current.table.rows++;
    return at;
  }

  private follow(line: string): void {
    if (line.startsWith('DELIMITER ')) this.isInBody = line.trimEnd() !== 'DELIMITER ;';
    // A routine may have such statements too.
    this.begun = !this.isInBody && ENDS_IN_NAME.test(line) ? line : '';
    const [start, creates, written] = (this.isInBody || this.begun ? null : START.exec(line)) ?? [];
    this.current = undefined;
    if (start === undefined || written === undefined) return;
    const name = readablePath(
      written.replace(/^([`"])(.*)\1$/s, (_, mark: string, inner: string) =>
        inner.replaceAll(mark + mark, mark),
      ),
    );
    const table = getOrCreate(this.byName, name, () => ({ name, rows: 0, bytes: 0 }));
    if (creates) this.created.add(name);
    else this.current = { table, start };
  }
}

/** Counts the lists in parentheses that a text closes. One may go on in the next text. */
class TupleCounter {
  private depth = 0;
  private quote: string | undefined;
  private isEscaped = false;

  count(text: string): number {
    let closed = 0;
    TOKEN.lastIndex = Number(this.isEscaped);
    this.isEscaped = false;
    for (let token; (token = TOKEN.exec(text)?.[0]);) {
      if (token === '\\') this.isEscaped = ++TOKEN.lastIndex > text.length;
      else if (this.quote !== undefined) this.quote = token === this.quote ? undefined : this.quote;
      else if (token === '(') this.depth++;
      else if (token === ')') closed += Number(--this.depth === 0);
      else this.quote = token;
    }
    return closed;
  }
}
