import { BadInput } from '../../base/failure.js';
import type { Database } from './engine.js';
import { MySql } from './mysql/mysql.js';
import { PostgreSql } from './postgresql/postgresql.js';
import { Sqlite } from './sqlite/sqlite.js';

const ENGINES = new Map<string, new (url: string, folder: string) => Database>([
  ['postgresql', PostgreSql],
  ['postgres', PostgreSql],
  ['mysql', MySql],
  ['mariadb', MySql],
  ['sqlite', Sqlite],
  ['sqlite3', Sqlite],
]);

export function isDatabaseUrl(text: string): boolean {
  return ENGINES.has(/^(\w+):\/\//.exec(text)?.[1]?.toLowerCase() ?? '');
}

/** This reaches no server yet. A relative path starts at `folder`. */
export function databaseAt(url: string, folder = ''): Database {
  const Engine = ENGINES.get(/^(\w+):/.exec(url)?.[1]?.toLowerCase() ?? '');
  if (Engine) return new Engine(url, folder);
  throw new BadInput(
    'give a URL that starts with postgresql://, mysql://, mariadb:// or sqlite:. After a name, put a colon and a space.',
  );
}
