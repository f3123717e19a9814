import { BadInput } from '../../base/failure.js';
import { ifStrayWord } from '../../base/front-end.js';
import { LIMITS } from '../../base/limits.js';
import { count, quote } from '../../base/words.js';

const UNITS = {
  years: { seconds: 31_557_600, spelling: /^(y|yrs?|years?)$/ },
  months: { seconds: 2_629_800, spelling: /^(mos?|mon|months?)$/ },
  weeks: { seconds: 604_800, spelling: /^(w|wks?|weeks?)$/ },
  days: { seconds: 86_400, spelling: /^(d|days?)$/ },
  hours: { seconds: 3600, spelling: /^(h|hrs?|hours?)$/ },
  minutes: { seconds: 60, spelling: /^(mins?|minutes?)$/ },
  seconds: { seconds: 1, spelling: /^(s|secs?|seconds?)$/ },
};
export type Unit = keyof typeof UNITS;
const UNIT_NAMES = Object.keys(UNITS) as Unit[];

export type Span = Partial<Record<Unit, number>>;
export type Duration = Span | 'forever';

const ISO_8601 = /^p(?:(\d+)y)?(?:(\d+)m)?(?:(\d+)w)?(?:(\d+)d)?(?:t(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?)?$/;
const AMOUNT_AND_UNIT = /(\d+) ?([a-z]+)(?:,? and |, ?| )?/gy;

/** Reads "36 hours", "8w", "1 year 6 months", "P10D" or "forever". Zero is refused. */
export function parseDuration(text: string): Duration {
  const words = text.trim().toLowerCase().replace(/\s+/g, ' ');
  if (words === 'forever') return 'forever';
  const span = parseIso(words) ?? parseWords(words);
  if (!span) {
    throw new BadInput(
      `${quote(text)} is not a duration such as "10 days", "8w", "P10D" or "forever".${/^\d+$/.test(words) ? ifStrayWord() : ''}`,
    );
  }
  return checkSpan(span, text);
}

export function checkSpan(span: Span, text: string): Span {
  const seconds = roughSeconds(span);
  if (seconds === 0) throw new BadInput(`${quote(text)} is zero. Give a longer duration.`);
  if (seconds > LIMITS.durationYears * UNITS.years.seconds) {
    throw new BadInput(`${quote(text)} is over ${LIMITS.durationYears} years. Write "forever" for no limit.`);
  }
  return span;
}

function parseIso(words: string): Span | undefined {
  const match = ISO_8601.exec(words);
  if (!match || !/\d/.test(words)) return undefined;
  return Object.fromEntries(UNIT_NAMES.map((unit, index) => [unit, Number(match[index + 1] ?? 0)]));
}

function parseWords(words: string): Span | undefined {
  const span: Span = {};
  let consumed = 0;
  for (const [part, amount = '', spelt = ''] of words.matchAll(AMOUNT_AND_UNIT)) {
    if (spelt === 'm') {
      throw new BadInput(`"${amount}m" is ambiguous. Write "${amount} minutes" or "${amount} months".`);
    }
    const unit = UNIT_NAMES.find((name) => UNITS[name].spelling.test(spelt));
    if (!unit || unit in span) return undefined;
    span[unit] = Number(amount);
    consumed += part.length;
  }
  return consumed > 0 && consumed === words.length ? span : undefined;
}

/** For comparing durations. Cutoffs come from the calendar instead. */
export function roughSeconds(duration: Duration): number {
  if (duration === 'forever') return Infinity;
  return UNIT_NAMES.reduce((sum, unit) => sum + (duration[unit] ?? 0) * UNITS[unit].seconds, 0);
}

export function describeDuration(duration: Duration): string {
  if (duration === 'forever') return duration;
  const parts = UNIT_NAMES.filter((unit) => duration[unit]);
  return parts.map((unit) => count(duration[unit] ?? 0, unit.slice(0, -1))).join(' ') || '0';
}
