import type { Clients } from '../../clients.js';
import { openDump } from '../../dump-stream.js';
import type { TableRequest } from '../../engine.js';
import { type DumpedTable, findTable } from '../../tables/dumped-table.js';
import type { Dialect, Follower, Statement } from '../../tables/statements.js';
import { listsOfWords, parseDefinition } from '../../tables/words.js';
import { scriptOfArchive } from '../load/archive.js';
import { ATTACH, CopyCounter, CREATE, DATA, NAME, WORD } from '../rows.js';
import { PsqlScript } from '../script.js';
import { unquoted } from '../statements.js';

const SETTING = /^SET (client_encoding|standard_conforming_strings|xmloption) = '?[\w-]+'?;\r?\n$/;
export const ROW_SECURITY = new RegExp(`^ALTER TABLE ${NAME} ENABLE ROW LEVEL SECURITY;`);
const OF_TIMESCALE = '_timescaledb_internal.';

export const POSTGRESQL: Dialect = {
  hasSchemas: true,
  follower,
  partsOf: (written) => (written.match(new RegExp(WORD, 'g')) ?? []).map(unquoted),
  parentIn(definition) {
    if (!definition.includes('INHERITS')) return undefined;
    const { words } = parseDefinition(definition, 'after E');
    const parents = words.includes('INHERITS') ? words[words.indexOf('INHERITS') + 1] : undefined;
    return parents && listsOfWords(parents.slice(1, -1), 'after E')[0]?.[0];
  },
  counter() {
    const counter = new CopyCounter();
    return Object.assign(new PsqlScript((line) => line, counter), {
      tables: () => counter.tables(),
      rowsOf: (names: readonly string[]) => counter.rowsOf(names),
    });
  },
  lackOf({ members, above }, all) {
    if (above.some(({ hasRows, definitions }) => hasRows && /\nPARTITION BY /.test(definitions.join()))) {
      return 'the dump has its rows under the name of its table';
    }
    return members.some(({ written }) => written.startsWith(OF_TIMESCALE)) &&
      all.some(({ name, rows }) => rows > 0 && name.startsWith(OF_TIMESCALE) && name.includes('compress'))
      ? 'TimescaleDB may hold some of its rows compressed, in other tables'
      : undefined;
  },
};

export function findInPostgreSql(request: TableRequest, clients: Clients): Promise<DumpedTable> {
  return findTable(request, POSTGRESQL, async function* (stored) {
    const { kind, chunks } = await openDump(stored, 'PostgreSQL', ['sql', 'archive']);
    yield* kind === 'archive' ? scriptOfArchive(clients, chunks) : chunks;
  });
}

function follower(): Follower {
  const script = new PsqlScript((line) => line);
  return {
    isAtTop: () => script.place === 'top',
    endOfBulk: (text, at) =>
      script.place === 'rows' && !text.startsWith('\\.', at)
        ? text.indexOf('\n\\.', at) + 1 || text.length
        : undefined,
    follow: (piece, isWholeLine) => void script[isWholeLine ? 'edit' : 'see'](Buffer.from(piece, 'latin1')),
    endsInName: () => script.place === 'name',
    statementOf,
  };
}

function statementOf(lines: string): Statement | undefined {
  const found = (kind: Statement['kind'], pattern: RegExp): Statement | undefined => {
    const match = pattern.exec(lines);
    return match ? { kind, opening: match[0], table: match.at(-1) ?? '' } : undefined;
  };
  const partition = found('trait', ATTACH);
  if (partition) return { ...partition, parent: ATTACH.exec(lines)?.[1] };
  return (
    found('rows', DATA) ??
    found('definition', CREATE) ??
    found('trait', ROW_SECURITY) ??
    found('setting', SETTING)
  );
}
