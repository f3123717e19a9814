import { join } from 'node:path';
import { Server, waitFor } from './servers.js';
import { afterwards } from './world.js';

/** An empty MariaDB server on a socket of its own. Given a runner, it is also that runner's 127.0.0.1:3306. */
export async function startMariaDb(runner) {
  const server = new Server('mariadb', runner?.enter);
  afterwards(() => server.stop());
  const socket = join(server.home, 'socket');
  const settings = [
    '--no-defaults',
    `--datadir=${server.home}/data`,
    '--innodb-log-file-size=4M',
    '--skip-name-resolve',
  ];
  server.run('mariadb-install-db', ...settings, '--auth-root-authentication-method=normal', '--skip-test-db');
  const network = runner ? '--bind-address=127.0.0.1' : '--skip-networking';
  server.start(['/usr/sbin/mariadbd', ...settings, `--socket=${socket}`, network]);

  const client = [
    'mariadb',
    '--no-defaults',
    `--socket=${socket}`,
    '--user=root',
    '--default-character-set=utf8mb4',
  ];
  const sql = (command) => server.run(...client, '--batch', '--skip-column-names', `--execute=${command}`);
  await waitFor(() => sql('SELECT 1'));
  return { socket, sql };
}
