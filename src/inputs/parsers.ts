import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDefined, required, unique } from '../base/collections.js';
import { BadInput, withErrorContext } from '../base/failure.js';
import { inputName, NONE, theInput } from '../base/front-end.js';
import { AGE_KEY } from '../base/secrets.js';
import { resolveUserPath, withHome } from '../base/user-paths.js';
import { quote } from '../base/words.js';
import { withPipesRead } from '../content/crypto/key-text.js';
import { SIGNER } from '../content/crypto/signature.js';
import { checkAddress } from '../git/repository/remote/address.js';
import { isDatabaseUrl } from '../items/databases/engines.js';
import { unquote } from '../rules/policy/text-lines.js';
import { type Duration, parseDuration, roughSeconds } from '../rules/time/duration.js';

/** An input as the user gave it. A list is an array, or a text with an item on each line. */
export type Given = string | readonly string[] | undefined;
/** `folder` is that of the config file which gave the input. Relative paths start there. */
export type Parser<T> = (given: Given, name: string, folder?: string) => T;

const LONGEST_TIMEOUT = 86_400;
export const CHECK_THE_SECRET = 'Check the name of the secret or variable that should hold it.';

export function textOf(given: Given): string | undefined {
  return [given ?? []].flat().join('\n').trim() || undefined;
}

/** For a key that may be given as its text, or as a path. */
export const textOrFile: Parser<string | undefined> = (given, _, folder) => {
  const text = textOf(given);
  if (text === undefined) return undefined;
  return ifFile(folder === undefined ? text : resolveUserPath(text, folder)) ?? text;
};

/** A key's path is no secret, unlike its text. */
export function ifFile(key: string | undefined): string | undefined {
  return key !== undefined && existsSync(withHome(key)) ? withHome(key) : undefined;
}

/** Each line is a key, a comment or a path, in which even spaces at the ends count. */
export const parseKey: Parser<string | undefined> = (given, _, folder) => {
  if (textOf(given) === NONE) return undefined;
  const text = given === undefined ? undefined : [given].flat().join('\n');
  if (text === undefined || folder === undefined) return text && withPipesRead(text);
  const isPath = (line: string): boolean => !line.startsWith('#') && !line.match(AGE_KEY);
  return withPipesRead(
    itemsOf(text)
      .map((line) => (isPath(line) ? resolveUserPath(line, folder) : line))
      .join('\n'),
  );
};

export function itemsOf(list: Given = []): string[] {
  if (typeof list !== 'string') return [...list];
  return list
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/^- +/, ''))
    .filter(Boolean);
}

export function optional<T>(parse: (text: string) => T): Parser<T | undefined> {
  return (given, name) => {
    const text = textOf(given);
    return text === undefined ? undefined : withErrorContext(inputName(name), () => parse(text));
  };
}

/** For an input that has a default. */
export function always<T>(parse: (text: string) => T): Parser<T> {
  return (given, name) =>
    withErrorContext(inputName(name), () => parse(required(textOf(given), 'a default')));
}

export const addresses: Parser<string[]> = (given, name, folder) => {
  // Any other text may be a remote's name, or owner/name.
  const isPath = (text: string): boolean =>
    folder !== undefined && (/^\.\.?\/|^[^/:]+\.git$/.test(text) || existsSync(resolve(folder, text)));
  return withErrorContext(inputName(name), () =>
    unique(itemsOf(given).filter((item) => !item.startsWith('#')))
      .map((text) => checkAddress(withHome(text)))
      .map((text) => (isPath(text) ? resolve(folder ?? '', text) : text)),
  );
};

/** Taken for a path, a tier or a name, a database's URL would be shown or stored with its password. */
export function refuseDatabaseUrl(given: Given): void {
  if (!itemsOf(textOf(given)).some(isDatabaseUrl)) return;
  throw new BadInput(
    `A database's URL stands where something else belongs. Store one with ${theInput('database')}, and load one with ${theInput('into')}.`,
  );
}

// Anything else is refused: a misspelt "true" must not turn a dry run into a real one.
export function parseSwitch(value: string): boolean {
  if (/^(true|yes|on|1)$/i.test(value)) return true;
  if (isOff(value)) return false;
  throw new BadInput(`${quote(value)} is neither true nor false.`);
}

export function isOff(value: string): boolean {
  return /^(false|no|off|0)$/i.test(value);
}

export function parseTimeout(value: string): number {
  const seconds = /^\d+$/.test(value) ? Number(value) : roughSeconds(parseDuration(value));
  if (seconds < 1 || seconds > LONGEST_TIMEOUT) {
    throw new BadInput(`give from 1 to ${LONGEST_TIMEOUT} seconds.`);
  }
  return seconds;
}

export function parseToken(value: string): string {
  if (/[^!-~]/.test(value)) {
    throw new BadInput('it holds a space, a line break or a character that no token has.');
  }
  return value;
}

/** Undefined where undo points are not kept. */
export function parseUndoWindow(value: string): Duration | undefined {
  return /^0+ ?[a-z]*$/i.test(value) ? undefined : parseDuration(value);
}

export function parseWordList(given: Given): string[] {
  return (textOf(given) ?? '').split(/[\s,;]+/).filter(Boolean);
}

export function parseRecipients(given: Given, name: string): string[] | undefined {
  const text = textOf(given);
  if (text === undefined) return undefined;
  if (text === NONE) return [];
  // A key file names its public key in a comment, and that line is what people copy.
  const lines = itemsOf(text).map((line) =>
    unquote(line)
      .replace(/^#? *(public key|recipient): *(?=age1)/i, '')
      .replace(/#.*/, ''),
  );
  const words = parseWordList(lines);
  if (words.length === 0) {
    throw new BadInput(
      `${inputName(name)}: it holds only comments, so no spare key would open the backup. Give a public key, which starts with age1, or leave it out.`,
    );
  }
  const odd = words.find((word) => !word.startsWith('age1'));
  if (odd === undefined) return words;
  // The error does not repeat it: it may be a secret that was pasted into the wrong place.
  const what = /^AGE-SECRET/i.test(odd)
    ? `a secret key, which belongs in ${theInput('key')}`
    : odd.startsWith('ssh-')
      ? 'an SSH key, and those are not supported'
      : 'something that is no age public key';
  throw new BadInput(`${inputName(name)}: it holds ${what}. A public key starts with age1.`);
}

/** "none" turns the check of signatures off. */
export function parseSigners(given: Given, name: string): string[] | typeof NONE | undefined {
  const text = textOf(given);
  if (text === undefined || text === NONE) return text;
  // A key file names its signer in a comment, and that line is what people copy.
  const lines = itemsOf(text).filter((line) => !line.startsWith('#') || line.includes('ssh-'));
  const signers = lines.map((line) => SIGNER.exec(line.replace(/\s+/g, ' '))?.[0]);
  if (signers.length > 0 && signers.every(isDefined)) return signers;
  // The error does not repeat it: it may be a secret that was pasted into the wrong place.
  throw new BadInput(
    `${inputName(name)}: it holds something that is no signer, or one that is cut short. Copy the line "# signer: ssh-ed25519 AAAA..." from the job's key file.`,
  );
}

/** .gitignore lines. Dashes and quotes are dropped, since people paste YAML lists into the text. */
export function parsePatternLines(given: Given): string[] {
  return [given ?? []].flat().flatMap(itemsOf).map(unquote).filter(Boolean);
}

export function parsePatterns(given: Given): string[] {
  return parsePatternLines(given).filter((line) => !line.startsWith('#'));
}
