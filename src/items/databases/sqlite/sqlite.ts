import {
  closeSync,
  createReadStream,
  createWriteStream,
  fchmodSync,
  fsyncSync,
  linkSync,
  lstatSync,
  openSync,
  renameSync,
  statSync,
} from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { BadInput, errorCode, Failure, messageOf } from '../../../base/failure.js';
import { freeSpaceIn } from '../../../base/temporary-folder.js';
import { findProgram } from '../../../base/search-path.js';
import { requireWritable } from '../../../content/restore/destination.js';
import { createScratchFolder, removeScratchFolder } from '../../../git/plumbing/scratch-folder.js';
import { type Call, type Clients, inClientsWords, notInstalled } from '../clients.js';
import { openDump, type OpenedDump, peek } from '../dump-stream.js';
import type { Database, Dump, Load, ReadDump } from '../engine.js';
import { resolveUserPath } from '../../../base/user-paths.js';

/** In a folder of its own, so that no path has to be quoted for the client. */
const COPY = 'copy.sqlite';
const TABLES = "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND substr(name, 1, 7) <> 'sqlite_';";
const FULL = 'disk is full';
const WAIT_FOR_WRITER = '.timeout 60000';

/** The dump is a copy of the file. One in SQL would renumber rows, and cut text short at a NUL. */
export class Sqlite implements Database {
  readonly extension = 'sqlite';
  readonly label: string;
  readonly path: string;

  constructor(url: string, folder: string) {
    const path = url.replace(/^\w+:(\/\/)?/, '');
    if (path === '' || path === ':memory:') {
      throw new BadInput("the URL names no file. Write sqlite: and the file's path.");
    }
    this.path = resolveUserPath(path, folder);
    this.label = `the database ${this.path}`;
  }

  checkOptions(options: readonly string[]): void {
    if (options.length > 0) throw new BadInput('an SQLite database is copied whole, and takes no options.');
  }

  async prepareDump(clients: Clients): Promise<Dump> {
    const { path, label } = this;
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
    return {
      lacks: tables === 0 ? ['has no table. Check that the URL names the right file.'] : [],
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
          yield* createReadStream(join(folder, COPY), { highWaterMark: 2 ** 20 }) as AsyncIterable<Buffer>;
        } finally {
          removeScratchFolder(folder);
        }
      },
    };
  }

  prepareLoad(clients: Clients): Promise<Load> {
    const parent = dirname(this.path);
    findClient();
    this.requireFreeName();
    if (!statSync(parent, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Failure(`There is no folder ${parent}. Create it, or check the path in the URL.`);
    }
    requireWritable(parent);
    const open = (read: ReadDump): Promise<OpenedDump> => openDump(read(), 'SQLite', ['sqlite', 'sql']);
    const run: Load['run'] = async (read) => {
      // Beside its place, since a rename cannot cross file systems.
      const folder = createScratchFolder(parent);
      try {
        const { kind, chunks } = await open(read);
        if (kind === 'sql') await runScript(clients, folder, chunks);
        else await pipeline(chunks, createWriteStream(join(folder, COPY)));
        const tables = await check(clients, folder, "The backup's database", 'Use another backup.');
        this.moveIntoPlace(join(folder, COPY));
        return { tables, caveats: [] };
      } catch (error) {
        throw error instanceof Failure
          ? error
          : new Failure(`Cannot write to ${parent} (${messageOf(error)}). Check its space and permissions.`);
      } finally {
        removeScratchFolder(folder);
      }
    };
    return Promise.resolve({ run, rehearse: (read) => peek(open(read)) });
  }

  /** SQLite would apply the journal of an earlier database to the new one. */
  private requireFreeName(): void {
    const taken = ['', '-wal', '-journal']
      .map((ending) => this.path + ending)
      .find((name) => lstatSync(name, { throwIfNoEntry: false }));
    if (taken === undefined) return;
    throw new Failure(
      `Cannot load into ${this.label}: ${taken} exists, and a restore never replaces it. Move it away, or name a new file.`,
    );
  }

  private moveIntoPlace(copy: string): void {
    const descriptor = openSync(copy, 'r+');
    fchmodSync(descriptor, 0o600);
    fsyncSync(descriptor);
    closeSync(descriptor);
    this.requireFreeName();
    try {
      // Unlike a rename, this never replaces a file that has just appeared.
      linkSync(copy, this.path);
    } catch (error) {
      if (errorCode(error) === 'EEXIST') throw error;
      renameSync(copy, this.path);
    }
  }
}

function findClient(): string {
  const file = findProgram('sqlite3');
  if (file === undefined) throw notInstalled('sqlite3', 'the package sqlite3');
  return file;
}

/** The user's .sqliterc could change anything. */
function sqlite3(cwd: string, args: readonly string[]): Call {
  return { file: findClient(), cwd, args: ['-batch', '-bail', '-init', devNull, ...args] };
}

/** Fails if the copy is damaged, and else counts its tables. */
async function check(clients: Clients, folder: string, subject: string, wayOut: string): Promise<number> {
  const answer = await clients.attempt(
    sqlite3(folder, ['-readonly', `file:${COPY}?immutable=1`, TABLES, 'PRAGMA quick_check(3);']),
  );
  const [tables = '', ...findings] = answer.text.split(/\r?\n/);
  // An application's own collations and functions are unknown to the client, which says nothing about the file.
  const isUnchecked = /no such (collation|function|module|tokenizer)|unknown function/.test(
    answer.said + findings.join(),
  );
  if (isUnchecked && tables !== '') {
    clients.tell(`The copy could not be checked (${answer.said || findings.join(' | ')}).`);
  } else if (answer.fault !== undefined || findings.join() !== 'ok') {
    throw new Failure(
      `${subject} is damaged (${[...findings, answer.said].filter(Boolean).join(' | ')}). ${wayOut}`,
    );
  }
  return Number(tables);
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
