import { required } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { parseRecord, type SetupRecord, writeRecord } from '../../rules/policy/record.js';
import { calendarOf } from '../../rules/time/calendar.js';
import { readObjects } from '../plumbing/objects.js';
import { writeOwnCommit } from '../plumbing/own-commit.js';
import { RECORDS, type RefChange, type RefListing } from '../plumbing/refs.js';
import type { Scratch } from '../plumbing/scratch.js';

export interface Records {
  /** By source. */
  records: Map<string, SetupRecord>;
  /** By source: why its record could not be read. */
  brokenRecords: Map<string, string>;
}

/** Takes the ids of fetched records, by source. */
export async function readRecords(scratch: Scratch, ids: ReadonlyMap<string, string>): Promise<Records> {
  const contents = await readObjects(scratch.git, [...ids.values()]);
  const found: Records = { records: new Map(), brokenRecords: new Map() };
  for (const [source, id] of ids) {
    try {
      const record = parseRecord(required(contents.get(id), 'a record').toString());
      for (const { zone } of [record, ...[...record.sampledIn.values()].flat()]) calendarOf(zone);
      found.records.set(source, record);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      found.brokenRecords.set(source, error.message);
    }
  }
  return found;
}

/** The change that stores a record, or undefined where it is there already. Equal records have equal ids. */
export function recordChange(
  scratch: Scratch,
  refs: RefListing,
  source: string,
  record: SetupRecord,
): RefChange | undefined {
  const to = writeOwnCommit(scratch, { message: writeRecord(source, record), time: 1 });
  const from = refs.ids.get(RECORDS + source);
  return from === to ? undefined : { ref: RECORDS + source, from, to };
}
