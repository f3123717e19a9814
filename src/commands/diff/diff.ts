import { isDefined } from '../../base/collections.js';
import { theInput } from '../../base/front-end.js';
import { announcing } from '../../base/observer.js';
import { type Change, findChanges, kindOfChange } from '../../content/compare/changes.js';
import { knownSizes } from '../../content/compare/sizes.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { readContents, readListing } from '../../content/read/contents.js';
import { Selection } from '../../content/read/selection.js';
import { listPaths, readablePath } from '../../git/plumbing/paths.js';
import type { DiffResult, FileDifference, FileState } from '../../report/results/diff.js';
import { summariseChoice, summariseEntry, typeOfFile } from '../../report/summaries.js';
import { type Catalog, type CatalogEntry, isSurelyOwn } from '../../rules/history/catalog.js';
import { readCatalog } from '../../sets/backups/catalog.js';
import type { Session } from '../session.js';
import { openBackup, type OpenedBackup, refuseUnknownNames, reportDamage } from '../shared/opened-backup.js';
import { Trust } from '../shared/trust.js';
import { printPatch } from './patch.js';
import { tableChanges } from './tables.js';

export async function diff(given: Session<'diff'>): Promise<DiffResult> {
  const { options } = given;
  // A long patch would bury what is said after it.
  const session = options.patch ? { ...given, observer: announcing(given.observer) } : given;
  const keys = await Keyring.loadIfGiven(options.key);
  const selection = new Selection(options.files);
  const { state, catalog } = await readCatalog(session);
  const trust = await Trust.of(session, state, catalog, keys);
  const choice = trust.choose(options.at);
  const from = chooseFrom(session, catalog, trust, choice.entry);

  const open = (entry: CatalogEntry): Promise<OpenedBackup> =>
    openBackup(session, { catalog, selection, keys }, entry, options.patch ? readContents : readListing);
  const current = await open(choice.entry);
  trust.refuseStripped(choice, current.manifest);
  const old = from && (await open(from));
  const both = [old, current].filter(isDefined);
  for (const opened of both.toReversed()) reportDamage(session, opened);
  refuseUnknownNames(selection, both);
  for (const { title, skipped } of both.filter((opened) => opened.skipped.length > 0)) {
    session.observer.warn(`The ${title} skipped ${listPaths(skipped)}, which counts as missing from it.`);
  }

  const changes = await findChanges(session, old ?? { line: [], files: [] }, current);
  const compared = { ...summariseChoice(choice), from: from ? summariseEntry(from) : null };
  if (options.patch) {
    await printPatch(session, { compared, changes, keys, oldLine: old?.line ?? [], newLine: current.line });
  }
  const differences = await summariseChanges(session, changes, old, current);
  return {
    command: 'diff',
    source: state.source,
    ...compared,
    changes: differences,
    tables: old ? tableChanges(old, current) : [],
  };
}

function chooseFrom(
  session: Session<'diff'>,
  catalog: Catalog,
  trust: Trust,
  to: CatalogEntry,
): CatalogEntry | undefined {
  const { options, observer } = session;
  const { entries } = catalog;
  if (options.from === undefined) {
    const sound = new Set(trust.sound());
    const earlier = entries.slice(0, entries.indexOf(to));
    const previous = earlier.findLast((entry) => isSurelyOwn(catalog, entry) && sound.has(entry));
    if (!previous) observer.notice('No earlier backup is kept, so every file counts as added.');
    return previous;
  }
  const { entry } = trust.choose(options.from, 'from');
  if (entry === to) {
    observer.warn(`This compares a backup with itself. Choose an earlier one with ${theInput('from')}.`);
  } else if (entries.indexOf(entry) > entries.indexOf(to)) {
    observer.notice(
      `The backup of ${theInput('from')} is the later one, so the changes are shown in reverse.`,
    );
  }
  return entry;
}

async function summariseChanges(
  { scratch }: Session,
  changes: readonly Change[],
  old: OpenedBackup | undefined,
  current: OpenedBackup,
): Promise<FileDifference[]> {
  const filesOn = (side: 'before' | 'after'): BackupFile[] =>
    changes.map((change) => change[side]).filter(isDefined);
  const oldSizes = old && (await knownSizes(scratch, old, filesOn('before')));
  const newSizes = await knownSizes(scratch, current, filesOn('after'));
  const stateOf = (file: BackupFile | undefined, sizes: Map<string, number> | undefined): FileState | null =>
    file ? { type: typeOfFile(file), bytes: sizes?.get(file.path) ?? null } : null;
  return changes.map(({ path, before, after }) => ({
    path: readablePath(path),
    change: kindOfChange(before, after),
    before: stateOf(before, oldSizes),
    after: stateOf(after, newSizes),
  }));
}
