import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { BadInput, errorCode } from '../../base/failure.js';
import { inputName, theInput } from '../../base/front-end.js';
import { LIMITS } from '../../base/limits.js';
import { readUpTo } from '../../base/read-up-to.js';
import { withHome } from '../../base/user-paths.js';
import { byteSize } from '../../base/words.js';
import { decodeText, meaningfulLines, unquote } from '../../rules/policy/text-lines.js';

const IDENTITY = /^AGE-SECRET-KEY-/i;
const PLUGIN_IDENTITY = /^AGE-PLUGIN-/i;
const WHOLE_IDENTITY = /AGE-SECRET-KEY-(PQ-)?1\w{20}/i;
const FORM = 'A key starts with AGE-SECRET-KEY-1; "git backup-rotator keygen" makes one.';

/** The secret keys in the `key` input, each line of which is a key, a comment or the path of a key file. */
export function identitiesIn(key: string): string[] {
  const lines = isPath(key) ? linesOfFile(key) : key.split(/\r\n|\r|\n/).flatMap(readLine);
  const words = lines.flatMap((line) => line.split(/[ ,;]+/)).filter(Boolean);
  if (words.length === 0) throw badKey(`it holds no age key. ${FORM}`);
  if (words.some((word) => PLUGIN_IDENTITY.test(word))) {
    throw badKey(`it needs an age plugin, and plugins are not supported. ${FORM}`);
  }
  if (!words.every((word) => IDENTITY.test(word))) {
    throw badKey(`it holds something that is not an age key. ${FORM}`);
  }
  return words.map((word) => word.toUpperCase());
}

/** A path is tried as it stands first, since it may hold what looks like a comment, a quote or spare spaces. */
function readLine(line: string): string[] {
  const path = [line, line.trim(), unquote(line.trim().replace(/^- +/, ''))].find(isPath);
  if (path !== undefined) return linesOfFile(path);
  return tidyLines(line).flatMap((text) =>
    IDENTITY.test(text) || PLUGIN_IDENTITY.test(text) ? [text] : linesOfFile(text),
  );
}

function isPath(text: string): boolean {
  return !WHOLE_IDENTITY.test(text) && existsSync(withHome(text));
}

function tidyLines(text: string): string[] {
  return meaningfulLines('key', text).map((line) => unquote(line.text.replace(/^- /, '')));
}

function linesOfFile(written: string): string[] {
  const path = withHome(written);
  const text = textOfFile(path);
  if (text !== undefined) return tidyLines(text);
  // Any other text may be a password, also one that starts with a slash.
  if (/^(\.\.?|~)\/|\.(key|txt|age)$/.test(written) && !existsSync(path)) {
    throw badKey(`there is no file ${resolve(path)}. Check its path.`);
  }
  const what = path.startsWith('age1')
    ? `a public key, which belongs in ${theInput('recipients')}`
    : 'neither an age key nor the path of one that exists';
  throw badKey(`it is ${what}. ${FORM}`);
}

/** Undefined if there is no such file. */
function textOfFile(path: string): string | undefined {
  let bytes: Buffer | undefined;
  try {
    bytes = readUpTo(path, LIMITS.keyBytes);
  } catch (error) {
    if (errorCode(error) === 'EACCES') throw badKey('its file may not be read. Check the permissions.');
    return undefined;
  }
  if (!bytes) {
    throw badKey(`its file is over ${byteSize(LIMITS.keyBytes)}, and so no key file. Check its path.`);
  }
  return decodeText(bytes);
}

/** A pipe, as from `--key <(pass show backups)`, can be read only once, and a run may need its keys several times. */
export function withPipesRead(key: string): string {
  const isPipe = (line: string): boolean => isPath(line) && !statSync(withHome(line)).isFile();
  return key.replace(/.+/g, (line) => (isPipe(line) ? identitiesIn(line).join('\n') : line));
}

function badKey(complaint: string): BadInput {
  return new BadInput(`${inputName('key')}: ${complaint}`);
}
