// @ts-check
// A real PostgreSQL for the scenarios that need one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Server } from '../__tests__/support/servers.js';
import { postgresBin } from '../__tests__/support/tools.js';

export const URL = 'postgresql://postgres@/shop';
export const PSQL = `psql --no-psqlrc --quiet --set ON_ERROR_STOP=1 ${URL}`;
export const DUMP_TO_RESTIC = `pg_dump --no-owner ${URL} | restic --no-cache --quiet backup --stdin --stdin-filename database.sql`;
export const SCHEMA = `
  CREATE TABLE customers (id int PRIMARY KEY, name text, email text, seen timestamptz, token text, note text);
  CREATE TABLE events (id int PRIMARY KEY, at timestamptz, customer int, data jsonb);
  CREATE TABLE orders (id int PRIMARY KEY, customer int, at timestamptz, price numeric, note text)`;

/** A server with PostgreSQL's own settings, and the empty database shop. */
export function startServer() {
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
export const shell = (script, env) =>
  execFileSync('bash', ['-eo', 'pipefail', '-c', script], {
    stdio: 'pipe',
    env: { ...process.env, ...env },
  }).toString();

/** A server whose database has what `data`/fill.sql makes. @param {string} data */
export function startFilledServer(data) {
  const server = startServer();
  shell(`${PSQL} --file "$DATA/fill.sql"`, { ...server.env, DATA: data });
  return server;
}
