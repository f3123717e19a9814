import { Failure } from '../../../base/failure.js';
import { editLines, type LineEditor } from '../dump-stream.js';

const NAME = '`(?:[^`]|``)+`';
const NAMING = new RegExp(
  String.raw`^(?:[^'"(]*?;\s*)?(?:/\*!\d+ )?(USE|(?:CREATE|DROP) (?:DATABASE|SCHEMA))\s+` +
    String.raw`(?:/\*.*?\*/\s*|IF (?:NOT )?EXISTS\s+)?(${NAME}|[\w$]+)(?=\s*(?:$|[;/*]|CHARACTER|DEFAULT))`,
  'i',
);
const BY_HAND = 'Or restore it to a folder, and load it by hand.';

const quoted = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/**
 * mysqldump names the database around a routine of another collation, and MariaDB's in the use of a sequence. Loaded
 * beside the live database, both would reach that one.
 */
export function withoutOwnName(database: string | undefined): LineEditor {
  const own = Buffer.from(quoted(database ?? '')).toString('latin1');
  // Texts and names are matched too, so that nothing inside them is taken for a sequence.
  const inDefinition = new RegExp(
    String.raw`(?<=(?:next|last|set)val\()(${NAME})\.|'(?:[^'\\]|\\.)*'|${NAME}`,
    'g',
  );
  let isInBody = false;
  const editLine = (line: string): string => {
    if (line.startsWith('DELIMITER ')) isInBody = line.trimEnd() !== 'DELIMITER ;';
    // A text in a routine can span lines, and look like either.
    if (isInBody && !/^ALTER DATABASE .* ;;\r?$/.test(line)) return line;
    return /^( {2}`|\/\*!50001 VIEW )/.test(line)
      ? line.replace(inDefinition, (all, name) => (name === own ? '' : all))
      : line.replace(new RegExp(`(?<=^ALTER DATABASE )${NAME} (?=CHARACTER SET)`), '');
  };
  return {
    edit: (lines) =>
      ['DELIMITER ', 'ALTER DATABASE ', 'val(`'].some((word) => lines.includes(word))
        ? Buffer.from(lines.toString('latin1').split('\n').map(editLine).join('\n'), 'latin1')
        : lines,
  };
}

export interface DumpFacts {
  /** The database that it was made of, if its head says so. */
  origin: string | undefined;
  /** The first words with which a view, trigger, routine or event seems to name that database. */
  mention: string | undefined;
  /** Whether a trigger is created in that database, as MariaDB dumps one that was written so. */
  needsOrigin: boolean;
}

/** Reads a whole dump, and fails if it is cut short, or would drop or fill another database than `target`. */
export async function checkDump(dump: AsyncIterable<Buffer>, target: string): Promise<DumpFacts> {
  const seen = {
    origin: undefined as string | undefined,
    mention: undefined as string | undefined,
    needsOrigin: false,
    isOpen: false,
    isInBody: false,
  };
  const body: string[] = [];
  const look = (line: string): void => {
    if (/^-- (MySQL|MariaDB) dump \d|^-- Dump completed/.test(line)) {
      seen.isOpen = !line.includes('completed');
    }
    seen.origin ??= /^-- Host: .* Database: (.+)$/.exec(line)?.[1];
    if (line.startsWith('DELIMITER ')) seen.isInBody = line !== 'DELIMITER ;';
    // The body of a routine can hold no such statement, but a string in it can look like one.
    if (!seen.isInBody || line.endsWith(';;')) refuseOtherDatabase(line, target);
    if (seen.isInBody) body.push(line);
    else if (seen.origin !== undefined) lookForOrigin(seen.origin, line, body.splice(0).join('\n'));
  };
  const lookForOrigin = (origin: string, line: string, ended: string): void => {
    if (line.startsWith('/*!50001 VIEW ')) seen.mention ??= mentionInView(origin, line);
    if (ended === '') return;
    seen.mention ??= mentionInBody(origin, ended);
    const head = /\/\*!50003 TRIGGER\s[^]*?\sFOR\s+EACH\s+ROW\b/i.exec(ended)?.[0];
    seen.needsOrigin ||= head !== undefined && mentionInBody(origin, head) !== undefined;
  };
  const edit = (lines: Buffer): Buffer => {
    for (const line of lines.toString().split(/\r?\n/)) look(line);
    return lines;
  };
  const checked = editLines(dump, { edit });
  while (!(await checked.next()).done);
  if (seen.isOpen) throw new Failure('The dump ends before mysqldump had finished it. Use another backup.');
  return seen;
}

const escaped = (text: string): string => text.replace(/[^\w\x80-\uffff]/g, '\\$&');

/** A body is stored as its author wrote it: with any quotes, and with spaces or comments around a dot. */
function mentionInBody(database: string, body: string): string | undefined {
  const gap = String.raw`(?:\s|/\*[^]*?\*/|(?:-- |#).*\n)*`;
  const name = [quoted(database), `"${database}"`].map(escaped).join('|');
  const bare = String.raw`(?<![\w$.@/'"\x60-])${escaped(database)}`;
  return new RegExp(
    String.raw`(?:${name}|${bare})${gap}\.(?:[\w$]|${gap}[\x60"]|${gap}(?<=\s|/)\w)[\w$]*[\x60"]?`,
    'i',
  ).exec(body)?.[0];
}

/** The server writes a view's query itself, so here a table of the database's own name can be told from it. */
function mentionInView(database: string, view: string): string | undefined {
  const qualified = String.raw`${escaped(quoted(database))}\.${NAME}`;
  return new RegExp(String.raw`(?:from|join) \(*${qualified}|${qualified}[.(]`, 'i').exec(view)?.[0];
}

/** A dump that was made with --databases names its own, and would drop and fill the tables there. */
function refuseOtherDatabase(line: string, target: string): void {
  const [, verb, name] = line.startsWith('INSERT ') ? [] : (NAMING.exec(line) ?? []);
  if (verb === undefined || name === undefined) return;
  const shown = name.replace(/^`|`$/g, '');
  if (/^drop/i.test(verb)) {
    throw new Failure(
      `The dump drops the database ${shown}, and a restore never drops anything. Use another backup. ${BY_HAND}`,
    );
  }
  if (name === target || name === quoted(target)) return;
  throw new Failure(
    `The dump names the database ${shown}, and would load into that. Use an empty database of that name, as on another server. ${BY_HAND}`,
  );
}
