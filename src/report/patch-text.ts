import { isUtf8 } from 'node:buffer';
import { shortId } from '../base/words.js';
import type { Change } from '../content/compare/changes.js';
import type { Excerpt } from '../content/compare/compare-file.js';
import type { Hunk } from '../content/compare/compare-stretch.js';
import { escapeCharacter, NOT_TEXT } from './plain-text.js';

const PIECE_BYTES = 256 * 1024;
const NO_FILE = '/dev/null';
const NO_ID = '0'.repeat(40);

/** Git's lines for one file, up to those that name its two versions. */
export function patchHeader({ path, before, after, hasSameContent }: Change): string {
  const lines = [`diff --git ${quoteName(`a/${path}`)} ${quoteName(`b/${path}`)}`];
  if (!before && after) lines.push(`new file mode ${after.mode}`);
  if (before && !after) lines.push(`deleted file mode ${before.mode}`);
  if (before && after && before.mode !== after.mode) {
    lines.push(`old mode ${before.mode}`, `new mode ${after.mode}`);
  }
  // `git apply` misreads a binary file's note without this line. A split or encrypted file has its SHA-256 there.
  const ids = [before, after].map((file) => shortId(file?.id ?? NO_ID));
  if (!hasSameContent) lines.push(`index ${ids.join('..')}`);
  return `${lines.join('\n')}\n`;
}

export function binaryNote(change: Change): string {
  return `Binary files ${namesOf(change).join(' and ')} differ\n`;
}

/** The rest of a file's patch, in pieces. */
export function* patchBody(change: Change, excerpts: readonly Excerpt[]): Generator<string> {
  if (excerpts.every(({ hunks }) => hunks.length === 0)) return;
  // As in git, a tab ends a name that has a space.
  const [oldName, newName] = namesOf(change).map((name) => (name.includes(' ') ? `${name}\t` : name));
  yield `--- ${oldName ?? ''}\n+++ ${newName ?? ''}\n`;
  for (const { offsets, hunks } of excerpts) {
    for (const hunk of hunks) {
      yield `${hunkHeader(hunk, offsets)}\n`;
      yield* inPieces(hunk.body);
    }
  }
}

function hunkHeader({ header }: Hunk, { before, after }: Excerpt['offsets']): string {
  if (before === 0 && after === 0) return contentAsText(header);
  const ranges = header.toString('latin1', 0, header.indexOf(' @@') + ' @@'.length);
  return `${ranges} lines counted after byte ${before} (old) and ${after} (new)`;
}

function* inPieces(body: Buffer): Generator<string> {
  let piece = '';
  for (let start = 0, end; (end = body.indexOf('\n', start)) >= 0; start = end + 1) {
    piece += `${contentAsText(body.subarray(start, end))}\n`;
    if (piece.length < PIECE_BYTES) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/**
 * One line that neither a terminal nor a runner obeys. It keeps tabs and a final carriage return. Unlike a message it
 * is not redacted, since a changed password may be the very change that is looked for.
 */
function contentAsText(line: Buffer): string {
  const text = isUtf8(line)
    ? line.toString()
    : line.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
  return text
    .replace(NOT_TEXT, (character: string, position: number) =>
      character === '\t' || (character === '\r' && position === text.length - 1)
        ? character
        : escapeCharacter(character),
    )
    .replaceAll('##[', `##${escapeCharacter('[')}`)
    .replace(/^(\s*):(?=:.*::)/, `$1${escapeCharacter(':')}`);
}

function namesOf({ path, before, after }: Change): string[] {
  return [before ? quoteName(`a/${path}`) : NO_FILE, after ? quoteName(`b/${path}`) : NO_FILE];
}

/** In git's quoting, where a name is not plain text. `name` has one character for each byte. */
function quoteName(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  const text = bytes.toString();
  if (isUtf8(bytes) && text.search(NOT_TEXT) < 0 && !/["\\]|##\[/.test(text)) return text;
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${name.replace(/[^ -~]|["\\[]/g, octal)}"`;
}
