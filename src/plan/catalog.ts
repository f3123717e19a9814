import { getOrCreate, isDefined, maxBy, required } from '../base/collections.js';
import { BadInput, Failure } from '../base/failure.js';
import { listOf, quote, shortId } from '../base/words.js';
import { didYouMean } from '../policy/near-miss.js';
import type { Clock } from './calendar.js';
import type { Branches, Commit } from './commit.js';
import { branchHistory, mergeHistories } from './history.js';
import { isCopy } from './layout.js';

export interface CatalogEntry {
  backup: Commit;
  /** Every commit that stands for this backup. */
  commits: Commit[];
  branches: string[];
  pins: string[];
}

export interface Catalog {
  /** Each backup once, oldest first. */
  entries: CatalogEntry[];
  histories: Map<string, Commit[]>;
}

/** The backups on the given branches, on every branch that holds copies, and in the pins. */
export function buildCatalog(
  branches: Branches,
  known: readonly string[],
  pins: ReadonlyMap<string, Commit>,
): Catalog {
  const histories = new Map<string, Commit[]>();
  for (const branch of new Set([...known, ...branches.tips.keys()])) {
    const { backups } = branchHistory(branches, branch);
    if (known.includes(branch) ? backups.length > 0 : backups.some(isCopy)) histories.set(branch, backups);
  }
  const pinned = [...pins.values()].map((commit) => [commit]);
  const entries = new Map<string, CatalogEntry>();
  const entryFor = (backup: Commit): CatalogEntry =>
    getOrCreate(entries, backup.backupId, () => ({ backup, commits: [], branches: [], pins: [] }));
  mergeHistories([...histories.values(), ...pinned]).forEach(entryFor);
  for (const [branch, backups] of histories) {
    for (const backup of backups) {
      entryFor(backup).commits.push(backup);
      entryFor(backup).branches.push(branch);
    }
  }
  for (const [name, commit] of pins) {
    entryFor(commit).commits.push(commit);
    entryFor(commit).pins.push(name);
  }
  return { entries: [...entries.values()], histories };
}

export interface Choice {
  entry: CatalogEntry;
  by: 'newest' | 'pin' | 'id' | 'time';
  /** The time asked for, where it was chosen by time. */
  asked?: number;
}

/** Finds the backup that `at` means: a pin, a time or an id, in that order; by default the newest. */
export function chooseBackup(catalog: Catalog, at: string | undefined, { now, calendar }: Clock): Choice {
  const { entries } = catalog;
  const oldest = maxBy(entries, ({ backup }) => -backup.time);
  if (!oldest) throw new Failure('The repository holds no backup.');
  if (at === undefined) return { entry: newestOf(catalog), by: 'newest' };

  const pinned = entries.find(({ pins }) => pins.includes(at));
  if (pinned) return { entry: pinned, by: 'pin' };

  const interval = calendar.parse(at, now);
  if (interval) {
    const asked = interval.end - 1;
    const oldEnough = entries.filter(({ backup }) => backup.time <= asked);
    const entry = maxBy(oldEnough, ({ backup }) => backup.time);
    if (entry) return { entry, by: 'time', asked };
    throw new Failure(
      `No backup is as old as ${calendar.format(asked)} (${calendar.timezone}). ` +
        `The oldest is from ${calendar.format(oldest.backup.time)}; ask for that time or a later one.`,
    );
  }

  if (/^[0-9a-f]{4,64}$/i.test(at)) return { entry: byId(entries, at.toLowerCase()), by: 'id' };
  const pins = entries.flatMap((entry) => entry.pins);
  throw new BadInput(
    `at: ${quote(at)} is not a pin, a backup's id, or a time such as 2025-03-20, "2025-03-20 14:00" or "3 days ago".` +
      didYouMean(at, pins),
  );
}

/** Only a branch's last backup can be the newest, whatever a wrong clock wrote further down. */
function newestOf({ entries, histories }: Catalog): CatalogEntry {
  const lists = [...histories.values()];
  const tips = new Set(lists.map((backups) => backups.at(-1)?.backupId).filter(isDefined));
  const atTips = entries.filter(({ backup }) => tips.has(backup.backupId));
  return required(atTips.at(-1) ?? entries.at(-1), 'the newest backup');
}

function byId(entries: readonly CatalogEntry[], prefix: string): CatalogEntry {
  const matches = entries.filter(
    ({ backup, commits }) =>
      backup.backupId.startsWith(prefix) || commits.some(({ id }) => id.startsWith(prefix)),
  );
  const [match] = matches;
  if (!match) {
    throw new Failure(`No backup has the id ${prefix}. It may have been folded; "list" shows what is kept.`);
  }
  if (matches.length > 1) {
    const ids = matches.map(({ backup }) => shortId(backup.backupId));
    throw new BadInput(`at: ${prefix} could be ${listOf(ids)}. Give more of the id.`);
  }
  return match;
}
