import { isUtf8 } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import { Failure } from '../../../../base/failure.js';
import { quote } from '../../../../base/words.js';
import { readablePath } from '../../../../git/plumbing/paths.js';
import { type Clients, inClientsWords, refuseLoad } from '../../clients.js';
import type { TableLoad, TableRequest } from '../../engine.js';
import type { DumpedTable } from '../../tables/dumped-table.js';
import { NO_DEFINITION, SUFFIX, takenName } from '../../tables/names.js';
import type { Member, Piece } from '../../tables/statements.js';
import { type Connection, findClient, NO_LIMITS } from '../connection.js';
import { callsOwnCode } from '../generated.js';
import { block, identifier, literal } from '../statements.js';
import { allColumns, type Column, compositeTypeOf, ownColumns } from './columns.js';
import { findInPostgreSql, POSTGRESQL, ROW_SECURITY } from './dialect.js';

const LONGEST_NAME = 63;
const NOTE = 'Restored table: ';

interface Target {
  hasSchema: boolean;
  mayCreate: boolean;
  isTaken: boolean;
  /** A publication would send the new table's rows to subscribers, which stop for the lack of it. */
  isPublished: boolean;
  hasRowSecurity: boolean;
}

export async function prepareTableLoad(
  connection: Connection,
  clients: Clients,
): Promise<(request: TableRequest) => Promise<TableLoad>> {
  const { label } = connection;
  const version = Number(await connection.inspect(clients, "SELECT current_setting('server_version_num')"));
  return async (request) => {
    const table = await findInPostgreSql(request, clients);
    const [name = '', schema = 'public'] = POSTGRESQL.partsOf(table.root.written).reverse();
    const newName = restoredName(name);
    const copy = `${identifier(schema)}.${identifier(newName)}`;
    const restoredAs = readablePath(`${schema}.${newName}`);
    const query = `${table.settings} SET search_path = pg_catalog; ${queryOfTarget(schema, name, newName, version)};\n`;
    const call = { ...connection.psql([]), input: [Buffer.from(query, 'latin1')] };
    const target = JSON.parse(await clients.ask(label, call)) as Target;
    const shown = quote(readablePath(schema));
    refuseLoad(label, [
      table.root.definitions.length === 0 ? NO_DEFINITION : undefined,
      target.hasSchema ? undefined : `It has no schema ${shown}. Create that first.`,
      target.hasSchema && !target.mayCreate ? `Its user needs CREATE on the schema ${shown}.` : undefined,
      target.isTaken ? takenName(restoredAs) : undefined,
    ]);
    return {
      ...{ name: table.name, rows: table.rows, restoredAs },
      run: () => load(connection, clients, table, copy, target),
    };
  };
}

function restoredName(name: string): string {
  let end = LONGEST_NAME - SUFFIX.length;
  if (isUtf8(Buffer.from(name, 'latin1'))) while (/[\x80-\xbf]/.test(name[end] ?? '')) end--;
  return name.slice(0, end) + SUFFIX;
}

function queryOfTarget(schema: string, name: string, newName: string, version: number): string {
  const ofSchema =
    version >= 150_000 ? 'OR EXISTS (SELECT FROM pg_publication_namespace WHERE pnnspid = n.oid)' : '';
  const relation = (wanted: string): string =>
    `SELECT FROM pg_class WHERE relnamespace = n.oid AND relname = ${literal(wanted)}`;
  return `SELECT to_jsonb(one) FROM (SELECT n.oid IS NOT NULL AS "hasSchema",
    has_schema_privilege(n.oid, 'CREATE') AS "mayCreate", EXISTS (${relation(newName)}) AS "isTaken",
    EXISTS (SELECT FROM pg_publication WHERE puballtables) ${ofSchema} AS "isPublished",
    EXISTS (${relation(name)} AND relrowsecurity) AS "hasRowSecurity"
    FROM (SELECT) nothing LEFT JOIN pg_namespace n ON nspname = ${literal(schema)}) one`;
}

