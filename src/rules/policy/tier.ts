import { BadInput, withErrorContext } from '../../base/failure.js';
import { quote } from '../../base/words.js';
import {
  checkSpan,
  describeDuration,
  type Duration,
  parseDuration,
  roughSeconds,
  type Span,
  type Unit,
} from '../time/duration.js';
import { type Era, type Period, PERIODS } from '../time/period.js';
import { checkRefName, parseChoice } from './names.js';
export type Sample = Period | 'all';

const FREQUENCIES = {
  fast: { unit: 'seconds', amount: 5 },
  minutely: { unit: 'minutes', amount: 1 },
  slow: { unit: 'minutes', amount: 5 },
  hourly: { unit: 'hours', amount: 1 },
  daily: { unit: 'days', amount: 1 },
  weekly: { unit: 'weeks', amount: 1 },
  monthly: { unit: 'months', amount: 1 },
  yearly: { unit: 'years', amount: 1 },
} satisfies Record<string, { unit: Unit; amount: number }>;
export type Frequency = keyof typeof FREQUENCIES;
export const FREQUENCY_NAMES = Object.keys(FREQUENCIES) as Frequency[];

const DEFAULT_KEEP_LAST = 3;
const BY_COUNT = /^(?:last )?(\d+) ?(?:backup|snapshot|commit)s?$/i;

export interface Tier {
  name: string;
  branch: string;
  /** Zero if the tier keeps by count. `keepLast` is then that count. */
  keep: Duration;
  keepLast: number;
  frequency: Frequency | undefined;
  /** Undefined leaves it to the frequency and the layout. */
  sample: Sample | undefined;
  source: string | undefined;
  earlierZones?: readonly Era[];
  /** Whether a run spelt it out, so that no conf file gave it. */
  isInline?: boolean;
  /** Where a run leaves it out: whether its feeder keeps only what it would pick, and not all that it has yet to see. */
  waitsForPicksOnly?: boolean;
}

export type SettingName = 'keep' | 'interval' | 'frequency' | 'sample' | 'keepLast' | 'branch' | 'source';
export interface Setting {
  value: string;
  /** The setting as the user spelt it, such as "KEEP=10". */
  written: string;
  place: string;
}
export type Settings = Partial<Record<SettingName, Setting>>;

export function addSetting(settings: Settings, name: SettingName, setting: Setting): void {
  const earlier = settings[name];
  if (earlier && earlier.value !== setting.value) {
    throw new BadInput(
      `${setting.written} contradicts ${earlier.written} (${earlier.place}). Keep one of them.`,
    );
  }
  settings[name] = setting;
}

/** Conf files and inline tiers both end here, so that they cannot differ in meaning. */
export function buildTier(name: string, settings: Settings, place: string): Tier {
  const read = <T>(key: SettingName, parse: (setting: Setting) => T): T | undefined => {
    const setting = settings[key];
    return setting && withErrorContext(setting.place, () => parse(setting));
  };
  const statedFrequency = read('frequency', ({ value }) =>
    value === name && !FREQUENCY_NAMES.some((known) => known === name)
      ? undefined
      : parseChoice(value, FREQUENCY_NAMES),
  );
  const frequency = statedFrequency ?? FREQUENCY_NAMES.find((known) => known === name);
  const counted = read('keep', (setting) => parseKeep(setting, frequency));
  const interval = read('interval', ({ value, written }) => {
    const duration = parseDuration(value.replace(/ ago$/i, ''));
    if (counted && roughSeconds(counted) !== roughSeconds(duration)) {
      throw new BadInput(`${written} contradicts ${settings.keep?.written ?? ''}. Keep one of them.`);
    }
    return duration;
  });
  const keep = interval ?? counted;
  if (!keep) {
    throw new BadInput(`${place}: nothing says how long to keep backups. Add a line such as KEEP=10.`);
  }
  const lastOnes = BY_COUNT.exec(settings.keep?.value ?? '')?.[1];
  const keepLast = read('keepLast', (setting) => {
    if (lastOnes === undefined || lastOnes === setting.value) return parseKeepLast(setting);
    throw new BadInput(`${setting.written} contradicts ${settings.keep?.written ?? ''}. Keep one of them.`);
  });
  return {
    name,
    keep,
    frequency,
    branch: read('branch', ({ value }) => checkRefName(value, 'branch')) ?? statedFrequency ?? name,
    source: read('source', ({ value }) => checkRefName(value, 'branch')),
    sample: read('sample', ({ value }) => parseChoice(value, ['all', ...PERIODS])),
    keepLast: keepLast ?? Number(lastOnes ?? DEFAULT_KEEP_LAST),
  };
}

export function keepsByCount({ keep }: Pick<Tier, 'keep'>): boolean {
  return roughSeconds(keep) === 0;
}

/** "10 days", or "7 backups". */
export function describeKeep(tier: Pick<Tier, 'keep' | 'keepLast'>): string {
  return keepsByCount(tier)
    ? `${tier.keepLast} backup${tier.keepLast === 1 ? '' : 's'}`
    : describeDuration(tier.keep);
}

/** The time between two runs of a tier with this frequency, `times` over. */
export function frequencySpan(frequency: Frequency, times = 1): Span {
  const { unit, amount } = FREQUENCIES[frequency];
  return { [unit]: amount * times };
}

function parseKeep({ value, written }: Setting, frequency: Frequency | undefined): Duration {
  const lastOnes = BY_COUNT.exec(value)?.[1];
  if (/^(-\d+|0+)$/.test(lastOnes ?? value)) {
    throw new BadInput(`${written} would keep nothing. Give 1 or more, or "forever".`);
  }
  if (lastOnes !== undefined && lastOnes.length <= 9) return {};
  if (/^\d+$/.test(value)) {
    if (frequency) return checkSpan(frequencySpan(frequency, Number(value)), written);
    throw new BadInput(
      `${written} has no unit, and the tier's name gives none. Add one, as in "${value} days".`,
    );
  }
  if (/^(forever$|p[\dt]|\d+ ?[ymwdhs])/i.test(value)) return parseDuration(value);
  throw new BadInput(
    `${written} is not a number, a duration such as "10 days", a count such as "7 backups", or "forever".`,
  );
}

function parseKeepLast({ value }: Setting): number {
  if (!/^\d{1,9}$/.test(value) || Number(value) < 1) {
    throw new BadInput(`keep-last must be a whole number, 1 or more, not ${quote(value)}.`);
  }
  return Number(value);
}
