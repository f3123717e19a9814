import { BadInput, Failure } from '../../base/failure.js';
import { theInput, withValue } from '../../base/front-end.js';
import { STANDARD_OUTPUT } from '../../base/standard-output.js';
import { quote } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { refuseDamaged } from '../../content/read/export-files.js';
import { writeOut } from '../../content/read/streams.js';
import { checkNewFile, writeNewFile } from '../../content/restore/new-file.js';
import { rowsOfTable } from '../../items/databases/table-rows.js';
import { countedAs } from '../../items/databases/tables/dumped-table.js';
import type { RestoreResult } from '../../report/results/restore.js';
import type { Session } from '../session.js';
import { clientsFor, StoredDump } from '../shared/load-dump.js';
import { itemsAskedFor } from '../shared/opened-backup.js';
import { chooseDump } from './load.js';
import type { Wanted } from './select.js';

type Written = Pick<RestoreResult, 'path' | 'files' | 'bytes' | 'table'>;

/** Checks the destination, and gives what brings one table of a backup's dump there. */
export async function prepareTable(
  session: Session<'restore'>,
  asked: string,
  keys: Keyring | undefined,
): Promise<(wanted: Wanted) => Promise<Written>> {
  const { into, dryRun, path } = session.options;
  refuseOtherInputs(session);
  const clients = clientsFor(session, keys);
  const dumpOf = (wanted: Wanted): { dump: StoredDump; path: string } => {
    const file = chooseDump(withoutOtherDumps(wanted, asked));
    refuseDamaged([file]);
    return { dump: new StoredDump(session, wanted.backup, file, keys), path: file.path };
  };
  if (into) {
    const find = await into.prepareTableLoad(clients);
    return async (wanted) => {
      const { dump } = dumpOf(wanted);
      const load = await find({ asked, dump });
      warnIfEmpty(session, load);
      if (!dryRun) await load.run();
      const table = { file: dump.name, name: load.name, rows: load.rows, restoredAs: load.restoredAs };
      return { path: into.label.replace(/^the database /, ''), files: 0, bytes: null, table };
    };
  }
  const file = path[0]?.written;
  if (file !== undefined) checkNewFile(file);
  return async (wanted) => {
    const { dump, path: stored } = dumpOf(wanted);
    const { name, rows, sql } = await rowsOfTable({ asked, dump }, clients);
    warnIfEmpty(session, { name, rows });
    const result = { path: file ?? '-', files: 1, table: { file: dump.name, name, rows, restoredAs: null } };
    if (dryRun) return { ...result, bytes: null };
    let bytes = 0;
    async function* measured(): AsyncGenerator<Buffer> {
      for await (const chunk of sql) {
        bytes += chunk.length;
        yield chunk;
      }
    }
    if (file === undefined) wanted.access.narrowOutput(STANDARD_OUTPUT, stored);
    await (file === undefined ? print(measured()) : writeNewFile(file, measured()));
    return { ...result, bytes };
  };
}

function warnIfEmpty({ observer }: Session, { name, rows }: { name: string; rows: number | null }): void {
  if (rows !== 0) return;
  observer.warn(
    `This backup has no row of ${quote(name)}. Try an earlier one, and check that ${theInput('dump-options')} do not leave its rows out.`,
  );
}

function refuseOtherInputs({ options }: Session<'restore'>): void {
  const { files, into, stdout, path, create, force, bestEffort, keepOwners } = options;
  if (files.length > 1) throw new BadInput('A table comes from one dump. Name only that.');
  const other = Object.entries({ create, force, 'best-effort': bestEffort }).find(([, isOn]) => isOn)?.[0];
  if (other !== undefined || !keepOwners) {
    const given = other === undefined ? withValue('keep-owners', false) : withValue(other);
    throw new BadInput(`${given} does not go with ${theInput('table')}. Leave it out.`);
  }
  if (path.length + Number(stdout) + Number(into !== undefined) !== 1) {
    throw new BadInput(
      `${theInput('table')} needs one place for its rows. Name a database with ${theInput('into')}, or a new file with ${theInput('path')}.`,
    );
  }
}

/** Where some dumps are known to have the table, those that are known to lack it are no choice. */
function withoutOtherDumps(wanted: Wanted, asked: string): Wanted {
  const having = new Map(
    itemsAskedFor(wanted.backup).flatMap(({ name, database }) => {
      const hasSchemas = database?.tables.every((table) => table.name.includes('.')) ?? false;
      return database ? [[name, countedAs(asked, database.tables, hasSchemas).length > 0] as const] : [];
    }),
  );
  if (![...having.values()].includes(true)) return wanted;
  return { ...wanted, files: wanted.files.filter(({ path }) => having.get(path) !== false) };
}

async function print(chunks: AsyncIterable<Buffer>): Promise<void> {
  try {
    for await (const chunk of chunks) writeOut(chunk);
  } catch (error) {
    if (!(error instanceof Failure) || error.changedSomething) throw error;
    throw new Failure(error.message, 'Do not use what was written to standard output.');
  }
}
