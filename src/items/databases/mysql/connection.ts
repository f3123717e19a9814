import { devNull } from 'node:os';
import { BadInput, Failure } from '../../../base/failure.js';
import { findProgram } from '../../../base/search-path.js';
import { type Call, type Clients, notInstalled } from '../clients.js';
import { labelOf, originOf, type ServerUrl } from '../url.js';
import { Settings } from './parameters.js';

export const PACKAGES = 'the package mysql-client, or mariadb-client for MariaDB';

export const NO_LIMIT = '18446744073709551615';
/** Lifts the server's limits on a session. Its sql_select_limit cuts every answer short in silence. */
export const NO_LIMITS =
  `SET sql_select_limit = ${NO_LIMIT}, sql_big_selects = 1, sql_safe_updates = 0, wait_timeout = 2000000, lock_wait_timeout = 86400, ` +
  'net_read_timeout = 86400, net_write_timeout = 86400 /*!50708 , max_execution_time = 0 */ /*M!100101 , max_statement_time = 0 */';

/** How the clients reach the database of a URL. */
export class Connection {
  readonly label: string;
  readonly origin: string;
  readonly name: string;
  private readonly settings: Settings;
  /** A private field of the language, so that no serialised form of the options has the password. */
  readonly #url: ServerUrl;

  constructor(url: ServerUrl) {
    if (url.hosts.includes(',')) throw new BadInput('the URL has several hosts. Name one.');
    [this.#url, this.name, this.label] = [url, url.name, labelOf(url)];
    this.settings = new Settings(url.parameters);
    this.origin = originOf('mysql', url);
  }

  /** Without a name, it is to the server alone. */
  to(name: string): Connection {
    return new Connection({ ...this.#url, name });
  }

  args(isMariaDbClient: boolean): string[] {
    const [, host, port] = /^\[?(.*?)\]?(?::(\d+))?$/.exec(this.#url.hosts) ?? [];
    // For localhost, the client would ignore the port, and take the socket of what may be another server.
    const protocol = port !== undefined && !this.settings.options.has('socket') ? 'TCP' : undefined;
    const address = Object.entries({ user: this.#url.user, host, port, protocol }).filter(
      ([, value]) => value,
    );
    return [
      // An option file could add --force or --no-data.
      ...['--no-defaults', '--default-character-set=utf8mb4', '--max-allowed-packet=1G'],
      ...address.map(([option, value = '']) => `--${option}=${value}`),
      ...this.settings.flags(isMariaDbClient),
    ];
  }

  environment(): NodeJS.ProcessEnv {
    return {
      // MySQL's clients read this file even with --no-defaults. It may name another server.
      MYSQL_TEST_LOGIN_FILE: devNull,
      // mysqldump ignores this one, and would dump another server than the one that was checked.
      MYSQL_HOST: undefined,
      ...(this.#url.password !== undefined && { MYSQL_PWD: this.#url.password }),
    };
  }

  /** Fails if the URL asks for TLS, and the server has none. */
  async open(clients: Clients): Promise<Client> {
    const file = findProgram('mysql') ?? findProgram('mariadb');
    if (file === undefined) throw notInstalled('mysql', PACKAGES);
    const version =
      this.settings.dependOnClient && (await clients.attempt({ file, args: ['--no-defaults', '--version'] }));
    const isMariaDb = version !== false && version.text.includes('MariaDB');
    const client = new Client(this, clients, file, isMariaDb);
    if (!this.settings.isOnlyWished(isMariaDb)) return client;
    const [[, cipher] = []] = await client.ask("SHOW SESSION STATUS LIKE 'Ssl_cipher'");
    if (cipher) return client;
    throw new Failure(
      `The URL of ${this.label} asks for TLS, and that server offers none. Turn it on there, or take it out of the URL.`,
    );
  }
}

/** The program mysql, with a connection. */
export class Client {
  constructor(
    readonly connection: Connection,
    readonly clients: Clients,
    private readonly file: string,
    private readonly isMariaDb: boolean,
  ) {}

  to(name: string): Client {
    return new Client(this.connection.to(name), this.clients, this.file, this.isMariaDb);
  }

  call(flags: readonly string[]): Call {
    const { connection, file } = this;
    const batch = ['--batch', '--raw', '--skip-column-names', '--comments', '--connect-timeout=30'];
    const database = connection.name === '' ? [] : [`--database=${connection.name}`];
    return {
      file,
      args: [...connection.args(this.isMariaDb), ...batch, ...database, ...flags],
      env: connection.environment(),
    };
  }

  query(sql: string, flags: readonly string[] = []): Call {
    return {
      ...this.call(flags),
      input: [`SET @row_limit = @@sql_select_limit; ${NO_LIMITS}, sql_mode = '';\n${sql};\n`],
    };
  }

  /** The fields of each row. */
  async ask(sql: string): Promise<string[][]> {
    return rowsIn(await this.clients.ask(this.connection.label, this.query(sql)));
  }

  /** The rows of those statements that succeed. */
  async tryEach(statements: readonly string[], onError?: (line: string) => void): Promise<string[][]> {
    if (statements.length === 0) return [];
    const call = this.query(statements.join(';\n'), ['--force']);
    return rowsIn((await this.clients.attempt({ ...call, ...(onError && { onError }) })).text);
  }
}

function rowsIn(text: string): string[][] {
  return text === '' ? [] : text.split(/\r?\n/).map((line) => line.split('\t'));
}
