import { groupBy } from '../../../../base/collections.js';
import { rawPath } from '../../../../git/plumbing/paths.js';
import { describeEntry, ENDS_ENTRY, type Entry, entryOf } from '../entries.js';
import { CopyCounter } from '../rows.js';
import type { ScriptReader } from '../script.js';
import { unquoted } from '../statements.js';

/** An object of the database. Tables and types share their names, and so their kind. */
export interface Named {
  kind: 'schema' | 'type' | 'function' | 'other';
  /** Empty for a schema. */
  schema: string;
  /** Without a function's parameters. */
  name: string;
}

const KINDS: [Named['kind'], RegExp][] = [
  ['schema', /^SCHEMA$/],
  ['type', /^((FOREIGN )?TABLE|(MATERIALIZED )?VIEW|SEQUENCE|TYPE|DOMAIN)$/],
  ['function', /^(FUNCTION|PROCEDURE|AGGREGATE)$/],
  ['other', /^(COLLATION|OPERATOR|TEXT SEARCH )/],
];
const PASSWORDS: Partial<Record<string, RegExp>> = {
  'USER MAPPING': /^ {4}"?\w*(password|secret)"? /i,
  SUBSCRIPTION: /password ?=|:\/\/[^:/@ ]*:[^/@ ]*@/,
};

/** Learns what a dump holds as it streams past. */
export class Contents implements ScriptReader {
  readonly counter = new CopyCounter();
  /** The entries that have a password for another server. */
  readonly withPasswords = new Set<string>();
  private readonly keys = new Set<string>();
  private readonly schemas = new Set<string>();
  private current: Entry | undefined;

  constructor(private readonly encoding: string) {}

  line(line: string): void {
    this.counter.line(line);
    const entry = entryOf(line);
    if (entry || ENDS_ENTRY.test(line)) this.current = entry;
    if (entry) this.add(entry);
    else if (this.current && PASSWORDS[this.current.type]?.test(line)) {
      this.withPasswords.add(describeEntry(this.current));
    }
  }

  rows(bytes: Buffer): void {
    this.counter.rows(bytes);
  }

  has({ kind, schema, name }: Named): boolean {
    return this.keys.has(this.keyOf({ kind, schema: rawPath(schema), name: rawPath(name) }));
  }

  hasAnyOf(schema: string): boolean {
    return this.schemas.has(this.plain(rawPath(schema)));
  }

  /** Gives a table's rows, without those of its partitions. Only for after the dump. */
  rowCounts(): (schema: string, table: string) => number {
    const byName = groupBy(this.counter.written(), (name) => this.plain(unquoted(name)));
    return (schema, table) =>
      this.counter.rowsOf(byName.get(this.plain(rawPath(`${schema}.${table}`))) ?? []);
  }

  private add({ type, schema = '', name }: Entry): void {
    const [kind] = KINDS.find(([, types]) => types.test(type)) ?? [];
    if (kind === undefined) return;
    this.keys.add(this.keyOf({ kind, schema, name }));
    this.schemas.add(this.plain(schema));
  }

  private keyOf({ kind, schema, name }: Named): string {
    const [bare = ''] = kind === 'function' ? name.split('(') : [name];
    return [kind, this.plain(schema), this.plain(bare)].join('\n');
  }

  /** A dump's comments have spaces for line breaks, and are in the database's encoding. Of another than UTF-8, only ASCII is compared. */
  private plain(name: string): string {
    return name.replace(this.encoding === 'UTF8' ? /[\r\n ]/g : /[^!-~]/g, '');
  }
}
