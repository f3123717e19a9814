import { type Clients, refuseOptions } from '../clients.js';
import type { Database, Dump, Load } from '../engine.js';
import { Connection } from './connection.js';
import { prepareDump } from './dump.js';
import { prepareLoad } from './load.js';

export class PostgreSql implements Database {
  readonly extension = 'sql';
  readonly dumper = 'pg_dump';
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
      /^(-[acCV?]$|-[fFZjdhpUW]|--(cr|cl|data-only|binary|help|vers|file|form|comp|job|db|ho|po|user|pass))/,
      'the dump must be plain SQL of the database in the URL, which loads into an empty one of any name.',
    );
  }

  prepareDump(clients: Clients, options: readonly string[]): Promise<Dump> {
    return prepareDump(this.connection, clients, options);
  }

  prepareLoad(clients: Clients): Promise<Load> {
    return prepareLoad(this.connection, clients);
  }
}
