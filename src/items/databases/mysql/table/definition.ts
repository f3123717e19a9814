import { parseDefinition, wordsBefore } from '../../tables/words.js';

const NO_COLUMN = /^(PRIMARY|UNIQUE|KEY|INDEX|FULLTEXT|SPATIAL|VECTOR|CONSTRAINT|FOREIGN|CHECK|PERIOD)$/;
const AFTER_TYPE = /^(NOT|NULL|DEFAULT|AUTO_INCREMENT|COMMENT|CHECK|ON|WITH|WITHOUT|INVISIBLE)$|^\/\*/;
/** Other engines keep their rows in other tables, on other servers, or nowhere. */
const KEPT_OPTION = /^(ENGINE=(InnoDB|MyISAM|Aria|RocksDB)|(CHARSET|COLLATE|ROW_FORMAT)=\w+)$/i;
const ENCRYPTION = /^\/\*!\d+ ENCRYPTION='Y' \*\/$|^ENCRYPTION='Y'$|^`?ENCRYPTED`?='?YES'?$/i;

/**
 * What follows the name in the new table's CREATE TABLE: the columns and the primary key. Defaults, other keys and
 * partitions are left out, since they could reach sequences and other tables. Undefined where it finds no column.
 */
export function bodyOf(definition: string): string | undefined {
  const { entries, words } = parseDefinition(definition, 'always');
  const columns = entries.filter(([first = '']) => !NO_COLUMN.test(first)).map(columnOf);
  if (columns.length === 0) return undefined;
  // With its history, a table has each key several times.
  const hasKey = !words.includes('VERSIONING') && !entries.some(([first]) => first === 'PERIOD');
  const key = entries.filter(([first]) => hasKey && first === 'PRIMARY').map((entry) => entry.join(' '));
  const options = words.filter((word) => KEPT_OPTION.test(word) || ENCRYPTION.test(word));
  return `(${[...columns, ...key].join(', ')}) ${options.join(' ')}`;
}

function columnOf([name = '', ...words]: readonly string[]): string {
  // The times of a row's versions become plain values.
  const type = wordsBefore(
    wordsBefore(words, AFTER_TYPE),
    words.includes('ROW') ? /^GENERATED$/ : AFTER_TYPE,
  );
  const nulls = words.includes('NOT') ? ['NOT NULL'] : type.includes('GENERATED') ? [] : ['NULL'];
  const hidden = words.filter((word) => /^(INVISIBLE|\/\*!\d+ INVISIBLE \*\/)$/.test(word));
  // MariaDB wants a default for a hidden column that is never null.
  return [name, ...type, ...(hidden.includes('INVISIBLE') ? [] : nulls), ...hidden].join(' ');
}
