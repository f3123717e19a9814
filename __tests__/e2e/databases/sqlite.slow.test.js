import { execFileSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { backup, backupJob, ENCRYPTED, KEY, MANIFEST, pathsIn, SPLIT } from '../../support/backups.js';
import { failedLoad, keepWriting, load, spoilHash, startOver, store } from '../../support/databases.js';
import { waitFor } from '../../support/servers.js';
import { NEWER, testWith } from '../../support/tools.js';
import { expectRefusal, folder, leftovers, machine, tryAction, writeFiles } from '../../support/world.js';

const AWKWARD = `PRAGMA application_id = 7; PRAGMA user_version = 3;
  CREATE TABLE notes (slug TEXT PRIMARY KEY, body, scan BLOB, ratio REAL, twice AS (ratio * 2));
  INSERT INTO notes VALUES ('a', 'apple', NULL, 1), ('b', 'banana', x'00ff0a', 0.1 + 0.2), ('c', '🧾' || char(0) || 'pie', x'', 9e999);
  DELETE FROM notes WHERE slug = 'a';
  CREATE VIRTUAL TABLE search USING fts5(body, content=notes); INSERT INTO search (search) VALUES ('rebuild');
  CREATE TABLE debits (id INTEGER PRIMARY KEY AUTOINCREMENT); CREATE TABLE credits (id INTEGER PRIMARY KEY) WITHOUT ROWID;
  CREATE TRIGGER mirror AFTER INSERT ON debits BEGIN INSERT INTO credits VALUES (NEW.id); END;
  CREATE VIEW slugs AS SELECT slug FROM notes;
  CREATE TABLE bulk AS SELECT randomblob(1000) FROM generate_series(1, 2000);`;
const STATE = `PRAGMA application_id; PRAGMA user_version; PRAGMA journal_mode; SELECT * FROM slugs;
  SELECT rowid, hex(body), quote(scan), quote(ratio), quote(twice) FROM notes; SELECT body FROM search('banana'); SELECT hex(sha3_query('SELECT * FROM bulk'))`;

describe.each([
  ["Debian's", testWith('sqlite3'), '/usr/bin'],
  ['version 3.46', testWith('postgresql=18'), NEWER.sqlite],
])('SQLite, %s', (_, test, bin) => {
  const options = { env: { PATH: `${bin}:${process.env.PATH}` } };
  const sql = (file, ...commands) =>
    execFileSync(`${bin}/sqlite3`, ['-init', '/dev/null', '-batch', file, '.timeout 9000', ...commands], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    }).trim();
  const newFile = () => join(folder(), '-a "b".db');

  for (const mode of ['WAL', 'DELETE']) {
    test(`a busy database in ${mode} mode comes back exactly`, async () => {
      const [app, back] = [newFile(), newFile()];
      sql(app, `PRAGMA journal_mode = ${mode}; ${AWKWARD}`);
      const stop = keepWriting(
        [`${bin}/sqlite3`, '-cmd', '.timeout 9000', '-cmd', 'PRAGMA synchronous = OFF', app],
        'INSERT INTO debits DEFAULT VALUES;',
      );
      await waitFor(() => sql(app, 'SELECT count(*) FROM debits') > 0);
      writeFileSync(join(machine.home, '.sqliterc'), '.headers on\n.mode box\n');
      const path = writeFiles(folder(), { 'upload.txt': 'beside' });
      const { report } = await store(`notes: sqlite:${app}`, { ...ENCRYPTED, path }, options);
      await stop();
      expect([report.warnings, report.notices, report.split, report.files]).toEqual([
        [],
        [],
        ['notes.sqlite'],
        2,
      ]);

      expect((await load(`sqlite://${back}`, { key: KEY }, options)).report.loaded).toEqual({
        file: 'notes.sqlite',
        tables: 9,
        rows: expect.any(Number),
      });
      expect([readdirSync(join(back, '..')).length, leftovers()]).toEqual([1, []]);
      expect(sql(back, STATE)).toBe(sql(app, STATE));
      const copied = Number(sql(back, 'SELECT count(*) FROM debits'));
      expect([copied > 0, copied < Number(sql(app, 'SELECT count(*) FROM debits'))]).toEqual([true, true]);
      expect(sql(back, 'INSERT INTO debits DEFAULT VALUES; SELECT count(*) FROM credits')).toBe(
        String(copied + 1),
      );

      startOver();
      await store(`sqlite:${app}`, ENCRYPTED, options);
      expect((await store(`sqlite:${app}`, ENCRYPTED, options)).report.sameAsPrevious).toBe(true);
    });
  }

  test("a damaged database is neither stored nor loaded, but one with an application's own collation is", async () => {
    const [app, own, back] = [newFile(), newFile(), newFile()];
    sql(app, AWKWARD);
    await store(`sqlite:${app}`, SPLIT, options);
    spoilHash();
    expect(await failedLoad(`sqlite:${back}`, {}, options)).toMatch(/hash is wrong/);

    const descriptor = openSync(app, 'r+');
    writeSync(descriptor, Buffer.alloc(4096), 0, 4096, 100 * 4096);
    closeSync(descriptor);
    await expectRefusal(backupJob({ database: `sqlite:${app}` }), /No backup was made.*is damaged/, options);
    writeFileSync(own, 'This is no database, though it is long enough for one.'.repeat(9));
    await expectRefusal(backupJob({ database: `sqlite:${own}` }), /not a database/, options);
    startOver();
    await backup({ 'app.db': readFileSync(app) });
    expect(await failedLoad(`sqlite:${back}`, {}, options)).toMatch(/is damaged/);
    expect(readdirSync(join(back, '..'))).toEqual([]);

    writeFileSync(own, '');
    sql(own, "CREATE TABLE names (name TEXT COLLATE NOCASE UNIQUE); INSERT INTO names VALUES ('a'), ('b')");
    sql(
      own,
      '.dbconfig defensive off',
      "PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, 'NOCASE', 'LOCALIZED')",
    );
    startOver();
    await store(`sqlite:${own}`, {}, options);
    expect(pathsIn()).toEqual([MANIFEST, 'database.sqlite']);
    expect((await load(`sqlite:${back}`, {}, options)).report.loaded.tables).toBe(1);
  });

  test('a file that was stored with its journal loads with its newest rows', async () => {
    const [path, back] = [folder(), newFile()];
    sql(
      join(path, 'app.db'),
      '.dbconfig no_ckpt_on_close on',
      'PRAGMA journal_mode = wal; CREATE TABLE logins AS SELECT 1 UNION SELECT 2',
    );
    await store('none', { path }, options);
    await load(`sqlite:${back}`, {}, options);
    expect(readdirSync(join(back, '..'))).toHaveLength(1);
    expect(sql(back, 'SELECT count(*) FROM logins')).toBe('2');
  });

  test('a load that is interrupted leaves nothing behind', async () => {
    const place = folder();
    await backup({
      'db.sql': 'CREATE TABLE half (id);\nSELECT sum(value) FROM generate_series(1, 4000000000);\n',
    });
    const isWriting = () => readdirSync(place, { recursive: true }).some((name) => name.endsWith('.sqlite'));
    const started = (child) => waitFor(isWriting).then(() => child.kill('SIGTERM'));
    const { status } = await tryAction(
      { command: 'restore', into: `sqlite:${place}/new.db` },
      { ...options, started },
    );
    expect([status === 0, readdirSync(place)]).toEqual([false, []]);
  });

  test('a dump in SQL loads whole or not at all, runs no command, and replaces nothing', async () => {
    const [app, back] = [newFile(), newFile()];
    const trace = join(folder(), 'trace');
    sql(app, AWKWARD);
    const dump = `PRAGMA user_version = 3;\n${sql(app, '.dump')}\n`;
    const bad = [
      [dump.replace(/COMMIT;\n$/, ''), /within a transaction/],
      [dump.replace(/COMMIT;\n$/, 'ROLLBACK; -- due to errors\n'), /ends in ROLLBACK/],
      [`.shell touch "${trace}"\n${dump}`, /safe mode/],
      [`ATTACH "${trace}" AS other; CREATE TABLE other.t (a);`, /safe mode/],
    ];
    await backup({ ...bad.map(([text]) => text), 'db.sql': dump });
    for (const [index, [, cause]] of bad.entries()) {
      expect(await failedLoad(`sqlite:${back}`, { files: index }, options)).toMatch(cause);
    }
    await load(`sqlite:${back}`, { 'dry-run': true }, options);
    expect([readdirSync(join(back, '..')), existsSync(trace)]).toEqual([[], false]);

    await load(`sqlite:${back}`, {}, options);
    expect(sql(back, "PRAGMA user_version; SELECT count(*) FROM search('banana'), bulk")).toBe('3\n2000');
    expect(await failedLoad(`sqlite:${back}`, {}, options)).toMatch(
      /exists, and a restore never replaces it/,
    );
    writeFileSync(`${trace}-wal`, 'old');
    expect(await failedLoad(`sqlite:${trace}`, {}, options)).toMatch(/trace-wal exists/);
  });
});
