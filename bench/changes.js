// @ts-check
// What encrypted nights add, beside restic and duplicity, and what the chains of changes cost in time.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { daysAfter, filesUnder, noise, writeFiles } from '../__tests__/support/repo.js';
import { NODE } from '../__tests__/support/run.js';
import { CLI, NIGHT_TIERS, setUpMirrors, wholeNight } from './backup.js';
import { action, DUPLICITY, OURS, RESTIC, restic, resticsNight, script } from './contenders.js';
import { writeDump } from './dump.js';
import { DUMP_TO_RESTIC, PSQL, SCHEMA, shell, startFilledServer, URL } from './postgres.js';

/** @import { Repo } from '../__tests__/support/repo.js' */
/** @import { Scenario } from './types.js' */
/**
 * Data that changes each night. `what` are the arguments that store it, and `toFiles` puts it into $DATA/files.
 * @typedef {{ env: Record<string, string>, what: string, change(night: number): unknown, toFiles: string, stop?(): unknown }} Site
 */

export const FIRST = 'the first backup';
const NIGHTS = 120;
/** How many changes the timed chains have. That of `nights-postgres` ends at about 68. */
const [LONG_CHAIN, LARGE_CHAIN] = [64, 5];
const KEY = { key: '$DATA/key' };
const TOOL = '"$NODE" "$CLI"';
const [CUSTOMERS, ORDERS] = [30_000, 199_500];

/** @param {string} folder */
export function sizeOf(folder) {
  return filesUnder(folder).reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
}

/** A night's work, for both engines: 750 orders and 150 customers change, all over, and 480 events come. @param {number} night */
function nightsSql(night) {
  /** @param {number} rows @param {number} count */
  const some = (rows, count) =>
    [...new Uint32Array(new Uint8Array(noise(4 * count, night + rows)).buffer)].map((n) => n % rows).join();
  const now = `'${daysAfter(night)}'`;
  const events = Array.from({ length: 480 }, (_, n) => {
    const id = 1e6 + night * 480 + n;
    return `(${id}, ${now}, ${(id * 7919) % CUSTOMERS}, '{"page": "/basket", "session": "${noise(8, id).toString('hex')}", "ms": ${id % 900}}')`;
  });
  return `UPDATE orders SET at = ${now}, price = price + id % 17 + 1 WHERE id IN (${some(ORDERS, 750)});
    UPDATE customers SET seen = ${now}, token = '${noise(4, night).toString('hex')}' || (id * 7919) WHERE id IN (${some(CUSTOMERS, 150)});
    INSERT INTO events VALUES ${events.join()};\n`;
}

/** @type {(data: string) => Site} */
function postgres(data) {
  writeDump(join(data, 'rows.sql'), 0, 0.3);
  writeFileSync(join(data, 'fill.sql'), `${SCHEMA};\n\\ir rows.sql\n`);
  const { env, stop } = startFilledServer(data);
  return {
    env,
    stop,
    what: `--database ${URL}`,
    toFiles: `pg_dump ${URL} > "$DATA/files/database.sql"`,
    change(night) {
      // After a vacuum, changed rows move into the gaps that earlier ones left.
      writeFileSync(join(data, 'night.sql'), nightsSql(night) + (night % 7 === 0 ? 'VACUUM;\n' : ''));
      shell(`${PSQL} --file "$DATA/night.sql"`, { ...env, DATA: data });
    },
  };
}

