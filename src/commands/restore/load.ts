import { BadInput, Failure } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { isRegularFile } from '../../git/plumbing/trees.js';
import type { Database } from '../../items/databases/engine.js';
import type { RestoreResult } from '../../report/results/restore.js';
import type { Session } from '../session.js';
import { clientsFor, DUMP_NAME, loadAndCount, StoredDump } from '../shared/load-dump.js';
import type { Wanted } from './select.js';

/** Checks that the server is there, and gives what loads a backup's dump into it. */
export async function prepareLoad(
  session: Session<'restore'>,
  database: Database,
  keys: Keyring | undefined,
): Promise<(wanted: Wanted) => Promise<Pick<RestoreResult, 'path' | 'files' | 'bytes' | 'loaded'>>> {
  const { options, observer } = session;
  const { files, create, bestEffort, keepOwners } = options;
  if (files.length > 1) throw new BadInput('One restore loads one dump. Name only that.');
  const load = await database.prepareLoad(clientsFor(session, keys), {
    create,
    bestEffort,
    keepOwners,
    isTest: false,
  });
  return async (wanted) => {
    const dump = new StoredDump(session, wanted.backup, chooseDump(wanted), keys);
    const result = { path: database.label.replace(/^the database /, ''), files: 1 };
    if (options.dryRun) {
      for (const caveat of await load.rehearse(dump)) observer.warn(caveat);
      return { ...result, bytes: null, loaded: { file: dump.name, tables: null, rows: null } };
    }
    const { loaded, caveats, problems } = await loadAndCount(load, dump);
    for (const caveat of caveats) observer.warn(caveat);
    for (const problem of problems) observer.problem(problem);
    if (loaded.tables === 0) {
      observer.warn(`${dump.name} holds no table. Check the job that made it, and try an earlier backup.`);
    }
    return { ...result, bytes: dump.bytes, loaded };
  };
}

/** A file that is named counts as a dump, whatever its name. */
export function chooseDump({ files, selection, carried, backup }: Wanted): BackupFile {
  const regular = files.filter(isRegularFile);
  const named = regular.find(({ path }) => selection.names.has(path));
  const alike = regular.filter(({ path }) => DUMP_NAME.test(path));
  // A person's schema.sql may lie beside the night's dump.
  const stored = alike.filter(({ path }) => !carried.includes(path));
  const dumps = named ? [named] : stored.length > 0 ? stored : alike;
  const [dump] = dumps;
  if (dump && dumps.length === 1) {
    // The signature vouches for the night's work, and not for what anyone had committed before it.
    if (!backup.backup.snapshot?.signed || !carried.includes(dump.path)) return dump;
    throw new Failure(
      `${readablePath(dump.path)} only carried over into this backup, so it may not be the job's. Load the backup that stored it, ` +
        `or restore it to a folder and read it first.`,
    );
  }
  const names = (dumps.length > 0 ? dumps : regular).map(({ path }) => readablePath(path));
  const finding = dumps.length > 0 ? 'several dumps:' : 'no file that is named like a dump. It has';
  throw new BadInput(
    `The backup has ${finding} ${listOf(names) || 'no file'}. Name the one to load, as in ${withValue('files', names[0] ?? 'database.sql')}.`,
  );
}
