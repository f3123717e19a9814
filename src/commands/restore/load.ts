import { BadInput, Failure } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { exportFiles } from '../../content/read/export-files.js';
import { streamOf } from '../../content/read/streams.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { isRegularFile } from '../../git/plumbing/trees.js';
import { environmentWithout } from '../../inputs/environment.js';
import { Clients } from '../../items/databases/clients.js';
import type { Database, ReadDump } from '../../items/databases/engine.js';
import type { RestoreResult } from '../../report/results/restore.js';
import type { Session } from '../session.js';
import { DUMP_NAME, type Wanted } from './select.js';

/** Checks that the database is there and empty, and gives what loads a backup's dump into it. */
export async function prepareLoad(
  session: Session<'restore'>,
  database: Database,
  keys: Keyring | undefined,
): Promise<(wanted: Wanted) => Promise<Pick<RestoreResult, 'path' | 'files' | 'bytes' | 'loaded'>>> {
  const { options, observer, scratch } = session;
  if (options.files.length > 1) throw new BadInput('One restore loads one dump. Name only that.');
  const clients = new Clients(environmentWithout(options, keys?.identities), scratch.folder, (said) => {
    observer.notice(said);
  });
  const load = await database.prepareLoad(clients);
  return async (wanted) => {
    const dump = chooseDump(wanted);
    const result = { path: database.label.replace(/^the database /, ''), files: 1 };
    const file = readablePath(dump.path);
    let bytes = 0;
    const read: ReadDump = ({ isCheck } = { isCheck: options.dryRun }) =>
      streamOf(async (target) => {
        const exported = await exportFiles(
          session,
          { ...wanted, files: [dump], isWhole: false, isCheck },
          target,
        );
        if (exported.files === 0) throw new Failure(`${file} could not be read.`);
        bytes = exported.bytes;
      });
    if (options.dryRun) {
      await load.rehearse(read);
      return { ...result, bytes: null, loaded: { file, tables: null } };
    }
    const { tables, caveats } = await load.run(read);
    for (const caveat of caveats) observer.warn(caveat);
    if (tables === 0) {
      observer.warn(`${file} holds no table. Check the job that made it, and try an earlier backup.`);
    }
    return { ...result, bytes, loaded: { file, tables } };
  };
}

/** A file that is named counts as a dump, whatever its name. */
function chooseDump({ files, selection, carried }: Wanted): BackupFile {
  const regular = files.filter(isRegularFile);
  const named = regular.find(({ path }) => selection.names.has(path));
  const alike = regular.filter(({ path }) => DUMP_NAME.test(path));
  // A person's schema.sql may lie beside the night's dump.
  const stored = alike.filter(({ path }) => !carried.includes(path));
  const dumps = named ? [named] : stored.length > 0 ? stored : alike;
  if (dumps[0] && dumps.length === 1) return dumps[0];
  const names = (dumps.length > 0 ? dumps : regular).map(({ path }) => readablePath(path));
  const finding = dumps.length > 0 ? 'several dumps:' : 'no file that is named like a dump. It has';
  throw new BadInput(
    `The backup has ${finding} ${listOf(names) || 'no file'}. Name the one to load, as in ${withValue('files', names[0] ?? 'database.sql')}.`,
  );
}
