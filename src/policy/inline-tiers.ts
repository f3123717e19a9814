import { BadInput, withErrorContext } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { quote, shorten } from '../base/words.js';
import { checkRefName, parseChoice } from './names.js';
import { checkPolicySize, meaningfulLines, unquote } from './text-lines.js';
import { addSetting, FREQUENCY_NAMES, type SettingName, type Settings } from './tier.js';

const OPTIONS = {
  sample: 'sample',
  'keep-last': 'keepLast',
  branch: 'branch',
  source: 'source',
} satisfies Record<string, SettingName>;
const OPTION_NAMES = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[];

/** One entry of the `tiers` input. Without a `keep` setting it names a conf file. */
export interface ListedTier {
  name: string;
  settings: Settings;
  place: string;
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
  const [keep = '', ...options] = ` ${unquote(rest).replace(/ ?= ?/g, '=')}`.split(/ (?=[\w-]+=)/);
  const value = unquote(keep.trim());
  if (separator === undefined ? value !== '' : rest === '') {
    throw new BadInput(
      `${quote(entry)} is not a tier. Write a name, a colon and a duration: "daily: 10 days".`,
    );
  }
  const settings: Settings = {};
  if (value !== '') settings.keep = { value, place, written: `"${name}: ${shorten(value, 100)}"` };
  for (const option of options) {
    const [key = '', ...optionValue] = option.split('=');
    const known = parseChoice(key.replaceAll('_', '-'), OPTION_NAMES);
    addSetting(settings, OPTIONS[known], {
      value: unquote(optionValue.join('=')),
      written: quote(option),
      place,
    });
  }
  return { name, settings, place };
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
