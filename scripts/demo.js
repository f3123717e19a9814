// `npm start`: runs the README's job with the bundled action on some nights of three weeks, and then gets deleted orders
// back. It backs up an SQLite database if sqlite3 is there, and else a folder. It needs no install.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DAYS_AGO = [22, 21, 20, 14, 7, 0];
const ORDERS_A_NIGHT = 5;
const TIERS = 'daily: 10 days, weekly: 8 weeks, monthly: 19 months, yearly: forever';
const ACTION = fileURLToPath(new URL('../dist/index.js', import.meta.url));
const CLI = fileURLToPath(new URL('../bin/git-backup-rotator.js', import.meta.url));

const folder = mkdtempSync(join(tmpdir(), 'git-backup-rotator-demo-'));
const [remote, key] = [join(folder, 'backups.git'), join(folder, 'shop.key')];
// The demo must not touch a repository, or a runner's files, that the environment points to.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GIT_|GITHUB_|INPUT_|BACKUP_ROTATOR_)/.test(name)),
);

/** @param {string} program @param {string[]} args */
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
/** @param {string} text */
const sql = (text) => run('sqlite3', '-batch', '-list', '-noheader', 'shop.db', text).trim();

/** Each kind of shop says what the job stores, how the orders change, and how they come back. */
const DATABASE = {
  name: 'an SQLite database',
  job: { database: 'sqlite:shop.db' },
  restore: { table: 'orders', into: 'sqlite:shop.db' },
  /** @param {string[]} orders */
  write: (orders) =>
    sql(
      `CREATE TABLE IF NOT EXISTS orders (item TEXT); DELETE FROM orders; ${orders.map((order) => `INSERT INTO orders VALUES ('${order}');`).join(' ')}`,
    ),
  restored: () => sql('SELECT item FROM orders_restored').split(/\r?\n/),
};
const FOLDER = {
  name: 'a folder, as sqlite3 is not installed',
  job: { path: 'shop' },
  restore: { path: 'restored' },
  /** @param {string[]} orders */
  write(orders) {
    mkdirSync(join(folder, 'shop'), { recursive: true });
    writeFileSync(join(folder, 'shop', 'orders.txt'), orders.join('\n'));
  },
  restored: () => readFileSync(join(folder, 'restored', 'orders.txt'), 'utf8').split('\n'),
};

/** Runs the action as a runner does, and gives its log. @param {Record<string, string>} inputs */
function runAction(inputs) {
  const outputs = join(folder, 'outputs');
  writeFileSync(outputs, '');
  const variables = Object.entries({ repository: remote, key, ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const { status, stdout, stderr } = spawnSync(process.execPath, [ACTION], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...env, ...Object.fromEntries(variables), GITHUB_OUTPUT: outputs, RUNNER_TEMP: folder },
  });
  // A runner would not show the lines that tell it what to hide.
  const log = (stdout + stderr).replace(/^::add-mask::.*\n/gm, '');
  if (status !== 0) throw new Error(`The action failed.\n${log}`);
  return log;
}

try {
  const shop = spawnSync('sqlite3', ['-version'], { env }).status === 0 ? DATABASE : FOLDER;
  const job = { command: 'backup', ...shop.job, tiers: TIERS };
  run('git', 'init', '--quiet', '--bare', '--initial-branch=main', remote);
  writeFileSync(key, run(process.execPath, CLI, 'keygen'), { mode: 0o600 });
  console.log(`1. The job backs up ${shop.name}, with a new key\n`);
  for (const [name, value] of Object.entries(job)) console.log(`  ${name}: ${value}`);

  console.log(`\n2. It runs on ${DAYS_AGO.length} nights of three weeks. The last night's log:\n`);
  /** @type {string[]} */
  const orders = [];
  for (const days of DAYS_AGO) {
    const now = new Date(Date.now() - days * 86_400_000).toISOString().replace(/\.\d+/, '');
    for (let added = 0; added < ORDERS_A_NIGHT; added++) orders.push(`order ${orders.length + 1}`);
    shop.write(orders);
    const log = runAction({ ...job, now });
    if (days === 0) console.log(log);
  }
  const { backups } = JSON.parse(run(process.execPath, CLI, 'list', '--remote', remote, '--json'));
  console.log(`${backups.length} of ${DAYS_AGO.length} backups are kept.`);
  console.log(`The host sees:\n${run('git', '--git-dir', remote, 'ls-tree', '-r', '--name-only', 'daily')}`);

  console.log('3. Someone deletes the orders, and the action restores them\n');
  shop.write([]);
  console.log(runAction({ command: 'restore', ...shop.restore }));
  if (shop.restored().join() !== orders.join()) throw new Error('The restored orders differ.');
  console.log(`All ${orders.length} orders are back.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
