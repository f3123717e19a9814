import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { DatabaseFacts } from '../../../rules/history/snapshot-facts.js';
import type { Clients } from '../clients.js';
import { COPY, sqlite3 } from './client.js';

/** The index of a full-text table shrinks whenever SQLite merges it. Its rows are in another table. */
const IS_INDEX = `EXISTS (SELECT 1 FROM (SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage = 0 LIMIT -1) AS v
  WHERE substr(t.name, 1, length(v.name) + 1) = v.name || '_' AND substr(t.name, length(v.name) + 2) IN
    ('data', 'idx', 'segments', 'segdir', 'docsize', 'stat', 'config', 'node', 'parent'))`;

/** The client writes its own queries, so that no name has to be quoted here. An index may need the application's collation. */
const COMMANDS = [
  '.output queries.sql',
  `SELECT printf('SELECT (SELECT count(*) FROM "%w" NOT INDEXED), %Q;', name, replace(name, char(10), ' ')) FROM sqlite_master AS t
    WHERE type = 'table' AND rootpage > 0 AND substr(name, 1, 7) <> 'sqlite_' AND NOT ${IS_INDEX} ORDER BY name;`,
  '.output counts.txt',
  'SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size;',
  '.read queries.sql',
];

/** Counts in the copy that lies in `folder`, so the rows are those of the dump. */
export async function countRows(clients: Clients, folder: string): Promise<Omit<DatabaseFacts, 'origin'>> {
  const call = sqlite3(folder, ['-readonly', '-cmd', '.bail off', `file:${COPY}?immutable=1`]);
  const { said } = await clients.attempt({ ...call, input: Readable.from([`${COMMANDS.join('\n')}\n`]) });
  if (said) clients.tell(`Not every table could be counted (${said}).`);
  const [bytesInUse, ...lines] = (await readFile(join(folder, 'counts.txt'), 'utf8')).split(/\r?\n/);
  const tables = lines.flatMap((line) => {
    const [, rows, name] = /^(\d+)\|(.*)$/s.exec(line) ?? [];
    return name === undefined ? [] : { name, rows: Number(rows) };
  });
  return { tables, bytesInUse: Number(bytesInUse) || undefined };
}
