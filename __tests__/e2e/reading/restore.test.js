import { existsSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  filesUnder,
  folder,
  host,
  KIB,
  MIB,
  nightly,
  noise,
  NOW,
  origin,
  README_POLICY,
  reply,
  runAction,
  runCli,
  tryAction,
  writeFiles,
} from '../../support/world.js';

async function restore(inputs) {
  const path = inputs?.path ?? join(folder(), 'restored');
  const result = await runAction({ command: 'restore', path, ...inputs });
  return { ...result, path, read: (name = 'db.sql') => readFileSync(join(path, name), 'utf8') };
}

describe('after a rotation', () => {
  let ids;
  beforeEach(async () => {
    ids = origin.add(nightly(100)).log('main', '%H');
    await runAction({ tiers: README_POLICY });
  });

  test('list shows each backup once, with the tiers that hold it', async () => {
    const { log, report } = await runAction({ command: 'list' });
    expect(report.backups.map(({ time }) => time.slice(0, 10))).toEqual(
      [...new Set(origin.days('--branches'))].sort(),
    );
    expect(report.backups.at(-1)).toMatchObject({
      id: ids[99],
      tiers: ['main', 'daily', 'weekly', 'monthly', 'yearly'],
    });
    expect(log).toMatch(
      new RegExp(`2025-06-08 03:00 +${ids[92].slice(0, 10)} +daily, weekly +Backup of 2025-06-08`),
    );
    expect(log.match(/^\w+ +[·●]{60}$/gm)).toHaveLength(5);
  });

  test('restore takes the newest backup, or the newest at or before a time, and says how far off that is', async () => {
    expect((await restore()).read()).toBe('dump of 2025-06-15T03:00:00Z\n');
    expect((await restore({ at: '2025-06-10' })).read()).toContain('06-10');
    expect((await restore({ at: '2025-06-10 04:59', timezone: 'Europe/Berlin' })).read()).toContain('06-09');
    const { read, log, report } = await restore({ at: '3 weeks 2 days ago' });
    expect(read()).toContain('05-18');
    expect(log).toMatch(/Chose backup \w+ of 2025-05-18 03:00 UTC.*: 5 days 9 hours before the time asked/);
    expect(report).toMatchObject({
      chosenBy: 'time',
      asked: daysAfter(-23),
      secondsEarlier: (5 * 24 + 9) * 3600,
    });
  });

  test('restore takes the id that a backup had before, or has now', async () => {
    expect((await restore({ at: ids[95].slice(0, 8) })).read()).toContain('06-11');
    expect((await restore({ at: origin.git('rev-parse', 'daily~3') })).read()).toContain('06-12');
  });

  test('restore fails clearly where there is no such backup or file', async () => {
    const path = join(folder(), 'restored');
    await expectRefusal(
      { command: 'restore', path, at: '2020-01-01' },
      /No backup is as old as 2020-01-01 23:59.*oldest is from 2025-03-08/,
    );
    await expectRefusal({ command: 'restore', path, at: ids[5] }, /It may have been folded/);
    await expectRefusal(
      { command: 'restore', path, files: 'db.slq' },
      /has no "db\.slq"\. Did you mean "db\.sql"/,
    );
    expect(existsSync(path)).toBe(false);
  });
});

test('files come back byte for byte, with modes and links, whatever the attributes say', async () => {
  const plain = {
    '.gitattributes': '*.txt text eol=crlf ident export-subst\nsecret.sql export-ignore\n',
    'a/b/lines.txt': 'one\ntwo\r\n$Id$ $Format:%H$',
    binary: noise(2 * MIB, 1),
    empty: '',
    'odd "name"\nü': 'odd',
    README: 'upper',
    readme: 'lower',
    'secret.sql': 'secret',
  };
  const special = {
    'run.sh': { mode: '100755', content: 'run' },
    link: { mode: '120000', content: '../outside' },
    vendor: { mode: '160000', content: '1'.repeat(40) },
  };
  origin.add([backupAt(NOW, { ...plain, ...special })]);
  const { path, report } = await restore();
  for (const [name, content] of Object.entries(plain)) {
    expect(readFileSync(join(path, name)).equals(Buffer.from(content))).toBe(true);
  }
  expect(['run.sh', 'binary'].map((name) => statSync(join(path, name)).mode & 0o100)).toEqual([0o100, 0]);
  expect([readlinkSync(join(path, 'link')), readdirSync(join(path, 'vendor'))]).toEqual(['../outside', []]);
  expect(filesUnder(path)).toHaveLength(10);
  expect(report.notices).toEqual([expect.stringContaining('submodule "vendor"')]);
});

