import { randomBytes } from 'node:crypto';
import { Failure, messageOf } from '../../../../base/failure.js';
import { withValue } from '../../../../base/front-end.js';
import { listOf } from '../../../../base/words.js';
import type { Table } from '../../../../rules/history/snapshot-facts.js';
import { type Clients, inClientsWords, refuseLoad } from '../../clients.js';
import { editLines, openDump } from '../../dump-stream.js';
import type { DumpFile, Load, Loaded, LoadOptions } from '../../engine.js';
import { inNewDatabase } from '../../new-database.js';
import { type Client, type Connection, NO_LIMITS } from '../connection.js';
import { among, DEFINERS, quoted, TABLES } from '../names.js';
import { withoutOwnName } from '../script.js';
import { newDatabase } from '../server.js';
import { planGrants } from './grants.js';
import { LoadEditor } from './load-editor.js';
import { caveatsOf, keepsDefiners, type Meeting, objectionsTo } from './objections.js';
import { Survey } from './survey.js';
import { inspectTarget } from './target.js';

const HALF_LOADED =
  'The database is half loaded, as MySQL and MariaDB cannot roll that back. Drop it, and create it anew.';
/** Binary mode also turns off the client's own commands, such as "system". */
const LOAD_FLAGS = ['--binary-mode', '--local-infile=0', '--skip-reconnect'];
const MOST_FAILURES_TOLD = 50;
/** Their rows are elsewhere, and so in no dump. */
const WITHOUT_OWN_ROWS = /^(MRG_|FEDERATED|CONNECT|SPIDER|SPHINX|OQGRAPH)/i;

export async function prepareLoad(
  connection: Connection,
  clients: Clients,
  options: LoadOptions,
): Promise<Load> {
  const { name: database, label } = connection;
  const server = await connection.to(options.create ? '' : database).open(clients);
  const target = await inspectTarget(server, database, options.isTest);
  const open = async ({ read }: DumpFile, isCheck: boolean): Promise<AsyncGenerator<Buffer>> =>
    (await openDump(read({ isCheck }), 'MySQL or MariaDB', ['sql'])).chunks;
  // Nothing can be rolled back, so the whole dump is read once before the server gets any of it.
  const meet = async (dump: DumpFile): Promise<Meeting> => {
    const meeting = { database, target, options, survey: await Survey.of(await open(dump, true), database) };
    refuseLoad(label, objectionsTo(meeting));
    return meeting;
  };
  return {
    async rehearse(dump) {
      const meeting = await meet(dump);
      const { made, caveats } = planGrants(meeting);
      if (made.length > 0) clients.tell(`The load would create the accounts ${listOf(made, 20)}.`);
      return [...caveatsOf(meeting), ...caveats];
    },
    async run(dump) {
      const meeting = await meet(dump);
      const creates = options.create && !target.databases.includes(database);
      const run = async (): Promise<Loaded> =>
        load(server.to(database), meeting, { tables: dump.tables, chunks: await open(dump, false) }, creates);
      return creates ? inNewDatabase(clients, newDatabase(server, connection, !options.isTest), run) : run();
    },
  };
}

