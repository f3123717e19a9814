import { isoTime, secondsOf, shorten } from '../../base/words.js';
import type { Commit, Trailers } from '../../rules/history/commit.js';
import { readSummary, SNAPSHOT_AUTHOR } from './summary.js';

/** The committer of rewritten commits. Trailers count only with it, and ids depend on it, so it must never change. */
export const ROTATOR = 'git-backup-rotator <rotator@git-backup-rotator.invalid>';

const TRAILER_BLOCK =
  /^Backup-Id: ([0-9a-f]{40}|[0-9a-f]{64})\n(?:Backup-Source: ([^\n]+)\n)?(?:Backup-Pin: ([^\n]+)\n)?(?:Folded-Backups: (\d+)\nFolded-Since: (\d{4}-\d\d-\d\dT[\d:]{8}Z)\n)?$/;
const AUTHOR_DATE = /> *(\d+) ([+-]\d+)\s*$/;
const LAST_SECOND_OF_9999 = 253_402_300_799;
const NEWLINE = Buffer.from('\n');
const BLANK_LINE = Buffer.from('\n\n');
const SUBJECT_LENGTH = 200;

/** All that a written commit consists of. Header values have one character for each byte. */
export interface CommitContent {
  tree: string;
  parents: readonly string[];
  author: string;
  committer: string;
  encoding?: string | undefined;
  /** In parts, so that the copies of a huge message share its bytes. */
  message: readonly Buffer[];
}

/** A commit's message as its author wrote it, followed by the gap that trailers need. */
export interface OriginalMessage {
  encoding: string | undefined;
  parts: Buffer[];
}

export function parseCommit(id: string, raw: Buffer): Commit {
  const { headers, text, trailers } = takeApart(raw);
  const author = headerValue(headers, 'author') ?? '';
  const [tree, time] = [headerValue(headers, 'tree') ?? '', timeOf(author)];
  return {
    id,
    tree,
    parents: headers.filter((line) => line.startsWith('parent ')).map((line) => line.slice('parent '.length)),
    author,
    time,
    committed: timeOf(headerValue(headers, 'committer') ?? ''),
    snapshot: author.startsWith(SNAPSHOT_AUTHOR) ? readSummary(text, { tree, time }) : undefined,
    subject: subjectOf(text, headerValue(headers, 'encoding')),
    backupId: trailers?.backupId ?? id,
    copiedFrom: trailers?.copiedFrom,
    folded: trailers?.folded,
    pin: trailers?.pin,
  };
}

function timeOf(person: string): number {
  return Math.min(Number(AUTHOR_DATE.exec(person)?.[1] ?? 0), LAST_SECOND_OF_9999);
}

export function originalMessage(raw: Buffer): OriginalMessage {
  const { headers, text, trailers } = takeApart(raw);
  const gap = trailers || text.length === 0 ? [] : [text.at(-1) === 0x0a ? NEWLINE : BLANK_LINE];
  return { encoding: headerValue(headers, 'encoding'), parts: [text, ...gap] };
}

export function trailerBlock({ backupId, copiedFrom, pin, folded }: Trailers): Buffer {
  let block = `Backup-Id: ${backupId}\n`;
  if (copiedFrom !== undefined) block += `Backup-Source: ${copiedFrom}\n`;
  if (pin !== undefined) block += `Backup-Pin: ${pin}\n`;
  if (folded) block += `Folded-Backups: ${folded.count}\nFolded-Since: ${isoTime(folded.since)}\n`;
  return Buffer.from(block);
}

export function rotatorDatedAs(author: string): string {
  const [, seconds = '0', zone = '+0000'] = AUTHOR_DATE.exec(author) ?? [];
  return `${ROTATOR} ${seconds} ${zone}`;
}

export function commitParts({
  tree,
  parents,
  author,
  committer,
  encoding,
  message,
}: CommitContent): Buffer[] {
  let header = `tree ${tree}\n${parents.map((parent) => `parent ${parent}\n`).join('')}`;
  header += `author ${author}\ncommitter ${committer}\n${encoding === undefined ? '' : `encoding ${encoding}\n`}\n`;
  return [Buffer.from(header, 'latin1'), ...message];
}

export function commitBytes(content: CommitContent): Buffer {
  return Buffer.concat(commitParts(content));
}

/** `text` is the message without the rotator's trailers. */
function takeApart(raw: Buffer): { headers: string[]; text: Buffer; trailers?: Trailers } {
  const blankLine = raw.indexOf(BLANK_LINE);
  const headerEnd = blankLine < 0 ? raw.length : blankLine;
  const headers = raw.toString('latin1', 0, headerEnd).split('\n');
  const text = raw.subarray(headerEnd + 2);
  if (!headerValue(headers, 'committer')?.startsWith(`${ROTATOR} `)) return { headers, text };

  const start = text.length > 0 ? Math.max(text.lastIndexOf('\nBackup-Id: '), -1) + 1 : 0;
  const [, backupId, copiedFrom, pin, count, since] = TRAILER_BLOCK.exec(text.toString('utf8', start)) ?? [];
  if (backupId === undefined) return { headers, text };
  const sinceTime = secondsOf(since ?? '');
  const folded = Number.isNaN(sinceTime) ? undefined : { count: Number(count), since: sinceTime };
  return { headers, text: text.subarray(0, start), trailers: { backupId, copiedFrom, pin, folded } };
}

function headerValue(headers: readonly string[], name: string): string | undefined {
  return headers.find((line) => line.startsWith(name) && line[name.length] === ' ')?.slice(name.length + 1);
}

function subjectOf(text: Buffer, encoding: string | undefined): string {
  const start = decode(text.subarray(0, SUBJECT_LENGTH * 4), encoding).trimStart();
  return shorten(start.split('\n', 1)[0]?.trimEnd() ?? '', SUBJECT_LENGTH);
}

function decode(bytes: Buffer, encoding: string | undefined): string {
  try {
    return encoding === undefined ? bytes.toString() : new TextDecoder(encoding).decode(bytes);
  } catch {
    return bytes.toString();
  }
}
