import { Failure } from '../../base/failure.js';
import type { Clients } from './clients.js';
import { close, openAnyDump } from './dump-stream.js';
import type { Engine, TableRequest } from './engine.js';
import { findInMySql } from './mysql/table/dialect.js';
import { findInPostgreSql } from './postgresql/table/dialect.js';
import { findInSqlite, insertsOf } from './sqlite/table.js';
import { sqlOf } from './tables/dumped-table.js';

const HEAD_BYTES = 4096;
/** For a dump that was made without comments. */
const SIGNS: [Engine, RegExp][] = [
  ['PostgreSQL', /^SET (statement_timeout|client_encoding) = /m],
  ['MySQL or MariaDB', /^(ALTER DATABASE COLLATE |\/\*M?!\d+)/m],
];

/** One table's rows in the SQL of the engine that the dump is of. All has been checked before `sql` is read. */
export async function rowsOfTable(
  request: TableRequest,
  clients: Clients,
): Promise<{ name: string; rows: number; sql: AsyncIterable<Buffer> }> {
  const engine = await engineOf(request);
  if (engine === 'SQLite') {
    const table = await findInSqlite(request, clients);
    return { ...table, sql: insertsOf(table, clients) };
  }
  const table = await (engine === 'PostgreSQL' ? findInPostgreSql(request, clients) : findInMySql(request));
  return { ...table, sql: sqlOf(table) };
}

async function engineOf({ dump }: TableRequest): Promise<Engine> {
  // A read of the whole would fetch many parts ahead.
  const read = (dump.tables && dump.within([[0, HEAD_BYTES]])) ?? dump.read;
  const opened = await openAnyDump(read({ isCheck: true }));
  await close(opened);
  const engine = opened.writer ?? SIGNS.find(([, sign]) => sign.test(opened.head))?.[0];
  if (engine !== undefined) return engine;
  throw new Failure(
    'The file is no dump of pg_dump, mysqldump or SQLite. Name another, or restore all of it.',
  );
}
