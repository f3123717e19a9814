import { getOrCreate, groupBy, sumOf } from '../../../base/collections.js';
import { countLines } from '../../../content/format/manifest.js';
import { readablePath } from '../../../git/plumbing/paths.js';
import type { Table } from '../../../rules/history/snapshot-facts.js';
import type { ScriptReader } from './script.js';
import { unquoted } from './statements.js';

export const WORD = String.raw`(?:"(?:[^"]|"")+"|[^ \t\r\n".,;()]+)`;
/** With its schema, if it has one. */
export const NAME = String.raw`(${WORD}(?:\.${WORD})?)`;
export const DATA = new RegExp(`^(COPY|INSERT INTO) ${NAME}`);
export const CREATE = new RegExp(`^CREATE (?:UNLOGGED )?TABLE ${NAME}`);
export const ATTACH = new RegExp(`^ALTER TABLE (?:ONLY )?${NAME} ATTACH PARTITION ${NAME}`);
/** Older partitions, and TimescaleDB's chunks, inherit from their table. */
const INHERITS = new RegExp(String.raw`^INHERITS \(${NAME}`);

type Counted = Table & { bytes: number; isDumped?: true };

/** Counts each table's rows as a dump of pg_dump streams past. */
export class CopyCounter implements ScriptReader {
  /** By the name as the dump writes it. */
  private readonly counted = new Map<string, Counted>();
  private readonly parents = new Map<string, string>();
  /** The tables that the dump creates, as it writes them. */
  readonly creates = new Set<string>();
  private incomplete: Set<string> | undefined;
  private created = '';
  private current: Counted | undefined;

  line(line: string): void {
    const [, verb, name] = DATA.exec(line) ?? [];
    if (name !== undefined) (this.current = this.tableNamed(name)).isDumped = true;
    // With --rows-per-insert, the rows follow on lines of their own.
    const isRow = verb === 'INSERT INTO' ? !/ VALUES\r?\n$/.test(line) : line.startsWith('\t(');
    if (isRow && this.current) {
      this.current.rows++;
      this.current.bytes += line.length;
    } else if (name === undefined) this.followTables(line);
  }

  rows(bytes: Buffer): void {
    const table = this.current;
    if (!table) return;
    table.rows += countLines(bytes);
    table.bytes += bytes.length;
  }

  /** As the dump writes them. */
  written(): string[] {
    return [...this.counted.keys()];
  }

  /** Of some of `written`, each by itself. */
  rowsOf(names: readonly string[]): number {
    return sumOf(names, (name) => this.counted.get(name)?.rows ?? 0);
  }

  /** Whether the dump leaves out the rows of this table, or of one of its partitions. Only for after all rows. */
  leavesOut(written: string): boolean {
    if (!this.incomplete) {
      const parents = new Set(this.parents.values());
      const left = [...this.counted.values()].filter(({ name, isDumped }) => !isDumped && !parents.has(name));
      this.incomplete = new Set(left.map(({ name }) => this.rootOf(name)));
    }
    return this.incomplete.has(this.rootOf(written));
  }

  /** With each partition by itself. */
  names(): Set<string> {
    return new Set(this.written().map((name) => readablePath(unquoted(name))));
  }

  /** Partitions count towards their table. `found` has the rows that a database holds of each of `written`. */
  tables(found?: ReadonlyMap<string, number>): Table[] {
    const rowsOf = ({ name, rows }: Counted): number => {
      const held = found?.get(name) ?? (found ? 0 : rows);
      // An extension's table also has the rows that the extension brings.
      return this.creates.has(name) ? held : Math.min(held, rows);
    };
    const byRoot = groupBy(this.counted.values(), ({ name }) => this.rootOf(name));
    return [...byRoot].map(([root, parts]) => ({
      name: readablePath(unquoted(root)),
      rows: sumOf(parts, rowsOf),
      bytes: sumOf(parts, ({ bytes }) => bytes),
    }));
  }

  private followTables(line: string): void {
    this.current = undefined;
    const created = CREATE.exec(line)?.[1];
    if (created !== undefined) this.creates.add((this.created = this.tableNamed(created).name));
    const [, parent, child = this.created] = ATTACH.exec(line) ?? INHERITS.exec(line) ?? [];
    if (parent !== undefined) this.parents.set(detached(child), detached(parent));
  }

  private tableNamed(written: string): Counted {
    const name = detached(written);
    return getOrCreate(this.counted, name, () => ({ name, rows: 0, bytes: 0 }));
  }

  private rootOf(name: string): string {
    const parent = this.parents.get(name);
    return parent === undefined ? name : this.rootOf(parent);
  }
}

/** A slice of a string keeps all of that in memory, and here that is a whole chunk of the dump. */
export function detached(name: string): string {
  return Buffer.from(name, 'latin1').toString('latin1');
}
