// @ts-check
// The nights and the recovery of a real PostgreSQL, beside restic's.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { daysAfter } from '../__tests__/support/repo.js';
import { NODE, PROJECT } from '../__tests__/support/run.js';
import { Server } from '../__tests__/support/servers.js';
import { postgresBin } from '../__tests__/support/tools.js';
import { action, RESTIC, restic, script } from './contenders.js';
import { writeDump } from './dump.js';

/** @import { Scenario } from './types.js' */

const URL = 'postgresql://postgres@/shop';
const PSQL = `psql --no-psqlrc --quiet --set ON_ERROR_STOP=1 ${URL}`;
const DUMP_TO_RESTIC = `pg_dump --no-owner ${URL} | restic --no-cache --quiet backup --stdin --stdin-filename database.sql`;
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

/** A server whose database has what `data`/fill.sql makes. @param {string} data */
function startFilledServer(data) {
  const server = startServer();
  shell(`${PSQL} --file "$DATA/fill.sql"`, { ...server.env, DATA: data });
  return server;
}

/** Stores one night of a database with both tools. @type {(fill: (data: string) => string) => Scenario['prepare']} */
const storedOnce = (fill) => (repo, data) => {
  writeFileSync(join(data, 'fill.sql'), fill(data));
  const { env, stop } = startFilledServer(data);
  shell(
    `"$NODE" "$CLI" keygen > "$DATA/key"
    "$NODE" "$CLI" snapshot --database ${URL} --remote "$REMOTE" --key "$DATA/key" --now ${daysAfter(-1)}
    restic --no-cache init
    ${DUMP_TO_RESTIC}`,
    {
      ...env,
      NODE,
      CLI: join(PROJECT, 'bin', 'git-backup-rotator.js'),
      DATA: data,
      REMOTE: repo.path,
      RESTIC_REPOSITORY: join(data, 'restic'),
      RESTIC_PASSWORD: 'bench',
    },
  );
  repo.git('gc', '--quiet', '--prune=now');
  void stop();
};

const largeTables = storedOnce((data) => {
  writeDump(join(data, 'rows.sql'), 0);
  return `${SCHEMA};\n\\ir rows.sql\n`;
});
const manyTables = storedOnce(
  () =>
    `SELECT format('CREATE TABLE tenant_%s_orders AS SELECT id, md5(random()::text) FROM generate_series(1, 100) id', n)
     FROM generate_series(1, 5000) n \\gexec\n`,
);

/** @type {(title: string, prepare: Scenario['prepare'], rows: number) => Scenario} */
const night = (title, prepare, rows) => ({
  title,
  rounds: 3,
  prepare,
  serve: startFilledServer,
  contenders: [
    action({ command: 'snapshot', database: URL, key: '$DATA/key' }),
    script(RESTIC, DUMP_TO_RESTIC),
  ],
  check({ contender, report }) {
    if (contender.name !== RESTIC) assert.equal(report().items[0].rows, rows);
  },
});

/** @type {Record<string, Scenario>} */
export const SCENARIOS = {
  'next-tables': night('A night of 5,000 tables, encrypted', manyTables, 500_000),
  'next-postgres': night('A night of the dump, from PostgreSQL', largeTables, 1_430_000),
  'load-postgres': {
    title: 'An encrypted dump, into PostgreSQL',
    rounds: 3,
    prepare: largeTables,
    serve: startServer,
    contenders: [
      action({ command: 'restore', into: URL, key: '$DATA/key' }),
      restic(`dump latest database.sql | ${PSQL}`),
    ],
    check: ({ env }) => assert.equal(shell(`${PSQL} -Atc '${ROWS}'`, env).trim(), '1430000'),
  },
};
