import type { Clients } from '../clients.js';
import { type NewDatabase, TEST_NAME } from '../new-database.js';
import { type Client, type Connection, NO_LIMITS } from './connection.js';
import { quoted, text } from './names.js';

const OF_THE_SERVER =
  /^(mysql|sys|(information|performance)_schema|mysql_innodb_cluster_metadata|lost\+found|#mysql50#.*)$/;

/** The server shows a user only those databases on which it has some right. */
export async function listDatabases(connection: Connection, clients: Clients): Promise<string[]> {
  const names = (await (await connection.to('').open(clients)).ask('SHOW DATABASES')).map((fields) =>
    fields.join('\t'),
  );
  return names.filter((name) => !OF_THE_SERVER.test(name) && !TEST_NAME.test(name)).sort();
}

/** The dump's first line gives it the original's collation. */
export function newDatabase(server: Client, { name, label }: Connection, stays: boolean): NewDatabase {
  return {
    label,
    stays,
    client: server.call(['--unbuffered']),
    create: `${NO_LIMITS}; DO GET_LOCK(${text(name)}, 0); CREATE DATABASE ${quoted(name)}`,
    drop: `DROP DATABASE IF EXISTS ${quoted(name)}`,
    cancel: String.raw`\c`,
    wayOut: 'Its user must be allowed to create and drop databases.',
  };
}

export async function clearTestLoads(connection: Connection, clients: Clients): Promise<void> {
  const server = await connection.to('').open(clients);
  const idle = await server.ask(
    "SELECT schema_name FROM information_schema.schemata WHERE schema_name LIKE 'backup%' AND IS_FREE_LOCK(schema_name)",
  );
  const drops = idle.flatMap(([name = '']) =>
    TEST_NAME.test(name) ? `DROP DATABASE IF EXISTS ${quoted(name)}` : [],
  );
  await server.tryEach(drops, (line) => {
    if (line.startsWith('ERROR')) {
      clients.tell(`What an earlier test load left could not be cleared (${line}).`);
    }
  });
}
