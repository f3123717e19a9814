import type { ByteRange, Table } from '../../../rules/history/snapshot-facts.js';
import { type LineEditor, LONGEST_HELD_LINE } from '../dump-stream.js';

/** A statement of a dump that one table needs. All text here has one character for each byte. */
export interface Statement {
  /** A `setting` is for all tables, and a `trait` alters a definition. */
  kind: 'setting' | 'definition' | 'trait' | 'rows';
  /** As the dump writes it. */
  table: string;
  /** The statement's text up to the end of that name. */
  opening: string;
  /** Of a partition. */
  parent?: string | undefined;
}

/** A table by itself, or one partition. */
export interface Member {
  written: string;
  /** More than one only in a dump of several databases. */
  definitions: string[];
  traits: string[];
  parent: string | undefined;
  hasRows: boolean;
  ranges: ByteRange[];
}

/** A table with its partitions, which follow it in `members`. */
export interface Family {
  /** As the manifest has it. */
  name: string;
  root: Member;
  members: Member[];
  /** The tables that it is a partition of, or inherits from, the nearest last. */
  above: Member[];
}

/** Follows the quoting of one pass over a dump. */
export interface Follower {
  /** Whether the next line lies outside all quoting, rows and routines. */
  isAtTop(): boolean;
  /** Where rows end that need not be read line by line, if some start here. */
  endOfBulk?(text: string, at: number): number | undefined;
  follow(piece: string, isWholeLine: boolean): void;
  /** Whether the lines so far end inside a name. */
  endsInName(lines: string): boolean;
  statementOf(lines: string): Statement | undefined;
}

/** What an engine's dumps of SQL look like. */
export interface Dialect {
  hasSchemas: boolean;
  follower(): Follower;
  /** The schema, if there is one, and then the name, without quotes. */
  partsOf(written: string): string[];
  /** The table that a definition inherits from. */
  parentIn?(definition: string): string | undefined;
  /** Counts as the manifest's rows were counted. `rowsOf` is needed where a dump has partitions. */
  counter(): LineEditor & { tables(): Table[]; rowsOf?(written: readonly string[]): number };
  /** Why a table's statements are not all of its rows, in a dump of those tables. */
  lackOf?(family: Family, all: readonly Table[]): string | undefined;
}

export interface Piece {
  text: string;
  statement: Statement;
  /** In the dump. */
  position: number;
  isFirst: boolean;
}

/** Shows `visit` each piece of the statements that tables need. What it returns takes the dump's place. */
export class StatementReader implements LineEditor {
  private readonly follower: Follower;
  private statement: Statement | undefined;
  private begun = '';
  private position = 0;
  /** A long line may be cut anywhere, even before its line break. */
  private tail = '\n';

  constructor(
    dialect: Dialect,
    private readonly visit: (piece: Piece) => string,
  ) {
    this.follower = dialect.follower();
  }

  get isInStatement(): boolean {
    return this.statement !== undefined || this.begun !== '';
  }

  edit(lines: Buffer): Buffer {
    const text = lines.toString('latin1');
    let output = '';
    for (let at = 0, end; at < text.length; at = end) {
      const bulk = this.follower.endOfBulk?.(text, at);
      end = bulk ?? (text.indexOf('\n', at) + 1 || text.length);
      output += this.take(text.slice(at, end), bulk === undefined ? 'line' : 'bulk');
    }
    return Buffer.from(output, 'latin1');
  }

  see(piece: Buffer): Buffer {
    return Buffer.from(this.take(piece.toString('latin1'), 'part'), 'latin1');
  }

  private take(piece: string, form: 'line' | 'part' | 'bulk'): string {
    const { follower } = this;
    const isFirst =
      !this.statement && (this.begun !== '' || (this.tail.endsWith('\n') && follower.isAtTop()));
    if (form !== 'bulk') follower.follow(piece, form === 'line');
    this.position += piece.length;
    this.tail = piece.length < 4 ? (this.tail + piece).slice(-4) : piece.slice(-4);
    const text = this.begun + piece;
    if (isFirst) this.begin(text, form === 'line');
    const { statement } = this;
    if (!statement) return '';
    const ending = form === 'line' ? /(;|\\\.)\r?\n?$/ : /;\r?\n$/;
    if (follower.isAtTop() && ending.test(this.tail)) this.statement = undefined;
    return this.visit({ text, statement, position: this.position - text.length, isFirst });
  }

  private begin(text: string, isWholeLine: boolean): void {
    const goesOn = isWholeLine && text.length < LONGEST_HELD_LINE && this.follower.endsInName(text);
    this.begun = goesOn ? text : '';
    if (!goesOn) this.statement = this.follower.statementOf(text);
  }
}
