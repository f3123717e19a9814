import { knownSizes } from '../content/compare/sizes.js';
import { Keyring } from '../content/crypto/keys.js';
import { Selection } from '../content/read/selection.js';
import { readablePath } from '../git/plumbing/paths.js';
import type { ShowResult } from '../report/results/show.js';
import { summariseChoice, summariseItem, typeOfFile } from '../report/summaries.js';
import { readCatalog } from '../sets/backups/catalog.js';
import type { Session } from './session.js';
import { warnOfOverrides, warnOfSkipped } from './shared/caveats.js';
import { itemsAskedFor, openBackup, refuseUnknownNames, reportDamage } from './shared/opened-backup.js';
import { Trust } from './shared/trust.js';
import { warnIfNotGood } from './shared/verdicts.js';

export async function show(session: Session<'show'>): Promise<ShowResult> {
  const { options } = session;
  const keys = await Keyring.loadIfGiven(options.key);
  const selection = new Selection(options.files);
  const { state, catalog } = await readCatalog(session);
  const trust = await Trust.of(session, state, catalog, keys);
  const choice = trust.choose(options.at);
  const opened = await openBackup(session, { catalog, selection, keys }, choice.entry);
  trust.refuseStripped(choice, opened.manifest);
  reportDamage(session, opened);
  refuseUnknownNames(selection, [opened]);
  warnIfNotGood(session, state, catalog, choice.entry);
  warnOfSkipped(session, opened.skipped);
  warnOfOverrides(session, opened.overrides);

  const sizes = await knownSizes(session.scratch, opened, opened.files);
  const carried = new Set(opened.carried);
  return {
    command: 'show',
    source: state.source,
    ...summariseChoice(choice),
    items: itemsAskedFor(opened).map((item) => ({
      ...summariseItem(item),
      tables: item.database?.tables.map(({ name, rows }) => ({ name, rows })) ?? null,
    })),
    files: opened.files.map((file) => ({
      path: readablePath(file.path),
      type: typeOfFile(file),
      bytes: sizes.get(file.path) ?? null,
      split: file.chunked?.parts[0]?.name !== undefined,
      encrypted: file.chunked?.encrypted ?? false,
      carriedOver: carried.has(file.path),
    })),
    skipped: opened.skipped.map(({ path, reason }) => ({ path: readablePath(path), reason })),
  };
}
