import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load, store } from '../../support/databases.js';
import { startPostgres } from '../../support/postgres.js';
import { Server } from '../../support/servers.js';
import { NEWER, testWith } from '../../support/tools.js';
import { afterwards, runAction } from '../../support/world.js';

// From version 18 on, a server takes extensions from any folder.
const test = testWith('postgresql', 'postgresql=18');
const CLIENT = { env: { PATH: `${NEWER.postgresql}:${process.env.PATH}` } };

const switchTo = (name, change) =>
  `CREATE FUNCTION timescaledb_${name}_restore() RETURNS void LANGUAGE plpgsql AS $$ BEGIN
    EXECUTE format('ALTER DATABASE %I ${change}', current_database()); ${change}; END $$;`;
/** It stands in for TimescaleDB, which has a mode for loads, and outside that refuses a dump's changes to its tables. */
const STAND_IN = `${switchTo('pre', 'SET timescaledb.restoring = 1')} ${switchTo('post', 'RESET timescaledb.restoring')}
  CREATE FUNCTION guard() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
    IF current_setting('timescaledb.restoring', true) IS DISTINCT FROM '1' THEN RAISE 'not in the mode for loads'; END IF; END $$;
  CREATE EVENT TRIGGER guard ON ddl_command_start WHEN TAG IN ('ALTER TABLE') EXECUTE FUNCTION guard();`;

const INSTALL = 'CREATE SCHEMA addons; CREATE EXTENSION timescaledb SCHEMA addons';
const SAMPLES = `CREATE SCHEMA _timescaledb_internal;
  CREATE TABLE sensors (id int PRIMARY KEY); INSERT INTO sensors VALUES (1); CREATE TABLE samples (sensor int REFERENCES sensors);
  CREATE TABLE _timescaledb_internal.chunk () INHERITS (samples); INSERT INTO _timescaledb_internal.chunk VALUES (1), (1)`;

function startWithStandIn() {
  const files = new Server('extensions');
  afterwards(() => files.stop());
  const place = join(files.home, 'extension');
  mkdirSync(place);
  chmodSync(place, 0o755);
  for (const [name, text] of [
    ['timescaledb.control', "default_version = '2'\n"],
    ['timescaledb--2.sql', STAND_IN],
  ]) {
    writeFileSync(join(place, name), text);
    chmodSync(join(place, name), 0o644);
  }
  return startPostgres(undefined, {
    bin: NEWER.postgresql,
    settings: [`extension_control_path=${files.home}:$system`],
  });
}

test.each([false, true])(
  'TimescaleDB is in its mode for loads during one, and not afterwards (best-effort: %s)',
  async (bestEffort) => {
    const server = await startWithStandIn();
    const shop = server.create('shop');
    server.sqlAt(shop, `${INSTALL}; ${SAMPLES}`);
    await store(shop, {}, CLIENT);
    const back = server.create('back');
    const { report } = await load(back, { strict: true, 'best-effort': bestEffort }, CLIENT);
    expect(report.loaded.rows).toBe(3);
    expect(server.sqlAt(back, "SELECT conname FROM pg_constraint WHERE contype = 'f'")).toBe(
      'samples_sensor_fkey',
    );
    expect(() => server.sqlAt(back, 'ALTER TABLE samples ADD note text')).toThrow(
      'not in the mode for loads',
    );
  },
);

test('so it is for a target that has it already, and a dump that does not create it', async () => {
  const server = await startWithStandIn();
  const shop = server.create('shop');
  server.sqlAt(shop, `${INSTALL}; ${SAMPLES}`);
  const ways = {
    archive: { 'from-command': `shop.dump: pg_dump -Fc '${shop}'` },
    selection: { database: shop, 'dump-options': '-n public -n _timescaledb_internal --extension=plpgsql' },
  };
  for (const [source, inputs] of Object.entries(ways)) {
    await runAction({ command: 'snapshot', source, ...inputs }, CLIENT);
    const back = server.create(source);
    server.sqlAt(back, INSTALL);
    await load(back, { source, strict: true }, CLIENT);
    expect(server.sqlAt(back, 'SELECT count(*) FROM samples')).toBe('2');
    expect(() => server.sqlAt(back, 'ALTER TABLE samples ADD note text')).toThrow(
      'not in the mode for loads',
    );
  }
  await runAction({ command: 'verify', source: 'archive', 'test-load': server.urlFor('postgres') }, CLIENT);
});
