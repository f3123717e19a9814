import { existsSync, readdirSync } from 'node:fs';
import { BadInput } from '../../../base/failure.js';
import { findProgram } from '../../../base/search-path.js';
import { type Call, notInstalled } from '../clients.js';
import { labelOf, lacksName, originOf, parseServerUrl } from '../url.js';

/** Where Debian and Ubuntu keep the programs of each version. */
const VERSIONS_FOLDER = '/usr/lib/postgresql';
const PSQL_FLAGS = ['--no-psqlrc', '--quiet', '--no-align', '--tuples-only', '--set=ON_ERROR_STOP=1'];

/** How the clients reach the database of a URL. */
export class Connection {
  readonly label: string;
  readonly origin: string;
  readonly args: string[];
  /** A private field of the language, so that no serialised form of the options has the password. */
  readonly #password: string | undefined;

  constructor(text: string) {
    const url = parseServerUrl(text);
    const { user, hosts, name, parameters } = url;
    if (name === '' && !parameters.has('service')) throw lacksName();
    if (parameters.has('sslpassword')) {
      throw new BadInput(
        'sslpassword would show in the list of processes. Put it in a connection service file.',
      );
    }
    const query = [...parameters].map((pair) => pair.map(encodeURIComponent).join('=')).join('&');
    const address = `${user === undefined ? '' : `${encodeURIComponent(user)}@`}${hosts}/${encodeURIComponent(name)}`;
    this.args = ['--no-password', `--dbname=postgresql://${address}${query && `?${query}`}`];
    this.#password = url.password;
    this.label = labelOf(url);
    this.origin = originOf('postgresql', url);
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
      ...(this.#password !== undefined && { PGPASSWORD: this.#password }),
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
