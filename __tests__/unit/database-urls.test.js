import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { databaseAt, isDatabaseUrl } from '../../src/items/databases/engines.js';
import { Settings } from '../../src/items/databases/mysql/parameters.js';
import { forLibpq } from '../../src/items/databases/postgresql/parameters.js';

const parametersOf = (query) => new Map(new URLSearchParams(query));

test.each([
  [
    'postgresql+psycopg://app@db/shop?schema=public&connection_limit=5&pgbouncer=true',
    'postgresql://app@db/shop',
  ],
  ['jdbc:postgresql://db:5432/shop?user=app&currentSchema=a&ApplicationName=b', 'postgresql://app@db/shop'],
  ['postgis://app@db/shop?pool=5&encoding=unicode', 'postgresql://app@db/shop'],
  ['mysql2://app@db/shop?reconnect=true&charset=utf8mb4', 'mysql://app@db/shop'],
  ['mysql+pymysql://app@db/shop?parseTime=true', 'mysql://app@db/shop'],
  ['jdbc:mariadb://db/shop?user=app&serverTimezone=UTC&useUnicode=true', 'mysql://app@db/shop'],
  ['file:./app.db?connection_limit=1', 'sqlite:app.db'],
  ['sqlite+aiosqlite:///./app.db', 'sqlite:app.db'],
  ['jdbc:sqlite:app.db?mode=ro&_busy_timeout=5', 'sqlite:app.db'],
  ['file:///srv/my%20app.db', 'sqlite:////srv/my app.db'],
])('%s is the database of %s', (url, plain) => {
  expect(databaseAt(url).origin).toBe(databaseAt(plain).origin);
});

test.each([
  ['postgresql://db/shop?sslfactory=Own', /the parameter "sslfactory"/],
  ['postgresql://db/shop?sslmode=yes-please', /sslmode is not one of/],
  ['mysql://db/shop?ssl=custom', /ssl is not one of/],
  ['sqlite:app.db?cipher=aes', /the parameter "cipher"/],
  ['file:app?mode=memory', /names no file/],
])('%s is refused', (url, message) => {
  expect(() => databaseAt(url)).toThrow(message);
});

test("a repository's file: URL is no database", () => {
  expect(['file:///srv/a.git', 'mysql2://db/a', 'jdbc:mysql://db/a'].map(isDatabaseUrl)).toEqual([
    false,
    true,
    true,
  ]);
});

test('three slashes mean the one file that is there, and are refused in a doubt', () => {
  const folder = mkdtempSync(join(tmpdir(), 'rotator-urls-'));
  mkdirSync(join(folder, 'instance'));
  writeFileSync(join(folder, 'app.db'), '');
  const pathOf = (path) => databaseAt(`sqlite://${path}`, folder).path;
  const names = ['app.db', 'instance/new.db', 'new.db'];
  expect(['/app.db', '/instance/new.db', `${folder}/new.db`].map(pathOf)).toEqual(
    names.map((name) => join(folder, name)),
  );
  expect(() => pathOf('/new.db')).toThrow(/may mean \/new.db or /);
  rmSync(folder, { recursive: true });
});

test.each([
  ['ssl=true', { sslmode: 'require' }],
  ['sslmode=no-verify&connectTimeout=5', { sslmode: 'require', connect_timeout: '5' }],
  ['sslmode=prefer&sslaccept=strict', { sslmode: 'verify-full' }],
  ['sslrootcert=ca.pem', { sslmode: 'require', sslrootcert: 'ca.pem' }],
  ['sslmode=disable&statement_cache_size=0', { sslmode: 'disable' }],
])('libpq gets %s as %j', (query, expected) => {
  expect(Object.fromEntries(forLibpq(parametersOf(query)))).toEqual(expected);
});

test.each([
  ['ssl=true', 'REQUIRED'],
  ['useSSL=true&requireSSL=true', 'REQUIRED'],
  ['ssl={"rejectUnauthorized":false}', 'REQUIRED'],
  ['ssl={"rejectUnauthorized":true}', 'VERIFY_IDENTITY'],
  ['sslaccept=strict', 'VERIFY_IDENTITY'],
  ['tls=true', 'VERIFY_IDENTITY'],
  ['ssl_ca=ca.pem', 'VERIFY_CA'],
  ['sslMode=DISABLED', 'DISABLED'],
])("MySQL's client gets %s as %s", (query, mode) => {
  expect(new Settings(parametersOf(query)).flags(false)).toContain(`--ssl-mode=${mode}`);
});
