// @ts-check
// The recovery of a real PostgreSQL, beside restic's.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { NODE, PROJECT } from '../__tests__/support/run.js';
import { Server } from '../__tests__/support/servers.js';
import { postgresBin } from '../__tests__/support/tools.js';
import { action, restic } from './contenders.js';
import { writeDump } from './dump.js';

/** @import { Scenario } from './types.js' */

const URL = 'postgresql://postgres@/shop';
const PSQL = `psql --no-psqlrc --quiet --set ON_ERROR_STOP=1 ${URL}`;
const SCHEMA = `
  CREATE TABLE customers (id int PRIMARY KEY, name text, email text, seen timestamptz, token text, note text);
  CREATE TABLE events (id int PRIMARY KEY, at timestamptz, customer int, data jsonb);
  CREATE TABLE orders (id int PRIMARY KEY, customer int, at timestamptz, price numeric, note text)`;
const ROWS =
  'SELECT (SELECT count(*) FROM customers) + (SELECT count(*) FROM events) + (SELECT count(*) FROM orders)';

/** A server with PostgreSQL's own settings, and the empty database shop. */
function startServer() {
  const server = new Server('bench');
  const bin = postgresBin() ?? assert.fail('The benchmark needs the package postgresql.');
  const control = join(bin, 'pg_ctl');
  server.run(
    join(bin, 'initdb'),
    '--pgdata=data',
    '--username=postgres',
    '--auth=trust',
    '--encoding=UTF8',
    '--no-sync',
  );
  server.run(control, 'start', '--pgdata=data', '--log=log', `--options=-k ${server.home} -h ''`);
  server.run('createdb', `--host=${server.home}`, '--username=postgres', 'shop');
  return {
    env: { PGHOST: server.home },
    async stop() {
      server.run(control, 'stop', '--pgdata=data', '--mode=immediate');
      await server.stop();
    },
  };
}

/** @param {string} script @param {Record<string, string>} env */
const shell = (script, env) =>
  execFileSync('bash', ['-eo', 'pipefail', '-c', script], {
    stdio: 'pipe',
    env: { ...process.env, ...env },
  }).toString();

/** @type {Record<string, Scenario>} */
export const SCENARIOS = {
  'load-postgres': {
    title: 'An encrypted dump, into PostgreSQL',
    rounds: 3,
    prepare(repo, data) {
      const { env, stop } = startServer();
      const [dump, cli] = [join(data, 'rows.sql'), join(PROJECT, 'bin', 'git-backup-rotator.js')];
      writeDump(dump, 0);
      shell(
        `${PSQL} --command "$SCHEMA" --file "$DATA/rows.sql"
        "$NODE" "$CLI" keygen > "$DATA/key"
        "$NODE" "$CLI" snapshot --database ${URL} --remote "$REMOTE" --encrypt --key "$DATA/key"
        restic --no-cache init
        pg_dump --no-owner ${URL} | restic --no-cache backup --stdin --stdin-filename database.sql`,
        {
          ...env,
          SCHEMA,
          NODE,
          CLI: cli,
          DATA: data,
          REMOTE: repo.path,
          RESTIC_REPOSITORY: join(data, 'restic'),
          RESTIC_PASSWORD: 'bench',
        },
      );
      rmSync(dump);
      repo.git('gc', '--quiet', '--prune=now');
      void stop();
    },
    serve: startServer,
    contenders: [
      action({ command: 'restore', into: URL, key: '$DATA/key' }),
      restic(`dump latest database.sql | ${PSQL}`),
    ],
    check: ({ env }) => assert.equal(shell(`${PSQL} -Atc '${ROWS}'`, env).trim(), '1430000'),
  },
};
