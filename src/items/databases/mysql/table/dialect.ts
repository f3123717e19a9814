import { editLines, openDump } from '../../dump-stream.js';
import type { TableRequest } from '../../engine.js';
import { type DumpedTable, findTable } from '../../tables/dumped-table.js';
import type { Dialect, Follower, Statement } from '../../tables/statements.js';
import { ENDS_IN_NAME, InsertCounter, START } from '../rows.js';
import { withLenientMode } from '../sql-mode.js';

const SETTING = /^(\/\*!\d+ )? ?SET (NAMES |TIME_ZONE ?=|@OLD_SQL_MODE=|@OLD_FOREIGN_KEY_CHECKS=)/;

export const MYSQL: Dialect = {
  hasSchemas: false,
  follower,
  partsOf: (written) => [
    written.replace(/^([`"])(.*)\1$/s, (_, mark: string, inner: string) =>
      inner.replaceAll(mark + mark, mark),
    ),
  ],
  counter: () => new InsertCounter(true),
};

export function findInMySql(request: TableRequest): Promise<DumpedTable> {
  return findTable(request, MYSQL, async function* (stored) {
    yield* editLines((await openDump(stored, 'MySQL or MariaDB', ['sql'])).chunks, withLenientMode());
  });
}

/** The dump's strings have no line breaks, except in routines and triggers. */
function follower(): Follower {
  let isInBody = false;
  /** Nearly every line starts as the one before it did. */
  let last: Statement | undefined;
  const isAsLast = (lines: string): boolean => last?.kind === 'rows' && lines.startsWith(last.opening);
  return {
    isAtTop: () => !isInBody,
    follow(piece, isWholeLine) {
      if (isWholeLine && piece.startsWith('DELIMITER ')) isInBody = piece.trimEnd() !== 'DELIMITER ;';
    },
    endsInName: (lines) => !isAsLast(lines) && ENDS_IN_NAME.test(lines),
    statementOf: (lines) => (isAsLast(lines) ? last : (last = statementOf(lines))),
  };
}

function statementOf(lines: string): Statement | undefined {
  if (SETTING.test(lines)) return { kind: 'setting', table: '', opening: '' };
  const [opening, creates, table] = START.exec(lines) ?? [];
  if (opening === undefined || table === undefined) return undefined;
  return { kind: creates ? 'definition' : 'rows', table, opening };
}
