import { Failure, messageOf } from '../../../../base/failure.js';
import { listOf } from '../../../../base/words.js';
import { type Clients, refuseLoad } from '../../clients.js';
import { editInTurn, openDump } from '../../dump-stream.js';
import type { DumpFile, Load, Loaded, LoadOptions } from '../../engine.js';
import { inNewDatabase } from '../../new-database.js';
import type { Client, Connection } from '../connection.js';
import { withoutOwnName } from '../script.js';
import { newDatabase } from '../server.js';
import { SQL_MODE, withLenientMode } from '../sql-mode.js';
import { countRows } from './count.js';
import { caveatOfDefiners, noticeOfEvents } from './definers.js';
import { withoutFarViews } from './far-views.js';
import { gainsOf } from './gains.js';
import { planGrants } from './grants.js';
import { LoadEditor } from './load-editor.js';
import { caveatsOf, keepsDefiners, type Meeting, objectionsTo } from './objections.js';
import { runScript } from './session.js';
import { Survey } from './survey.js';
import { inspectTarget } from './target.js';

const HALF_LOADED =
  'The database is half loaded, as MySQL and MariaDB cannot roll that back. Drop it, and create it anew.';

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
    const gains = keepsDefiners(meeting) ? await gainsOf(server, meeting.survey, database, target) : [];
    refuseLoad(label, objectionsTo(meeting, gains));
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
  const { survey, database } = meeting;
  const { otherDumps = [] } = meeting.options;
  const { creations, grants, notices, caveats } = planGrants(meeting);
  const editor = new LoadEditor(meeting, grants.length > 0 || otherDumps.length > 0);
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
      editInTurn(chunks, [withLenientMode(), withoutOwnName(survey.origin ?? database), editor]),
      failures,
    );
    await grant(grants);
    const held = await withoutFarViews(editor.views, otherDumps);
    notices.push(...held.notices);
    const forViews = Buffer.from(`SET sql_mode = '${SQL_MODE}';\n`);
    if (held.views.length > 0) await runScript(client, meeting, [forViews, ...held.views], failures);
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
  notices.push(...noticeOfEvents(meeting));
  caveats.push(...(await caveatOfDefiners(client)));
  for (const notice of notices) client.clients.tell(notice);
  return {
    ...(await countRows(client, tables ?? [])),
    caveats: [...caveats, ...caveatsOf(meeting)],
    failures,
  };
}
