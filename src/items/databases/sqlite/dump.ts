import { createReadStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../../../base/failure.js';
import { freeSpaceIn } from '../../../base/temporary-folder.js';
import { createScratchFolder, removeScratchFolder } from '../../../git/plumbing/scratch-folder.js';
import { type Clients, inClientsWords } from '../clients.js';
import { type Dump, NO_TABLE } from '../engine.js';
import { check, COPY, FULL, sqlite3, type SqliteFile, TABLES } from './client.js';
import { countRows } from './rows.js';

const WAIT_FOR_WRITER = '.timeout 60000';

export async function prepareDump(file: SqliteFile, clients: Clients): Promise<Dump> {
  const { path, label } = file;
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new Failure(`There is no file ${path}. Check the path in the URL.`);
  }
  const run = async (cwd: string, ...commands: string[]): Promise<string> => {
    const answer = await clients.attempt(sqlite3(cwd, ['-readonly', path, WAIT_FOR_WRITER, ...commands]));
    if (answer.fault === undefined) return answer.text;
    const wayOut = answer.said.includes(FULL)
      ? freeSpaceIn()
      : "Check the file and its permissions, and that sqlite3 is as new as your application's SQLite.";
    throw new Failure(`Cannot copy ${label}: sqlite3 ${inClientsWords(answer)}. ${wayOut}`);
  };
  const tables = Number(await run(clients.scratchFolder, TABLES));
  let counted: Awaited<ReturnType<typeof countRows>> = { tables: [] };
  return {
    review: () => Promise.resolve({ ...counted, lacks: tables === 0 ? [NO_TABLE] : [] }),
    async *chunks() {
      const folder = createScratchFolder(clients.scratchFolder);
      try {
        // Outside a read transaction, the copy starts over at each write, and may never end.
        await run(folder, `BEGIN; ${TABLES}`, `.backup ${COPY}`);
        await check(
          clients,
          folder,
          `No backup was made, as ${label}`,
          'Repair it, or restore it from a backup.',
        );
        counted = await countRows(clients, folder);
        yield* createReadStream(join(folder, COPY), { highWaterMark: 2 ** 20 }) as AsyncIterable<Buffer>;
      } finally {
        removeScratchFolder(folder);
      }
    },
  };
}
