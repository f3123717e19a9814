import type { LineEditor } from '../dump-stream.js';
import { NAME, quoted } from './names.js';

/**
 * mysqldump names the database around a routine of another collation, and MariaDB's in the use of a sequence. Loaded
 * beside the live database, both would reach that one.
 */
export function withoutOwnName(database: string | undefined): LineEditor {
  const own = Buffer.from(quoted(database ?? '')).toString('latin1');
  // Texts and names are matched too, so that nothing inside them is taken for a sequence.
  const inDefinition = new RegExp(
    String.raw`(?<=(?:next|last|set)val\()(${NAME})\.|'(?:[^'\\]|\\.)*'?|${NAME}`,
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
