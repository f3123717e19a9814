import * as v from 'valibot';
import { Failure } from '../../../base/failure.js';

const START = '-- git-backup-rotator: ';
const word = v.optional(v.string());
const settings = v.optional(v.array(v.string()));

const CREATION = v.object({
  encoding: v.string(),
  collate: v.string(),
  ctype: v.string(),
  provider: word,
  locale: word,
  rules: word,
});
const HEAD = v.object({
  version: v.literal(1),
  owner: v.string(),
  creation: CREATION,
  searchPath: word,
  hasChecksums: v.optional(v.boolean()),
  settings,
  roles: v.array(
    v.object({
      name: v.string(),
      login: v.boolean(),
      superuser: v.boolean(),
      bypassrls: v.boolean(),
      settings,
    }),
  ),
  memberships: v.array(v.object({ role: v.string(), member: v.string() })),
});

/** What CREATE DATABASE needs. */
export type Creation = v.InferOutput<typeof CREATION>;
/** What a load must know of a dump before it runs any of it. Earlier releases wrote none. */
export type Head = v.InferOutput<typeof HEAD>;

/** The dump's second line. */
export const writeHead = (head: Head): string => writeRecord(START, HEAD, head);

export function readHead(start: string, parse: (text: string) => unknown): Head | undefined {
  const [, line = ''] = start.split('\n', 2);
  return readRecord(START, HEAD, line, parse);
}

/** A comment in ASCII. */
export function writeRecord<T>(start: string, schema: v.GenericSchema<T>, record: T): string {
  const text = JSON.stringify(v.parse(schema, record));
  return start + text.replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** `parse` reads JSON. */
export function readRecord<T>(
  start: string,
  schema: v.GenericSchema<T>,
  line: string,
  parse: (text: string) => unknown,
): T | undefined {
  if (!line.startsWith(start)) return undefined;
  try {
    return v.parse(schema, parse(line.slice(start.length)));
  } catch {
    throw new Failure(
      "The dump's own records are damaged, or are those of a later release. Upgrade this tool, or load the dump by hand.",
    );
  }
}
