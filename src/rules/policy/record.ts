import { unique } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { escapeWord, isoTime, quote, secondsOf, unescapeWord } from '../../base/words.js';
import type { Era } from '../time/period.js';
import { type Forgetting, type Forgettings, mergeForgettings } from './forgettings.js';
import { checkRefName } from './names.js';
import { parsePrefix } from './prefix.js';
import { describeTier, parseTierSettings, TIER_OPTIONS, type TierOption } from './tier-syntax.js';
import { buildTier, type Tier } from './tier.js';

/** The policy as a rotation stores it in the repository, so that later commands need not be given it. */
export interface SetupRecord {
  /** Without the prefix. */
  tiers: Tier[];
  prefix: string;
  zone: string;
  /** By branch. The last era has no end. */
  sampledIn: Map<string, Era[]>;
  /** Earlier names of the source, each with the time at which a rotation was told of the rename. */
  formerly: Map<string, number>;
  /** Whether another source had this name before. Only earlier releases allowed that. */
  reusesName?: boolean;
  forgettings: Forgettings;
  /** The ids of the backups that were not good, and that a user has accepted. */
  accepted: readonly string[];
  /** How many the last rotation was given. Their addresses may be secret. */
  mirrors: number;
}

/** What holds for a source that has no record. */
export const NO_RECORD: SetupRecord = {
  tiers: [],
  prefix: '',
  zone: 'UTC',
  sampledIn: new Map(),
  formerly: new Map(),
  reusesName: false,
  forgettings: new Map(),
  accepted: [],
  mirrors: 0,
};

const VERSION = '1';

export function writeRecord(
  source: string,
  { tiers, prefix, zone, sampledIn, formerly, reusesName, forgettings, accepted, mirrors }: SetupRecord,
): string {
  const era = (one: Era): string =>
    one.until === Infinity ? one.zone : `${one.zone} until ${isoTime(one.until)}`;
  const inOrder = (lines: string[]): string[] => lines.sort();
  return [
    `Setup of ${source}`,
    '',
    `Setup-Version: ${VERSION}`,
    ...tiers.map((tier) => `Tier: ${describeTier(tier, escapeWord)}`),
    ...tiers.filter(({ isInline }) => isInline).map(({ name }) => `Inline: ${escapeWord(name)}`),
    ...(prefix === '' ? [] : [`Prefix: ${escapeWord(prefix)}`]),
    `Timezone: ${zone}`,
    ...inOrder(
      [...sampledIn].map(([branch, eras]) => `Sampled-In: ${escapeWord(branch)} ${eras.map(era).join(', ')}`),
    ),
    ...inOrder([...formerly].map(([name, time]) => `Formerly: ${escapeWord(name)} ${isoTime(time)}`)),
    ...(reusesName ? ['Reuses-Name: true'] : []),
    ...(mirrors > 0 ? [`Mirrors: ${mirrors}`] : []),
    ...inOrder([...forgettings].map(forgettingLine)),
    ...inOrder(accepted.map((id) => `Accepted: ${escapeWord(id)}`)),
    '',
  ].join('\n');
}

function forgettingLine([id, { time, isUndone, dates }]: [string, Forgetting]): string {
  const times = dates ? [time, dates.from, dates.to] : [time];
  return `${isUndone ? 'Unforgotten' : 'Forgotten'}: ${escapeWord(id)} ${times.map(isoTime).join(' ')}`;
}

