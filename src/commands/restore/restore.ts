import { BadInput } from '../../base/failure.js';
import { inputName, theInput, withValue } from '../../base/front-end.js';
import { announcing } from '../../base/observer.js';
import { isoTime } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { Exported } from '../../content/read/export-files.js';
import { checkDestination } from '../../content/restore/destination.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { requireInput } from '../../inputs/options.js';
import { Page } from '../../report/blocks.js';
import { toLines } from '../../report/plain-text.js';
import { type ChosenBackup, describeChoice } from '../../report/results/common.js';
import type { RestoreResult } from '../../report/results/restore.js';
import { summariseChoice } from '../../report/summaries.js';
import { readCatalog } from '../../sets/backups/catalog.js';
import type { Session } from '../session.js';
import { warnIfBroken } from '../shared/broken-backups.js';
import { Trust } from '../shared/trust.js';
import { alarmsOfSound, refuseUnderAlarm, warnIfNotGood } from '../shared/verdicts.js';
import { prepareLoad } from './load.js';
import { select, type Wanted } from './select.js';
import { prepareTable } from './table.js';
import { writeToFolder, writeToStandardOutput } from './write-files.js';

type Written = Pick<RestoreResult, 'path' | 'files' | 'bytes' | 'loaded' | 'table'>;

export async function restore(given: Session<'restore'>): Promise<RestoreResult> {
  const { options } = given;
  const session = options.stdout ? { ...given, observer: announcing(given.observer) } : given;
  const keys = await Keyring.loadIfGiven(options.key);
  const write = await prepareDestination(session, keys);
  const { state, catalog } = await readCatalog(session);
  const trust = await Trust.of(session, state, catalog, keys);
  if (options.at === undefined) refuseUnderAlarm(session, alarmsOfSound(state, catalog, trust.sound()));
  const choice = trust.choose(options.at);
  const chosen = summariseChoice(choice);
  if (options.stdout) announceChoice(session, chosen);
  const wanted = await select(session, catalog, choice.entry, { keys, isChecking: trust.isChecking });
  trust.refuseStripped(choice, wanted.backup.manifest);
  warnIfNotGood(session, state, catalog, choice.entry);
  await warnIfBroken(session, state.source, wanted.line);
  const written = await write(wanted);
  const carried = wanted.carried.map(readablePath);
  return {
    command: 'restore',
    source: state.source,
    ...chosen,
    ...written,
    carriedOver: carried.filter((path) => path === ((written.loaded ?? written.table)?.file ?? path)),
    skipped: wanted.skipped.map(({ path, reason }) => ({ path: readablePath(path), reason })),
  };
}

/** With `--stdout`, a reader such as psql acts on the data at once, so the user must see all this before it. */
function announceChoice(
  { observer, options: { clock, dryRun } }: Session<'restore'>,
  chosen: ChosenBackup,
): void {
  const page = new Page(
    { dryRun, now: isoTime(clock.now), timezone: clock.calendar.timezone, repository: null },
    0,
  );
  for (const line of toLines([describeChoice(chosen, page)])) observer.announce?.('result', line);
}

/** A destination that will not do is refused before anything is fetched. */
async function prepareDestination(
  session: Session<'restore'>,
  keys: Keyring | undefined,
): Promise<(wanted: Wanted) => Promise<Written>> {
  const { options } = session;
  const summary = (path: string, { files }: Wanted, written: Exported | undefined): Written => ({
    path,
    ...(written ?? { files: files.length, bytes: null }),
  });
  refuseMixedDestinations(session);
  if (options.table !== undefined) return prepareTable(session, options.table, keys);
  if (options.into) return prepareLoad(session, options.into, keys);
  if (options.stdout) {
    if (options.files.length !== 1 || options.path.length > 0) {
      throw new BadInput(
        `${theInput('stdout')} writes one file. Name exactly one, and leave out ${theInput('path')}.`,
      );
    }
    return async (wanted) => summary('-', wanted, await writeToStandardOutput(session, wanted));
  }
  if (options.path.length > 1) {
    throw new BadInput(`${inputName('path')}: restore writes to one folder. Give only that.`);
  }
  const folder = requireInput(
    options.path[0]?.written,
    `restore needs the folder to write to. Name it with ${theInput('path')}, or a database with ${theInput('into')}.`,
  );
  checkDestination(folder, options);
  return async (wanted) => summary(folder, wanted, await writeToFolder(session, wanted, folder));
}

function refuseMixedDestinations({ options }: Session<'restore'>): void {
  if (options.into && (options.stdout || options.path.length > 0 || options.force)) {
    const other = options.stdout ? 'stdout' : options.force ? 'force' : 'path';
    throw new BadInput(
      `${theInput('into')} loads a dump into a database, and writes no files. Leave out ${theInput(other)}.`,
    );
  }
  if (!options.into && (options.create || !options.keepOwners)) {
    const given = options.create ? withValue('create') : withValue('keep-owners', false);
    throw new BadInput(`${given} is for a database. Name that with ${theInput('into')}.`);
  }
}
