import { closeSync, constants, openSync, readSync } from 'node:fs';

const HEADER = 'SQLite format 3\0';
/** How a write-ahead log starts, in either byte order, and a rollback journal. */
const JOURNAL_HEADER = /^(377f068[23]|d9d505f920a163d7)/;

export function isSqliteFile(place: Buffer): boolean {
  return startOf(place).toString('latin1') === HEADER;
}

export function isSqliteJournal(place: Buffer): boolean {
  return JOURNAL_HEADER.test(startOf(place).toString('hex'));
}

/** Zeros where it is no file that can be read. */
function startOf(place: Buffer): Buffer {
  const start = Buffer.alloc(HEADER.length);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(place, constants.O_RDONLY | constants.O_NONBLOCK);
    readSync(descriptor, start);
  } catch {
    // It has no header, then.
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return start;
}
