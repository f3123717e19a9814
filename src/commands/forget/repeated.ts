import { maxBy } from '../../base/collections.js';
import { withErrorContext } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import type { Catalog } from '../../rules/history/catalog.js';
import { looksLikeId } from '../../rules/history/choice.js';
import type { Commit } from '../../rules/history/commit.js';
import type { SetupRecord } from '../../rules/policy/record.js';
import type { Clock, Interval } from '../../rules/time/calendar.js';

/** A request that an earlier `forget` has met. */
export interface Repeated {
  range: Interval | undefined;
  ids: string[];
  last: { id: string; time: number };
  by: 'id' | 'time';
}

interface Forgotten {
  id: string;
  /** The backup's own. The record leaves it out where a backup that stays has it too. */
  time: number | undefined;
}

/** Run again, a `forget` must not go on to the backup that has moved up into the forgotten one's place. */
export function findRepeated(
  record: SetupRecord | undefined,
  catalog: Catalog,
  { from, at }: { from: string | undefined; at: string },
  clock: Clock,
): Repeated | undefined {
  const forgotten = [...(record?.forgettings ?? [])]
    .filter(([, { isUndone }]) => !isUndone)
    .map(([id, { dates }]) => ({ id, time: dates?.to }))
    .sort((a, b) => (a.time ?? 0) - (b.time ?? 0));
  if (forgotten.length === 0 || [from ?? at, at].some((text) => catalog.pinOwners.has(text))) {
    return undefined;
  }
  const earlier = new EarlierForgets(forgotten, catalog, clock);
  const range = from === undefined ? undefined : earlier.wholeRange(from, at);
  const found = from === undefined ? earlier.named(at) : forgotten.filter(within(range));
  const last = found.at(-1);
  return (
    last && {
      ids: found.map(({ id }) => id),
      last: { id: last.id, time: last.time ?? clock.now },
      by: earlier.timeOf(at, 'at') ? 'time' : 'id',
      range,
    }
  );
}

export function within(interval: Interval | undefined): (one: { time: number | undefined }) => boolean {
  return ({ time = NaN }) => interval !== undefined && time >= interval.start && time < interval.end;
}

class EarlierForgets {
  private readonly kept: Commit[];

  constructor(
    private readonly forgotten: readonly Forgotten[],
    catalog: Catalog,
    private readonly clock: Clock,
  ) {
    this.kept = catalog.entries.flatMap(({ commits }) => commits);
  }

  /** The forgotten backup that `at` would mean if it were still there, as a list of one at most. */
  named(at: string): Forgotten[] {
    const asked = this.timeOf(at, 'at');
    if (!asked) return this.withId(at);
    if (this.kept.some(within(asked))) return [];
    // A time stands for the nearest earlier backup of its day.
    const start = Math.min(asked.start, this.clock.calendar.periodOf(asked.end - 1, 'day').start);
    const nearest = maxBy(this.kept.filter(within({ ...asked, start })), ({ time }) => time);
    return this.forgotten.filter(within({ ...asked, start: nearest ? nearest.time + 1 : start })).slice(-1);
  }

  /** The range, if no backup of it is kept. */
  wholeRange(from: string, at: string): Interval | undefined {
    const [first, last] = [this.spanOf(from, 'from'), this.spanOf(at, 'at')];
    const range = first && last && { start: first.start, end: last.end };
    return this.kept.some(within(range)) ? undefined : range;
  }

  timeOf(text: string, input: string): Interval | undefined {
    return withErrorContext(inputName(input), () => this.clock.calendar.parse(text, this.clock.now));
  }

  private spanOf(text: string, input: string): Interval | undefined {
    const time = this.withId(text)[0]?.time;
    return this.timeOf(text, input) ?? (time === undefined ? undefined : { start: time, end: time + 1 });
  }

  private withId(text: string): Forgotten[] {
    const matches = (id: string): boolean => looksLikeId(text) && id.startsWith(text.toLowerCase());
    const found = this.forgotten.filter(({ id }) => matches(id));
    const isKept = this.kept.some(({ id, backupId }) => matches(id) || matches(backupId));
    return isKept || found.length > 1 ? [] : found;
  }
}