/** All in one transaction, which commits only once the rows are counted. */
async function load(
  connection: Connection,
  clients: Clients,
  table: DumpedTable,
  copy: string,
  target: Target,
): Promise<void> {
  const key = randomBytes(12).toString('hex');
  const composite = compositeTypeOf(table.root);
  const hasRowSecurity =
    target.hasRowSecurity ||
    [...table.above, table.root].some(({ traits }) => traits.some((one) => ROW_SECURITY.test(one)));
  // A partition lists all its columns, and a table that inherits only its own.
  const columns = allColumns([...(inherits(table.root) ? table.above : []), ...table.members]);
  const doubtful = columns.filter(({ generation = '' }) => callsOwnCode(generation));
  const help = await clients.attempt({ file: findClient('psql'), args: ['--help=commands'] });
  const before = [
    // The dump cannot lift this restriction, as it does not know the key.
    ...(help.text.includes('\\restrict') ? [`\\restrict ${key}`] : []),
    `${NO_LIMITS} SET search_path = pg_catalog; SET client_min_messages = warning; ${table.settings}`,
    'BEGIN READ WRITE;',
    // This keeps event triggers from firing, for whoever may set it.
    block(
      'BEGIN SET LOCAL session_replication_role = replica; EXCEPTION WHEN insufficient_privilege THEN NULL; END',
    ),
    `CREATE ${target.isPublished ? 'UNLOGGED ' : ''}TABLE ${copy} (${composite === undefined ? '' : `LIKE ${composite}`});`,
    // An INSERT may have a place for a generated column.
    ...columns.map((column) =>
      additionOf(
        copy,
        doubtful.includes(column) ? { ...column, type: 'text', generation: undefined } : column,
      ),
    ),
  ];
  const after = [
    ...doubtful.map(({ name }) => `ALTER TABLE ${copy} DROP COLUMN ${name};`),
    // Without this, pg_read_all_data would show the rows that the original's policies hide.
    ...(hasRowSecurity ? [`ALTER TABLE ${copy} ENABLE ROW LEVEL SECURITY;`] : []),
    // Default privileges may have given the new table to anyone.
    block(`DECLARE one oid; BEGIN
      FOR one IN SELECT DISTINCT grantee FROM pg_class, aclexplode(relacl) WHERE oid = ${literal(copy)}::regclass AND grantee <> relowner LOOP
        EXECUTE format('REVOKE ALL ON %s FROM %s CASCADE', ${literal(copy)}, CASE one WHEN 0 THEN 'PUBLIC' ELSE one::regrole::text END);
      END LOOP; END`),
    block(`DECLARE arrived bigint := (SELECT count(*) FROM ${copy}); BEGIN
      IF arrived <> ${table.rows} THEN RAISE '% of ${table.rows} rows arrived', arrived; END IF; END`),
    `COMMIT; SELECT '${key}';`,
  ];
  async function* input(): AsyncGenerator<Buffer> {
    yield Buffer.from(`${before.join('\n')}\n`, 'latin1');
    yield* table.statements(reopener(table, copy));
    yield Buffer.from(`\n${after.join('\n')}\n`, 'latin1');
  }
  const notes = doubtful.map(
    ({ name }) =>
      `The column ${readablePath(name)} is generated by a function of the database, and was left out.`,
  );
  const onError = (line: string): void => {
    if (line.includes(NOTE)) notes.push(line.slice(line.indexOf(NOTE) + NOTE.length));
  };
  // Terse errors show no row, which may be private.
  const call = connection.psql(['--set=VERBOSITY=terse', '--file=-']);
  const answer = await clients.attempt({ ...call, input: input(), onError }, key);
  if (answer.text !== key) {
    throw new Failure(
      `The load into ${connection.label} ${inClientsWords(answer)}. If a column's type has changed since, load the table into an empty database.`,
    );
  }
  if (target.isPublished) {
    notes.push(
      'The new table is unlogged, so that no publication sends it on. A crash of the server empties it.',
    );
  }
  notes.forEach(clients.tell);
}

/** The database may have lost a type or a function since the dump. */
function additionOf(copy: string, { name, type, generation }: Column): string {
  const add = (rest: string): string =>
    `EXECUTE ${literal(`ALTER TABLE ${copy} ADD COLUMN ${name} ${rest}`)};`;
  const tell = (what: string): string =>
    `RAISE WARNING '%', ${literal(`${NOTE}The column ${name} ${what} (`)} || SQLERRM || ').';`;
  // A domain's default could take a number from a sequence.
  const wanted = add(`${type} ${generation ?? 'DEFAULT NULL'}`);
  const otherwise =
    generation === undefined ? `${add('text')} ${tell('is text')}` : tell('is generated, and was left out');
  return block(
    `BEGIN ${wanted} EXCEPTION WHEN syntax_error_or_access_rule_violation OR invalid_schema_name THEN ${otherwise} END`,
  );
}

function inherits({ definitions: [definition = ''] }: Member): boolean {
  return POSTGRESQL.parentIn?.(definition) !== undefined;
}

/** An INSERT may name no columns, and a partition may have those in another order than its table. */
function reopener({ members, root, name }: DumpedTable, copy: string): (first: Piece) => string {
  const lists = new Map(members.map((member) => [member.written, ownColumns(member).map((one) => one.name)]));
  const heirs = new Set(members.filter(inherits).map(({ written }) => written));
  return ({ text, statement: { opening, table } }) => {
    const verb = opening.startsWith('COPY') ? 'COPY' : 'INSERT INTO';
    const list = lists.get(table) ?? [];
    if ((table === root.written && !heirs.has(table)) || text.startsWith(' (', opening.length)) {
      return `${verb} ${copy}`;
    }
    if (!heirs.has(table) && list.length > 0) return `${verb} ${copy} (${list.join(', ')})`;
    throw new Failure(
      `The dump does not name the columns in ${quote(name)}, as a table that inherits needs. Load the whole dump.`,
    );
  };
}
