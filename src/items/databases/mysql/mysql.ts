import { type Clients, refuseOptions } from '../clients.js';
import type { Database, Dump, Load } from '../engine.js';
import { Connection } from './connection.js';
import { prepareDump } from './dump.js';
import { prepareLoad } from './load.js';

/** MySQL and MariaDB. The server says which it is, whatever the URL's scheme. */
export class MySql implements Database {
  readonly extension = 'sql';
  readonly dumper = 'mysqldump';
  readonly label: string;
  readonly origin: string;
  private readonly connection: Connection;

  constructor(url: string) {
    this.connection = new Connection(url);
    ({ label: this.label, origin: this.origin } = this.connection);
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

  prepareLoad(clients: Clients): Promise<Load> {
    return prepareLoad(this.connection, clients);
  }
}
