import { type Clients, refuseOptions } from '../clients.js';
import type { Dump, Load, LoadOptions, ServerDatabase } from '../engine.js';
import { TableMap } from '../tables/table-map.js';
import { Connection } from './connection.js';
import { prepareDump } from './dump/dump.js';
import { prepareLoad } from './load/load.js';
import { clearTestLoads, listDatabases } from './server.js';
import { POSTGRESQL } from './table/dialect.js';
import { prepareTableLoad } from './table/load.js';
import type { ServerUrl } from '../url.js';

export class PostgreSql implements ServerDatabase {
  readonly engine = 'PostgreSQL';
  readonly extension = 'sql';
  readonly name: string;
  readonly label: string;
  readonly origin: string;
  private readonly connection: Connection;

  constructor(where: ServerUrl | Connection) {
    this.connection = where instanceof Connection ? where : new Connection(where);
    ({ name: this.name, label: this.label, origin: this.origin } = this.connection);
  }

  named(name: string): PostgreSql {
    return new PostgreSql(this.connection.to(name));
  }

  checkOptions(options: readonly string[]): void {
    refuseOptions(
      options,
      /^(-[bBOsvwx]*[acCV?fFZjdhpUW]|--(cr|cl|da|sec|no-(sch|da)|statistics-|use|binary|help|vers|file|form|comp|job|db|ho|po|pass))/,
      'the dump must be whole, and plain SQL of the database in the URL, which loads into an empty one of any name.',
    );
  }

  prepareDump(clients: Clients, options: readonly string[]): Promise<Dump> {
    return prepareDump(this.connection, clients, options);
  }

  mapTables(): TableMap {
    return new TableMap(POSTGRESQL);
  }

  prepareTableLoad(clients: Clients): ReturnType<typeof prepareTableLoad> {
    return prepareTableLoad(this.connection, clients);
  }

  prepareLoad(clients: Clients, options: LoadOptions): Promise<Load> {
    return prepareLoad(this.connection, clients, options);
  }

  list(clients: Clients): Promise<string[]> {
    return listDatabases(this.connection, clients);
  }

  clearTestLoads(clients: Clients): Promise<void> {
    return clearTestLoads(this.connection.to(''), clients);
  }
}
