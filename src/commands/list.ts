import { Keyring } from '../content/keys.js';
import { Selection } from '../content/selection.js';
import { quotePath, rawPath } from '../git/trees.js';
import type { Catalog } from '../plan/catalog.js';
import type { ListResult } from '../report/report.js';
import { summariseEntry } from '../report/summaries.js';
import { readCatalog } from '../steps/catalog.js';
import { traceFiles } from '../steps/file-history.js';
import type { Session } from '../steps/session.js';

export async function list(session: Session<'list'>): Promise<ListResult> {
  const { survey, catalog } = await readCatalog(session);
  const { histories, entries } = catalog;
  return {
    command: 'list',
    source: survey.source,
    tiers: [...histories.keys()],
    backups:
      session.options.files.length > 0 ? await listChanges(session, catalog) : entries.map(summariseEntry),
  };
}

async function listChanges(session: Session<'list'>, catalog: Catalog): Promise<ListResult['backups']> {
  const { files, key } = session.options;
  const selection = new Selection(files);
  const versions = await traceFiles(session, catalog, selection, await Keyring.loadIfGiven(key));
  const seen = versions.flatMap(({ changes }) => changes.map(({ path }) => ({ path: rawPath(path) })));
  for (const name of selection.missingFrom(seen)) {
    session.observer.warn(
      `No backup that is kept has ${quotePath(name)}. Give its path from the top of the backup.`,
    );
  }
  return versions
    .filter(({ changes }) => changes.length > 0)
    .map(({ entry, changes }) => ({ ...summariseEntry(entry), changes }));
}
