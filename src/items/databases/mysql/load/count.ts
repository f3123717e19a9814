import type { Table } from '../../../../rules/history/snapshot-facts.js';
import type { Loaded } from '../../engine.js';
import type { Client } from '../connection.js';
import { among, quoted, TABLES } from '../names.js';

/** Their rows are elsewhere, and so in no dump. */
const WITHOUT_OWN_ROWS = /^(MRG_|FEDERATED|CONNECT|SPIDER|SPHINX|OQGRAPH)/i;

export async function countRows(
  client: Client,
  dumped: readonly Table[],
): Promise<Pick<Loaded, 'tables' | 'counted'>> {
  const [[tables] = [], ...listed] = await client.ask(
    `SELECT COUNT(*) FROM ${TABLES}; SELECT table_name, table_type, engine FROM ${among('tables', 'table_schema')}`,
  );
  const kinds = new Map(listed.map(([name, type, engine = '']) => [name, { type, engine }]));
  const answers = await client.tryEach(
    dumped.map(
      ({ name }, at) =>
        `SELECT ${at}, COUNT(*) FROM ${quoted(name)}${kinds.get(name)?.type === 'SYSTEM VERSIONED' ? ' FOR SYSTEM_TIME ALL' : ''}`,
    ),
  );
  const found = new Map(answers.map(([at, rows]) => [Number(at), Number(rows)]));
  const counted = dumped.flatMap((table, at) => {
    const rows = WITHOUT_OWN_ROWS.test(kinds.get(table.name)?.engine ?? '') ? table.rows : found.get(at);
    return rows === undefined ? [] : { name: table.name, rows };
  });
  return { tables: Number(tables), counted };
}
