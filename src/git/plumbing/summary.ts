import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { isDefined } from '../../base/collections.js';
import { escapeWord, unescapeWord } from '../../base/words.js';
import {
  type FileSize,
  ITEM_KINDS,
  type ItemFacts,
  type SnapshotFacts,
  totalsOf,
} from '../../rules/history/snapshot-facts.js';
import { readEarlierTrailers } from './earlier-trailers.js';

/** It differs from the rotator's name, so that a user's message cannot pass for the rotator's trailers. */
export const SNAPSHOT_AUTHOR = 'git-backup-rotator snapshot <snapshot@git-backup-rotator.invalid>';

const START = '\n\nSnapshot-Summary: ';
const SIGNATURE = '\n\nSnapshot-Signature: ';
const VERSION = 1;

const amount = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const path = v.pipe(v.string(), v.transform(unescapeWord));
const list = <Entry extends v.GenericSchema>(entry: Entry) => v.optional(v.array(entry), () => []);
const fileSize = v.pipe(
  v.tuple([path, amount]),
  v.transform(([path, size]) => ({ path, size })),
);
const level = { files: amount, bytes: v.optional(amount), rows: v.optional(amount) };

/** The manifest has items too. */
export const ITEM = v.object({
  kind: v.picklist(ITEM_KINDS),
  name: path,
  files: amount,
  bytes: amount,
  largest: list(fileSize),
  level: v.object(level),
  volatile: v.optional(amount, 0),
  peaks: list(v.object({ ...level, time: amount })),
  database: v.optional(
    v.object({
      origin: v.string(),
      bytesInUse: v.optional(amount),
      tables: list(
        v.pipe(
          v.tuple([
            v.string(),
            amount,
            v.optional(amount),
            v.optional(v.array(v.tuple([amount, amount]))),
            v.optional(v.array(v.string())),
          ]),
          v.transform(([name, rows, bytes, ranges, partitions]) => ({
            name,
            rows,
            bytes,
            ranges,
            partitions,
          })),
        ),
      ),
    }),
  ),
});

const SUMMARY = v.object({
  version: v.literal(VERSION),
  storage: v.picklist(['plain', 'encrypted', 'write-only']),
  manifest: v.boolean(),
  files: amount,
  bytes: amount,
  added: amount,
  findings: list(v.object({ rule: v.string(), says: v.string() })),
  items: v.optional(v.array(ITEM)),
  sizes: v.optional(v.array(fileSize)),
  dumps: v.optional(v.array(fileSize)),
  lacks: list(v.string()),
  keys: list(v.string()),
  gaps: list(amount),
  skips: v.optional(amount, 0),
  skipped: list(v.object({ path, reason: v.string() })),
  avoided: list(v.pipe(v.string(), v.hexadecimal())),
  carried: list(path),
  carriedData: list(path),
  committed: list(path),
  preserve: list(v.string()),
  signed: v.optional(
    v.object({
      signer: v.string(),
      source: v.string(),
      count: amount,
      handovers: v.pipe(
        list(v.object({ from: v.string(), to: v.string(), signature: v.string() })),
        v.maxLength(64),
      ),
    }),
  ),
});

/** Nothing may expire for a backup whose verdict is unknown. */
const UNREADABLE = { rule: 'unreadable', says: 'its summary is damaged, or is that of a later release' };

/** What a signature covers besides the summary. */
export interface Covered {
  tree: string;
  time: number;
}

/** The end of a snapshot's message. It lets any command know the backup without reading its files. */
export function writeSummary(
  facts: SnapshotFacts,
  signing?: Covered & { sign: (digest: string) => string },
): string {
  const summary = { ...summaryOf(facts), signed: signing && facts.signed };
  const text = JSON.stringify(summary, (_, value: unknown) =>
    Array.isArray(value) && value.length === 0 ? undefined : value,
  );
  return `${signing ? SIGNATURE + signing.sign(digestOf(signing, text)) : ''}${START}${text}\n`;
}

