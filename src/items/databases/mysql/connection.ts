import { devNull } from 'node:os';
import { BadInput } from '../../../base/failure.js';
import { findProgram } from '../../../base/search-path.js';
import { quote } from '../../../base/words.js';
import { type Call, notInstalled } from '../clients.js';
import { labelOf, lacksName, originOf, parseServerUrl } from '../url.js';

const PARAMETERS = /^(socket|ssl(-[a-z-]+)?|tls-version|get-server-public-key|server-public-key-path)$/;
export const PACKAGES = 'the package mysql-client, or mariadb-client for MariaDB';

export const NO_LIMIT = '18446744073709551615';
/** A server's sql_select_limit cuts every answer short in silence, those to mysqldump too. */
const LIFT_LIMIT = `SET @row_limit = @@sql_select_limit; SET sql_select_limit = ${NO_LIMIT};`;

/** How the clients reach the database of a URL. */
export class Connection {
  readonly label: string;
  readonly origin: string;
  readonly name: string;
  readonly args: string[];
  /** A private field of the language, so that no serialised form of the options has the password. */
  readonly #password: string | undefined;

  constructor(text: string) {
    const url = parseServerUrl(text);
    if (url.name === '') throw lacksName();
    if (url.hosts.includes(',')) throw new BadInput('the URL has several hosts. Name one.');
    const [, host, port] = /^\[?(.*?)\]?(?::(\d+))?$/.exec(url.hosts) ?? [];
    const given = [...url.parameters].map(([key, value]) => [key.replaceAll('_', '-'), value] as const);
    const odd = given.find(([key]) => !PARAMETERS.test(key));
    if (odd) {
      throw new BadInput(
        `the URL has the parameter ${quote(odd[0])}. It takes socket, and the client's options for TLS, such as ssl-ca.`,
      );
    }
    // For localhost, the client would ignore the port, and take the socket of what may be another server.
    const protocol = port !== undefined && !url.parameters.has('socket') ? 'TCP' : undefined;
    const settings = [
      ...Object.entries({ user: url.user, host, port, protocol }).filter(([, value]) => value),
      ...given,
    ];
    this.args = [
      // An option file could add --force or --no-data.
      ...['--no-defaults', '--default-character-set=utf8mb4', '--max-allowed-packet=1G'],
      ...settings.map(([key, value]) => (value ? `--${key}=${value}` : `--${key}`)),
    ];
    [this.#password, this.name, this.label] = [url.password, url.name, labelOf(url)];
    this.origin = originOf('mysql', url);
  }

  query(sql: string): Call {
    return this.client([`--execute=${LIFT_LIMIT} ${sql}`]);
  }

  client(flags: readonly string[]): Call {
    const file = findProgram('mysql') ?? findProgram('mariadb');
    if (file === undefined) throw notInstalled('mysql', PACKAGES);
    const batch = [
      '--batch',
      '--raw',
      '--skip-column-names',
      '--connect-timeout=30',
      `--database=${this.name}`,
    ];
    return { file, args: [...this.args, ...batch, ...flags], env: this.environment() };
  }

  environment(): NodeJS.ProcessEnv {
    return {
      // MySQL's clients read this file even with --no-defaults. It may name another server.
      MYSQL_TEST_LOGIN_FILE: devNull,
      // mysqldump ignores this one, and would dump another server than the one that was checked.
      MYSQL_HOST: undefined,
      ...(this.#password !== undefined && { MYSQL_PWD: this.#password }),
    };
  }
}
