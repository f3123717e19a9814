import { unquoted } from '../../statements.js';
import type { Survey } from '../survey.js';
import { setPath } from './attempts.js';
import type { Surroundings } from './surroundings.js';

const TABLES_A_QUERY = 200;

/** Queries that answer with each table's rows, in the dump's order. To plan one, the server reads the functions of the table's indexes, and must find what they name. */
export function countRows({ counter, entries }: Survey, surroundings: Surroundings, key: string): string {
  const hasCode = entries.some(({ type }) => type === 'FUNCTION');
  const tables = new Map(
    entries
      .filter(({ type }) => hasCode && type === 'TABLE')
      .map((entry) => [`${entry.schema ?? ''}.${entry.name}`, entry]),
  );
  const batches: { path: string; counts: string[] }[] = [];
  for (const name of counter.written()) {
    const [entry, last] = [tables.get(unquoted(name)), batches.at(-1)];
    const [path, count] = [
      entry ? surroundings.pathFor(entry) : "''",
      `(SELECT pg_catalog.count(*) FROM ONLY ${name})`,
    ];
    if (last?.path === path && last.counts.length < TABLES_A_QUERY) last.counts.push(count);
    else batches.push({ path, counts: [count] });
  }
  return [
    ...batches.map(
      ({ path, counts }) => `SELECT ${setPath(path)}; SELECT '${key} counts', ARRAY[${counts.join()}];`,
    ),
    `SELECT ${setPath("''")};`,
  ].join('\n');
}
