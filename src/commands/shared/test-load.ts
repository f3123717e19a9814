import { explainStep, Failure } from '../../base/failure.js';
import { inputName, theInput } from '../../base/front-end.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { readContents } from '../../content/read/contents.js';
import { Selection } from '../../content/read/selection.js';
import { isRegularFile } from '../../git/plumbing/trees.js';
import type { Clients } from '../../items/databases/clients.js';
import { close, openAnyDump } from '../../items/databases/dump-stream.js';
import type { ServerDatabase } from '../../items/databases/engine.js';
import { testName } from '../../items/databases/new-database.js';
import type { LoadSummary } from '../../report/results/common.js';
import type { Catalog, CatalogEntry } from '../../rules/history/catalog.js';
import type { Session } from '../session.js';
import { DUMP_NAME, loadAndCount, StoredDump } from './load-dump.js';
import { openBackup, type OpenedBackup } from './opened-backup.js';

const TEST = { create: true, bestEffort: false, keepOwners: true, isTest: true };

export interface TestLoad {
  servers: readonly ServerDatabase[];
  clients: Clients;
  keys: Keyring | undefined;
  /** Whether a backup without a dump is in order, as one source of several. */
  mayLackDumps: boolean;
}

export interface Tested {
  loads: LoadSummary[];
  problems: string[];
}

/** Loads each dump of a backup into a database that is then dropped. One that fails stops no other. */
export async function testLoad(
  session: Session,
  catalog: Catalog,
  entry: CatalogEntry,
  test: TestLoad,
): Promise<Tested> {
  const { keys } = test;
  const tested: Tested = { loads: [], problems: [] };
  const backup = await openBackup(
    session,
    { catalog, selection: new Selection([]), keys },
    entry,
    readContents,
  );
  const files = dumpsOf(backup);
  if (files.length === 0 && !test.mayLackDumps) {
    tested.problems.push(
      `${inputName('test-load')}: the ${backup.title} has no file that is known to be a dump. Store it with ${theInput('database')}.`,
    );
  }
  const cleared = new Set<ServerDatabase>();
  const dumps = files.map((file) => new StoredDump(session, backup, file, keys));
  for (const dump of dumps) {
    try {
      const server = await serverFor(dump, test.servers);
      if (!server) {
        session.observer.notice(`${dump.name} is of SQLite, which needs no test load.`);
        continue;
      }
      session.observer.progress(`Test-loading ${dump.name}`);
      if (!cleared.has(server)) await server.clearTestLoads(test.clients);
      cleared.add(server);
      const otherDumps = dumps.filter((other) => other !== dump).map(({ read }) => read);
      const load = await server.named(testName()).prepareLoad(test.clients, { ...TEST, otherDumps });
      const { loaded, problems } = await loadAndCount(load, dump);
      if (problems.length === 0) tested.loads.push(loaded);
      tested.problems.push(...problems.map((problem) => `The test load failed. ${problem}`));
    } catch (error) {
      tested.problems.push(`The test load of ${dump.name} failed. ${explainStep(error)}`);
    }
  }
  return tested;
}

/** Those of databases. Or else what commands gave under such names, or the one file that has such a name. */
function dumpsOf({ backup: { snapshot }, all, carried }: OpenedBackup): BackupFile[] {
  const databases = snapshot?.items?.filter(({ kind }) => kind === 'database') ?? [];
  if (databases.length > 0) return all.filter(({ path }) => databases.some(({ name }) => name === path));
  const named = all.filter(
    (file) => isRegularFile(file) && DUMP_NAME.test(file.path) && !carried.includes(file.path),
  );
  const ofCommands = named.filter(({ path }) => snapshot?.dumps?.some((dump) => dump.path === path));
  return ofCommands.length > 0 ? ofCommands : named.length === 1 ? named : [];
}

/** Undefined for SQLite. */
async function serverFor(
  dump: StoredDump,
  servers: readonly ServerDatabase[],
): Promise<ServerDatabase | undefined> {
  if (dump.name.endsWith('.sqlite')) return undefined;
  // The load itself refuses a dump of another kind.
  if (dump.tables && servers.length === 1) return servers[0];
  const opened = await openAnyDump(dump.read({ isCheck: true }));
  await close(opened);
  if (opened.writer === 'SQLite') return undefined;
  const server = servers.find(({ engine }) => engine === (opened.writer ?? engine));
  if (server) return server;
  throw new Failure(
    `It is a dump of ${opened.writer ?? 'SQL'}. Add a line with such a server to ${theInput('test-load')}.`,
  );
}
