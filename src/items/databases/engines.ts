import { BadInput } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { type Database, isOnServer, type ServerDatabase } from './engine.js';
import { MySql } from './mysql/mysql.js';
import { PostgreSql } from './postgresql/postgresql.js';
import { Sqlite } from './sqlite/sqlite.js';
import { parseServerUrl } from './url.js';

/** In the place of a database's name, it stands for each one of the server. */
export const EVERY_DATABASE = '*';

/** Applications put "jdbc:" before the engine, or their driver after it. */
const SCHEME = /^(?:jdbc:)?(\w+)(?:\+[\w.]+)?:/i;
const ENGINES: [RegExp, (url: string, folder: string) => Database][] = [
  [/^(postgres(ql)?|postgis|pgsql)$/i, (url) => new PostgreSql(parseServerUrl(url))],
  [/^(mysql(2|gis)?|mariadb|trilogy)$/i, (url) => new MySql(parseServerUrl(url))],
  [/^(sqlite3?|spatialite|file)$/i, (url, folder) => new Sqlite(url, folder)],
  [/^ecto$/i, refuseEcto],
];

/** A repository's URL may start with file: too. */
export function isDatabaseUrl(text: string): boolean {
  const [start = '', scheme = ''] = SCHEME.exec(text) ?? [];
  return (
    text.startsWith(`${start}//`) && !/^file$/i.test(scheme) && ENGINES.some(([name]) => name.test(scheme))
  );
}

/** This reaches no server yet. A relative path starts at `folder`. */
export function databaseAt(url: string, folder = ''): Database {
  const database = anyAt(url, folder);
  // A client would take its default database, which is how the wrong one gets dumped or filled.
  if (isOnServer(database) && database.name === '' && !/[?&]service=/.test(url)) {
    throw new BadInput('the URL names no database. Add its name after the host, as in /shop.');
  }
  return database;
}

export function targetAt(url: string, folder = ''): Database {
  const database = databaseAt(url, folder);
  if (!isOnServer(database) || database.name !== EVERY_DATABASE) return database;
  throw new BadInput(
    `${EVERY_DATABASE} is only for ${theInput('database')}. A restore loads one dump into one database.`,
  );
}

/** The URL need not name a database. */
export function serverAt(url: string): ServerDatabase {
  const database = anyAt(url, '');
  if (isOnServer(database)) return database;
  throw new BadInput(
    'SQLite needs no server, and is checked when it is stored. Name one of PostgreSQL, MySQL or MariaDB.',
  );
}

/** Elixir's applications name their engine elsewhere. */
function refuseEcto(): never {
  throw new BadInput(
    'ecto:// names no engine. Write postgresql:// or mysql:// in its place, and keep the rest.',
  );
}

function anyAt(url: string, folder: string): Database {
  const scheme = SCHEME.exec(url)?.[1] ?? '';
  const [, open] = ENGINES.find(([name]) => name.test(scheme)) ?? [];
  if (open) return open(url.replace(SCHEME, `${scheme}:`), folder);
  throw new BadInput(
    'give a URL that starts with postgresql://, mysql://, mariadb:// or sqlite:. After a name, put a colon and a space.',
  );
}
