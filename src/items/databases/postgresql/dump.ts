import { Failure } from '../../../base/failure.js';
import { findProgram } from '../../../base/search-path.js';
import type { Clients } from '../clients.js';
import { editLines } from '../dump-stream.js';
import type { Dump } from '../engine.js';
import { type Connection, installedVersions } from './connection.js';
import { COLLATION, type Facts, inspect } from './facts.js';
import { lacksOf } from './lacks.js';
import { CopyCounter } from './rows.js';
import { cutAroundKey, PsqlScript } from './script.js';
import { block, identifier, literal, loadable } from './statements.js';

/** Without strict names, a mistyped table among several is left out in silence. */
const DUMP_FLAGS = ['--no-owner', '--no-tablespaces', '--strict-names'];

export async function prepareDump(
  connection: Connection,
  clients: Clients,
  options: readonly string[],
): Promise<Dump> {
  const facts = await inspect(connection, clients);
  const file = await findDumper(clients, facts.version);
  const args = [...DUMP_FLAGS, ...options, '--format=plain', ...connection.args];
  const dump = (): AsyncGenerator<Buffer> =>
    clients.dump(
      connection.label,
      // Without this variable, the dump is in the database's own encoding, which can hold all that is in it.
      { file, args, env: { ...connection.environment(), PGCLIENTENCODING: undefined } },
      'Its user must be able to read every row: grant it pg_read_all_data, and BYPASSRLS if tables have policies. Only their owner or a superuser can read large objects.',
    );
  const counter = new CopyCounter();
  return {
    lacks: lacksOf(facts, options),
    counted: () => ({ tables: counter.tables() }),
    async *chunks() {
      yield Buffer.from(preambleOf(facts));
      yield* cutAroundKey(
        editLines(dump(), new PsqlScript((line) => loadable(line, facts.version), counter)),
      );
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

/** What pg_dump leaves out. A user who may not make these changes can still load whatever does not need them. */
function preambleOf({ roles, settings, collation }: Facts): string {
  const forRoles = roles.map((role) =>
    block(
      `BEGIN IF NOT EXISTS (SELECT FROM pg_catalog.pg_roles WHERE rolname = ${literal(role)}) THEN CREATE ROLE ${identifier(role)} NOLOGIN; END IF; ` +
        'EXCEPTION WHEN insufficient_privilege THEN NULL; END',
    ),
  );
  const forSettings = settings.map((setting) => {
    const name = literal(setting.slice(0, setting.indexOf('=')));
    const set = (value: string): string => `PERFORM pg_catalog.set_config(${name}, ${value}, true);`;
    // Only FROM CURRENT takes a list, such as a search_path, in the form in which it is stored.
    return block(
      `DECLARE was text := pg_catalog.current_setting(${name}, true); BEGIN ${set(literal(setting.slice(setting.indexOf('=') + 1)))} ` +
        `EXECUTE pg_catalog.format('ALTER DATABASE %I SET %I FROM CURRENT', pg_catalog.current_database(), ${name}); ${set('was')} ` +
        `EXCEPTION WHEN OTHERS THEN RAISE WARNING 'The database''s setting % was not restored: %', ${name}, SQLERRM; END`,
    );
  });
  const forCollation = block(
    `DECLARE own text := ${COLLATION}; BEGIN IF own <> ${literal(collation)} THEN RAISE NOTICE ` +
      `'The original database sorted text by the locale %, and this one does by %.', ${literal(collation)}, own; END IF; END`,
  );
  const head = [
    "-- The roles that this database names, without login, and the database's own settings.",
    "SET client_encoding = 'UTF8';",
  ];
  return [...head, ...forRoles, ...forSettings, forCollation, '', ''].join('\n');
}
