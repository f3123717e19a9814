import { devNull } from 'node:os';
import { Failure } from '../../../base/failure.js';
import { findProgram } from '../../../base/search-path.js';
import { type Call, type Clients, notInstalled } from '../clients.js';

export interface SqliteFile {
  path: string;
  label: string;
}

/** In a folder of its own, so that no path has to be quoted for the client. */
export const COPY = 'copy.sqlite';
export const TABLES =
  "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND substr(name, 1, 7) <> 'sqlite_';";
export const FULL = 'disk is full';

export function findClient(): string {
  const file = findProgram('sqlite3');
  if (file === undefined) throw notInstalled('sqlite3', 'the package sqlite3');
  return file;
}

/** The user's .sqliterc could change anything. */
export function sqlite3(cwd: string, args: readonly string[]): Call {
  return { file: findClient(), cwd, args: ['-batch', '-bail', '-init', devNull, ...args] };
}

/** Fails if the copy is damaged, and else counts its tables. */
export async function check(
  clients: Clients,
  folder: string,
  subject: string,
  wayOut: string,
): Promise<number> {
  const answer = await clients.attempt(
    sqlite3(folder, ['-readonly', `file:${COPY}?immutable=1`, TABLES, 'PRAGMA quick_check(3);']),
  );
  const [tables = '', ...findings] = answer.text.split(/\r?\n/);
  // An application's own collations and functions are unknown to the client, which says nothing about the file.
  const isUnchecked = /no such (collation|function|module|tokenizer)|unknown function/.test(
    answer.said + findings.join(),
  );
  if (isUnchecked && tables !== '') {
    clients.tell(`The copy could not be checked (${answer.said || findings.join(' | ')}).`);
  } else if (answer.fault !== undefined || findings.join() !== 'ok') {
    throw new Failure(
      `${subject} is damaged (${[...findings, answer.said].filter(Boolean).join(' | ')}). ${wayOut}`,
    );
  }
  return Number(tables);
}
