import type { ListResult } from '../report/report.js';
import { summariseEntry } from '../report/summaries.js';
import { readCatalog } from '../steps/catalog.js';
import type { Session } from '../steps/session.js';

export async function list(session: Session): Promise<ListResult> {
  const { survey, catalog } = await readCatalog(session);
  const { histories, entries } = catalog;
  return {
    command: 'list',
    source: survey.source,
    tiers: [...histories.keys()],
    backups: entries.map(summariseEntry),
  };
}
