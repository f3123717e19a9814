import { Keyring } from '../content/crypto/keys.js';
import { Selection } from '../content/read/selection.js';
import { listPaths, quotePath, rawPath } from '../git/plumbing/paths.js';
import type { ListResult } from '../report/results/list.js';
import { summariseEntry } from '../report/summaries.js';
import { describeAlarm } from '../rules/alarms/standing.js';
import type { Catalog } from '../rules/history/catalog.js';
import { readCatalog } from '../sets/backups/catalog.js';
import { traceFiles } from '../sets/backups/file-history.js';
import type { Session } from './session.js';
import { alarmsOf } from './shared/verdicts.js';

export async function list(session: Session<'list'>): Promise<ListResult> {
  const { state, catalog } = await readCatalog(session);
  const { histories, entries } = catalog;
  for (const alarm of alarmsOf(state, catalog)) {
    session.observer.warn(describeAlarm(alarm, session.options.clock, session.advice));
  }
  return {
    command: 'list',
    source: state.source,
    tiers: [...histories.keys()],
    ...(session.options.files.length > 0
      ? await listChanges(session, catalog)
      : { backups: entries.map(summariseEntry) }),
  };
}

async function listChanges(
  session: Session<'list'>,
  catalog: Catalog,
): Promise<Pick<ListResult, 'backups' | 'held'>> {
  const { files, key } = session.options;
  const selection = new Selection(files);
  const [keys, namesakes] = [await Keyring.loadIfGiven(key), new Set<string>()];
  const versions = await traceFiles(session, catalog, selection, keys, (path) => namesakes.add(path));
  const seen = versions.flatMap(({ changes }) => changes.map(({ path }) => ({ path: rawPath(path) })));
  for (const name of selection.missingFrom(seen)) {
    session.observer.warn(`No kept backup has ${quotePath(name)}. Give its path from the top of the backup.`);
  }
  // A secret must not seem to be gone when its folder has only moved.
  if (namesakes.size > 0) {
    const paths = [...namesakes].map((path) => ({ path }));
    session.observer.notice(
      `Kept backups have that name elsewhere too, and those are not counted: ${listPaths(paths, 5)}.`,
    );
  }
  const backups = versions
    .filter(({ changes }) => changes.length > 0)
    .map(({ entry, changes }) => ({ ...summariseEntry(entry), changes }));
  return { backups, held: { by: versions.filter(({ holdsAny }) => holdsAny).length, of: versions.length } };
}
