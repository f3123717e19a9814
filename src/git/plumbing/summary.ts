import * as v from 'valibot';
import { isDefined } from '../../base/collections.js';
import { escapeWord, unescapeWord } from '../../base/words.js';
import {
  ITEM_KINDS,
  type ItemFacts,
  type SnapshotFacts,
  totalsOf,
} from '../../rules/history/snapshot-facts.js';
import { readEarlierTrailers } from './earlier-trailers.js';

/** It differs from the rotator's name, so that a user's message cannot pass for the rotator's trailers. */
export const SNAPSHOT_AUTHOR = 'git-backup-rotator snapshot <snapshot@git-backup-rotator.invalid>';

const START = '\n\nSnapshot-Summary: ';
const VERSION = 1;

const amount = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const path = v.pipe(v.string(), v.transform(unescapeWord));
const list = <Entry extends v.GenericSchema>(entry: Entry) => v.optional(v.array(entry), () => []);
const level = { files: amount, bytes: v.optional(amount), rows: v.optional(amount) };

/** The manifest has items too. */
export const ITEM = v.object({
  kind: v.picklist(ITEM_KINDS),
  name: path,
  files: amount,
  bytes: amount,
  largest: list(
    v.pipe(
      v.tuple([path, amount]),
      v.transform(([path, size]) => ({ path, size })),
    ),
  ),
  level: v.object(level),
  volatile: v.optional(amount, 0),
  peaks: list(v.object({ ...level, time: amount })),
  database: v.optional(
    v.object({
      origin: v.string(),
      bytesInUse: v.optional(amount),
      tables: list(
        v.pipe(
          v.tuple([v.string(), amount, v.optional(amount)]),
          v.transform(([name, rows, bytes]) => ({ name, rows, bytes })),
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
  items: list(ITEM),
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
});

/** Nothing may expire for a backup whose verdict is unknown. */
const UNREADABLE = { rule: 'unreadable', says: 'its summary is damaged, or is that of a later release' };

/** The end of a snapshot's message. It lets any command know the backup without reading its files. */
export function writeSummary(facts: SnapshotFacts): string {
  const { writeOnly, encrypted, findings, lacks, keys, gaps, avoided, preserve } = facts;
  const summary = {
    version: VERSION,
    storage: writeOnly ? 'write-only' : encrypted ? 'encrypted' : 'plain',
    manifest: facts.hasManifest,
    files: facts.stats?.files,
    bytes: facts.bytes,
    added: facts.added,
    findings: findings?.map(({ rule, says }) => ({ rule, says })),
    items: facts.items?.map(writeItem),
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
  const text = JSON.stringify(summary, (_, value: unknown) =>
    Array.isArray(value) && value.length === 0 ? undefined : value,
  );
  return `${START}${text}\n`;
}

export function writeItem({ name, largest, volatile, database, ...rest }: ItemFacts): object {
  const { kind, files, bytes, level, peaks } = rest;
  const tables = database?.tables.map(({ name, rows, bytes }) => [name, rows, bytes].filter(isDefined));
  return {
    kind,
    name: escapeWord(name),
    files,
    bytes,
    largest: largest.map(({ path, size }) => [escapeWord(path), size]),
    level,
    volatile: volatile || undefined,
    peaks,
    database: database && { origin: database.origin, bytesInUse: database.bytesInUse, tables },
  };
}

/** Whoever may push can write a summary, so nothing in it is taken on trust. */
export function readSummary(message: Buffer): SnapshotFacts {
  const start = message.lastIndexOf(START);
  const text = start < 0 ? '' : message.toString('utf8', start + START.length).trimEnd();
  if (text === '' || text.includes('\n')) return readEarlierTrailers(message);
  const summary = parse(text);
  if (!summary) return { findings: [UNREADABLE] };
  const { storage, manifest, files, ...rest } = summary;
  return {
    ...rest,
    ...totalsOf(summary.items, files),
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