function summaryOf(facts: SnapshotFacts): object {
  const { writeOnly, encrypted, findings, lacks, keys, gaps, avoided, preserve } = facts;
  return {
    version: VERSION,
    storage: writeOnly ? 'write-only' : encrypted ? 'encrypted' : 'plain',
    manifest: facts.hasManifest,
    files: facts.stats?.files,
    bytes: facts.bytes,
    added: facts.added,
    findings: findings?.map(({ rule, says }) => ({ rule, says })),
    items: facts.items?.map(writeItem),
    // The copy of a plain commit, or of an earlier release's snapshot, has no items.
    ...(!facts.items && { sizes: facts.sizes?.map(writeSize), dumps: facts.dumps?.map(writeSize) }),
    lacks,
    keys,
    gaps,
    skips: facts.skips || undefined,
    skipped: facts.skipped?.map(({ path, reason }) => ({ path: escapeWord(path), reason })),
    avoided,
    carried: facts.carried?.map(escapeWord),
    carriedData: facts.carriedData?.map(escapeWord),
    committed: facts.committed?.map(escapeWord),
    preserve,
  };
}

function digestOf({ tree, time }: Covered, summary: string): string {
  return createHash('sha512')
    .update(`tree ${tree}\ntime ${time}\n${START.trimStart()}${summary}\n`)
    .digest('base64');
}

/** The message that a snapshot was given, whichever release stored it. */
export function withoutSummary(
  message: Buffer,
  { snapshot }: { snapshot?: SnapshotFacts | undefined },
): Buffer {
  const paragraphs = message.toString('latin1').replace(/\n+$/, '').split('\n\n');
  const isOurs = (paragraph = ''): boolean =>
    paragraph.split('\n').every((line) => line.startsWith('Snapshot-'));
  while (snapshot && paragraphs.length > 1 && isOurs(paragraphs.at(-1))) paragraphs.pop();
  return Buffer.from(paragraphs.join('\n\n'), 'latin1');
}

function writeSize({ path, size }: FileSize): [string, number] {
  return [escapeWord(path), size];
}

export function writeItem({ name, largest, volatile, database, ...rest }: ItemFacts): object {
  const { kind, files, bytes, level, peaks } = rest;
  const tables = database?.tables.map(({ name, rows, bytes, ranges, partitions }) =>
    [name, rows, bytes, ranges, partitions].filter(isDefined),
  );
  return {
    kind,
    name: escapeWord(name),
    files,
    bytes,
    largest: largest.map(writeSize),
    level,
    volatile: volatile || undefined,
    peaks,
    database: database && { origin: database.origin, bytesInUse: database.bytesInUse, tables },
  };
}

/** Whoever may push can write a summary, so nothing in it is taken on trust. */
export function readSummary(message: Buffer, covered: Covered): SnapshotFacts {
  const start = message.lastIndexOf(START);
  const text = start < 0 ? '' : message.toString('utf8', start + START.length).trimEnd();
  if (text === '' || text.includes('\n')) return readEarlierTrailers(message);
  const summary = parse(text);
  if (!summary) return { findings: [UNREADABLE] };
  const { storage, manifest, files, ...rest } = summary;
  const line = summary.signed ? message.lastIndexOf(SIGNATURE, start) : -1;
  return {
    ...rest,
    signature:
      line < 0
        ? undefined
        : {
            text: message.toString('latin1', line + SIGNATURE.length, start),
            digest: digestOf(covered, text),
          },
    ...(summary.items ? totalsOf(summary.items, files) : { stats: { files, sizes: summary.sizes } }),
    hasManifest: manifest,
    encrypted: storage !== 'plain',
    writeOnly: storage === 'write-only',
  };
}

function parse(text: string): v.InferOutput<typeof SUMMARY> | undefined {
  try {
    return v.parse(SUMMARY, JSON.parse(text));
  } catch {
    return undefined;
  }
}
