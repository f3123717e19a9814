import { BadInput, withErrorContext } from '../base/failure.js';
import { inputName } from '../base/front-end.js';
import { quote } from '../base/words.js';
import { findClash, OWN_FOLDER } from '../content/format/layout.js';
import { leadsOutOfFolder } from '../content/format/safe-paths.js';
import { quotePath, rawPath } from '../git/trees.js';
import { unquote } from '../policy/text-lines.js';
import { type Given, itemsOf } from './parsers.js';

/** A shell command whose standard output is a file of the backup. */
export interface DumpCommand {
  /** As in a tree. */
  path: string;
  script: string;
}

const FORM = 'Write "<file name>: <command>" on one line, as in "db.sql: pg_dump shop".';
/** Signs that the text before the colon is the start of a command, or is meant for a shell to expand. */
const SHELL_SYNTAX = /["'`$|<>\\*?\p{Cc}]| -/u;

/** No error repeats a command, since it may hold a password. */
export function parseDumpCommands(given: Given, name: string): DumpCommand[] {
  const lines = [given ?? []]
    .flat()
    .flatMap(itemsOf)
    .filter((line) => !line.startsWith('#'));
  const commands = lines.map((line, index) =>
    withErrorContext(inputName(name) + (lines.length > 1 ? ` line ${index + 1}` : ''), () => parseLine(line)),
  );
  const clash = findClash(commands.map(({ path }) => path));
  if (clash !== undefined) {
    throw new BadInput(
      `${inputName(name)}: the name ${quotePath(clash)} is given twice. Give each file a name of its own.`,
    );
  }
  return commands;
}

function parseLine(line: string): DumpCommand {
  const [, written = '', script = ''] = /^(.*?):(?:\s+(.*))?$/s.exec(line) ?? [];
  const name = unquote(written.trim()).replace(/^(\.\/)+/, '');
  if (name === '') throw new BadInput(`it does not start with a file name, a colon and a space. ${FORM}`);
  if (SHELL_SYNTAX.test(name)) {
    throw new BadInput(
      `the text before the colon is not a plain file name, and no shell expands it. ${FORM}`,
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
  if (script === '') throw new BadInput(`no command follows ${quote(name)}. ${FORM}`);
  return { path: rawPath(name), script };
}
