import { randomBytes } from 'node:crypto';
import { Failure } from '../../../../base/failure.js';
import { findProgram } from '../../../../base/search-path.js';
import type { Clients } from '../../clients.js';
import { editLines } from '../../dump-stream.js';
import type { Dump } from '../../engine.js';
import { type Connection, installedVersions } from '../connection.js';
import { cutAroundKey, PsqlScript } from '../script.js';
import { loadable } from '../statements.js';
import { Contents } from './contents.js';
import { inspect } from './facts.js';
import { lacksOf } from './lacks.js';
import { Moment } from './moment.js';
import { epilogueOf, preambleOf } from './rights.js';

/** Without strict names, a mistyped table among several is left out in silence. */
const DUMP_FLAGS = ['--no-tablespaces', '--strict-names'];

export async function prepareDump(
  connection: Connection,
  clients: Clients,
  options: readonly string[],
): Promise<Dump> {
  const facts = await inspect(connection, clients, options);
  const file = await findDumper(clients, facts.version);
  // A table that inherits may get its columns back in another order, and a bare INSERT would swap their values.
  const namesColumns = facts.hasHeirs && options.some((option) => /^--(ins|rows)/.test(option));
  const args = [
    ...DUMP_FLAGS,
    ...options,
    ...(namesColumns ? ['--column-inserts'] : []),
    '--format=plain',
    ...connection.args,
  ];
  const session = `git-backup-rotator ${randomBytes(8).toString('hex')}`;
  const dump = (signal: AbortSignal, flags: readonly string[] = []): AsyncGenerator<Buffer> =>
    clients.dump(
      connection.label,
      // Without this variable, the dump is in the database's own encoding, which can hold all that is in it.
      {
        file,
        args: [...flags, ...args],
        signal,
        env: { ...connection.environment(), PGCLIENTENCODING: undefined, PGAPPNAME: session },
      },
      'Its user must be able to read every row: grant it pg_read_all_data, and BYPASSRLS if tables have policies. Only their owner or a superuser can read large objects.',
    );
  const contents = new Contents(facts.creation.encoding);
  return {
    review: () =>
      Promise.resolve({
        tables: contents.counter.tables(),
        lacks: lacksOf(facts, options, contents),
        withPasswords: [...contents.withPasswords],
      }),
    async *chunks(signal) {
      yield Buffer.from(preambleOf(facts));
      const moment = facts.generated.length > 0 ? new Moment(connection, clients, options) : undefined;
      try {
        const lines = moment ? moment.dump((flags) => dump(signal, flags), signal) : dump(signal);
        yield* cutAroundKey(
          editLines(lines, new PsqlScript((line) => loadable(line, facts.version), contents)),
        );
        yield Buffer.from(epilogueOf(facts, contents));
        if (moment) yield* moment.checksums(facts.generated, contents);
      } finally {
        await moment?.end();
      }
    },
    async lockWait(signal) {
      const query = `SELECT 'held by the session ' || array_to_string(pg_blocking_pids(pid), ', ')
        FROM pg_stat_activity WHERE application_name = '${session}' AND wait_event_type = 'Lock'`;
      return (await clients.attempt({ ...connection.query(query), signal })).text;
    },
  };
}

/** pg_dump refuses a newer server. That of the server's own version writes what the server is sure to load. */
async function findDumper(clients: Clients, server: number): Promise<string> {
  const [fitting] = installedVersions('pg_dump').filter(({ version }) => version >= server);
  if (fitting?.version === server) return fitting.file;
  const usual = findProgram('pg_dump');
  const banner = usual && (await clients.attempt({ file: usual, args: ['--version'] })).text;
  const version = /\d+/.exec(banner ?? '')?.[0];
  const file = Number(version) >= server ? usual : fitting?.file;
  if (file !== undefined) return file;
  throw new Failure(
    `The server runs PostgreSQL ${server}, and ${version === undefined ? 'pg_dump is not installed' : `pg_dump ${version} is too old for it`}. ` +
      `Install postgresql-client-${server}. If your system lacks it, add PostgreSQL's own package repository first.`,
  );
}
