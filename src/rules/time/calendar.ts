import { Temporal } from 'temporal-polyfill';
import { getOrCreate } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { quote } from '../../base/words.js';
import { inIsoForm, isMonth } from './date-forms.js';
import { type Duration, parseDuration } from './duration.js';
import type { Era, Period } from './period.js';

/** From `start` up to but not including `end`. Like all times in this project, in seconds since 1970. */
export interface Interval {
  start: number;
  end: number;
}

const HOUR = 3600;
const DATE = /^\d{4}-\d\d-\d\d$/;
const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(z|utc|[+-]\d\d(?::?\d\d)?)?$/;

const secondsOf = (moment: { epochMilliseconds: number }): number =>
  Math.floor(moment.epochMilliseconds / 1000);

/** Days, weeks and durations as they fall in one time zone. */
export class Calendar {
  readonly timezone: string;
  private readonly cutoffs = new Map<string, number>();
  private readonly periods = new Map<string, Interval>();
  private readonly labels = new Map<number, number>();
  // Backups come in runs of one period, and time zone arithmetic is slow.
  private readonly lastPeriod = new Map<Period, Interval>();

  constructor(timezone: string) {
    try {
      this.timezone = Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(timezone).timeZoneId;
    } catch {
      throw new BadInput(
        `${quote(timezone)} is not a known time zone. Use an IANA name such as Europe/Berlin.`,
      );
    }
  }

  periodOf(time: number, period: Period): Interval {
    let interval = this.lastPeriod.get(period);
    if (!interval || time < interval.start || time >= interval.end) {
      interval = period === 'hour' ? this.hourOf(time) : this.knownDatesAround(time, period);
      this.lastPeriod.set(period, interval);
    }
    return interval;
  }

  /** Names a period so that the same day, week, month or year has the same label in every zone. */
  labelOf(time: number, period: Period): number {
    const { start } = this.periodOf(time, period);
    if (period === 'hour') return start;
    return getOrCreate(this.labels, start, () => Date.parse(this.zoned(start).toPlainDate().toString()));
  }

  before(time: number, duration: Duration): number {
    if (duration === 'forever') return -Infinity;
    if (Object.keys(duration).length === 0) return time;
    return getOrCreate(this.cutoffs, `${time} ${JSON.stringify(duration)}`, () =>
      secondsOf(this.zoned(time).subtract(duration)),
    );
  }

  after(time: number, duration: Duration): number {
    return duration === 'forever' ? Infinity : secondsOf(this.zoned(time).add(duration));
  }

  /** "2025-03-20 12:00", on this zone's clocks. */
  format(time: number): string {
    return this.zoned(time).toPlainDateTime().toString({ smallestUnit: 'minute' }).replace('T', ' ');
  }

  /** Reads a month, a date, a time, "yesterday" or "3 days ago". Each lasts as long as its smallest unit. */
  parse(text: string, now: number): Interval | undefined {
    const words = inIsoForm(text);
    if (words === 'today') return this.periodOf(now, 'day');
    if (words === 'yesterday') return this.periodOf(this.before(now, { days: 1 }), 'day');
    try {
      if (isMonth(words)) return this.periodOf(this.startOf(Temporal.PlainDate.from(`${words}-01`)), 'month');
      if (DATE.test(words)) return this.periodOf(this.startOf(Temporal.PlainDate.from(words)), 'day');
      const start = this.parseInstant(words, now);
      const length = DATE_AND_TIME.exec(words)?.[2]?.length === 'hh:mm'.length ? 60 : 1;
      return start === undefined || !Number.isFinite(start) ? undefined : { start, end: start + length };
    } catch (error) {
      if (error instanceof BadInput) throw error;
      throw new BadInput(
        `${quote(text)} is not a date that exists. Write it as 2025-03-20 or 2025-03-20T12:00:00Z.`,
      );
    }
  }

  private parseInstant(words: string, now: number): number | undefined {
    if (words === 'now') return now;
    if (words.endsWith(' ago')) return this.before(now, parseDuration(words.slice(0, -' ago'.length)));
    const [, date, time, offset] = DATE_AND_TIME.exec(words) ?? [];
    if (date === undefined || time === undefined) return undefined;
    return secondsOf(
      offset === undefined
        ? Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(this.timezone)
        : Temporal.Instant.from(`${date}T${time}${offset.replace('utc', 'z')}`),
    );
  }

  // Counted from midnight, so that the hour which repeats at the end of summer time is two periods.
  private hourOf(time: number): Interval {
    const day = this.periodOf(time, 'day');
    const start = time - ((time - day.start) % HOUR);
    return { start, end: Math.min(start + HOUR, day.end) };
  }

  // Several tiers, and several passes, ask about the same days.
  private knownDatesAround(time: number, period: Exclude<Period, 'hour'>): Interval {
    const key = `${period} ${Math.floor(time / HOUR)}`;
    let interval = this.periods.get(key);
    if (!interval || time < interval.start || time >= interval.end) {
      this.periods.set(key, (interval = this.datesAround(time, period)));
    }
    return interval;
  }

  private datesAround(time: number, period: Exclude<Period, 'hour'>): Interval {
    const date = this.zoned(time).toPlainDate();
    const position = { day: 1, week: date.dayOfWeek, month: date.day, year: date.dayOfYear }[period];
    const first = date.subtract({ days: position - 1 });
    return { start: this.startOf(first), end: this.startOf(first.add({ [`${period}s`]: 1 })) };
  }

  private startOf(date: Temporal.PlainDate): number {
    return secondsOf(date.toZonedDateTime(this.timezone));
  }

  private zoned(time: number): Temporal.ZonedDateTime {
    return Temporal.Instant.fromEpochMilliseconds(time * 1000).toZonedDateTimeISO(this.timezone);
  }
}

const calendars = new Map<string, Calendar>();

export function calendarOf(timezone: string): Calendar {
  return getOrCreate(calendars, timezone, () => new Calendar(timezone));
}

/** The calendar in which a backup of this time is sampled: a change of zone holds only for later ones. */
export function calendarAt(time: number, earlier: readonly Era[] | undefined, current: Calendar): Calendar {
  const era = earlier?.find(({ until }) => time <= until);
  return era ? calendarOf(era.zone) : current;
}

/** The moment and the zone that a run judges by. Planning never reads the real clock. */
export interface Clock {
  now: number;
  calendar: Calendar;
}
