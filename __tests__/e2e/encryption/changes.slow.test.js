import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import {
  backup,
  backupJob,
  ENCRYPTED,
  KEY,
  newAgeKey,
  restored,
  rows,
  snapshot,
  VOLATILE,
} from '../../support/backups.js';
import { changesOf, scattered } from '../../support/changes.js';
import { startPostgres } from '../../support/postgres.js';
import { RELEASES, unpackRelease } from '../../support/releases.js';
import { testWith } from '../../support/tools.js';
import {
  daysAfter,
  filesUnder,
  folder,
  host,
  KIB,
  MIB,
  noise,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(400 * KIB);
const LARGE = rows(10 * MIB);
const dumpOf = (night) => ({ 'db.sql': scattered(DUMP, night) });
const timeOf = (number) => daysAfter(number - 200);
const night = (number, files = dumpOf(number), inputs) =>
  backup(files, { key: KEY, now: timeOf(number), ...inputs });
const latest = () => restored({ key: KEY });

describe('a file is stored anew', () => {
  test('before its changes pass a quarter of its size, so that a restore downloads little more', async () => {
    const { report } = await night(0);
    const lengths = [];
    for (let number = 1; number <= 6; number++) {
      const files = { 'db.sql': scattered(DUMP, number * 70) };
      await night(number, files, VOLATILE);
      const { downloaded, ...back } = await host.measure(latest);
      expect([back['db.sql'] === files['db.sql'], downloaded < 1.3 * report.added]).toEqual([true, true]);
      lengths.push(changesOf('db.sql'));
    }
    // Such rows cost less than those that they replace, so that it takes more.
    for (let number = 7; number <= 12; number++) {
      await night(
        number,
        { 'db.sql': scattered(DUMP, 420) + rows((number - 6) * 8 * KIB, 'more') },
        VOLATILE,
      );
      lengths.push(changesOf('db.sql'));
    }
    expect([lengths[0], lengths.includes(0)]).toEqual([1, true]);
  });

  test('after a hundred changes', async () => {
    const lengths = [];
    for (let number = 0; number <= 102; number++) {
      await snapshot({ 'db.sql': `night ${number}\n${DUMP}` }, { key: KEY, now: timeOf(number) });
      lengths.push(changesOf('db.sql'));
    }
    expect(lengths.slice(99)).toEqual([99, 100, 0, 1]);
    expect((await restored({ key: KEY, at: timeOf(100) }))['db.sql']).toBe(`night 100\n${DUMP}`);
    const { report } = await runAction({ command: 'verify', full: true, key: KEY, now: timeOf(102) });
    expect(report.content).toMatchObject({ packedFiles: 103, damaged: [] });
  });

  test.each([
    ['where most of it differs', { 'db.sql': DUMP.slice(0, 100 * KIB) + rows(300 * KIB, 'other') }, {}],
    ['where most of it is gone', { 'db.sql': DUMP.slice(0, 150 * KIB) }, VOLATILE],
    ['with resend', dumpOf(2), { resend: true }],
  ])('%s', async (_, files, inputs) => {
    for (const number of [0, 1]) await night(number);
    await night(2, files, inputs);
    expect([changesOf('db.sql'), await latest()]).toEqual([0, files]);
  });

  test('after a forget, also by snapshot alone and where the file is only preserved', async () => {
    const store = (number, files) => snapshot(files, { key: KEY, now: timeOf(number), preserve: 'kept.sql' });
    const both = (number) => ({ ...dumpOf(number), 'kept.sql': scattered(rows(200 * KIB, 'kept'), number) });
    for (const number of [0, 1, 2]) await store(number, both(number));
    await store(3, dumpOf(2));
    expect([changesOf('db.sql'), changesOf('kept.sql')]).toEqual([2, 2]);
    const { log } = await runAction({ command: 'forget', at: timeOf(1) });
    expect(log).toMatch(/db\.sql.* and .*kept\.sql.* is still in 2 other backups/);
    await store(4, dumpOf(2));
    expect([changesOf('db.sql'), changesOf('kept.sql'), await latest()]).toEqual([0, 0, both(2)]);
  });
});

test.each([
  ['a small file', (number) => ({ 'db.sql': scattered(DUMP.slice(0, 20 * KIB), number) }), () => ({})],
  ['a plain backup', dumpOf, () => ({ encrypt: false, 'split-over': '16 KiB' })],
  ['a write-only job', dumpOf, ({ recipient }) => ({ 'write-only': true, recipients: recipient })],
  [
    'a file whose folder for parts is taken',
    (number) => ({ ...dumpOf(number), 'db.sql.parts/mine': 'x' }),
    () => ({}),
  ],
])('%s gets no changes', async (_, filesOf, inputsOf) => {
  const reader = await newAgeKey();
  for (const number of [0, 1]) await night(number, filesOf(number), inputsOf(reader));
  const key = inputsOf(reader).encrypt === false ? 'none' : `${KEY}\n${reader.key}`;
  expect([changesOf('db.sql'), await restored({ key })]).toEqual([0, filesOf(1)]);
});

test('a folder may take the name of a chain, and resend ends that of a preserved file', async () => {
  const kept = (number) => ({ 'kept.sql': scattered(rows(200 * KIB, 'kept'), number) });
  for (const number of [0, 1]) {
    await night(number, { ...dumpOf(number), ...kept(number) }, { preserve: 'kept.sql' });
  }
  const files = { ...dumpOf(1), 'db.sql.parts/mine': 'x' };
  await night(2, files, { preserve: 'kept.sql' });
  expect([changesOf('db.sql'), changesOf('kept.sql')]).toEqual([0, 1]);
  await night(3, files, { preserve: 'kept.sql', resend: true });
  expect([changesOf('kept.sql'), await latest()]).toEqual([0, { ...files, ...kept(1) }]);
});

test('a chain goes on where the file is unchanged, renamed, dated, or grows past split-over', async () => {
  const grown = scattered(DUMP, 4) + rows(20 * KIB, 'more');
  const nights = [
    [{ 'db-01.sql': scattered(DUMP, 0) }, 0],
    [{ 'db-02.sql': scattered(DUMP, 1) }, 1],
    [{ 'db-02.sql': scattered(DUMP, 1) }, 1],
    [{ 'shop.sql': scattered(DUMP, 1) }, 1],
    [{ 'shop.sql': grown }, 2],
  ];
  for (const [number, [files, changes]] of nights.entries()) {
    await night(number, files, { 'split-over': '410 KiB', ...VOLATILE });
    expect([changesOf(Object.keys(files)[0]), await latest()]).toEqual([changes, files]);
  }
});

test('many changed files share their downloads', async () => {
  const filesOf = (number) =>
    Object.fromEntries(
      Array.from({ length: 40 }, (_, file) => [`${file}.csv`, scattered(rows(48 * KIB, file), number)]),
    );
  const requestsOf = async (task) => -host.requests.length + (await task(), host.requests.length);
  await night(0, filesOf(0));
  const before = [await requestsOf(() => night(1, filesOf(0))), await requestsOf(latest)];
  const after = [await requestsOf(() => night(2, filesOf(1))), await requestsOf(latest)];
  expect([changesOf('39.csv'), await latest()]).toEqual([1, filesOf(1)]);
  expect(after).toEqual([before[0] + 2, before[1]]);
});

describe('a night downloads', () => {
  const downloadOf = async (number, dump) =>
    (await host.measure(() => night(number, { 'db.sql': dump }))).downloaded;

  test('only the old content of the parts that differ', async () => {
    await night(0, { 'db.sql': LARGE });
    await night(1, { 'db.sql': scattered(LARGE, 1) });
    const dump = `one row\n${scattered(LARGE, 1)}`;
    expect(await downloadOf(2, dump)).toBeLessThan(3 * MIB);
    expect([changesOf('db.sql'), (await latest())['db.sql'] === dump]).toEqual([2, true]);
  });

  test.each([
    ['at its very end', (dump) => `${dump}a new row\n`],
    ['before its closing lines', (dump) => `${dump.slice(0, -64)}a new row\n${dump.slice(-64)}`],
  ])('none of a dump that only grew %s', async (_, grown) => {
    await night(0, { 'db.sql': LARGE });
    await night(1, { 'db.sql': scattered(LARGE, 1) });
    expect(await downloadOf(2, grown(scattered(LARGE, 1)))).toBeLessThan(20 * KIB);
    expect((await latest())['db.sql'] === grown(scattered(LARGE, 1))).toBe(true);
  });

  test('none of a large file that has nothing in common with the last', async () => {
    await night(0, { 'db.sql': noise(9 * MIB, 0) });
    expect(await downloadOf(1, noise(9 * MIB, 1))).toBeLessThan(20 * KIB);
  });
});

test('show, list, a patch and standard output see the file, and not its changes', async () => {
  const dumps = [LARGE, scattered(LARGE, 1), `one row\n${scattered(LARGE, 1)}`];
  for (const [number, dump] of dumps.entries()) await night(number, { 'db.sql': dump });
  const cli = (...args) =>
    runCli(null, [...args, '--remote', origin.url], { env: { BACKUP_ROTATOR_KEY: KEY } });

  expect((await cli('show', '--json')).report.files).toMatchObject([
    { path: 'db.sql', bytes: dumps[2].length },
  ]);
  const { backups } = (await cli('list', 'db.sql', '--json')).report;
  expect(backups.flatMap(({ changes }) => changes.map(({ path }) => path))).toEqual([
    'db.sql',
    'db.sql',
    'db.sql',
  ]);
  const { stdout, downloaded } = await host.measure(() => cli('diff', '--patch'));
  expect([stdout.match(/^[-+][^-+].*/gm), downloaded < 4 * MIB]).toEqual([['+one row'], true]);
  expect((await cli('restore', '--stdout', 'db.sql')).stdout === dumps[2]).toBe(true);
});

testWith('postgresql')(
  'a dump that is stored as changes passes a test load, and loads whole or by table',
  async () => {
    const { create, sqlAt, urlFor } = await startPostgres();
    const [database, empty] = [create('shop'), create('empty')];
    sqlAt(
      database,
      'CREATE TABLE orders AS SELECT id, md5(id::text) FROM generate_series(1, 60000) id; CREATE TABLE staff AS SELECT 0 AS id',
    );
    for (const number of [0, 1, 2]) {
      sqlAt(
        database,
        `UPDATE orders SET md5 = 'changed' WHERE id % 500 = ${number}; INSERT INTO staff VALUES (${number})`,
      );
      const { report } = await runAction(
        backupJob({ database, key: KEY, 'test-load': urlFor('postgres', ''), now: timeOf(number) }),
      );
      expect([changesOf('database.sql'), report.testLoads[0].rows]).toEqual([number, 60_002 + number]);
    }
    const rowsOf = (url, table) =>
      sqlAt(url, `SELECT md5(string_agg(t::text, '' ORDER BY t::text)) FROM ${table} t`);
    await runAction({ command: 'restore', key: KEY, into: empty });
    await runAction({ command: 'restore', key: KEY, into: empty, table: 'staff' });
    expect([rowsOf(empty, 'orders'), rowsOf(empty, 'staff_restored')]).toEqual([
      rowsOf(database, 'orders'),
      rowsOf(database, 'staff'),
    ]);
  },
);

test('no plain content reaches the disk', async () => {
  const marked = (number) => ({ 'db.sql': scattered(DUMP, number).replaceAll('changed', 'SECRET') });
  for (const number of [0, 1]) await night(number, marked(number), ENCRYPTED);
  const [temp, seen] = [folder(), []];
  const search = `grep -rlae 'SECRET on' -e '${DUMP.slice(6400, 6440)}' . || true`;
  host.handlers.push(
    () =>
      void seen.push(execFileSync('sh', ['-c', search], { cwd: temp }).toString() + filesUnder(temp).length),
  );
  await runAction(backupJob({ path: writeFiles(folder(), marked(2)), ...ENCRYPTED, now: timeOf(2) }), {
    env: { RUNNER_TEMP: temp, TMPDIR: temp },
  });
  expect(seen.filter((found) => !/^[1-9]\d*$/.test(found))).toEqual([]);
  expect(changesOf('db.sql')).toBe(2);
});

testWith('the history of this project').each(RELEASES.slice(1))(
  'the release %s gives no wrong file',
  async (release) => {
    for (const number of [0, 1]) await night(number);
    const to = join(folder(), 'restored');
    const { status, stderr } = await tryCli(null, ['restore', '--remote', origin.url, '--to', to], {
      project: unpackRelease(release, folder()),
      env: { BACKUP_ROTATOR_KEY: KEY },
    });
    expect([status, stderr, filesUnder(join(to, '..'))]).toEqual([
      1,
      expect.stringMatching(/version 2.*Upgrade/),
      [],
    ]);
  },
);
