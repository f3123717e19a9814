import { BadInput, withErrorContext } from '../../base/failure.js';
import { ifStrayWord } from '../../base/front-end.js';
import { LIMITS } from '../../base/limits.js';
import { quote } from '../../base/words.js';
import { checkRefName } from './names.js';
import { checkPolicySize, meaningfulLines, unquote } from './text-lines.js';
import { parseTierSettings, type TierOption } from './tier-syntax.js';
import { FREQUENCY_NAMES, type Settings } from './tier.js';

/** Inline, the frequency is the tier's name. */
const OPTION_NAMES: readonly TierOption[] = ['sample', 'keep-last', 'branch', 'source'];

/** One entry of the `tiers` input. Without a `keep` setting it names a conf file or a recorded tier. */
export interface ListedTier {
  name: string;
  settings: Settings;
  place: string;
}

/** "weekly: none" takes a tier out of the policy and the record. */
export function isDropped({ settings }: ListedTier): boolean {
  return settings.keep?.value.toLowerCase() === 'none';
}

export function parseTierList(text: string): ListedTier[] {
  checkPolicySize('tiers', Buffer.byteLength(text));
  const listed = meaningfulLines('tiers', text).flatMap(({ text: line, place }) =>
    unquote(line.replace(/^[-*–] /, '').replace(/^\[(.*)\]$/, '$1'))
      .split(/[,;]/)
      .map((entry) => unquote(entry.trim()))
      .filter((entry) => entry !== '')
      .map((entry) => withErrorContext(place, () => parseEntry(entry, place))),
  );
  if (listed.length > LIMITS.tiers) {
    throw new BadInput(`tiers lists ${listed.length} tiers; the limit is ${LIMITS.tiers}.`);
  }
  return listed;
}

function parseEntry(entry: string, place: string): ListedTier {
  const [, spelt = '', separator, rest = ''] = /^([^ :=]*) ?([:=])? ?(.*)$/.exec(entry) ?? [];
  const name = tierName(unquote(spelt));
  const text = unquote(rest).replace(/ ?= ?/g, '=');
  const hasDuration = !/^$|^[\w-]+=/.test(text);
  if (separator === undefined ? hasDuration : rest === '') {
    throw new BadInput(
      `${quote(entry)} is not a tier. Write a name, a colon and a duration: "daily: 10 days".${ifStrayWord()}`,
    );
  }
  return {
    name,
    place,
    settings: parseTierSettings(name, text, { options: OPTION_NAMES, decode: unquote, place }),
  };
}

function tierName(spelt: string): string {
  const name = spelt.replace(/\.conf$/i, '');
  const lowerCase = name.toLowerCase();
  if (OPTION_NAMES.some((option) => option === lowerCase)) {
    throw new BadInput(
      `${name} is an option. Put it after its tier, with a space and no comma between them.`,
    );
  }
  return FREQUENCY_NAMES.find((known) => known === lowerCase) ?? checkRefName(name, 'tier');
}

/** Whether one of these tiers is on this branch. */
export function isListed(tiers: readonly ListedTier[], branch: string): boolean {
  return tiers.some(({ name, settings }) => (settings.branch?.value ?? name) === branch);
}
