import { Failure } from '../../../../base/failure.js';
import { TEST_NAME } from '../../new-database.js';
import { NAME, quoted, unquoted } from '../names.js';

// A dump can name a database, and would then reach another one than the one that it is loaded into.

const NAMING = new RegExp(
  String.raw`^(?:[^'"(]*?;\s*)?(?:/\*!\d+ )?(USE|(?:CREATE|DROP) (?:DATABASE|SCHEMA))\s+` +
    String.raw`(?:/\*.{0,99}?\*/\s*|IF (?:NOT )?EXISTS\s+)?(${NAME}|[\w$]{1,64})(?=\s*(?:$|[;/*]|CHARACTER|DEFAULT))`,
  'i',
);
/** One that is never closed runs to the end, so that no text is searched twice. */
const COMMENTS = /\/\*(?!!)[^]*?(?:\*\/|$)|(?:-- |#).*/g;
const WORD = /([`"][^`"]{1,64}[`"](?=\s*\.)|[\w$\x80-\uffff]+)(\s*\.)?/g;
const BY_HAND = 'Or restore it to a folder, and load it by hand.';

const escaped = (text: string): string => text.replace(/[^\w\x80-\uffff]/g, '\\$&');

/** A body is stored as its author wrote it: with any quotes, and with spaces or comments around a dot. */
export function mentionInBody(database: string, body: string): string | undefined {
  const name = [quoted(database), `"${database}"`].map(escaped).join('|');
  const bare = String.raw`(?<![\w$.@/'"\x60-])${escaped(database)}`;
  const mention = new RegExp(String.raw`(?:${name}|${bare})\s*\.\s*[\w$\x60"][\w$]*[\x60"]?`, 'i');
  // A sign in a string may pass for the start of a comment, so the body is searched with its comments too.
  const found =
    mention.exec(body) ?? mention.exec(body.replace(COMMENTS, (comment) => ' '.repeat(comment.length)));
  return found ? body.slice(found.index, found.index + found[0].length) : undefined;
}

/** The names before a dot, in lower case. Each database that the code names is among them. */
export function qualifiersIn(code: string): string[] {
  return [...code.matchAll(WORD)].flatMap(([, name = '', dot]) =>
    dot === undefined ? [] : (/^[`"]/.test(name) ? unquoted(name) : name).toLowerCase(),
  );
}

/** MariaDB dumps a trigger that was created by its full name so. */
export function isTriggerOf(database: string, body: string): boolean {
  const start = body.search(/\/\*!50003 TRIGGER\s/i);
  const length = start < 0 ? -1 : body.slice(start).search(/\sFOR\s+EACH\s+ROW\b/i);
  return length > 0 && mentionInBody(database, body.slice(start, start + length)) !== undefined;
}

/** The server writes a view's query itself, so here a table of the database's own name can be told from it. */
export function mentionInView(database: string, view: string): string | undefined {
  const qualified = String.raw`${escaped(quoted(database))}\.${NAME}`;
  return new RegExp(String.raw`(?:from|join) \(*${qualified}|${qualified}[.(]`, 'i').exec(view)?.[0];
}

/** A dump that was made with --databases names its own, and would drop and fill the tables there. */
export function refuseOtherDatabase(line: string, target: string): void {
  const [, verb, name] = line.startsWith('INSERT ') ? [] : (NAMING.exec(line) ?? []);
  if (verb === undefined || name === undefined) return;
  const shown = name.replace(/^`|`$/g, '');
  if (/^drop/i.test(verb)) {
    throw new Failure(
      `The dump drops the database ${shown}, and a restore never drops anything. Use another backup. ${BY_HAND}`,
    );
  }
  if (name === target || name === quoted(target)) return;
  if (TEST_NAME.test(target)) {
    throw new Failure(
      `The dump names the database ${shown}, and would load into that. Make it without --databases.`,
    );
  }
  throw new Failure(
    `The dump names the database ${shown}, and would load into that. Use an empty database of that name, as on another server. ${BY_HAND}`,
  );
}
