import { randomBytes } from 'node:crypto';
import { Failure } from '../../../base/failure.js';
import { type Clients, inClientsWords, requireNoTables } from '../clients.js';
import { editLines, openDump, type OpenedDump, peek } from '../dump-stream.js';
import type { Load, Loaded, ReadDump } from '../engine.js';
import { type Connection, findClient } from './connection.js';
import { type Facts, inspect, OWN_TABLES } from './facts.js';
import { PsqlScript } from './script.js';
import { literal, loadable } from './statements.js';

export async function prepareLoad(connection: Connection, clients: Clients): Promise<Load> {
  const [facts, help] = await Promise.all([
    inspect(connection, clients),
    clients.attempt({ file: findClient('psql'), args: ['--help=commands'] }),
  ]);
  requireNoTables(connection.label, facts.tables, 'table');
  if (!facts.mayCreate) {
    throw new Failure(
      `Cannot load into ${connection.label}: its user may create nothing there. Load as the database's owner.`,
    );
  }
  const open = (read: ReadDump): Promise<OpenedDump> => openDump(read(), 'PostgreSQL', ['sql', 'archive']);
  return {
    rehearse: (read) => peek(open(read)),
    run: async (read) => {
      const { kind, chunks } = await open(read);
      const script = kind === 'archive' ? scriptOfArchive(clients, chunks) : chunks;
      return load(connection, clients, script, facts, help.text.includes('\\restrict'));
    },
  };
}

async function load(
  connection: Connection,
  clients: Clients,
  dump: AsyncIterable<Buffer>,
  facts: Facts,
  canRestrict: boolean,
): Promise<Loaded> {
  const key = randomBytes(24).toString('hex');
  const { edit, isCutShort } = editorForLoad(facts);
  async function* input(): AsyncGenerator<Buffer | string> {
    // The dump cannot lift this restriction, as it does not know the key.
    if (canRestrict) yield `\\restrict ${key}\n`;
    // A commit runs the query of such a cursor, and so fails for as long as the cursor is open.
    yield "DECLARE backup_rotator CURSOR WITH HOLD FOR SELECT pg_catalog.current_setting('the dump must not commit by itself');\n";
    yield* editLines(dump, new PsqlScript(edit));
    if (isCutShort()) {
      throw new Failure('The dump ends before pg_dump had finished it. Use another backup.');
    }
    yield `\n;CLOSE backup_rotator; SELECT '${key}', pg_catalog.count(*) FROM ${OWN_TABLES}; COMMIT;\n`;
  }
  // Terse errors show no row, which may be private.
  const flags = ['--set=AUTOCOMMIT=off', '--set=VERBOSITY=terse', '--file=-'];
  const answer = await clients.attempt({ ...connection.psql(flags), input: input() });
  const tables = new RegExp(`${key}\\|(\\d+)$`).exec(answer.text)?.[1];
  if (answer.fault !== undefined || tables === undefined) {
    throw new Failure(
      `The load into ${connection.label} ${inClientsWords(answer)}. ${wayOutOfLoad(answer.said)}`,
      tables === undefined
        ? undefined
        : 'It failed at the commit, so look whether the database is loaded or empty.',
    );
  }
  const collation = /The original database sorted[^|]*/.exec(answer.said)?.[0];
  if (collation !== undefined) clients.tell(collation.trim());
  const warnings = answer.said.split(' | ').filter((line) => line.includes('WARNING:'));
  if (!canRestrict) warnings.push("This psql is too old to forbid a dump's shell commands. Update it.");
  return { tables: Number(tables), caveats: warnings };
}

/** The load has a restriction and a transaction of its own. pg_dump writes both too, the latter for large objects. */
function editorForLoad({ version, encoding }: Facts): {
  edit: (line: string) => string;
  isCutShort: () => boolean;
} {
  let isOpen = false;
  return {
    edit: (line) => {
      if (line.startsWith('-- PostgreSQL database dump')) isOpen = !line.endsWith('complete');
      // Rows of no declared encoding would go in unchecked, and every later dump would fail to load.
      if (line === "SET client_encoding = 'SQL_ASCII';") return `SET client_encoding = ${literal(encoding)};`;
      const isOurs = /^(\\(un)?restrict \w+|(BEGIN|START TRANSACTION|COMMIT);)$/i.test(line);
      return isOurs ? '' : loadable(line, version);
    },
    isCutShort: () => isOpen,
  };
}

async function* scriptOfArchive(clients: Clients, archive: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  // pg_restore may end before it has read all, and the hash is known only at the archive's end.
  const input = { [Symbol.asyncIterator]: () => ({ next: () => archive.next() }) };
  try {
    const ending = yield* clients.output({
      file: findClient('pg_restore'),
      args: ['--no-owner', '--file=-'],
      input,
    });
    if (ending.fault !== undefined) {
      throw new Failure(
        `pg_restore ${inClientsWords(ending)}. It must be at least as new as the pg_dump that made the archive.`,
      );
    }
    while (!(await archive.next()).done);
  } finally {
    await archive.return(undefined);
  }
}

function wayOutOfLoad(said: string): string {
  if (/role .* does not exist/.test(said)) return 'Create that role, or load as a user who may.';
  if (/must be (member|owner|superuser)|permission denied/.test(said)) {
    return 'Load as a superuser, or as the role that owned the database.';
  }
  if (said.includes('must not commit')) {
    return 'Such a dump cannot be loaded whole or not at all. Restore it to a folder, and load it by hand.';
  }
  if (said.includes('encoding')) {
    return 'Create the database with the encoding that the dump names in its SET client_encoding.';
  }
  if (said.includes('out of shared memory')) return "Raise the server's max_locks_per_transaction.";
  if (said.includes('backslash commands are restricted')) {
    return "A dump is data, and may not use psql's own commands.";
  }
  return 'Check that it is a dump of PostgreSQL, that the server has its extensions, and that this user may create all that is in it.';
}
