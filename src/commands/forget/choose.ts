import { required } from '../../base/collections.js';
import { BadInput, Failure, withErrorContext } from '../../base/failure.js';
import { inputName, theInput, withValue } from '../../base/front-end.js';
import { count, isoTime, listOf, quote, shortId } from '../../base/words.js';
import { extendGraph } from '../../git/plumbing/graph.js';
import type { ChosenBackup } from '../../report/results/common.js';
import { summariseChoice, summariseEntry } from '../../report/summaries.js';
import { buildCatalog, type Catalog } from '../../rules/history/catalog.js';
import { type Choice, chooseBackup, looksLikeId } from '../../rules/history/choice.js';
import { backupIds, type Commit, nameOf } from '../../rules/history/commit.js';
import type { Interval } from '../../rules/time/calendar.js';
import { readUndoPoints } from '../../sets/backups/undo-points.js';
import { readMirrorIfPossible } from '../../sets/mirrors/removals.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { chooseBackupAndWarn } from '../shared/choice.js';
import { findRepeated, type Repeated, within } from './repeated.js';

interface ToForget {
  chosen: ChosenBackup;
  /** Oldest first. Empty where an earlier `forget` has removed them all. */
  backups: Commit[];
  /** Where this repeats an earlier `forget`: the ids that it removed. */
  done?: string[];
  /** Set if it is a range. */
  range?: Interval | undefined;
}

/** Chooses among the backups of the primary and of the given mirrors, and refuses whatever is in doubt. */
export async function chooseToForget(
  session: Session<'forget'>,
  state: RepositoryState,
  catalog: Catalog,
  at: string,
): Promise<ToForget> {
  const { from, clock } = session.options;
  // A single time must mean a backup that is kept. An id or a range also finds what only undo points still hold.
  const repeated = findRepeated(state.records.get(state.source), catalog, { from, at }, clock);
  const isExact = from !== undefined || looksLikeId(at) || repeated !== undefined;
  const elsewhere = [
    ...(await mirrorTips(session, state)),
    ...(isExact ? await undoPointTips(session, state) : []),
  ];
  const branches = [...catalog.histories.keys(), ...elsewhere.map(([name]) => name)];
  const tips = new Map([...state.tips, ...elsewhere]);
  const everywhere = elsewhere.length === 0 ? catalog : buildCatalog({ ...state, tips }, branches);
  const chosen = repeated
    ? chooseAgain(everywhere, repeated)
    : from === undefined
      ? chooseOne(session, everywhere, at)
      : chooseRange(session, everywhere, from, at);
  refuseLastOrPinned(session, catalog, backupIds(chosen.backups));
  return chosen;
}

type Tip = [name: string, id: string];

async function mirrorTips(session: Session, state: RepositoryState): Promise<Tip[]> {
  const tips: Tip[] = [];
  for (const mirror of session.mirrors) {
    const there = await readMirrorIfPossible(session, mirror, state);
    for (const branch of there?.catalog.histories.keys() ?? []) {
      tips.push([`${branch} on ${mirror.label}`, required(there?.state.tips.get(branch), 'a tip')]);
    }
  }
  return tips;
}

async function undoPointTips(session: Session, state: RepositoryState): Promise<Tip[]> {
  const points = await readUndoPoints(session, state);
  const tips = points
    .filter(({ source }) => source === state.source)
    .flatMap(({ name, moves }) =>
      moves.flatMap(({ branch, before }): Tip[] => (before ? [[`${branch} before ${name}`, before]] : [])),
    );
  await extendGraph(
    session.scratch.git,
    session.graph,
    tips.map(([, id]) => id),
  );
  return tips;
}

function chooseOne(session: Session, catalog: Catalog, at: string): ToForget {
  const choice = chooseBackupAndWarn(session, catalog, at);
  refuseDoubtfulChoice(session, catalog, choice, at);
  return { chosen: summariseChoice(choice), backups: [choice.entry.backup] };
}

