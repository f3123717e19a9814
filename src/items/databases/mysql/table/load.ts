import { randomBytes } from 'node:crypto';
import { Failure } from '../../../../base/failure.js';
import { byteSize, figure, quote } from '../../../../base/words.js';
import { rawPath } from '../../../../git/plumbing/paths.js';
import { type Clients, inClientsWords, refuseLoad } from '../../clients.js';
import { editLines, type LineEditor } from '../../dump-stream.js';
import type { TableLoad, TableRequest } from '../../engine.js';
import { inNewDatabase } from '../../new-database.js';
import type { DumpedTable } from '../../tables/dumped-table.js';
import { NO_DEFINITION, SUFFIX, takenName } from '../../tables/names.js';
import { type Client, type Connection, NO_LIMITS } from '../connection.js';
import { LongRows } from '../load/long-rows.js';
import { LOAD_FLAGS } from '../load/session.js';
import { inspectTarget, type Target } from '../load/target.js';
import { among, quoted, text } from '../names.js';
import { SQL_MODE } from '../sql-mode.js';
import { bodyOf } from './definition.js';
import { findInMySql } from './dialect.js';

const LONGEST_NAME = 64;
/** A dump for other engines has its names in double quotes. */
const MODE = `SET sql_mode = '${SQL_MODE},ANSI_QUOTES';`;

export async function prepareTableLoad(
  connection: Connection,
  clients: Clients,
): Promise<(request: TableRequest) => Promise<TableLoad>> {
  const client = await connection.open(clients);
  const target = await inspectTarget(client, connection.name, false);
  return async (request) => {
    const table = await findInMySql(request);
    const restoredAs =
      Array.from(table.name)
        .slice(0, LONGEST_NAME - SUFFIX.length)
        .join('') + SUFFIX;
    const body = bodyOf(Buffer.from(table.root.definitions[0] ?? '', 'latin1').toString());
    const has = (view: string): string =>
      `EXISTS (SELECT 1 FROM ${among(view, 'table_schema')} AND CAST(table_name AS BINARY) = CAST(${text(restoredAs)} AS BINARY))`;
    const [[isTaken, isGranted] = []] = await client.ask(
      `SELECT ${has('tables')}, ${has('table_privileges')} OR ${has('column_privileges')}`,
    );
    refuseLoad(connection.label, [
      body === undefined ? NO_DEFINITION : undefined,
      isTaken === '1' ? takenName(restoredAs) : undefined,
      // A grant outlives its table.
      isTaken !== '1' && isGranted === '1'
        ? `Some account still has a grant on ${quote(restoredAs)}, and would get these rows. Revoke that first.`
        : undefined,
    ]);
    const copy = quoted(restoredAs);
    const session = `${NO_LIMITS}; ${target.settings.join(' ')}`;
    const created = {
      noun: 'table' as const,
      label: `the table ${restoredAs} in ${connection.label}`,
      stays: true,
      client: client.call(['--unbuffered', '--skip-reconnect']),
      create: `${session} ${MODE} CREATE TABLE ${copy} ${body ?? ''}`,
      drop: `DROP TABLE IF EXISTS ${copy}`,
      cancel: String.raw`\c`,
      wayOut: 'Its user must be allowed to create, fill and drop tables.',
    };
    return {
      ...{ name: table.name, rows: table.rows, restoredAs },
      run: () => inNewDatabase(clients, created, () => fill(client, target, table, rawPath(copy), session)),
    };
  };
}

async function fill(
  client: Client,
  target: Target,
  table: DumpedTable,
  copy: string,
  session: string,
): Promise<void> {
  const key = randomBytes(12).toString('hex');
  async function* input(): AsyncGenerator<Buffer> {
    yield Buffer.from(`${session}\n${table.settings}${MODE} SET autocommit = 0;\n`, 'latin1');
    yield* editLines(
      table.statements(() => `INSERT INTO ${copy} `),
      withLongRowsSplit(target),
    );
    yield Buffer.from(`\nCOMMIT; SELECT '${key}', COUNT(*) FROM ${copy};\n`, 'latin1');
  }
  // The client repeats the statement that failed, which may be a private row.
  let error: string | undefined;
  const onError = (line: string): void => {
    if (/^ERROR\b/.test(line)) error = line;
  };
  const answer = await client.clients.attempt({ ...client.call(LOAD_FLAGS), input: input(), onError }, key);
  const [, arrived] = answer.text.split('\t');
  if (answer.fault === undefined && Number(arrived) === table.rows) return;
  const finding =
    arrived === undefined
      ? inClientsWords({ ...answer, said: error ?? answer.said })
      : `brought ${figure(Number(arrived))} of ${figure(table.rows)} rows`;
  throw new Failure(
    `The load into ${client.connection.label} ${finding}. Check that it is a dump of this kind of server, or load the whole dump.`,
  );
}

/** The server would turn a value that is too long for it into NULL, with only a warning. */
function withLongRowsSplit({ variables }: Target): LineEditor {
  const rows = new LongRows(true);
  return {
    edit: (lines) => lines,
    see(piece) {
      const edited = rows.see(piece);
      if (rows.needed <= Number(variables.get('max_allowed_packet'))) return edited;
      throw new Failure(`A row has over ${byteSize(rows.needed)}. Raise the server's max_allowed_packet.`);
    },
  };
}