test('list fetches no content, and restore only the files asked for, in one batch', async () => {
  const tables = (night) =>
    Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [`tables/${n}.csv`, noise(16 * KIB, `${night}/${n}`)]),
    );
  origin.add(
    nightly(5, {
      files: (night) => ({
        ...tables(night),
        'db.sql': noise(MIB, night),
        'other.sql': noise(MIB, -night - 1),
      }),
    }),
  );
  expect((await host.measure(() => runAction({ command: 'list' }))).moved).toBeLessThan(16 * KIB);

  host.requests = [];
  const { moved, path } = await host.measure(() => restore({ at: '2025-06-13', files: './tables/\ndb.sql' }));
  expect(filesUnder(path)).toEqual([...Object.keys(tables(2)), 'db.sql'].sort());
  expect(readFileSync(join(path, 'db.sql')).equals(noise(MIB, 2))).toBe(true);
  expect(moved).toBeLessThanOrEqual(1.2 * (MIB + 40 * 16 * KIB));
  expect(host.requests.length).toBeLessThan(10);
});

describe('a folder that is not empty', () => {
  beforeEach(() => origin.add([backupAt(NOW, { 'db.sql': 'restored', 'logs/today': 'log' })]));

  test('is refused, unless forced; then other files stay, and no link is followed', async () => {
    const [path, outside] = [
      writeFiles(folder(), { mine: 'mine' }),
      writeFiles(folder(), { target: 'untouched' }),
    ];
    symlinkSync(join(outside, 'target'), join(path, 'db.sql'));
    symlinkSync(outside, join(path, 'logs'));
    await expectRefusal({ command: 'restore', path }, /is not empty.*force/);
    const { read } = await restore({ path, force: true });
    expect([read(), read('logs/today'), read('mine')]).toEqual(['restored', 'log', 'mine']);
    expect([filesUnder(outside), readFileSync(join(outside, 'target'), 'utf8')]).toEqual([
      ['target'],
      'untouched',
    ]);
  });

  test('loses nothing where a folder is in the way of a file, or the download fails', async () => {
    const path = writeFiles(folder(), { 'db.sql/precious': 'mine', 'logs/today': 'mine' });
    await expectRefusal(
      { command: 'restore', path, force: true },
      /db\.sql is a file in the backup, but a folder/,
    );
    host.requests = [];
    host.on(
      () => host.requests.length > 4,
      (_, response) => reply(response, 403),
      Infinity,
    );
    await expectRefusal({ command: 'restore', path, force: true, files: 'logs' }, /could not be read/);
    expect(filesUnder(path).map((name) => readFileSync(join(path, name), 'utf8'))).toEqual(['mine', 'mine']);
  });
});

describe('a tree that points out of the folder', () => {
  const treeOf = (...entries) =>
    origin.write(
      'tree',
      Buffer.concat(
        entries.flatMap(([mode, name, id]) => [Buffer.from(`${mode} ${name}\0`), Buffer.from(id, 'hex')]),
      ),
    );
  let file, parent, path;
  beforeEach(() => {
    file = ['100644', 'escaped', origin.write('blob', 'escaped')];
    path = join((parent = folder()), 'restored');
  });

  test('by its paths has those left out, and the rest restored', async () => {
    origin.commitTree(
      treeOf(['40000', '..', treeOf(file)], ['40000', '.git', treeOf(file)], ['100644', 'db.sql', file[2]]),
    );
    const { status, log } = await tryAction({ command: 'restore', path });
    expect([status, filesUnder(parent)]).toEqual([1, ['restored/db.sql']]);
    expect(log).toContain('Left out "../escaped" and ".git/escaped"');
  });

  test('through a link of the same name as a folder writes nothing', async () => {
    origin.commitTree(treeOf(['120000', 'a', origin.write('blob', parent)], ['40000', 'a', treeOf(file)]));
    await expectRefusal({ command: 'restore', path }, /two things named "a"/);
    expect(filesUnder(parent)).toEqual([]);
  });
});

test('a broken conf file does not stand in the way of a restore', async () => {
  origin.add([backupAt(NOW, { 'db.sql': 'data', 'daily.conf': 'KEEP=1O' })]);
  const { read, report } = await restore();
  expect([read(), report.warnings]).toEqual(['data', [expect.stringContaining('daily.conf line 1')]]);
});

test('the command line restores named files, and shows progress once the work is long', async () => {
  origin.add([backupAt(NOW, { 'db.sql': 'data', 'other.sql': 'other' })]);
  host.on(
    () => true,
    () => new Promise((resolve) => setTimeout(resolve, 2100)),
  );
  const to = join(folder(), 'restored');
  const { stdout, stderr } = await runCli(null, [
    'restore',
    '--remote',
    'acme/backups',
    '--to',
    to,
    'db.sql',
  ]);
  expect(filesUnder(to)).toEqual(['db.sql']);
  expect([stdout, stderr]).toEqual([
    expect.stringContaining('Restored 1 file (4 bytes)'),
    expect.stringContaining('Fetching 1 file'),
  ]);
});

// There, mkdir answers that a parent is missing, although it exists.
test('a restore into /proc ends with an error', async () => {
  origin.add([backupAt(NOW, { 'db.sql': 'data' })]);
  await expectRefusal({ command: 'restore', path: '/proc/none/restored' }, /Cannot write to \/proc/);
});