/** An earlier run may have been stopped before it reached a mirror, or may have left undo points. */
function chooseAgain({ entries }: Catalog, { ids, last, by, range }: Repeated): ToForget {
  const left = entries.filter(({ backup }) => ids.includes(backup.backupId) || within(range)(backup));
  const entry = left.at(-1);
  const gone = {
    id: last.id,
    time: isoTime(last.time),
    subject: '',
    commit: last.id,
    bytes: null,
    added: null,
    verdict: null,
    mayLack: false,
    tiers: [],
    pins: [],
  };
  return {
    chosen: { backup: entry ? summariseEntry(entry) : gone, chosenBy: by, asked: null, secondsEarlier: null },
    backups: left.map(({ backup }) => backup),
    done: ids,
    range,
  };
}

/** A range goes by dates. An id or a pin stands for the date of its backup. */
function chooseRange(
  { advice, options: { clock } }: Session,
  catalog: Catalog,
  from: string,
  at: string,
): ToForget {
  const span = (text: string, input: string): { start: number; end: number; by: Choice['by'] } => {
    const parse = () => clock.calendar.parse(text, clock.now);
    const interval = catalog.pinOwners.has(text) ? undefined : withErrorContext(inputName(input), parse);
    if (interval) return { ...interval, by: 'time' };
    const { entry, by } = chooseBackup(catalog, text, { clock, advice }, input);
    return { start: entry.backup.time, end: entry.backup.time + 1, by };
  };
  const [{ start }, { end, by }] = [span(from, 'from'), span(at, 'at')];
  if (start >= end) {
    throw new BadInput(
      `${inputName('from')}: ${quote(from)} is later than ${theInput('at')}, ${quote(at)}. Swap them.`,
    );
  }
  const entries = catalog.entries.filter(({ backup }) => backup.time >= start && backup.time < end);
  const entry = entries.at(-1);
  if (!entry) {
    throw new Failure(
      `No backup is kept from ${quote(from)} to ${quote(at)}. ${advice.command('list')} shows what is kept.${ifEncrypted(catalog.entries)}`,
    );
  }
  return {
    chosen: summariseChoice(by === 'time' ? { entry, by, asked: end - 1 } : { entry, by }),
    backups: entries.map(({ backup }) => backup),
    range: { start, end },
  };
}

/** A time chooses the nearest earlier backup. That suits a restore, but a second `forget` would take a second backup. */
function refuseDoubtfulChoice(
  { advice, options: { clock } }: Session,
  { entries }: Catalog,
  { by, entry, asked = 0 }: Choice,
  at: string,
): void {
  if (by !== 'time') return;
  const { calendar, now } = clock;
  const { start, end } = required(calendar.parse(at, now), 'a time');
  const byId = `Choose by id, as in ${withValue('at', shortId(entry.backup.backupId))}.`;
  const within = entries.filter(({ backup }) => backup.time >= start && backup.time < end);
  if (within.length > 1) {
    const names = listOf(within.map(({ backup }) => nameOf(backup, clock)).reverse(), 5);
    throw new BadInput(
      `${inputName('at')}: ${quote(at)} has ${count(within.length, 'backup')}: ${names}. ${byId} To remove them all, add ${withValue('from', at)}.`,
    );
  }
  if (entry.backup.time < Math.min(start, calendar.periodOf(asked, 'day').start)) {
    throw new Failure(
      `No backup is kept of ${quote(at)}. ${advice.command('list')} shows what is kept.${ifEncrypted(entries)}`,
    );
  }
}

function ifEncrypted(entries: Catalog['entries']): string {
  return entries.some(({ backup }) => backup.snapshot?.encrypted)
    ? ' A later backup may still hold the rows of an expired night in its changes. A copy is rid of those.'
    : '';
}

function refuseLastOrPinned(
  { advice, options: { clock } }: Session,
  { entries, source }: Catalog,
  ids: ReadonlySet<string>,
): void {
  const chosen = entries.filter(({ backup }) => ids.has(backup.backupId));
  for (const { backup, pins } of chosen) {
    if (pins[0] === undefined) continue;
    throw new BadInput(
      `Backup ${nameOf(backup, clock)} is pinned as ${pins[0]}. Remove the pin first, with ${advice.command('pin', { name: pins[0], remove: true })}.`,
    );
  }
  const [first] = chosen;
  if (!first || chosen.length < entries.length) return;
  const what =
    chosen.length > 1 ? 'These are all the backups' : `Backup ${nameOf(first.backup, clock)} is the only one`;
  throw new BadInput(`${what} of ${source}. Store another first, or delete the branches.`);
}