async function load(
  client: Client,
  meeting: Meeting,
  { chunks, tables }: Pick<DumpFile, 'tables'> & { chunks: AsyncIterable<Buffer> },
  isDroppedIfStopped: boolean,
): Promise<Loaded> {
  const { survey, options, database } = meeting;
  const { creations, grants, notices, caveats } = planGrants(meeting);
  const editor = new LoadEditor(meeting, grants.length > 0);
  const failures: string[] = [];
  const grant = (statements: readonly string[]): Promise<unknown> =>
    client.tryEach(statements, (line) => {
      if (line.startsWith('ERROR')) caveats.push(`An account or a grant was not restored: ${line}`);
    });
  const tellOfSignal = (): void => {
    if (!isDroppedIfStopped) process.stderr.write(`The load was interrupted. ${HALF_LOADED}\n`);
  };
  process.on('exit', tellOfSignal);
  try {
    await grant(creations);
    await runScript(
      client,
      meeting,
      editLines(editLines(chunks, withoutOwnName(survey.origin ?? database)), editor),
      failures,
    );
    await grant(grants);
    const forViews = Buffer.from("SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO';\n");
    if (editor.views.length > 0) await runScript(client, meeting, [forViews, ...editor.views], failures);
  } catch (error) {
    throw new Failure(messageOf(error), HALF_LOADED);
  } finally {
    process.off('exit', tellOfSignal);
  }
  if (editor.omitsCode) {
    notices.push(
      'The test load left out the views, triggers, routines and events, as some name their database.',
    );
  }
  // Without its definer, the statement would make the event run as whoever enables it.
  const starts = survey.enabledEvents.map(
    ({ name, definer }) =>
      `ALTER ${definer && keepsDefiners(meeting) ? `DEFINER = ${definer} ` : ''}EVENT ${quoted(database)}.${name} ENABLE;`,
  );
  if (starts.length > 0 && !options.isTest) {
    notices.push(`Events arrive disabled. To start them, run: ${starts.join(' ')}`);
  }
  caveats.push(...(await caveatOfDefiners(client)));
  for (const notice of notices) client.clients.tell(notice);
  return {
    ...(await countRows(client, tables ?? [])),
    caveats: [...caveats, ...caveatsOf(meeting)],
    failures,
  };
}

async function runScript(
  client: Client,
  { target, options }: Meeting,
  script: AsyncIterable<Buffer> | Iterable<Buffer>,
  failures: string[],
): Promise<void> {
  const key = randomBytes(12).toString('hex');
  async function* input(): AsyncGenerator<Buffer | string> {
    yield `${NO_LIMITS}; ${target.settings.join(' ')}\n`;
    yield* script;
    // The answer shows that the client got to the end.
    yield `\n;COMMIT; SELECT '${key}';\n`;
  }
  // The client repeats the statement that failed, which may be a private row.
  const errors: string[] = [];
  const onError = (line: string): void => {
    if (/^ERROR\b/.test(line)) errors.push(line);
  };
  const call = client.call([...LOAD_FLAGS, ...(options.bestEffort ? ['--force'] : [])]);
  const answer = await client.clients.attempt({ ...call, input: input(), onError }, key);
  if (answer.text === key && (answer.fault === undefined || options.bestEffort)) {
    failures.push(...errors.slice(0, MOST_FAILURES_TOLD).map((error) => `a statement (${error}).`));
    if (errors.length > MOST_FAILURES_TOLD) {
      failures.push(`${errors.length - MOST_FAILURES_TOLD} further statements.`);
    }
    return;
  }
  const said = errors.at(-1) ?? answer.said;
  const wayOut = wayOutOf(said);
  const forRest =
    options.bestEffort || options.isTest || !/^ERROR 1\d+ /.test(said)
      ? ''
      : ` To load all the rest, use ${withValue('best-effort')}.`;
  throw new Failure(
    `The load into ${client.connection.label} ${inClientsWords({ ...answer, said })}. ${wayOut}${forRest}`,
  );
}

function wayOutOf(error: string): string {
  if (/SUPER|SET.USER|DEFINER/.test(error)) {
    return 'Load as an administrator, who may create views and routines for other users.';
  }
  return /^ERROR (1356|1449) /.test(error)
    ? `A view's definer must exist, and have its grants on this database. See to that first, or use ${withValue('keep-owners', false)}.`
    : 'Check that it is a dump of this kind of server, and that this user may create all that is in it.';
}

/** Only an administrator may list the users, and only one can have created objects for others. */
async function caveatOfDefiners(client: Client): Promise<string[]> {
  const missing = await client.tryEach([
    `SELECT definer FROM (${DEFINERS}) used WHERE definer NOT IN (SELECT CAST(CONCAT(user, '@', host) AS BINARY) FROM mysql.user)`,
  ]);
  return missing.length === 0
    ? []
    : [
        `Views, triggers, routines or events run as ${listOf(missing.flat())}, which this server lacks. They fail until you create that user, with its grants.`,
      ];
}

async function countRows(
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
