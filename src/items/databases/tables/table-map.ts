import { getOrCreate, groupBy } from '../../../base/collections.js';
import { readablePath } from '../../../git/plumbing/paths.js';
import type { ByteRange, Table } from '../../../rules/history/snapshot-facts.js';
import { editLines } from '../dump-stream.js';
import { type Dialect, type Family, type Member, type Piece, StatementReader } from './statements.js';

/** Ranges that lie closer than this become one, which keeps the manifest short. */
const SMALLEST_GAP = 16 * 1024;

/** Finds where a dump has each table's definition and rows. */
export class TableMap {
  readonly reader: StatementReader;
  /** The opening statements that say how the rows are to be read. */
  settings = '';
  private headBytes = 0;
  private readonly members = new Map<string, Member>();

  constructor(private readonly dialect: Dialect) {
    this.reader = new StatementReader(dialect, (piece) => {
      this.note(piece);
      return '';
    });
  }

  /** Passes the very same chunks on, since some of them tell where to cut the file. */
  async *watch(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const seen: Buffer[] = [];
    async function* noting(): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        seen.push(chunk);
        yield chunk;
      }
    }
    const reading = editLines(noting(), this.reader);
    try {
      while (!(await reading.next()).done) yield* seen.splice(0);
      yield* seen;
    } finally {
      await reading.return(undefined);
    }
  }

  /** One for each table and each partition, in the dump's order. */
  families(): Family[] {
    for (const member of this.members.values()) {
      member.parent ??= this.dialect.parentIn?.(member.definitions[0] ?? '');
    }
    const all = new Map<Member, Family>();
    const familyOf = (root: Member): Family =>
      getOrCreate(all, root, () => ({
        name: readablePath(this.dialect.partsOf(root.written).join('.')),
        root,
        members: [root],
        above: this.above(root),
      }));
    for (const member of this.members.values()) {
      for (const elder of this.above(member)) familyOf(elder).members.push(member);
      familyOf(member);
    }
    return [...all.values()];
  }

  /** Read in turn, a table's ranges are a dump of their own. Tables of the same name get none. */
  withRanges(tables: readonly Table[]): Table[] {
    const families = this.families();
    const byName = groupBy(
      families.filter(({ above }) => above.length === 0),
      ({ name }) => name,
    );
    const byRoot = groupBy(families, ({ above }) => above[0]);
    return tables.map((table) => {
      const [family, other] = byName.get(table.name) ?? [];
      if (!family || other) return table;
      const all = family.members.flatMap((member) => member.ranges).sort(([a], [b]) => a - b);
      const ranges: ByteRange[] = [[0, this.headBytes]];
      for (const [start, end] of all) extend(ranges, start, end);
      return { ...table, ranges, partitions: byRoot.get(family.root)?.map(({ name }) => name) };
    });
  }

  private note({ text, statement: { kind, table, parent }, position, isFirst }: Piece): void {
    if (kind === 'setting') {
      if (this.members.size > 0) return;
      this.settings += detached(text);
      this.headBytes = position + text.length;
      return;
    }
    const member = this.members.get(table) ?? this.add(detached(table));
    extend(member.ranges, position, position + text.length);
    if (parent !== undefined) member.parent = detached(parent);
    if (kind === 'rows') member.hasRows = true;
    else {
      const texts = kind === 'definition' ? member.definitions : member.traits;
      texts.push((isFirst ? '' : (texts.pop() ?? '')) + detached(text));
    }
  }

  private add(written: string): Member {
    const empty = { definitions: [], traits: [], parent: undefined, hasRows: false, ranges: [] };
    return getOrCreate(this.members, written, () => ({ written, ...empty }));
  }

  private above(member: Member): Member[] {
    const line = [member];
    for (let last = member; ;) {
      const parent = last.parent === undefined ? undefined : this.members.get(last.parent);
      if (!parent || line.includes(parent)) return line.slice(1).reverse();
      line.push((last = parent));
    }
  }
}

function extend(ranges: ByteRange[], start: number, end: number): void {
  const last = ranges.at(-1);
  if (last && start - last[1] < SMALLEST_GAP) last[1] = Math.max(last[1], end);
  else ranges.push([start, end]);
}

/** A slice of a string would keep a whole chunk of the dump in memory. */
function detached(text: string): string {
  return Buffer.from(text, 'latin1').toString('latin1');
}
