import { DATA } from '../../rows.js';
import { block } from '../../statements.js';
import { setPath } from './attempts.js';

/** A function that generates a column may look into a table whose rows come later. So that table's rows wait in a temporary one. */
export class LateRows {
  private readonly waiting: { path: string; insertion: string }[] = [];

  /** `key` is random. */
  constructor(private readonly key: string) {}

  /** Takes a COPY's line, and an expression for the search path that its table needs. */
  divert(line: string, path: string): string {
    const [start = '', verb, table = ''] = DATA.exec(line) ?? [];
    const [, columns] = /^ \((.+)\) FROM stdin;$/s.exec(line.slice(start.length)) ?? [];
    if (verb !== 'COPY' || columns === undefined) return line;
    const room = `pg_temp.rows_${this.key}_${this.waiting.length}`;
    this.waiting.push({
      path,
      insertion: `$_${this.key}$INSERT INTO ${table} (${columns}) OVERRIDING SYSTEM VALUE TABLE ${room}; DROP TABLE ${room}$_${this.key}$`,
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
}
