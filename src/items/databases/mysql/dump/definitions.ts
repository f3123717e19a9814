import { unique } from '../../../../base/collections.js';
import type { Table } from '../../../../rules/history/snapshot-facts.js';
import type { LineEditor } from '../../dump-stream.js';
import { NAME, unquoted } from '../names.js';
import { type Need, needsOf, VIEW_LINE } from '../views.js';
import type { Facts } from './facts.js';

const VIEW = new RegExp(String.raw`^/\*!50001 VIEW (${NAME})(.*)`, 'gm');

/** What keeps a dump from loading, since its options left a definition out. */
export interface Unmet {
  undefinedTables: string[];
  /** Each as "what for view". */
  unmetViews: string[];
}

/** Notes what each view needs as a dump streams past. */
export class Definitions implements LineEditor {
  private readonly views = new Map<string, Need[]>();

  edit(lines: Buffer): Buffer {
    if (!lines.includes(VIEW_LINE)) return lines;
    for (const [, name = '', query = ''] of lines.toString().matchAll(VIEW)) {
      this.views.set(unquoted(name), needsOf(query));
    }
    return lines;
  }

  /** `created` are those of the `tables` whose definition the dump has. */
  unmet(
    own: string,
    facts: Facts,
    dumped: { tables: readonly Table[]; created: ReadonlySet<string>; hasRoutines: boolean },
  ): Unmet {
    const { tables, created, hasRoutines } = dumped;
    const leftOut = new Set([
      ...facts.tables.filter((name) => !created.has(name)),
      ...facts.views.filter((name) => !this.views.has(name)),
    ]);
    const isLeftOut = ({ database = own, name, isFunction }: Need): boolean =>
      database === own && (isFunction ? !hasRoutines && facts.functions.includes(name) : leftOut.has(name));
    return {
      undefinedTables: tables.map(({ name }) => name).filter((name) => leftOut.has(name)),
      unmetViews: [...this.views].flatMap(([view, needs]) =>
        unique(needs.filter(isLeftOut).map(({ name }) => `${name} for ${view}`)),
      ),
    };
  }
}
