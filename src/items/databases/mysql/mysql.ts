import { type Clients, refuseOptions } from '../clients.js';
import type { Dump, Load, LoadOptions, ServerDatabase } from '../engine.js';
import { TableMap } from '../tables/table-map.js';
import type { ServerUrl } from '../url.js';
import { Connection } from './connection.js';
import { prepareDump } from './dump/dump.js';
import { prepareLoad } from './load/load.js';
import { clearTestLoads, listDatabases } from './server.js';
import { MYSQL } from './table/dialect.js';
import { prepareTableLoad } from './table/load.js';

/** MySQL and MariaDB. The server says which it is, whatever the URL's scheme. */
export class MySql implements ServerDatabase {
  readonly engine = 'MySQL or MariaDB';
  readonly extension = 'sql';
  readonly name: string;
  readonly label: string;
  readonly origin: string;
  private readonly connection: Connection;

  constructor(where: ServerUrl | Connection) {
    this.connection = where instanceof Connection ? where : new Connection(where);
    ({ name: this.name, label: this.label, origin: this.origin } = this.connection);
  }

  named(name: string): MySql {
    return new MySql(this.connection.to(name));
  }

  list(clients: Clients): Promise<string[]> {
    return listDatabases(this.connection, clients);
  }

  clearTestLoads(clients: Clients): Promise<void> {
    return clearTestLoads(this.connection, clients);
  }

  checkOptions(options: readonly string[]): void {
    refuseOptions(
      options,
      /^(-[ABrTXfphPuSVI?]|--(help|vers|default.character.set=(?!utf8mb4$|binary$)|default.character.set$|databases|all.databases|result.file|tab(=|$)|xml|force|ignore.error|pass|host|port|user|socket))/,
      'the dump must be whole, and plain SQL of the database in the URL, which loads into one of any name.',
    );
  }

  prepareDump(clients: Clients, options: readonly string[]): Promise<Dump> {
    return prepareDump(this.connection, clients, options);
  }

  mapTables(): TableMap {
    return new TableMap(MYSQL);
  }

  prepareTableLoad(clients: Clients): ReturnType<typeof prepareTableLoad> {
    return prepareTableLoad(this.connection, clients);
  }

  prepareLoad(clients: Clients, options: LoadOptions): Promise<Load> {
    return prepareLoad(this.connection, clients, options);
  }
}
