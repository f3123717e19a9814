import { randomBytes } from 'node:crypto';
import { Failure, messageOf } from '../../../base/failure.js';
import { listOf, quote } from '../../../base/words.js';
import { type Clients, inClientsWords, requireNoTables } from '../clients.js';
import { editLines, openDump } from '../dump-stream.js';
import type { Load, Loaded, ReadDump } from '../engine.js';
import type { Connection } from './connection.js';
import { among, TABLES } from './facts.js';
import { checkDump, withoutOwnName } from './script.js';

const HALF_LOADED =
  'The database is half loaded, as MySQL and MariaDB cannot roll that back. Drop it, and create it anew.';

/** Binary mode also turns off the client's own commands, such as "system". */
const LOAD_FLAGS = ['--binary-mode', '--comments', '--local-infile=0', '--skip-reconnect'];

const DEFINERS = Object.entries({ views: 'table', triggers: 'trigger', routines: 'routine', events: 'event' })
  .map(([view, kind]) => `SELECT CAST(definer AS BINARY) AS definer FROM ${among(view, `${kind}_schema`)}`)
  .join(' UNION ');
const MISSING_DEFINERS = `SELECT definer FROM (${DEFINERS}) used
  WHERE definer NOT IN (SELECT CAST(CONCAT(user, '@', host) AS BINARY) FROM mysql.user)`;

export async function prepareLoad(connection: Connection, clients: Clients): Promise<Load> {
  const count = await clients.ask(
    connection.label,
    connection.query(`SELECT COUNT(*) FROM ${among('tables', 'table_schema')}`),
  );
  requireNoTables(connection.label, Number(count), 'table or view', 'tables or views');
  const open = async (read: ReadDump, isCheck: boolean): Promise<AsyncGenerator<Buffer>> =>
    (await openDump(read({ isCheck }), 'MySQL or MariaDB', ['sql'])).chunks;
  return {
    rehearse: async (read) => check(connection, clients, await open(read, true)),
    run: async (read) => {
      // Nothing can be rolled back, so the whole dump is read once before the server gets any of it.
      const { origin, caveats } = await check(connection, clients, await open(read, true));
      const loaded = await load(
        connection,
        clients,
        editLines(await open(read, false), withoutOwnName(origin)),
      );
      return { ...loaded, caveats: [...loaded.caveats, ...caveats] };
    },
  };
}

async function check(
  connection: Connection,
  clients: Clients,
  dump: AsyncIterable<Buffer>,
): Promise<{ origin: string; caveats: string[] }> {
  const { origin = connection.name, mention, needsOrigin } = await checkDump(dump, connection.name);
  if (mention === undefined || origin === connection.name) return { origin, caveats: [] };
  const finding = `Views, triggers, routines or events of the dump name the database ${origin}, as in ${quote(mention)}`;
  if (
    (await clients.ask(connection.label, connection.query('SHOW DATABASES'))).split(/\r?\n/).includes(origin)
  ) {
    throw new Failure(
      `${finding}, and would change that one. Load it on another server, into an empty database of that name. If those words are only a text or an alias, restore it to a folder, and load it by hand.`,
    );
  }
  if (needsOrigin) {
    throw new Failure(
      `A trigger of the dump belongs to the database ${origin}. Load it into an empty database of that name.`,
    );
  }
  return {
    origin,
    caveats: [`${finding}. This server lacks that one, so they may fail until you change them.`],
  };
}

async function load(connection: Connection, clients: Clients, dump: AsyncIterable<Buffer>): Promise<Loaded> {
  const key = randomBytes(24).toString('hex');
  async function* input(): AsyncGenerator<Buffer | string> {
    yield* dump;
    // The answer shows that the client got to the end.
    yield `\n;COMMIT; SELECT '${key}', COUNT(*) FROM ${TABLES};\n`;
  }
  const tellOfSignal = (): void => {
    process.stderr.write(`The load was interrupted. ${HALF_LOADED}\n`);
  };
  process.on('exit', tellOfSignal);
  const answer = await clients
    .attempt({ ...connection.client(LOAD_FLAGS), input: input() })
    .catch((error: unknown) => {
      throw new Failure(messageOf(error), HALF_LOADED);
    })
    .finally(() => process.off('exit', tellOfSignal));
  const tables = new RegExp(`${key}\\t(\\d+)$`).exec(answer.text)?.[1];
  if (answer.fault !== undefined || tables === undefined) {
    // The client repeats the statement that failed, which may be a private row.
    const said = answer.said.replace(/^.*?(?=\bERROR\b)/, '');
    const wayOut = /SUPER|SET.USER|DEFINER/.test(said)
      ? 'Load as an administrator, who may create views and routines for other users.'
      : 'Check that it is a dump of this kind of server, and that this user may create all that is in it.';
    throw new Failure(
      `The load into ${connection.label} ${inClientsWords({ ...answer, said })}. ${wayOut}`,
      HALF_LOADED,
    );
  }
  const events = await clients.attempt(
    connection.query(`SELECT event_name FROM ${among('events', 'event_schema')} AND status = 'ENABLED'`),
  );
  if (events.text) {
    clients.tell(
      `These events are enabled, and run whenever the server's scheduler is on: ${listOf(events.text.split('\n'))}.`,
    );
  }
  // Only an administrator may list the users, and only one can have created objects for others.
  const missing = (await clients.attempt(connection.query(MISSING_DEFINERS))).text
    .split('\n')
    .filter(Boolean);
  const caveat = `Views, triggers, routines or events run as ${listOf(missing)}, which this server lacks. They fail until you create that user, with its grants.`;
  return { tables: Number(tables), caveats: missing.length > 0 ? [caveat] : [] };
}
