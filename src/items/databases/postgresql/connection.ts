import { existsSync, readdirSync } from 'node:fs';
import { required } from '../../../base/collections.js';
import { Failure } from '../../../base/failure.js';
import { findProgram } from '../../../base/search-path.js';
import { type Call, type Clients, inClientsWords, notInstalled, unreachable } from '../clients.js';
import { Conversation } from '../conversation.js';
import { labelOf, originOf, type ServerUrl } from '../url.js';
import { forLibpq } from './parameters.js';

/** Where Debian and Ubuntu keep the programs of each version. */
const VERSIONS_FOLDER = '/usr/lib/postgresql';
const PSQL_FLAGS = ['--no-psqlrc', '--quiet', '--no-align', '--tuples-only', '--set=ON_ERROR_STOP=1'];

const PROCESS = 'SELECT pg_catalog.pg_backend_pid();';
const SECOND_CLIENT_WAIT_MS = 5000;
/** Most servers have one of these. */
const MAINTENANCE_DATABASES = ['postgres', 'defaultdb', 'template1'];

/** Lifts the server's limits on a session. Not every version has each. */
export const NO_LIMITS = `SET statement_timeout = 0; DO $$ BEGIN PERFORM pg_catalog.set_config(name, '0', false) FROM pg_catalog.pg_settings WHERE name IN ('lock_timeout', 'idle_in_transaction_session_timeout', 'idle_session_timeout', 'transaction_timeout'); END $$;`;

/** How the clients reach the database of a URL. */
export class Connection {
  readonly name: string;
  readonly label: string;
  readonly origin: string;
  readonly args: string[];
  /** A private field of the language, so that no serialised form of the options has the password. */
  readonly #url: ServerUrl;

  /** `home` is a database of the same server that is known to exist. */
  constructor(
    given: ServerUrl,
    private readonly home?: string,
  ) {
    const url = { ...given, parameters: forLibpq(given.parameters) };
    const { user, hosts, name, parameters } = url;
    const query = [...parameters].map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
    const address = `${user === undefined ? '' : `${encodeURIComponent(user)}@`}${hosts}/${encodeURIComponent(name)}`;
    this.args = ['--no-password', `--dbname=postgresql://${address}${query && `?${query}`}`];
    [this.#url, this.name, this.label] = [url, name, labelOf(url)];
    this.origin = originOf('postgresql', url);
  }

  to(name: string): Connection {
    return new Connection({ ...this.#url, name }, /^\*?$/.test(this.name) ? this.home : this.name);
  }

  /** For work on the server as a whole. */
  async toServer(clients: Clients): Promise<Connection> {
    let first: Failure | undefined;
    for (const name of [...(this.home === undefined ? [] : [this.home]), ...MAINTENANCE_DATABASES]) {
      const other = this.to(name);
      const answer = await clients.attempt(other.psql(['--command=SELECT 1']));
      if (answer.fault === undefined) return other;
      first ??= unreachable(other.label, answer);
    }
    throw required(first, 'a failure');
  }

  /**
   * Gives the one line of a query's answer. A dump empties its connection's search_path. A pooler in transaction mode
   * would hand that connection on to the application, which then finds no tables. Such a pooler gives itself away: one
   * client's queries reach several server processes, or a second client reaches the process of the first.
   */
  async inspect(clients: Clients, query: string): Promise<string> {
    const converse = (): Conversation =>
      new Conversation(clients, this.inUtf8(), (ending) =>
        ending.said.includes('plpgsql')
          ? new Failure(
              `Cannot work in ${this.label}: its client ${inClientsWords(ending)}. Have a superuser run there: GRANT USAGE ON LANGUAGE plpgsql TO <this user>;`,
            )
          : unreachable(this.label, ending),
      );
    const first = converse();
    try {
      const own = await first.ask(PROCESS);
      const again = await first.ask(PROCESS);
      const second = converse();
      // A second client that gets no connection while the first is idle shares none with it.
      const patience = setTimeout(second.stop, SECOND_CLIENT_WAIT_MS);
      const other = await second.ask(PROCESS).catch(() => undefined);
      clearTimeout(patience);
      await second.end();
      if (other === own || again !== own || (await first.ask(PROCESS)) !== own) {
        throw new Failure(
          `The URL of ${this.label} leads to a pooler in transaction mode, where a dump or a load would break your application. ` +
            'Use a direct connection, or session mode. At Neon, take the host without "-pooler". At Supabase, take port 5432.',
        );
      }
      return await first.ask(`${NO_LIMITS} SET search_path = pg_catalog; ${query};`);
    } finally {
      await first.end();
    }
  }

  query(sql: string): Call {
    return { ...this.inUtf8(), input: [`${sql};\n`] };
  }

  inUtf8(): Call {
    const call = this.psql([]);
    return { ...call, env: { ...call.env, PGCLIENTENCODING: 'UTF8' } };
  }

  psql(flags: readonly string[]): Call {
    return {
      file: findClient('psql'),
      args: [...PSQL_FLAGS, ...flags, ...this.args],
      env: this.environment(),
    };
  }

  environment(): NodeJS.ProcessEnv {
    return {
      PGCONNECT_TIMEOUT: process.env.PGCONNECT_TIMEOUT ?? '30',
      ...(this.#url.password !== undefined && { PGPASSWORD: this.#url.password }),
    };
  }
}

/** Oldest first. */
export function installedVersions(program: string): { version: number; file: string }[] {
  return (existsSync(VERSIONS_FOLDER) ? readdirSync(VERSIONS_FOLDER) : [])
    .map((name) => ({ version: Number(name), file: `${VERSIONS_FOLDER}/${name}/bin/${program}` }))
    .filter(({ file }) => existsSync(file))
    .sort((a, b) => a.version - b.version);
}

export function findClient(program: string): string {
  const file = findProgram(program) ?? installedVersions(program).at(-1)?.file;
  if (file === undefined) {
    throw notInstalled(program, "PostgreSQL's client, such as the package postgresql-client");
  }
  return file;
}
