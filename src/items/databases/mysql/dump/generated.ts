import { randomUUID } from 'node:crypto';
import type { Client } from '../connection.js';
import { parseDefinition } from '../../tables/words.js';
import { quoted, unquoted } from '../names.js';
import type { Check } from './changed-values.js';

// A load computes a stored generated column anew, and in UTC. One that depends on the time zone may get other values.

/** For those columns of these tables that may. */
export async function checksOfZone(client: Client, tables: readonly string[]): Promise<Check[]> {
  const mark = randomUUID();
  const rows = await client.tryEach(
    tables.map((table) => `SELECT '${mark}'; SHOW CREATE TABLE ${quoted(table)}`),
  );
  const [, ...answers] = rows
    .map((fields) => fields.join('\t'))
    .join('\n')
    .split(`${mark}\n`);
  return tables.flatMap((table, at) => checksIn(table, answers[at]?.slice(table.length) ?? ''));
}

function checksIn(table: string, definition: string): Check[] {
  const { entries } = parseDefinition(definition, 'always');
  const inZone = entries.filter(([, type = '']) => type.startsWith('timestamp')).map(([name = '']) => name);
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
