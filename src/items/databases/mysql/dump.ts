import { isDefined } from '../../../base/collections.js';
import { Failure } from '../../../base/failure.js';
import { findProgram } from '../../../base/search-path.js';
import { type Clients, notInstalled } from '../clients.js';
import { editLines } from '../dump-stream.js';
import type { Dump } from '../engine.js';
import { type Connection, PACKAGES } from './connection.js';
import { type Facts, inspect } from './facts.js';
import { lacksOfPrivileges, lacksOfTables } from './lacks.js';
import { readPrivileges } from './privileges.js';
import { InsertCounter } from './rows.js';
import { withoutOwnName } from './script.js';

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

export async function prepareDump(
  connection: Connection,
  clients: Clients,
  options: readonly string[],
): Promise<Dump> {
  const facts = await inspect(connection, clients);
  const dumper = await findDumper(clients, facts);
  const may = await readPrivileges(connection, clients, facts);
  // Without the privilege, these two would stop the dump. Tables alone are a better backup than none.
  const whatItMay = [...(may.routines ? ['--routines'] : []), ...(may.events ? ['--events'] : [])];
  const flags = [
    ...DUMP_FLAGS,
    ...whatItMay,
    ...(dumper.isMariaDb ? [] : FLAGS_OF_MYSQLS_CLIENT),
    ...options.filter((option) => !OWN_OPTIONS.includes(option)),
  ];
  const call = {
    file: dumper.file,
    args: [...connection.args, ...flags, '--', connection.name],
    env: connection.environment(),
  };
  const wayOut = 'Its user needs SELECT, SHOW VIEW, TRIGGER and EVENT on the database.';
  const isAsked = (kind: string): boolean => !options.some((option) => option === `--skip-${kind}`);
  const lacks = [
    ...lacksOfPrivileges(connection.name, facts, may).filter(({ kind }) => isAsked(kind)),
    ...lacksOfTables(facts, dumper.isMariaDb, options),
  ];
  const counter = new InsertCounter(options.some((option) => SEVERAL_ROWS_A_LINE.test(option)));
  const rest = (): AsyncGenerator<Buffer> =>
    editLines(
      editLines(clients.dump(connection.label, call, wayOut), counter),
      withoutOwnName(connection.name),
    );
  return {
    lacks,
    counted: () => ({ tables: counter.tables() }),
    async *chunks() {
      // The default for new tables, which mysqldump leaves out.
      yield Buffer.from(`ALTER DATABASE COLLATE ${facts.collation.join().replace(/\W/g, '')};\n`);
      yield* rest();
    },
  };
}

/** The client of the server's own kind, where there is one. MariaDB's may go by either name. */
async function findDumper(clients: Clients, server: Facts): Promise<{ file: string; isMariaDb: boolean }> {
  const names = server.isMariaDb ? ['mariadb-dump', 'mysqldump'] : ['mysqldump', 'mariadb-dump'];
  const file = names.map(findProgram).find(isDefined);
  if (file === undefined) throw notInstalled('mysqldump', PACKAGES);
  const { text } = await clients.attempt({ file, args: ['--no-defaults', '--version'] });
  const isMariaDb = text.includes('MariaDB');
  if (!isMariaDb && /Distrib 5\./.test(text)) {
    throw new Failure(
      `mysqldump is of MySQL 5, which is too old. Install version 8 or later, with ${PACKAGES}.`,
    );
  }
  return { file, isMariaDb };
}
