import { join } from 'node:path';
import { freePort, Server, waitFor } from './servers.js';
import { NEWER } from './tools.js';
import { afterwards } from './world.js';

const KINDS = {
  MariaDB: {
    bin: '/usr/bin',
    install: ['mariadb-install-db', '--auth-root-authentication-method=normal', '--skip-test-db'],
    daemon: ['/usr/sbin/mariadbd'],
    settings: ['--innodb-log-file-size=4M'],
  },
  MySQL: {
    bin: NEWER.mysql,
    install: [`${NEWER.mysql}/mysqld`, '--initialize-insecure'],
    daemon: [`${NEWER.mysql}/mysqld`, '--gtid-mode=ON', '--enforce-gtid-consistency=ON', '--sync-binlog=0'],
    settings: ['--innodb-redo-log-capacity=8M', '--mysqlx=0', '--log-bin-trust-function-creators'],
  },
};

/** An empty server on loopback. `options` put its own kind of client first on the PATH. */
export async function startMySql(kind, further = []) {
  const { bin, install, daemon, settings } = KINDS[kind];
  const [server, port] = [new Server('mysql'), await freePort()];
  afterwards(() => server.stop());
  const socket = join(server.home, 'socket');
  const common = [
    '--no-defaults',
    `--datadir=${server.home}/data`,
    // As it starts, a server deletes the temporary tables that it finds there.
    `--tmpdir=${server.home}`,
    '--performance-schema=0',
    '--innodb-flush-log-at-trx-commit=0',
    ...settings,
  ];
  server.run(install[0], ...common, ...install.slice(1));
  server.start([
    daemon[0],
    ...common,
    ...daemon.slice(1),
    ...further,
    `--socket=${socket}`,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
  ]);

  const client = [
    `${bin}/mysql`,
    '--no-defaults',
    `--socket=${socket}`,
    '--user=root',
    '--default-character-set=utf8mb4',
  ];
  const sql = (command) => server.run(...client, '--batch', '--skip-column-names', `--execute=${command}`);
  await waitFor(() => sql('SELECT 1'));
  return {
    sql,
    client,
    socket,
    port,
    urlFor: (account, database) => `${kind.toLowerCase()}://${account}@127.0.0.1:${port}/${database}`,
    options: { env: { PATH: `${bin}:${process.env.PATH}` } },
  };
}
