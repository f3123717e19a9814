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

/** A comment in ASCII, which is the dump's second line. */
export function writeHead(head: Head): string {
  const text = JSON.stringify(v.parse(HEAD, head));
  return START + text.replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** `parse` reads JSON. */
export function readHead(start: string, parse: (text: string) => unknown): Head | undefined {
  const [, line = ''] = start.split('\n', 2);
  if (!line.startsWith(START)) return undefined;
  try {
    return v.parse(HEAD, parse(line.slice(START.length)));
  } catch {
    throw new Failure(
      "The dump's head is damaged, or is that of a later release. Upgrade this tool, or load the dump by hand.",
    );
  }
}
