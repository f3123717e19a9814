import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../../../base/failure.js';
import { createScratchFolder } from '../../../git/plumbing/scratch-folder.js';
import { type Call, type Clients, inClientsWords, refuseLoad } from '../clients.js';
import type { TableLoad, TableRequest } from '../engine.js';
import { chooseTable, requireRows, SUFFIX, takenName } from '../tables/names.js';
import { COPY, findClient, sqlite3, type SqliteFile, TABLES } from './client.js';
import { prepareLoad } from './load.js';

const STORED = `file:${COPY}?immutable=1`;
const WAIT_FOR_WRITER = ['-cmd', '.timeout 60000'];
const ROWID = '_rowid_';

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const text = (value: string): string => `'${value.replaceAll("'", "''")}'`;

/** A table in a private copy of the backup's database, which goes when the run ends. */
interface CopiedTable {
  name: string;
  rows: number;
  folder: string;
  columns: { name: string; isGenerated: boolean }[];
}

export async function findInSqlite({ asked, dump }: TableRequest, clients: Clients): Promise<CopiedTable> {
  const folder = createScratchFolder(clients.scratchFolder);
  const label = "the backup's database";
  await (
    await prepareLoad({ path: join(folder, COPY), label }, clients)
  ).run({ read: dump.read, beside: (ending) => dump.beside(ending), tables: undefined });
  const ask = async <T>(values: string, from: string): Promise<T[]> => {
    const answer = await clients.attempt(reading(folder, `SELECT json_group_array(${values}) FROM ${from};`));
    if (answer.fault === undefined) return JSON.parse(answer.text) as T[];
    throw new Failure(
      `Cannot read the table: sqlite3 ${inClientsWords(answer)}. Restore the whole database.`,
    );
  };
  const all = await ask<string>(
    'name',
    "sqlite_master WHERE type = 'table' AND substr(name, 1, 7) <> 'sqlite_'",
  );
  const name = chooseTable(asked, all, (one) => [one]);
  const [rows = 0] = await ask<number>('n', `(SELECT count(*) AS n FROM ${quoted(name)} NOT INDEXED)`);
  requireRows(name, rows, dump.tables?.find((table) => table.name === name)?.rows);
  const columns = await ask<[string, number]>(
    'json_array(name, hidden)',
    `pragma_table_xinfo(${text(name)}) WHERE hidden <> 1`,
  );
  return {
    name,
    rows,
    folder,
    columns: columns.map(([own, hidden]) => ({ name: own, isGenerated: hidden > 0 })),
  };
}

function reading(folder: string, sql: string): Call {
  return { ...sqlite3(folder, ['-readonly', '-separator', ',', STORED]), input: [`${sql}\n`] };
}

export async function* insertsOf(
  { name, folder, columns }: CopiedTable,
  clients: Clients,
): AsyncGenerator<Buffer> {
  const names = columns.filter(({ isGenerated }) => !isGenerated).map((column) => quoted(column.name));
  const opening = text(`INSERT INTO ${quoted(name)} (${names.join(', ')}) VALUES (`);
  const query = `SELECT ${opening} || ${names.map(literalOf).join(', ')} || ');' FROM ${quoted(name)} NOT INDEXED;`;
  yield Buffer.from('BEGIN;\n');
  const ending = yield* clients.output(reading(folder, query));
  if (ending.fault !== undefined) {
    throw new Failure(
      `Cannot read the table: sqlite3 ${inClientsWords(ending)}. Restore the whole database.`,
    );
  }
  yield Buffer.from('COMMIT;\n');
}

/** quote() cuts text at a NUL, and may write infinity as a word. The client drops a carriage return before a line break. */
function literalOf(column: string): string {
  return `CASE WHEN typeof(${column}) = 'text' AND (instr(${column}, char(0)) OR instr(${column}, char(13))) THEN 'CAST(x''' || hex(${column}) || ''' AS TEXT)'
    WHEN typeof(${column}) = 'real' AND abs(${column}) = 9e999 THEN CASE WHEN ${column} + 0 < 0 THEN '-9e999' ELSE '9e999' END ELSE quote(${column}) END`;
}

export async function prepareTableLoad(
  { path, label }: SqliteFile,
  clients: Clients,
): Promise<(request: TableRequest) => Promise<TableLoad>> {
  findClient();
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new Failure(`There is no file ${path}. Check the path in the URL.`);
  }
  const run = async (cwd: string, flags: readonly string[], sql: string): Promise<string> => {
    const call = sqlite3(cwd, [...flags, ...WAIT_FOR_WRITER, path]);
    const answer = await clients.attempt({ ...call, input: [`${sql}\n`] });
    if (answer.fault === undefined) return answer.text;
    throw new Failure(
      `Cannot load into ${label}: sqlite3 ${inClientsWords(answer)}. Check the file, its permissions and its disk's space.`,
    );
  };
  await run(clients.scratchFolder, ['-readonly'], TABLES);
  return async (request) => {
    const table = await findInSqlite(request, clients);
    const { name, rows, folder } = table;
    const restoredAs = name + SUFFIX;
    const query = `SELECT count(*) FROM sqlite_master WHERE type <> 'trigger' AND name = ${text(restoredAs)} COLLATE NOCASE;`;
    refuseLoad(label, [
      (await run(folder, ['-readonly'], query)) === '0' ? undefined : takenName(restoredAs),
    ]);
    return {
      ...{ name, rows, restoredAs },
      run: async () => {
        await run(folder, [], await copyOf(table, `main.${quoted(restoredAs)}`, clients));
      },
    };
  };
}

/** The new table has each column's values and affinity, each row's id, and no constraint. */
async function copyOf(
  { name, rows, folder, columns }: CopiedTable,
  copy: string,
  clients: Clients,
): Promise<string> {
  const names = columns.map((column) => quoted(column.name));
  const hasRowId =
    !columns.some((column) => column.name.toLowerCase() === ROWID) &&
    (await clients.attempt(reading(folder, `SELECT ${ROWID} FROM ${quoted(name)} LIMIT 0;`))).fault ===
      undefined;
  const list = [...(hasRowId ? [ROWID] : []), ...names].join(', ');
  return `ATTACH ${text(STORED)} AS stored; BEGIN IMMEDIATE;
    CREATE TABLE ${copy} AS SELECT ${names.join(', ')} FROM stored.${quoted(name)} NOT INDEXED LIMIT 0;
    INSERT INTO ${copy} (${list}) SELECT ${list} FROM stored.${quoted(name)} NOT INDEXED;
    CREATE TEMP TABLE arrived (n CONSTRAINT "all rows arrived" CHECK (n = ${rows}));
    INSERT INTO temp.arrived SELECT count(*) FROM ${copy};
    COMMIT;`;
}
