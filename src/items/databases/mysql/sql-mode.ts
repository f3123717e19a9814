import type { LineEditor } from '../dump-stream.js';

/** Under this mode, a server takes back every value that it can hold. */
export const SQL_MODE = 'NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES';

const OPENING_MODE =
  /^((?:\/\*!40101 )?SET (?:@OLD_SQL_MODE=@@SQL_MODE, )?SQL_MODE ?= ?['"])NO_AUTO_VALUE_ON_ZERO(?!,ALLOW_INVALID_DATES)/m;

/** Under the mode that mysqldump opens with, a date such as 30 February turns into zeros without an error. */
export function withLenientMode(): LineEditor {
  let isInHead = true;
  return {
    edit(lines) {
      if (!isInHead) return lines;
      const text = lines.toString('latin1');
      const end = text.search(/^(CREATE|INSERT|REPLACE|DELIMITER) /m);
      isInHead = end < 0;
      const head = isInHead ? text : text.slice(0, end);
      return Buffer.from(head.replace(OPENING_MODE, `$1${SQL_MODE}`) + text.slice(head.length), 'latin1');
    },
  };
}
