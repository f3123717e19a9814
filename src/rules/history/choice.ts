import type { Advice } from '../../base/advice.js';
import { maxBy, required } from '../../base/collections.js';
import { BadInput, Failure, withErrorContext } from '../../base/failure.js';
import { ifStrayWord, inputName, withValue } from '../../base/front-end.js';
import { didYouMean } from '../../base/near-miss.js';
import { listOf, quote, shortId } from '../../base/words.js';
import type { Clock } from '../time/calendar.js';
import { isFutureDated } from '../time/future-dates.js';
import { type Catalog, type CatalogEntry, isSurelyOwn } from './catalog.js';
import { backupIds, isCopy, nameOf } from './commit.js';
import { outOfOrder } from './out-of-order.js';

export interface Choice {
  entry: CatalogEntry;
  by: 'newest' | 'pin' | 'id' | 'time';
  /** The time asked for, where it was chosen by time. */
  asked?: number;
  /** Says which backup was skipped, and why. */
  caveat?: string | undefined;
}

/** Finds the backup that `at` means: a pin, a time or an id, in that order; by default the newest. Messages call it `input`. */
export function chooseBackup(
  catalog: Catalog,
  at: string | undefined,
  { clock, advice }: { clock: Clock; advice: Advice },
  input = 'at',
): Choice {
  const { entries } = catalog;
  if (entries.length === 0) throw new Failure('The repository holds no backup.');
  if (at === undefined) return newestOf(catalog, clock);

  const pinned = entries.find(({ pins }) => pins.includes(at));
  if (pinned) return { entry: pinned, by: 'pin' };
  const owner = catalog.pinOwners.get(at);
  if (owner !== undefined) {
    throw new BadInput(
      `${at} is not a pin of ${catalog.source}, but of ${owner}. Use ${withValue('source', owner)}.`,
    );
  }
  const interval = withErrorContext(inputName(input), () => clock.calendar.parse(at, clock.now));
  if (interval) return byTime(catalog, interval.end - 1, clock, input);
  if (looksLikeId(at)) return { entry: byId(catalog, at.toLowerCase(), input, advice), by: 'id' };
  const pins = entries.flatMap((entry) => entry.pins);
  throw new BadInput(
    `${inputName(input)}: ${quote(at)} is not a pin, a backup's id, or a time such as 2025-03-20, "2025-03-20 14:00" or "3 days ago".` +
      (didYouMean(at, pins) || ifStrayWord()),
  );
}

export function looksLikeId(text: string): boolean {
  return /^[0-9a-f]{4,64}$/i.test(text);
}

/** Only a branch's last backup can be the newest, whatever a wrong clock wrote further down. */
function newestOf({ entries, histories, source }: Catalog, clock: Clock): Choice {
  const tips = backupIds([...histories.values()].flatMap((backups) => backups.slice(-1)));
  const atTips = entries.filter(({ backup }) => tips.has(backup.backupId));
  const onSource = histories.get(source) ?? [];
  const tip = onSource.at(-1);
  let entry = required(atTips.at(-1) ?? entries.at(-1), 'the newest backup');
  if (!tip) return { entry, by: 'newest' };

  // After an old clone's force push, the source's tip is an old backup, and only the tiers have the later ones.
  const parent = onSource.at(-2);
  if (entry.backup.backupId === tip.backupId && parent && !tip.folded) {
    const ids = backupIds(onSource);
    const since = entries.findIndex(({ backup }) => backup.backupId === parent.backupId);
    const skipped = entries
      .slice(since + 1)
      .filter(({ backup, branches }) => branches.length > 0 && !ids.has(backup.backupId));
    entry =
      skipped.findLast(({ backup }) => backup.time > tip.time && !isFutureDated(backup, clock.now)) ?? entry;
  }
  const isSetBack = isCopy(entry.backup) && entry.backup.backupId !== tip.backupId;
  const caveat =
    `Passed over ${nameOf(tip, clock)}, the tip of ${source}: ${listOf(entry.branches)} had a later backup. ` +
    `An old clone may have force-pushed. To get that backup anyway, use ${withValue('at', shortId(tip.backupId))}.`;
  return { entry, by: 'newest', caveat: isSetBack ? caveat : undefined };
}

function byTime(catalog: Catalog, asked: number, clock: Clock, input: string): Choice {
  const { now, calendar } = clock;
  const entries = catalog.entries.filter((entry) => isSurelyOwn(catalog, entry));
  const newest = newestOf(catalog, clock);
  // Whatever its clock said, the newest backup was made by now.
  if (asked >= now && newest.entry.backup.time <= now) {
    const isLatest = !entries.some(({ backup }) => backup.time > now && backup.time <= asked);
    if (isLatest) return { ...newest, by: 'time', asked };
  }

  const plausible = entries.filter(({ backup }) => !isFutureDated(backup, Math.max(now, asked)));
  const odd = outOfOrder(
    plausible.map(({ backup }) => backup),
    plausible.map(({ commits }) => 1 + Math.min(...commits.map(({ folded }) => folded?.count ?? 0))),
  );
  const inOrder = plausible.filter(({ backup }) => !odd.has(backup));
  const latestOf = (some: readonly CatalogEntry[]): CatalogEntry | undefined =>
    maxBy(
      some.filter(({ backup }) => backup.time <= asked),
      ({ backup }) => backup.time,
    );
  const [entry, byDateAlone] = [latestOf(inOrder), latestOf(plausible)];
  const caveat =
    byDateAlone && byDateAlone !== entry
      ? `Passed over ${nameOf(byDateAlone.backup, clock)}: its date is out of order with its neighbours in the history, ` +
        `as after a late push or with a wrong clock. To get it anyway, use ${withValue(input, shortId(byDateAlone.backup.backupId))}.`
      : undefined;
  if (entry) return { entry, by: 'time', asked, caveat };
  const oldest = required(inOrder[0] ?? catalog.entries[0], 'a backup').backup;
  throw new Failure(
    `No backup is as old as ${calendar.format(asked)} (${calendar.timezone}). ` +
      `The oldest is from ${calendar.format(oldest.time)}. Ask for that time or a later one.${caveat ? ` ${caveat}` : ''}`,
  );
}

function byId({ entries, forgotten }: Catalog, prefix: string, input: string, advice: Advice): CatalogEntry {
  const matches = entries.filter(
    ({ backup, commits }) =>
      backup.backupId.startsWith(prefix) || commits.some(({ id }) => id.startsWith(prefix)),
  );
  const [match] = matches;
  if (!match) {
    const why = [...forgotten].some((id) => id.startsWith(prefix))
      ? 'It was forgotten'
      : 'It may have been folded';
    throw new Failure(
      `No backup has the id ${prefix}. ${why}; ${advice.command('list')} shows what is kept.`,
    );
  }
  if (matches.length > 1) {
    const ids = matches.map(({ backup }) => shortId(backup.backupId));
    throw new BadInput(`${inputName(input)}: ${prefix} could be ${listOf(ids)}. Give more of the id.`);
  }
  return match;
}
