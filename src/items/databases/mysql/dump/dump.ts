import { isDefined } from '../../../../base/collections.js';
import { Failure } from '../../../../base/failure.js';
import { theInput } from '../../../../base/front-end.js';
import { findProgram } from '../../../../base/search-path.js';
import { type Clients, notInstalled } from '../../clients.js';
import { editInTurn } from '../../dump-stream.js';
import type { Dump } from '../../engine.js';
import { type Connection, NO_LIMITS, PACKAGES } from '../connection.js';
import { readPrivileges } from '../privileges.js';
import { InsertCounter } from '../rows.js';
import { withoutOwnName } from '../script.js';
import { withLenientMode } from '../sql-mode.js';
import { changedValues } from './changed-values.js';
import { Definitions } from './definitions.js';
import { type Facts, inspect } from './facts.js';
import { lacksOfPrivileges, lacksOfTables } from './lacks.js';
import { recordAccounts } from './rights.js';

/** The client has no options for doing without these, and a lack that goes on would stop all expiry. */
const OWN_OPTIONS = ['--skip-tables', '--short-floats'];

const SEVERAL_ROWS_A_LINE = /^(-[a-zA-Z]*e|--(enable.)?ext|--opt$)/;

const DUMP_FLAGS = [
  ...['--single-transaction', '--hex-blob', '--triggers'],
  // Tablespaces need the PROCESS privilege. Without DROP TABLE, a load by hand cannot replace a live table.
  ...['--no-tablespaces', '--skip-add-drop-table'],
  // With locks in it, a dump does not load where a column's default comes from a sequence.
  '--skip-add-locks',
  // With a line for each row, in a steady order, a night changes few parts. One transaction makes up for the many lines.
  ...['--order-by-primary', '--skip-extended-insert', '--no-autocommit', '--skip-dump-date'],
];
/** GTIDs need the RELOAD privilege, and keep a dump from loading on its own server. MariaDB's client has neither flag. */
const FLAGS_OF_MYSQLS_CLIENT = ['--set-gtid-purged=OFF', '--column-statistics=0'];

/** To sort a table by a key that is no primary one, MySQL needs room for its largest row. It takes only what it uses. */
const ROOM_TO_SORT = ' /*!80012 , sort_buffer_size = 1073741824 */';
const LOCK_WAIT = `SELECT CONCAT('the session ', id, ' is ', LOWER(state)) FROM information_schema.processlist
  WHERE user = SUBSTRING_INDEX(USER(), '@', 1) AND db = DATABASE() AND state LIKE 'Waiting for%' AND (state LIKE '%lock' OR state LIKE '%flush')
    AND (info LIKE '%SQL_NO_CACHE%' OR info LIKE 'show %' OR info LIKE 'SHOW %' OR info LIKE 'LOCK TABLES%' OR info LIKE '%information_schema%') LIMIT 1`;

export async function prepareDump(
  connection: Connection,
  clients: Clients,
  options: readonly string[],
): Promise<Dump> {
  const client = await connection.open(clients);
  const facts = await inspect(client);
  const dumper = await findDumper(clients, facts);
  const may = await readPrivileges(client, facts);
  const accounts = await recordAccounts(client, facts);
  const flags = [
    ...DUMP_FLAGS,
    // Without the privilege, these two would stop the dump. Tables alone are a better backup than none.
    ...(['routines', 'events'] as const).filter((kind) => may[kind]).map((kind) => `--${kind}`),
    ...(dumper.isMariaDb ? [] : FLAGS_OF_MYSQLS_CLIENT),
    ...(dumper.takesCommand ? [`--init-command=${NO_LIMITS}${ROOM_TO_SORT}`] : []),
    ...options.filter((option) => !OWN_OPTIONS.includes(option)),
    // After --compact, this brings back the opening settings. Without those, a load changes times, dates and ids.
    '--skip-compact',
  ];
  const args = [...connection.args(dumper.isMariaDb), ...flags, '--', connection.name];
  const counter = new InsertCounter(options.some((option) => SEVERAL_ROWS_A_LINE.test(option)));
  const definitions = new Definitions();
  return {
    async *chunks(signal) {
      const call = { file: dumper.file, args, env: connection.environment(), signal };
      const dump = clients.dump(
        connection.label,
        call,
        'Its user needs SELECT, SHOW VIEW, TRIGGER and EVENT on the database.',
        (said) =>
          said.includes('sort memory')
            ? `Add --skip-order-by-primary to ${theInput('dump-options')}.`
            : undefined,
      );
      // The default for new tables, which mysqldump leaves out.
      yield Buffer.from(`ALTER DATABASE COLLATE ${facts.collation.join().replace(/\W/g, '')};\n`);
      yield* editInTurn(dump, [counter, definitions, withLenientMode(), withoutOwnName(connection.name)]);
      yield Buffer.from(accounts);
    },
    lockWait: async (signal) => (await clients.attempt({ ...client.query(LOCK_WAIT), signal })).text,
    async review() {
      const tables = counter.tables();
      const isLifted = dumper.takesCommand && !options.some((option) => /^--init.command(=|$)/.test(option));
      const found = {
        ...facts,
        rowLimit: isLifted ? [] : facts.rowLimit,
        ...(await changedValues(client, facts, tables, options)),
      };
      const hasRoutines = may.routines && !options.includes('--skip-routines');
      const unmet = definitions.unmet(connection.name, facts, {
        tables,
        created: counter.created,
        hasRoutines,
      });
      const unasked = lacksOfPrivileges(connection.name, facts, may).filter(
        ({ kind }) => !options.includes(`--skip-${kind}`),
      );
      return {
        tables,
        lacks: [...unasked, ...lacksOfTables({ ...found, ...unmet }, dumper.isMariaDb, options)],
      };
    },
  };
}

/** The client of the server's own kind, where there is one. MariaDB's may go by either name. */
async function findDumper(
  clients: Clients,
  server: Facts,
): Promise<{ file: string; isMariaDb: boolean; takesCommand: boolean }> {
  const names = server.isMariaDb ? ['mariadb-dump', 'mysqldump'] : ['mysqldump', 'mariadb-dump'];
  const file = names.map(findProgram).find(isDefined);
  if (file === undefined) throw notInstalled('mysqldump', PACKAGES);
  const { text } = await clients.attempt({ file, args: ['--no-defaults', '--help'] });
  const isMariaDb = /^.*MariaDB/.test(text);
  if (!isMariaDb && /Distrib 5\./.test(text)) {
    throw new Failure(
      `mysqldump is of MySQL 5, which is too old. Install version 8 or later, with ${PACKAGES}.`,
    );
  }
  return { file, isMariaDb, takesCommand: text.includes('--init-command') };
}
