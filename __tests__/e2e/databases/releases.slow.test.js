import { startMySql } from '../../support/mysql.js';
import { startPostgres } from '../../support/postgres.js';
import { RELEASES, unpackRelease } from '../../support/releases.js';
import { PROJECT } from '../../support/run.js';
import { testWith } from '../../support/tools.js';
import { folder, origin, runCli } from '../../support/world.js';

const SHOP = 'CREATE TABLE orders AS SELECT 7 AS id; CREATE VIEW shown AS SELECT id FROM orders';

// Each gives a way to make a database, with its URL and a way to run SQL in it.

async function postgres() {
  const { create, sqlAt } = await startPostgres();
  return (name) => {
    const url = create(name);
    return { url, sql: (text) => sqlAt(url, text) };
  };
}

async function mariaDb() {
  const { sql, urlFor } = await startMySql('MariaDB');
  return (name) => {
    sql(`CREATE DATABASE ${name}`);
    return { url: urlFor('root', name), sql: (text) => sql(`USE ${name}; ${text}`) };
  };
}

testWith('the history of this project', 'postgresql', 'mariadb-server').each([
  ['PostgreSQL', postgres],
  ['MariaDB', mariaDb],
])(
  "%s: the last release's dump loads today, whole and by table, the next night is good, and that release loads it",
  async (_, start) => {
    const [create, released] = [await start(), unpackRelease(RELEASES.at(-1), folder())];
    const run = (project, ...args) =>
      runCli(undefined, [...args, '--remote', origin.url, '--strict'], { project });
    const shop = create('shop');
    shop.sql(SHOP);
    for (const [index, [storing, loading]] of [
      [released, PROJECT],
      [PROJECT, released],
    ].entries()) {
      await run(storing, 'snapshot', '--database', shop.url);
      const back = create(`back${index}`);
      await run(loading, 'restore', '--into', back.url);
      expect(back.sql('SELECT id FROM shown')).toBe('7');
      await run(PROJECT, 'restore', '--table', 'orders', '--into', back.url);
      expect(back.sql('SELECT id FROM orders_restored')).toBe('7');
    }
  },
);
