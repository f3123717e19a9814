import { redact } from '../base/secrets.js';
import { escapeCharacter, NOT_TEXT } from './plain-text.js';
import { type Report, REPORT_VERSION } from './report.js';

const PIECE_LENGTH = 64 * 1024;

/** The JSON of a run, in pieces, since that of 100,000 backups is too large to hold twice. */
export function* toJson(reports: readonly Report[]): Generator<string> {
  const [first] = reports;
  const batch = {
    version: REPORT_VERSION,
    command: first?.command,
    ok: reports.every(({ ok }) => ok),
    reports,
  };
  let piece = '';
  for (const line of linesOf(reports.length === 1 && first ? first : batch)) {
    piece += `${line}\n`;
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** A line for each field, and for each item of a list. */
function* linesOf(document: object): Generator<string> {
  const fields: [string, unknown][] = Object.entries(document);
  const comma = (index: number, of: readonly unknown[]): string => (index < of.length - 1 ? ',' : '');
  yield '{';
  for (const [index, [name, value]] of fields.entries()) {
    if (Array.isArray(value) && value.length > 0) {
      yield `  "${name}": [`;
      for (const [position, item] of value.entries()) yield `    ${encode(item)}${comma(position, value)}`;
      yield `  ]${comma(index, fields)}`;
    } else {
      yield `  "${name}": ${encode(value)}${comma(index, fields)}`;
    }
  }
  yield '}';
}

// JSON may be printed to a terminal or a runner's log too. The escapes leave its values as they are.
function encode(value: unknown): string {
  let json = JSON.stringify(value);
  if (redact(json) !== json) {
    json = JSON.stringify(value, (_, part: unknown) => (typeof part === 'string' ? redact(part) : part));
  }
  return json.replace(NOT_TEXT, escapeCharacter).replaceAll('##[', `##${escapeCharacter('[')}`);
}
