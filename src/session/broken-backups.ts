import { shortId } from '../base/words.js';
import type { Catalog, CatalogEntry } from '../history/catalog.js';
import { nameOf } from '../history/commit.js';
import { NEARLY_EMPTY_BYTES } from '../retention/last-good.js';
import type { Session } from './session.js';
import { StatsReader } from './stats-reader.js';

/** Whoever needs a backup may not know that its job had broken. */
export async function warnIfNearlyEmpty(
  session: Session<'restore'>,
  { source, entries }: Catalog,
  chosen: CatalogEntry,
): Promise<void> {
  const { observer, options } = session;
  const backups = entries.slice(0, entries.indexOf(chosen) + 1).map(({ backup }) => backup);
  // The files are in place, so a fault in this must not fail the run.
  const good = await new StatsReader(session, source).lastWithContent(backups).catch(() => undefined);
  if (!good) return;
  observer.warn(
    `This backup has no file over ${NEARLY_EMPTY_BYTES} bytes, as from a broken job. ` +
      `The last before it with content is ${nameOf(good, options.clock)}: give at ${shortId(good.backupId)}.`,
  );
}
