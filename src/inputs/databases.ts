import { split } from 'shlex';
import { BadInput, withErrorContext } from '../base/failure.js';
import { inputName, NONE, theInput } from '../base/front-end.js';
import { quote } from '../base/words.js';
import type { NamedDatabase } from '../items/databases/database-item.js';
import { isOnServer, type ServerDatabase } from '../items/databases/engine.js';
import { databaseAt, serverAt } from '../items/databases/engines.js';
import { UNNAMED } from '../items/databases/every-database.js';
import { unquote } from '../rules/policy/text-lines.js';
import { parseFileName, parseLines } from './from-command.js';
import { CHECK_THE_SECRET, type Given, textOf } from './parsers.js';

/** Further arguments for the dump of the database of this name, or of each. */
export interface DumpOptions {
  name: string | undefined;
  words: string[];
}

/** No error repeats a line, since it may hold a password. */
export function parseDatabases(given: Given, input: string, folder?: string): NamedDatabase[] {
  if (textOf(given) === NONE) return [];
  const databases = parseLines(given, input, (line) => {
    const [, written = UNNAMED, url = ''] = /^(?:([^:]+):(?:\s+|$))?(.*)$/s.exec(line) ?? [];
    if (unquote(url) === '') throw new BadInput(`the URL is empty. ${CHECK_THE_SECRET}`);
    const [name, database] = [unquote(written.trim()), databaseAt(unquote(url), folder)];
    const ending = `.${database.extension}`;
    return {
      name,
      database,
      cwd: folder,
      path: parseFileName(name.endsWith(ending) ? name : name + ending, 'Write "<name>: <URL>".'),
    };
  });
  if (given !== undefined && databases.length === 0) {
    throw new BadInput(`${inputName(input)}: it is empty. ${CHECK_THE_SECRET}`);
  }
  return databases;
}

/** The servers of `test-load`, one a line. */
export function parseServers(given: Given, input: string): ServerDatabase[] {
  if (textOf(given) === NONE) return [];
  const servers = parseLines(given, input, (line) => serverAt(unquote(line)));
  if (new Set(servers.map(({ engine }) => engine)).size === servers.length) return servers;
  throw new BadInput(`${inputName(input)}: give one server of each kind.`);
}

/** Words are split as a shell splits them, and nothing is expanded. */
export function parseDumpOptions(given: Given, input: string): DumpOptions[] {
  return parseLines(given, input, (line) => {
    const [, name, text = ''] = /^(?:([^-:][^:]*):\s+)?(.*)$/s.exec(line) ?? [];
    if (!text.startsWith('-')) {
      throw new BadInput('write options of the dump program, as in --schema=public.');
    }
    try {
      return { name, words: split(text) };
    } catch {
      throw new BadInput('a quote is not closed, or a backslash ends the line.');
    }
  });
}

/** Each database with the options that are for it. Options that would reach none, or the wrong program, are refused. */
export function withDumpOptions(
  databases: readonly NamedDatabase[],
  given: readonly DumpOptions[],
): (NamedDatabase & { options: string[] })[] {
  const isFor = ({ name }: DumpOptions, one: NamedDatabase): boolean =>
    name === undefined ? isOnServer(one.database) : name === one.name;
  return withErrorContext(inputName('dump-options'), () => {
    for (const line of given) {
      const engines = new Set(
        databases.filter((one) => isFor(line, one)).map(({ database }) => database.engine),
      );
      if (engines.size > 1) {
        throw new BadInput(
          'the databases are of different kinds. Start each line with the name of one, as in "shop: --schema=public".',
        );
      }
      if (engines.size > 0) continue;
      throw new BadInput(
        `${theInput('database')} has ${line.name === undefined ? 'no PostgreSQL, MySQL or MariaDB database' : `none named ${quote(line.name)}`}.`,
      );
    }
    return databases.map((one) => {
      const options = given.filter((line) => isFor(line, one)).flatMap(({ words }) => words);
      one.database.checkOptions(options);
      return { ...one, options };
    });
  });
}
