import type { Entry } from '../../entries.js';
import type { Checksum } from '../../generated.js';
import { DATA } from '../../rows.js';
import { block } from '../../statements.js';
import type { Survey } from '../survey.js';
import { setPath } from './attempts.js';
import type { Surroundings } from './surroundings.js';

/** A function that generates a column may look into a table whose rows come later. So that table's rows wait in a temporary one. */
export class LateRows {
  private readonly waiting: { path: string; insertion: string }[] = [];
  private generating: Set<string> | undefined;

  /** `key` is random. */
  constructor(
    private readonly survey: Survey,
    private readonly surroundings: Surroundings,
    private readonly given: { key: string; checksums: readonly Checksum[] },
  ) {}

  /** What takes the place of a line that starts such a table's rows. */
  divert(line: string): string | undefined {
    const [start = '', verb, table = ''] = DATA.exec(line) ?? [];
    const rows = this.survey.entries.at(-1);
    if (verb !== 'COPY' || !rows || !this.generates(rows)) return undefined;
    const [, columns] = /^ \((.+)\) FROM stdin;$/s.exec(line.slice(start.length)) ?? [];
    if (columns === undefined) return undefined;
    const { key } = this.given;
    const room = `pg_temp.rows_${key}_${this.waiting.length}`;
    this.waiting.push({
      path: this.surroundings.pathFor(rows),
      insertion: `$_${key}$INSERT INTO ${table} (${columns}) OVERRIDING SYSTEM VALUE TABLE ${room}; DROP TABLE ${room}$_${key}$`,
    });
    return `CREATE TABLE ${room} AS SELECT ${columns} FROM ${table} WITH NO DATA;\nCOPY ${room} FROM stdin;`;
  }

  /** One such table may look into another, so those that fail are tried again for as long as any succeeds. */
  insertAll(): string {
    const all = this.waiting.splice(0);
    if (all.length === 0) return '';
    return block(`DECLARE paths text[] := ARRAY[${all.map(({ path }) => path).join()}];
      insertions text[] := ARRAY[${all.map(({ insertion }) => insertion).join()}];
      due int[] := ARRAY(SELECT pg_catalog.generate_series(1, ${all.length})); failed int[]; one int; fault text; BEGIN LOOP failed := '{}';
        FOREACH one IN ARRAY due LOOP BEGIN PERFORM ${setPath('paths[one]')}; EXECUTE insertions[one]; PERFORM ${setPath("''")};
          EXCEPTION WHEN OTHERS THEN failed := failed || one; fault := SQLERRM; END; END LOOP;
        EXIT WHEN failed = '{}'; IF failed = due THEN RAISE '%', fault; END IF; due := failed; END LOOP; END`);
  }

  private generates(rows: Entry): boolean {
    const keyOf = ({ schema, name }: Pick<Entry, 'schema' | 'name'>): string =>
      JSON.stringify([schema, name]);
    // Only its checksum tells of a function that a cast calls.
    this.generating ??= new Set([
      ...this.survey.entries.filter(({ generates }) => generates).map(keyOf),
      ...this.given.checksums.map(({ schema, table }) => keyOf({ schema, name: table })),
    ]);
    return this.generating.has(keyOf(rows));
  }
}
