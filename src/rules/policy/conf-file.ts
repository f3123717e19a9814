import { BadInput, withErrorContext } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { nearMissOf, slipOf } from '../../base/near-miss.js';
import { quote, shorten } from '../../base/words.js';
import {
  checkPolicySize,
  decodeText,
  type Line,
  meaningfulLines,
  requireDecoded,
  unquote,
} from './text-lines.js';
import { addSetting, type SettingName, type Settings } from './tier.js';

const KEYS = new Map<string, SettingName>([
  ['KEEP', 'keep'],
  ['EXPIRE_INTERVAL', 'interval'],
  ['FREQUENCY', 'frequency'],
  ['SAMPLE', 'sample'],
  ['KEEP_LAST', 'keepLast'],
  ['BRANCH', 'branch'],
  ['SOURCE', 'source'],
]);

/** The original tool's pause between runs. Here the scheduler decides that. */
const IGNORED_KEY = 'SLEEP';

// An unquoted value runs up to a semicolon or the next assignment, so that `EXPIRE_INTERVAL=10 days` is whole.
const STATEMENT =
  /(?:export )?([a-z_][\w-]*) ?= ?("[^"]*"|'[^']*'|[^;"'=]*?)(?: ?; ?|$| (?=(?:export )?[a-z_][\w-]* ?=))|export(?: [a-z_]\w*)+(?: ?; ?|$)/giy;

export interface ConfFile {
  settings: Settings;
  warnings: string[];
}

/** Reads the shell assignments of a conf file. Nothing in it is ever run or expanded. */
export function parseConfFile(fileName: string, bytes: Buffer): ConfFile {
  checkPolicySize(fileName, bytes.length);
  const lines = meaningfulLines(fileName, decodeText(bytes));
  if (lines.length === 0) {
    throw new BadInput(`${fileName} line 1: the file is empty. Add a line such as KEEP=10.`);
  }
  const conf: ConfFile = { settings: {}, warnings: [] };
  for (const line of lines) {
    requireDecoded(line.place, line.text);
    withErrorContext(line.place, () => {
      readLine(line, conf);
    });
  }
  return conf;
}

/**
 * Tells a conf file of ours from an application's file of the same name. A `faulty` one is meant as a policy,
 * but does not parse or does not say how long to keep backups.
 */
export function classifyConfFile(bytes: Buffer | undefined): 'policy' | 'faulty' | 'other' {
  if (!bytes || bytes.length > LIMITS.policyBytes) return 'other';
  try {
    const { keep, interval } = parseConfFile('', bytes).settings;
    if (keep ?? interval) return 'policy';
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
  }
  return hasSignsOfPolicy(meaningfulLines('', decodeText(bytes))) ? 'faulty' : 'other';
}

function hasSignsOfPolicy(lines: readonly Line[]): boolean {
  const words = lines.flatMap(({ text }) =>
    [...text.matchAll(/(?:^|; ?|export )(?:export )?([a-z][\w-]*)/gi)].map(([, word = '']) =>
      word.toUpperCase().replaceAll('-', '_'),
    ),
  );
  const telling = ['KEEP', 'KEEP_LAST', 'EXPIRE_INTERVAL'];
  const hasFrequency = lines.some(({ text }) =>
    /\bFREQUENCY ?= ?["']?(hour|dai|week|month|year)ly/i.test(text),
  );
  return (
    lines.length === 0 ||
    hasFrequency ||
    words.some((word) => telling.includes(word) || slipOf(word, telling))
  );
}

function readLine({ text, place }: Line, conf: ConfFile): void {
  if (/[$`]/.test(text)) {
    throw new BadInput(`${quote(text)} needs a shell, and conf files are never run. Write the value out.`);
  }
  let consumed = 0;
  for (const [statement, spelt, rawValue = ''] of text.matchAll(STATEMENT)) {
    consumed += statement.length;
    if (spelt === undefined) continue;
    const key = spelt.toUpperCase().replaceAll('-', '_');
    const value = unquote(rawValue.trim());
    const name = KEYS.get(key);
    if (name) addSetting(conf.settings, name, { value, place, written: shorten(`${key}=${value}`, 100) });
    else if (key !== IGNORED_KEY) conf.warnings.push(`${place}: ${complainAboutKey(key)}`);
  }
  if (consumed < text.length) {
    throw new BadInput(`${quote(text)} is not of the form KEY=value, such as KEEP=10.`);
  }
}

function complainAboutKey(key: string): string {
  const meant = nearMissOf(key, [...KEYS.keys()]);
  if (meant !== undefined) throw new BadInput(`${key} is not a known key. Did you mean ${meant}?`);
  return `${shorten(key, 100)} is not a known key, and was ignored.`;
}
