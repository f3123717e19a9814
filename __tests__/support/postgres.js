import { execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresBin } from './tools.js';
import { afterwards } from './world.js';

const NOBODY = 65_534;

/** An empty PostgreSQL server that listens on a socket of its own, and on no port. */
export function startPostgres() {
  // Not the test's folder: a socket's path must be short, and the server refuses to run as root.
  const home = mkdtempSync(join(tmpdir(), 'rotator-pg-'));
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(home, NOBODY, NOBODY);
  const run = (program, ...args) =>
    execFileSync(join(postgresBin(), program), args, {
      cwd: home,
      env: {},
      stdio: 'pipe',
      ...user,
    }).toString();

  const data = `--pgdata=${home}/data`;
  run('initdb', data, '--username=postgres', '--auth=trust', '--no-sync', '--encoding=UTF8');
  run('pg_ctl', 'start', data, `--log=${home}/log`, `--options=-F -h '' -k ${home}`);
  afterwards(() => {
    run('pg_ctl', 'stop', data, '--mode=immediate');
    rmSync(home, { recursive: true });
  });
  return {
    socketFolder: home,
    urlFor: (role) => `postgresql://${role}@/postgres?host=${home}`,
    sql: (command) =>
      run('psql', '-XAtq', `--host=${home}`, '--username=postgres', `--command=${command}`).trim(),
  };
}
