import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { backupJob, KEY, restored } from '../../support/backups.js';
import { allObjects } from '../../support/copies.js';
import { NODE, PROJECT, runProgram } from '../../support/run.js';
import { testWith } from '../../support/tools.js';
import { blocksIn } from '../../support/workflow.js';
import {
  backupAt,
  folder,
  host,
  iso,
  machine,
  origin,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const [FORGED, SECRET, LEAKED, ROWS] = blocksIn('docs/incidents.md', 'sh');
const test = testWith('sqlite3');
const sqlite = (sql) => execFileSync('sqlite3', [database, sql]).toString();
let cwd, database, mirror, copy;

beforeEach(async () => {
  cwd = writeFiles(folder(), { 'backup.key': KEY, 'site/index.html': 'page', 'site/.env': 'SECRET' });
  [database, mirror, copy] = [join(cwd, 'shop.db'), host.create('acme/mirror'), host.create('acme/copy')];
  sqlite("CREATE TABLE orders (item TEXT); INSERT INTO orders VALUES ('crate'), ('barrel')");
  const job = { key: KEY, path: join(cwd, 'site'), database: `sqlite:${database}`, mirrors: mirror.url };
  await runAction(backupJob({ ...job, now: iso(Math.floor(Date.now() / 1000) - 86_400) }));
});

async function follow(lines, given) {
  const values = {
    repository: origin.urlWithPassword,
    mirror: mirror.urlWithPassword,
    'new repository': copy.urlWithPassword,
    ...given,
  };
  const bin = folder();
  symlinkSync(join(PROJECT, 'bin', 'git-backup-rotator.js'), join(bin, 'git-backup-rotator'));
  const env = { ...machine.env, PATH: [bin, dirname(NODE), machine.env.PATH].join(':') };
  const script = lines.replace(/<([a-z ]+)>/g, (_, name) => values[name]);
  expect(await runProgram(['sh', '-ec', script], { cwd, env })).toMatchObject({ status: 0 });
}

test('a forged backup', async () => {
  origin.add([backupAt(iso(Math.floor(Date.now() / 1000)), { 'database.sqlite': 'forged' })]);
  const verify = async () => (await tryAction({ command: 'verify', key: KEY, now: '' })).status;
  expect(await verify()).toBe(1);
  await follow(FORGED, { id: origin.git('rev-parse', 'main') });
  expect(await verify()).toBe(0);
});

test('a stored secret', async () => {
  await follow(SECRET);
  expect((await allObjects(copy, KEY)).text).not.toContain('SECRET');
  expect(Object.keys(await restored({ repository: copy.url, key: KEY, now: '' }))).toEqual([
    'database.sqlite',
    'index.html',
  ]);
});

test('a leaked key', async () => {
  await follow(LEAKED);
  expect((await allObjects(copy, KEY)).opened).toBe(0);
  expect(await restored({ repository: copy.url, key: join(cwd, 'new.key'), now: '' })).toMatchObject({
    'index.html': 'page',
  });
});

test('deleted rows', async () => {
  sqlite("DELETE FROM orders WHERE item = 'crate'");
  await follow(ROWS, { database: 'sqlite:shop.db' });
  expect([sqlite('SELECT * FROM orders'), sqlite('SELECT * FROM orders_restored')]).toEqual([
    'barrel\n',
    'crate\nbarrel\n',
  ]);
});

test('a restored table may stay for a night, and then go', async () => {
  const job = (now) =>
    runAction(
      backupJob({
        key: KEY,
        path: join(cwd, 'site'),
        database: `sqlite:${database}`,
        mirrors: mirror.url,
        now,
      }),
    );
  sqlite('CREATE TABLE orders_restored AS SELECT value FROM generate_series(1, 2000)');
  await job(iso(Math.floor(Date.now() / 1000) - 60));
  sqlite('DROP TABLE orders_restored');
  expect((await job('')).report.alarms).toEqual([]);
});
