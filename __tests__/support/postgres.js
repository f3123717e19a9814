import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Server, waitFor } from './servers.js';
import { NEWER, postgresBin, testWith } from './tools.js';
import { afterwards } from './world.js';

const PSQL = ['psql', '-XAtq', '--set=ON_ERROR_STOP=1'];

/** For `describe.each`: a name, its `test`, and what gives the folder of its programs and the options of a run with them. */
export const POSTGRES_VERSIONS = [
  ["Debian's", testWith('postgresql'), () => postgresBin()],
  ['version 18', testWith('postgresql', 'postgresql=18'), () => NEWER.postgresql],
].map(([name, test, binOf]) => [
  name,
  test,
  binOf,
  () => ({ env: { PATH: `${binOf()}:${process.env.PATH}` } }),
]);

/**
 * An empty PostgreSQL server on a socket of its own. Given a runner, it is also that runner's localhost:5432.
 * With `passwords`, all roles but postgres need one.
 */
export async function startPostgres(runner, { bin = postgresBin(), passwords = false, settings = [] } = {}) {
  const server = new Server('pg', runner?.enter);
  afterwards(() => server.stop());
  const [initdb, postgres] = ['initdb', 'postgres'].map((name) => join(bin, name));
  server.run(initdb, '--pgdata=data', '--username=postgres', '--auth=trust', '--no-sync', '--encoding=UTF8');
  if (passwords) {
    writeFileSync(
      join(server.home, 'data/pg_hba.conf'),
      'local all postgres trust\nlocal all all scram-sha-256\n',
    );
  }
  server.start(
    [
      postgres,
      '-D',
      'data',
      '-F',
      '-k',
      server.home,
      '-h',
      runner ? '127.0.0.1' : '',
      ...settings.map((one) => `--${one}`),
    ],
    'SIGQUIT',
  );

  const atPort = async (port) => {
    const urlFor = (role, database = 'postgres') =>
      `postgresql://${role}@:${port}/${database}?host=${server.home}`;
    const sqlAt = (url, ...commands) =>
      server.run(...PSQL, url, ...commands.map((text) => `--command=${text}`));
    const sql = (...commands) => sqlAt(urlFor('postgres'), ...commands);
    await waitFor(() => sql('SELECT 1'));
    /** Makes an empty database, and gives its URL. */
    const create = (name, settings = '') => (
      sql(`CREATE DATABASE ${name} ${settings}`),
      urlFor('postgres', name)
    );
    return { urlFor, sql, sqlAt, create };
  };
  let lastPort = 6431;

  /** Puts a PgBouncer with these settings before the server. */
  function pooler(settings) {
    const [port, users] = [++lastPort, join(server.home, 'users')];
    const all = { unix_socket_dir: server.home, listen_port: port, auth_type: 'trust', auth_file: users };
    const lines = Object.entries({ ...all, ...settings }).map(([name, value]) => `${name} = ${value}\n`);
    writeFileSync(users, '"postgres" ""\n');
    writeFileSync(
      join(server.home, `${port}.ini`),
      `[databases]\n* = host=${server.home}\n[pgbouncer]\n${lines.join('')}`,
    );
    server.start(['/usr/sbin/pgbouncer', `${port}.ini`]);
    return atPort(port);
  }
  function standby() {
    const port = ++lastPort;
    server.run(
      join(bin, 'pg_basebackup'),
      '-h',
      server.home,
      '-U',
      'postgres',
      '-D',
      'standby',
      '-RNc',
      'fast',
    );
    server.start(
      [postgres, '-D', 'standby', '-F', '-k', server.home, '-h', '', '-p', String(port)],
      'SIGQUIT',
    );
    return atPort(port);
  }
  return { ...(await atPort(5432)), pooler, standby };
}