/** Whoever may push can write a record, so it is checked as a conf file is. */
export function parseRecord(message: string): SetupRecord {
  const values = (key: string): string[] =>
    message
      .split('\n')
      .filter((line) => line.startsWith(`${key}: `))
      .map((line) => line.slice(key.length + 2));
  const pairs = <T>(key: string, parse: (rest: string) => T): Map<string, T> =>
    new Map(
      values(key).map((line) => {
        const [name = '', ...rest] = line.split(' ');
        return [unescapeWord(name), parse(rest.join(' '))];
      }),
    );
  const events = (key: string, isUndone: boolean): Map<string, Forgetting> =>
    pairs(key, (text) => {
      const [time = 0, from, to] = text.split(' ').map(parseTime);
      return { time, isUndone, dates: from === undefined || to === undefined ? undefined : { from, to } };
    });
  const [version] = values('Setup-Version');
  if (version !== VERSION) {
    throw new BadInput(
      version === undefined
        ? 'it has no version.'
        : `its version, ${quote(version)}, is newer than this release.`,
    );
  }
  const inline = values('Inline').map(unescapeWord);
  const tiers = values('Tier')
    .map(parseTier)
    .map((tier) => (inline.includes(tier.name) ? { ...tier, isInline: true } : tier));
  if (tiers.length > 2 * LIMITS.tiers) throw new BadInput('it has too many tiers.');
  return {
    tiers,
    prefix: parsePrefix(unescapeWord(values('Prefix')[0] ?? 'none')),
    zone: values('Timezone')[0] ?? 'UTC',
    sampledIn: pairs('Sampled-In', (eras) => eras.split(', ').map(parseEra)),
    formerly: pairs('Formerly', parseTime),
    reusesName: values('Reuses-Name')[0] === 'true',
    forgettings: mergeForgettings(events('Unforgotten', true), events('Forgotten', false)),
    accepted: values('Accepted').map(unescapeWord),
    mirrors: Number(/^\d{1,4}$/.exec(values('Mirrors')[0] ?? '') ?? 0),
  };
}

/** A record that was made anew after a wipe, with what only the earlier one knows. */
export function mergeRecords(current: SetupRecord, earlier: SetupRecord): SetupRecord {
  const isLost = ({ name }: Tier): boolean => !current.tiers.some((tier) => tier.name === name);
  return {
    tiers: [...current.tiers, ...earlier.tiers.filter(isLost)],
    prefix: current.prefix || earlier.prefix,
    zone: current.zone === 'UTC' ? earlier.zone : current.zone,
    sampledIn: new Map([...current.sampledIn, ...earlier.sampledIn]),
    formerly: new Map([...earlier.formerly, ...current.formerly]),
    reusesName: current.reusesName === true || earlier.reusesName === true,
    forgettings: mergeForgettings(current.forgettings, earlier.forgettings),
    accepted: unique([...current.accepted, ...earlier.accepted]),
    mirrors: current.mirrors,
  };
}

/** The record of the source `from`, as it reads once a run at `now` knows that source as `to`. */
export function renamedRecord(record: SetupRecord, from: string, to: string, now: number): SetupRecord {
  const rename = <T extends string | undefined>(name: T): T | string => (name === from ? to : name);
  return {
    ...record,
    tiers: record.tiers.map((tier) => ({
      ...tier,
      name: rename(tier.name),
      branch: rename(tier.branch),
      source: rename(tier.source),
    })),
    sampledIn: new Map([...record.sampledIn].map(([branch, eras]) => [rename(branch), eras])),
    formerly: new Map([...record.formerly].filter(([name]) => name !== to)).set(from, now),
  };
}

function parseTier(line: string): Tier {
  const [spelt = '', ...rest] = line.split(': ');
  const [name, place] = [checkRefName(unescapeWord(spelt), 'tier'), 'the record'];
  const options = Object.keys(TIER_OPTIONS) as TierOption[];
  return buildTier(
    name,
    parseTierSettings(name, rest.join(': '), { options, decode: unescapeWord, place }),
    place,
  );
}

function parseEra(text: string): Era {
  const [zone = '', until] = text.split(' until ');
  return { zone, until: until === undefined ? Infinity : parseTime(until) };
}

function parseTime(text: string): number {
  const time = secondsOf(text);
  if (Number.isNaN(time)) throw new BadInput(`${quote(text)} is not a time.`);
  return time;
}

/** A branch's eras once it is sampled in `zone` from `now` on. */
export function erasWith(eras: readonly Era[] | undefined, zone: string, now: number): Era[] {
  const last = eras?.at(-1);
  if (!eras || !last) return [{ zone, until: Infinity }];
  if (last.zone === zone) return [...eras];
  return [...eras.slice(0, -1), { zone: last.zone, until: now }, { zone, until: Infinity }];
}