/** @type {(data: string) => Site} */
function sqlite(data) {
  const env = { DATA: data };
  writeDump(join(data, 'rows.sql'), 0, 0.3);
  const tables = readFileSync(join(data, 'rows.sql'), 'utf8').matchAll(/^COPY public\.(\w+).*\n([^\\]*)/gm);
  const imports = [...tables].map(([, name = '', rows = '']) => {
    writeFileSync(join(data, name), rows);
    return `.import "${join(data, name)}" ${name}`;
  });
  /** @param {string} sql */
  const run = (sql) => {
    writeFileSync(join(data, 'night.sql'), sql);
    shell('sqlite3 -bail "$DATA/files/shop.db" < "$DATA/night.sql"', env);
  };
  run(`${SCHEMA};\n.mode ascii\n.separator "\\t" "\\n"\n${imports.join('\n')}\n`);
  return {
    env,
    what: '--database "sqlite://$DATA/files/shop.db"',
    toFiles: ':',
    change: (night) => run(nightsSql(night)),
  };
}

/** @type {(data: string) => Site} */
function folder(data) {
  /** @param {number} n */
  const add = (n) =>
    writeFiles(join(data, 'files'), { [`${n % 100}/${n}.json`]: noise(500 + (n % 1000), n).toString('hex') });
  for (let n = 0; n < 5000; n++) add(n);
  return { env: {}, what: '"$DATA/files" --metadata', toFiles: ':', change: (night) => add(5000 + night) };
}

/** How many changes the newest backup has of the one file that has any. @param {Repo} repo */
const chainOf = (repo) =>
  repo.lines('ls-tree', '-r', '--name-only', 'main').filter((path) => path.includes('.parts/changes/'))
    .length;

/** @type {(repo: Repo, data: string, open: (data: string) => Site) => { site: Site, run: (script: string) => string, mirror: Repo }} */
function setUp(repo, data, open) {
  mkdirSync(join(data, 'files'));
  const { mirror, env } = setUpMirrors(data);
  const site = open(data);
  const all = { ...env, ...site.env, NODE, CLI, REMOTE: repo.path, PASSPHRASE: 'bench', GNUPGHOME: data };
  return { site, mirror, run: (text) => shell(text, all) };
}

/** Stores every night with each tool, and expires none. @type {(open: (data: string) => Site) => Scenario['prepare']} */
const life = (open) => (repo, data) => {
  const { site, run } = setUp(repo, data, open);
  const sizes = () => {
    repo.git('gc', '--quiet', '--prune=now');
    return {
      [OURS]: repo.size(),
      [RESTIC]: sizeOf(join(data, 'restic')),
      [DUPLICITY]: sizeOf(join(data, 'duplicity')),
    };
  };
  /** @type {Record<string, number> | undefined} */
  let first;
  let chain = 0;
  for (let night = 0; night < NIGHTS; night++) {
    if (night > 0) site.change(night);
    run(`${TOOL} snapshot ${site.what} --remote "$REMOTE" --key "$DATA/key" --now ${daysAfter(night - NIGHTS)}
      ${site.toFiles}
      restic --no-cache --quiet backup "$DATA/files"
      duplicity --verbosity=error --archive-dir="$DATA/cache" --current-time=${1.7e9 + night * 86_400} "$DATA/files" "file://$DATA/duplicity"`);
    first ??= sizes();
    if (night === 0) repo.git('branch', 'first', 'main');
    if (chainOf(repo) <= chain) continue;
    chain = chainOf(repo);
    repo.git('branch', '--force', 'longest', 'main');
  }
  const figures = Object.entries(sizes()).map(([name, last]) => {
    const before = first?.[name] ?? NaN;
    return [name, { first: before, grown: (last - before) / (NIGHTS - 1), chain }];
  });
  writeFileSync(join(data, 'figures.json'), JSON.stringify(Object.fromEntries(figures)));
  site.stop?.();
};

/** @type {(title: string, open: (data: string) => Site) => Scenario} */
const nights = (title, open) => ({
  title,
  rounds: 1,
  prepare: life(open),
  recorded: (data) => JSON.parse(readFileSync(join(data, 'figures.json'), 'utf8')),
  contenders: [
    action({ command: 'restore', path: '.', source: 'longest', ...KEY }),
    { ...action({ command: 'restore', path: '.', source: 'first', ...KEY }), name: FIRST },
  ],
  check: ({ cwd }) => assert.ok(sizeOf(cwd) > 5e6),
});

