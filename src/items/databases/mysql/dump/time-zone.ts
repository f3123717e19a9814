import { randomUUID } from 'node:crypto';
import type { Client } from '../connection.js';
import { parseDefinition } from '../../tables/words.js';
import { quoted, unquoted } from '../names.js';

export interface Check {
  table: string;
  column: string;
  /** A condition on a row. */
  survives: string;
}

// A load runs in UTC. There, a stored generated column may get other values, and a row may fail a CHECK.

/** For those columns or constraints of these tables that depend on the time zone. */
export async function checksOfZone(
  client: Client,
  kind: 'zoned' | 'checked',
  tables: readonly string[],
): Promise<Check[]> {
  const mark = randomUUID();
  const rows = await client.tryEach(
    tables.map((table) => `SELECT '${mark}'; SHOW CREATE TABLE ${quoted(table)}`),
  );
  const [, ...answers] = rows
    .map((fields) => fields.join('\t'))
    .join('\n')
    .split(`${mark}\n`);
  return tables.flatMap((table, at) => {
    const { entries } = parseDefinition(answers[at]?.slice(table.length) ?? '', 'always');
    const inZone = entries.filter(([, type = '']) => type.startsWith('timestamp')).map(([name = '']) => name);
    return (kind === 'zoned' ? ofColumns : ofConstraints)(table, entries, inZone);
  });
}

function ofConstraints(table: string, entries: readonly string[][], inZone: readonly string[]): Check[] {
  return entries.flatMap(([first, name = '', kind, rule = '', ...rest]) =>
    first === 'CONSTRAINT' &&
    kind === 'CHECK' &&
    rest.length === 0 &&
    inZone.some((one) => rule.includes(one))
      ? { table, column: unquoted(name), survives: `${rule} IS NOT FALSE` }
      : [],
  );
}

function ofColumns(table: string, entries: readonly string[][], inZone: string[]): Check[] {
  const checks: Check[] = [];
  for (const [name = '', type = '', ...words] of entries) {
    const expression = words[words.indexOf('ALWAYS') + 2];
    if (!words.includes('GENERATED') || !expression?.startsWith('(')) continue;
    const named = (one: string): boolean => one === name || expression.includes(one);
    if (!inZone.some(named) && !/unix_?time/i.test(expression)) continue;
    // A later column may be computed from this one.
    inZone.push(name);
    if (words.includes('STORED')) {
      checks.push({ table, column: unquoted(name), survives: isSame(name, type, expression) });
    }
  }
  return checks;
}

/** A column rounds what it stores. */
function isSame(column: string, type: string, expression: string): string {
  const [, kind = '', size = '', scale = '0'] = /^(\w+)(\(\d+(?:,(\d+))?\))?/.exec(type) ?? [];
  if (/^(float|double)$/.test(kind)) {
    const step = size === '' ? '0' : `1e-${scale}`;
    return `${column} <=> ${expression} OR ABS(${column} - ${expression}) <= ABS(${column}) * 1e-6 + ${step}`;
  }
  if (/int$|^(year|decimal)$/.test(kind)) return `${column} <=> CAST(${expression} AS DECIMAL(65, ${scale}))`;
  if (/char$|text$|^(enum|set)$/.test(kind)) {
    return [column, expression].map((one) => `RTRIM(CONVERT(${one} USING utf8mb4))`).join(' <=> ');
  }
  if (!/^(date|time)/.test(kind)) return `${column} <=> ${expression}`;
  return `${column} <=> CAST(${expression} AS ${kind === 'timestamp' ? 'datetime' : kind}${size})`;
}
