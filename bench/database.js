// @ts-check
// The nights and the recovery of a real PostgreSQL, beside restic's.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { daysAfter } from '../__tests__/support/repo.js';
import { NODE, PROJECT } from '../__tests__/support/run.js';
import { action, RESTIC, restic, script } from './contenders.js';
import { writeDump } from './dump.js';
import { DUMP_TO_RESTIC, PSQL, SCHEMA, shell, startFilledServer, startServer, URL } from './postgres.js';

/** @import { Scenario } from './types.js' */

const ROWS =
  'SELECT (SELECT count(*) FROM customers) + (SELECT count(*) FROM events) + (SELECT count(*) FROM orders)';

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
