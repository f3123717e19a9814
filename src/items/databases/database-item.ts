import { theInput } from '../../base/front-end.js';
import { shortHash } from '../../base/short-hash.js';
import { listOf } from '../../base/words.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { shapeOf } from '../../rules/history/file-names.js';
import { type Item, type Runner, storeOutput } from '../item.js';
import { Clients } from './clients.js';
import { type Database, NO_TABLE } from './engine.js';
import { watchingLocks } from './lock-watch.js';

/** A database whose dump is a file of the backup. */
export interface NamedDatabase {
  name: string;
  /** As in a tree. */
  path: string;
  database: Database;
  /** Where its client runs, if not in the current folder. */
  cwd: string | undefined;
  /** Set where the URL stood for every database of its server. */
  isOneOfAll?: boolean;
}

/** `options` are further arguments for the dump program. */
export function databaseItem(
  runner: Runner,
  { path, database, cwd, isOneOfAll }: NamedDatabase,
  options: readonly string[],
): Item {
  const { observer } = runner;
  const name = readablePath(path);
  return {
    kind: 'database',
    name: path,
    async store(writer) {
      observer.progress(`Dumping ${database.label}`);
      const dump = await database.prepareDump(new Clients(runner, cwd, name), options);
      const chunks = watchingLocks(observer, database.label, dump);
      const map = database.mapTables?.();
      const file = await storeOutput(writer, runner, path, map?.watch(chunks) ?? chunks);
      const { lacks: found, withPasswords = [], ...counted } = await dump.review();
      if (withPasswords.length > 0 && !writer.encrypts) {
        observer.warn(
          `The dump ${name} is not encrypted, and has the passwords of ${listOf(withPasswords, 3)}. Whoever reads the repository can use them. Give ${theInput('key')}.`,
        );
      }
      // Most servers have an empty database of their own.
      const lacks = found
        .filter((lack) => !isOneOfAll || lack.kind !== NO_TABLE.kind)
        .map(({ kind, finding, wayOut }) => ({
          id: shortHash('dump', shapeOf(path), kind),
          says: `the dump ${name} is not whole (${kind})`,
          detail: `the dump ${name} ${finding}`,
          wayOut,
        }));
      return {
        files: [file],
        unreadable: [],
        lacks,
        database: {
          origin: shortHash(database.origin),
          ...counted,
          ...(map && { tables: map.withRanges(counted.tables) }),
        },
      };
    },
  };
}
