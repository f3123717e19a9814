import { count, secondsOf } from '../base/words.js';
import { Calendar } from '../rules/time/calendar.js';

/** Part of the JSON that users' scripts read. */
export interface RunFacts {
  /** Null for `discover`. */
  repository: string | null;
  dryRun: boolean;
  now: string;
  timezone: string;
}

export type Cell = string | number;

/** A report in a form that the log and the step summary can both show. All text in it is untrusted. */
export type Block =
  | { kind: 'heading' | 'sentence'; text: string }
  | { kind: 'table'; head: string[]; rows: Cell[][] }
  | { kind: 'picture'; lines: string[] };

export const heading = (text: string): Block => ({ kind: 'heading', text });
export const sentence = (text: string): Block => ({ kind: 'sentence', text });

/** What every description needs: times on the user's clocks, and tables that fit. */
export class Page {
  readonly now: number;
  readonly dryRun: boolean;
  private readonly calendar: Calendar;

  constructor(
    facts: RunFacts,
    private readonly mostRows: number,
    /** Set for a night's log, which is read only if it is short. */
    readonly isBrief = false,
  ) {
    this.now = secondsOf(facts.now);
    this.dryRun = facts.dryRun;
    this.calendar = new Calendar(facts.timezone);
  }

  time(iso: string | null): string {
    return iso === null ? '-' : this.calendar.format(secondsOf(iso));
  }

  timeAndZone(iso: string): string {
    return `${this.time(iso)} ${this.calendar.timezone}`;
  }

  /** Too long a table shows its last rows, which are the newest. */
  table<T>(head: string[], items: readonly T[], toRow: (item: T) => Cell[]): Block[] {
    if (items.length === 0) return [];
    const leftOut = Math.max(0, items.length - this.mostRows);
    const table: Block = { kind: 'table', head, rows: items.slice(leftOut).map(toRow) };
    const note = sentence(`${count(leftOut, 'earlier row')} did not fit here. The JSON report has them all.`);
    return leftOut > 0 ? [note, table] : [table];
  }
}
