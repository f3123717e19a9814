import { isDefined, required } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { isoTime, secondsOf } from '../../base/words.js';
import type { Move } from '../../rules/plan/undo.js';
import type { Clock } from '../../rules/time/calendar.js';
import type { Duration } from '../../rules/time/duration.js';
import { readObjects } from '../plumbing/objects.js';
import { BRANCHES, type RefChange, type RefListing, refsUnder, UNDO_POINTS } from '../plumbing/refs.js';
import type { Scratch } from '../plumbing/scratch.js';
import { writeCarrier } from './carrier.js';

export interface UndoPoint {
  /** "20250320T120000Z-7". The number orders points even where `now` stood still or went back. */
  name: string;
  ref: string;
  id: string;
  time: number;
  number: number;
}

const NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z-(\d+)$/;
const MOVE = /^Moved: refs\/heads\/([^ \n]+) (none|[0-9a-f]{40,64}) ([0-9a-f]{40,64})$/gm;

const RECORD_MOVE = /^Recorded: (refs\/backup-rotator\/setup\/[^ \n]+) (none|[0-9a-f]{40,64})$/gm;

const FORGOT = /^Forgot: ([0-9a-f]{40,64})$/gm;
const EXPIRES = /^Expires: (\S+)$/m;

const TITLES = { rotate: 'Undo point of the rotation', forget: 'Undo point of forget' };

export interface Rotation extends UndoPoint {
  moves: Move[];
  command: 'rotate' | 'forget';
  /** The records that it changed, and what each was before. Undefined for one that it created. */
  records: [ref: string, id: string | undefined][];
  /** The ids of the backups that it recorded as forgotten. */
  forgot: string[];
  /** Infinity for never. Undefined where its release did not say. */
  expires: number | undefined;
}

/** Oldest first. The names say enough, so nothing is fetched. */
export function listUndoPoints(refs: RefListing): UndoPoint[] {
  return [...refsUnder(refs.ids, UNDO_POINTS)]
    .filter(([name]) => NAME.test(name))
    .map(([name, id]) => ({
      name,
      ref: UNDO_POINTS + name,
      id,
      time: secondsOf(name.replace(NAME, '$1-$2-$3T$4:$5:$6Z')),
      number: Number(name.replace(NAME, '$7')),
    }))
    .filter(({ time }) => !Number.isNaN(time))
    .sort((a, b) => a.number - b.number || a.time - b.time);
}

/** When an undo point that is made now expires. */
export function expiryOf({ clock, undoWindow }: { clock: Clock; undoWindow: Duration | undefined }): number {
  return undoWindow ? clock.calendar.after(clock.now, undoWindow) : clock.now;
}

interface Undoable extends Pick<Rotation, 'command' | 'moves'> {
  /** The commits that the new ones were made from. The repository must have them. */
  originals: readonly string[];
  records: readonly RefChange[];
  forgot?: readonly string[];
  now: number;
  expires: number;
}

export function writeUndoPoint(
  scratch: Scratch,
  refs: RefListing,
  { command, moves, originals, records, forgot = [], now, expires }: Undoable,
): { ref: string; id: string } {
  const number = (listUndoPoints(refs).at(-1)?.number ?? 0) + 1;
  const lines = moves.map(
    ({ branch, before, after }) => `Moved: ${BRANCHES}${branch} ${before ?? 'none'} ${after}\n`,
  );
  lines.push(...records.map(({ ref, from }) => `Recorded: ${ref} ${from ?? 'none'}\n`));
  const facts = [
    ...forgot.map((id) => `Forgot: ${id}\n`),
    `Expires: ${expires === Infinity ? 'never' : isoTime(expires)}\n`,
  ];
  const id = writeCarrier(scratch, {
    parents: [...moves.map(({ before }) => before), ...originals, ...records.map(({ from }) => from)].filter(
      isDefined,
    ),
    message: `${TITLES[command]} at ${isoTime(now)}\n\n${lines.join('')}${facts.join('')}`,
    time: now,
  });
  return { ref: `${UNDO_POINTS}${isoTime(now).replace(/[-:]/g, '')}-${number}`, id };
}

/** What each point's rotation did. The points must have been fetched. */
export async function readRotations(scratch: Scratch, points: readonly UndoPoint[]): Promise<Rotation[]> {
  const ids = points.map(({ id }) => id);
  const contents = await readObjects(scratch.git, ids);
  return points.map((point) => {
    const text = required(contents.get(point.id), 'an undo point').toString();
    const matches = [...text.matchAll(MOVE)];
    if (matches.length === 0) {
      throw new Failure(`The undo point ${point.name} names no branch, so it cannot be used.`);
    }
    const moves = matches.map(([, branch = '', before, after = '']) => ({
      branch,
      before: before === 'none' ? undefined : before,
      after,
    }));
    const [, expiry = ''] = EXPIRES.exec(text) ?? [];
    const expires = expiry === 'never' ? Infinity : secondsOf(expiry);
    return {
      ...point,
      expires: Number.isNaN(expires) ? undefined : expires,
      forgot: [...text.matchAll(FORGOT)].map(([, id = '']) => id),
      command: text.includes(`\n\n${TITLES.forget} `) ? 'forget' : 'rotate',
      moves,
      records: [...text.matchAll(RECORD_MOVE)].map(([, ref = '', id]) => [
        ref,
        id === 'none' ? undefined : id,
      ]),
    };
  });
}

/** `moves` has each branch after the one that feeds it. A push that is cut short must have moved the source last. */
export function changesOf(moves: readonly Move[], source: string): RefChange[] {
  return moves
    .toReversed()
    .sort((a, b) => Number(a.branch === source) - Number(b.branch === source))
    .map(({ branch, before, after }) => ({ ref: BRANCHES + branch, from: before, to: after }));
}
