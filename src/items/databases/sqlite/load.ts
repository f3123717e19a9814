import {
  closeSync,
  createWriteStream,
  fchmodSync,
  fsyncSync,
  linkSync,
  lstatSync,
  openSync,
  renameSync,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { errorCode, Failure, messageOf } from '../../../base/failure.js';
import { freeSpaceIn } from '../../../base/temporary-folder.js';
import { requireWritable } from '../../../content/restore/destination.js';
import { createScratchFolder, removeScratchFolder } from '../../../git/plumbing/scratch-folder.js';
import { type Clients, inClientsWords } from '../clients.js';
import { close, openDump, type OpenedDump } from '../dump-stream.js';
import type { DumpFile, Load, ReadDump } from '../engine.js';
import { check, COPY, findClient, FULL, sqlite3, type SqliteFile, TABLES } from './client.js';
import { countRows } from './rows.js';

const JOURNALS = ['-wal', '-journal'];

export function prepareLoad(file: SqliteFile, clients: Clients): Promise<Load> {
  const parent = dirname(file.path);
  findClient();
  requireFreeName(file);
  if (!statSync(parent, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`There is no folder ${parent}. Create it, or check the path in the URL.`);
  }
  requireWritable(parent);
  const open = (read: ReadDump): Promise<OpenedDump> => openDump(read(), 'SQLite', ['sqlite', 'sql']);
  const run: Load['run'] = async (dump) => {
    // Beside its place, since a rename cannot cross file systems.
    const folder = createScratchFolder(parent);
    try {
      const { kind, chunks } = await open(dump.read);
      if (kind === 'sql') await runScript(clients, folder, chunks);
      else {
        await pipeline(chunks, createWriteStream(join(folder, COPY)));
        await applyJournals(clients, folder, dump);
      }
      const tables = await check(clients, folder, "The backup's database", 'Use another backup.');
      const counted = dump.tables ? (await countRows(clients, folder)).tables : [];
      moveIntoPlace(file, join(folder, COPY));
      return { tables, counted, caveats: [], failures: [] };
    } catch (error) {
      throw error instanceof Failure
        ? error
        : new Failure(`Cannot write to ${parent} (${messageOf(error)}). Check its space and permissions.`);
    } finally {
      removeScratchFolder(folder);
    }
  };
  const rehearse: Load['rehearse'] = async ({ read }) => {
    await close(await open(read));
    return [];
  };
  return Promise.resolve({ run, rehearse });
}

/** In a stored folder, the newest rows may be in a file beside the database. */
async function applyJournals(clients: Clients, folder: string, dump: DumpFile): Promise<void> {
  const journals = JOURNALS.flatMap((ending) => {
    const read = dump.beside(ending);
    return read ? { ending, read } : [];
  });
  for (const { ending, read } of journals) {
    await pipeline(read(), createWriteStream(join(folder, COPY + ending)));
  }
  if (journals.length === 0) return;
  const answer = await clients.attempt(sqlite3(folder, [COPY, TABLES, 'PRAGMA wal_checkpoint(TRUNCATE);']));
  if (answer.fault === undefined) return;
  throw new Failure(
    `The database's journal could not be applied: sqlite3 ${inClientsWords(answer)}. Use another backup.`,
  );
}

/** SQLite would apply the journal of an earlier database to the new one. */
function requireFreeName(file: SqliteFile): void {
  const taken = ['', ...JOURNALS]
    .map((ending) => file.path + ending)
    .find((name) => lstatSync(name, { throwIfNoEntry: false }));
  if (taken === undefined) return;
  throw new Failure(
    `Cannot load into ${file.label}: ${taken} exists, and a restore never replaces it. Move it away, or name a new file.`,
  );
}

function moveIntoPlace(file: SqliteFile, copy: string): void {
  const descriptor = openSync(copy, 'r+');
  fchmodSync(descriptor, 0o600);
  fsyncSync(descriptor);
  closeSync(descriptor);
  requireFreeName(file);
  try {
    // Unlike a rename, this never replaces a file that has just appeared.
    linkSync(copy, file.path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    renameSync(copy, file.path);
  }
}

/** For the output of .dump, as `from-command` or plain git may have stored it. */
async function runScript(clients: Clients, folder: string, script: AsyncIterable<Buffer>): Promise<void> {
  let end = '';
  async function* input(): AsyncGenerator<Buffer | string> {
    for await (const chunk of script) {
      end = (end + chunk.toString('latin1', Math.max(0, chunk.length - 64))).slice(-64);
      yield chunk;
    }
    // This fails if the dump was cut off inside its transaction.
    yield '\n;BEGIN; COMMIT;\n';
  }
  // Safe mode forbids shell commands and other files. A dump of a full-text table must write to the schema.
  const call = sqlite3(folder, ['-safe', '-cmd', '.dbconfig defensive off', COPY]);
  const answer = await clients.attempt({ ...call, input: input() });
  if (answer.said.includes('unknown option: -safe')) {
    throw new Failure(
      "This sqlite3 is too old to forbid a dump's shell commands. Install version 3.37 or later.",
    );
  }
  if (answer.fault !== undefined) {
    const wayOut = answer.said.includes(FULL)
      ? freeSpaceIn(dirname(folder))
      : 'Check that it is a whole dump of SQLite.';
    throw new Failure(`The load ${inClientsWords(answer)}. ${wayOut}`);
  }
  if (/\nROLLBACK;[^\n]*\s*$/.test(end)) {
    throw new Failure('The dump ends in ROLLBACK, so sqlite3 had failed to make it. Use another backup.');
  }
}
