import { quote, shorten } from '../../base/words.js';
import { parseChoice } from './names.js';
import {
  addSetting,
  buildTier,
  describeKeep,
  keepsByCount,
  type SettingName,
  type Settings,
  type Tier,
} from './tier.js';

/** The options that can follow a tier's duration, and the settings that they give. */
export const TIER_OPTIONS = {
  frequency: 'frequency',
  sample: 'sample',
  'keep-last': 'keepLast',
  branch: 'branch',
  source: 'source',
} as const satisfies Record<string, SettingName>;
export type TierOption = keyof typeof TIER_OPTIONS;

interface Syntax {
  options: readonly TierOption[];
  /** Takes the quotes or the escapes off a value. */
  decode: (written: string) => string;
  place: string;
}

/** Reads what follows a tier's name, as in "10 days sample=day". Inline tiers and the record share this form. */
export function parseTierSettings(name: string, text: string, { options, decode, place }: Syntax): Settings {
  const [duration = '', ...given] = ` ${text}`.split(/ (?=[\w-]+=)/);
  const value = decode(duration.trim());
  const settings: Settings = {};
  if (value !== '') settings.keep = { value, place, written: `"${name}: ${shorten(value, 100)}"` };
  for (const option of given) {
    const [key = '', ...rest] = option.split('=');
    const setting = { value: decode(rest.join('=')), written: quote(option), place };
    addSetting(settings, TIER_OPTIONS[parseChoice(key.replaceAll('_', '-'), options)], setting);
  }
  return settings;
}

/** A tier as `tiers` would take it, without the options that have their default values. */
export function describeTier(tier: Tier, encode = (word: string): string => word): string {
  const usual = buildTier(tier.name, { keep: { value: 'forever', written: '', place: '' } }, '');
  if (tier.frequency !== usual.frequency) usual.branch = tier.frequency ?? tier.name;
  if (keepsByCount(tier)) usual.keepLast = tier.keepLast;
  const options = Object.entries(TIER_OPTIONS)
    .filter(([, key]) => tier[key] !== usual[key])
    .map(([option, key]) => ` ${option}=${encode(String(tier[key]))}`);
  return `${encode(tier.name)}: ${describeKeep(tier)}${options.join('')}`;
}