/**
 * Whole nights with a mirror, until the chain has taken nearly all that it may. restic stores the last five.
 * The next night's database waits in fill.sql. @type {Scenario['prepare']}
 */
function longChain(repo, data) {
  const { site, run, mirror } = setUp(repo, data, postgres);
  for (let night = 0; night < LONG_CHAIN; night++) {
    run(
      `${TOOL} backup ${site.what} --source main --remote "$REMOTE" --mirror "$DATA/mirror.git" --key "$DATA/key" --tiers '${NIGHT_TIERS}' --now ${daysAfter(night - LONG_CHAIN)}`,
    );
    if (night >= LONG_CHAIN - 5) run(resticsNight(DUMP_TO_RESTIC));
    site.change(night + 1);
  }
  assert.equal(chainOf(repo), LONG_CHAIN - 1);
  run(`pg_dump ${URL} > "$DATA/fill.sql"`);
  for (const each of [repo, mirror]) each.git('gc', '--quiet', '--prune=now');
  site.stop?.();
}

/** Nights of a dump of 420 MiB, each of which changes 2% of its orders. @type {Scenario['prepare']} */
function largeChain(repo, data) {
  mkdirSync(join(data, 'files'));
  const env = { NODE, CLI, DATA: data, REMOTE: repo.path };
  shell(`${TOOL} keygen > "$DATA/key"`, env);
  for (let night = 0; ; night++) {
    writeDump(join(data, 'files', 'db.sql'), night, 3, 0.02);
    if (night === LARGE_CHAIN) return;
    shell(
      `${TOOL} snapshot "$DATA/files" --remote "$REMOTE" --key "$DATA/key" --now ${daysAfter(night - LARGE_CHAIN)}`,
      env,
    );
  }
}

/** @type {Record<string, Scenario>} */
export const SCENARIOS = {
  'nights-postgres': nights('PostgreSQL, whose rows change all over', postgres),
  'nights-sqlite': nights('An SQLite file, likewise', sqlite),
  'nights-folder': nights('5,000 files, which gain one', folder),
  'link-scattered': {
    ...wholeNight,
    title: "`backup` of that PostgreSQL with a mirror, at a chain's end",
    prepare: longChain,
    serve: startFilledServer,
    contenders: [
      action({
        command: 'backup',
        source: 'main',
        database: URL,
        ...KEY,
        tiers: NIGHT_TIERS,
        mirrors: '$MIRROR',
      }),
      script(RESTIC, resticsNight(DUMP_TO_RESTIC)),
    ],
    check(run) {
      wholeNight.check(run);
      if (run.contender.name === OURS) assert.equal(chainOf(run.repo), LONG_CHAIN);
    },
  },
  'link-chain': {
    title: 'Its restore there',
    rounds: 3,
    isLinked: true,
    prepare: longChain,
    contenders: [action({ command: 'restore', path: '.', ...KEY }), restic('restore latest --target .')],
    check: ({ cwd }) => assert.ok(sizeOf(cwd) > 40e6),
  },
  'chain-x10': {
    title: 'A chain, at ten times the size',
    rounds: 1,
    isSequence: true,
    prepare: largeChain,
    contenders: [
      { ...action({ command: 'snapshot', path: '$DATA/files', ...KEY }), name: 'Its last night' },
      { ...action({ command: 'restore', path: '.', ...KEY }), name: 'Restore' },
      { ...action({ command: 'verify', full: 'true', ...KEY }), name: '`verify --full`' },
    ],
    check({ repo, cwd, data, contender }) {
      assert.equal(chainOf(repo), LARGE_CHAIN);
      if (contender.name === 'Restore') shell('diff -rq "$A" "$B"', { A: cwd, B: join(data, 'files') });
    },
  },
};
