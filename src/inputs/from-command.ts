import { BadInput, withErrorContext } from '../base/failure.js';
import { inputName } from '../base/front-end.js';
import { quote } from '../base/words.js';
import { findClash, OWN_FOLDER } from '../content/format/layout.js';
import { leadsOutOfFolder } from '../content/format/safe-paths.js';
import { quotePath, rawPath } from '../git/plumbing/paths.js';
import type { DumpCommand } from '../items/command/command-item.js';
import { unquote } from '../rules/policy/text-lines.js';
import { type Given, itemsOf } from './parsers.js';

const FORM = 'Write "<file name>: <command>" on one line, as in "site.tar: tar -c site".';
/** Signs that the text before the colon is the start of a command, or is meant for a shell to expand. */
const SHELL_SYNTAX = /["'`$|<>\\*?\p{Cc}]| -/u;

/** No error repeats a command, since it may hold a password. */
export function parseDumpCommands(given: Given, name: string, cwd?: string): DumpCommand[] {
  return parseLines(given, name, (line) => {
    const [, written = '', script = ''] = /^(.*?):(?:\s+(.*))?$/s.exec(line) ?? [];
    const file = unquote(written.trim());
    if (file === '') throw new BadInput(`it does not start with a file name, a colon and a space. ${FORM}`);
    const path = parseFileName(file, FORM);
    if (script === '') throw new BadInput(`no command follows ${quotePath(path)}. ${FORM}`);
    return { path, script, cwd };
  });
}

/** For an input with an item on each line. Items that are files must each have a name of their own. */
export function parseLines<T extends object>(given: Given, name: string, parse: (line: string) => T): T[] {
  const lines = [given ?? []]
    .flat()
    .flatMap(itemsOf)
    .filter((line) => !line.startsWith('#'));
  const items = lines.map((line, index) =>
    withErrorContext(inputName(name) + (lines.length > 1 ? ` line ${index + 1}` : ''), () => parse(line)),
  );
  const clash = findClash(items.flatMap((item) => ('path' in item ? [String(item.path)] : [])));
  if (clash !== undefined) {
    throw new BadInput(
      `${inputName(name)}: the name ${quotePath(clash)} is given twice. Give each file a name of its own.`,
    );
  }
  return items;
}

/** The path in a tree for the name before a line's colon. `form` says how to write the line. */
export function parseFileName(written: string, form: string): string {
  const name = written.replace(/^(\.\/)+/, '');
  if (SHELL_SYNTAX.test(name)) {
    throw new BadInput(
      `the text before the colon is not a plain file name, and no shell expands it. ${form}`,
    );
  }
  if (leadsOutOfFolder(name)) {
    throw new BadInput(
      `the name ${quote(name)} leads out of the backup's folder, or is not a file name. Use one such as db.sql or dumps/db.sql.`,
    );
  }
  if (name.split('/')[0] === OWN_FOLDER) {
    throw new BadInput(`${OWN_FOLDER} is where a backup keeps its manifest. Use another name.`);
  }
  return rawPath(name);
}
