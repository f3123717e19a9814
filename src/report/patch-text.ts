import { isUtf8 } from 'node:buffer';
import type { Paint, Style } from '../base/colour.js';
import { shortId, textOfBytes } from '../base/words.js';
import type { Change } from '../content/compare/changes.js';
import type { Excerpt } from '../content/compare/compare-file.js';
import type { Hunk } from '../content/compare/compare-stretch.js';
import { escapeCharacter, NOT_TEXT } from './plain-text.js';

const PIECE_BYTES = 256 * 1024;
const NO_FILE = '/dev/null';
const COLOURS: Partial<Record<string, Style>> = { '-': 'red', '+': 'green' };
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

/** For a file whose lines could not be compared. */
export function gapNote(change: Change): string {
  return `${versionLines(change)}@@ -0,0 +0,0 not compared @@\n`;
}

/** The rest of a file's patch, in pieces, and whether `git apply` takes it. */
export function patchBody(
  change: Change,
  excerpts: readonly Excerpt[],
  paint: Paint,
): { isTrue: boolean; pieces: Iterable<string> } {
  const hunks = excerpts.flatMap((excerpt) =>
    excerpt.hunks.map((hunk) => ({ hunk, excerpt, flaws: flawsOf(hunk, excerpt) })),
  );
  function* pieces(): Generator<string> {
    if (hunks.length > 0) yield versionLines(change);
    for (const { hunk, excerpt, flaws } of hunks) {
      yield `${paint('cyan', hunkHeader(hunk, excerpt, flaws))}\n`;
      yield* inPieces(hunk.body, paint);
    }
  }
  return { isTrue: hunks.every(({ flaws }) => flaws.length === 0), pieces: pieces() };
}

function flawsOf({ body }: Hunk, { offsets, linesBefore }: Excerpt): string[] {
  let hasEscapes = false;
  for (const line of linesOf(body)) hasEscapes ||= !isUtf8(line) || contentAsText(line) !== line.toString();
  return [
    ...(linesBefore ? [] : [`counted after byte ${offsets.before} (old) and ${offsets.after} (new)`]),
    ...(hasEscapes ? ['with escapes'] : []),
  ];
}

function versionLines(change: Change): string {
  // As in git, a tab ends a name that has a space.
  const [oldName, newName] = namesOf(change).map((name) => (name.includes(' ') ? `${name}\t` : name));
  return `--- ${oldName ?? ''}\n+++ ${newName ?? ''}\n`;
}

/** A note before the closing @@ makes `git apply` and `patch` refuse. One after it, they would pass over. */
function hunkHeader(hunk: Hunk, excerpt: Excerpt, flaws: readonly string[]): string {
  const rangeOf = (side: 'before' | 'after'): string => {
    const { first, lines } = hunk[side];
    return `${first + (excerpt.linesBefore?.[side] ?? 0)}${lines === 1 ? '' : `,${lines}`}`;
  };
  const note = flaws.join(', ');
  // A stretch may start in the middle of the line that git takes for a heading.
  const heading = excerpt.offsets.before === 0 ? contentAsText(hunk.heading) : '';
  return `@@ -${rangeOf('before')} +${rangeOf('after')} ${note && `${note} `}@@${heading}`;
}

function* linesOf(body: Buffer): Generator<Buffer> {
  for (let start = 0, end; (end = body.indexOf('\n', start)) >= 0; start = end + 1) {
    yield body.subarray(start, end);
  }
}

function* inPieces(body: Buffer, paint: Paint): Generator<string> {
  let piece = '';
  for (const line of linesOf(body)) {
    const text = contentAsText(line);
    const colour = COLOURS[text.charAt(0)];
    piece += `${colour ? paint(colour, text) : text}\n`;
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
  const text = textOfBytes(line);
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
