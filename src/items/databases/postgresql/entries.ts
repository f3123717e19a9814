import { readablePath } from '../../../git/plumbing/paths.js';
import { detached } from './rows.js';
import { identifier, unquoted } from './statements.js';

/** One thing that pg_dump writes, by the comment before it. */
export interface Entry {
  type: string;
  schema: string | undefined;
  name: string;
  /** Undefined in a dump without owners. */
  owner: string | undefined;
}

/** These come between entries, or were added to the dump. */
export const ENDS_ENTRY = /^(SET default_|-- PostgreSQL database dump|COPY |\\)/;
/** Their statements are no plain SQL, or too many to hold. */
export const IS_DATA = /^(TABLE DATA|BLOB|LARGE OBJECT|pg_largeobject|SEQUENCE SET|STATISTICS DATA)/;
/** Only a superuser may create these. On a managed server, they are the host's. */
export const FOR_SUPERUSERS =
  /^(EVENT TRIGGER|FOREIGN DATA WRAPPER|PROCEDURAL LANGUAGE|ACCESS METHOD|PUBLICATION|SUBSCRIPTION)/;
/** An application may have these, and yet only a superuser may create some. */
export const MAY_NEED_SUPERUSER = /^(CAST|TRANSFORM|OPERATOR (CLASS|FAMILY)|TEXT SEARCH (PARSER|TEMPLATE))$/;
/** The rows are of use without these, and nothing is open for the lack of one. */
export const IS_DISPENSABLE =
  /^(INDEX|(FK |CHECK )?CONSTRAINT|TRIGGER|(MATERIALIZED )?VIEW|RULE|STATISTICS|EXTENSION|TABLE ATTACH|COMMENT)/;

export function entryOf(line: string): Entry | undefined {
  const start = /^-- (\w+ for )?Name: /.exec(line)?.[0].length;
  if (start === undefined) return undefined;
  let rest = detached(line.trimEnd());
  const [owner, schema, type] = ['Owner:', 'Schema:', 'Type:'].map((field) => {
    const at = rest.lastIndexOf(`; ${field}`);
    const value = at < 0 ? '' : rest.slice(at + field.length + 3).replace(/; Tablespace: .*/s, '');
    rest = rest.slice(0, at);
    return /^-?$/.test(value) ? undefined : value;
  });
  return type === undefined ? undefined : { type, schema, name: rest.slice(start), owner };
}

/** An entry's comment has spaces for the line breaks in its names. Gives the names as this line of it has them. */
export function withLineBreaks({ schema, name, owner }: Entry, line: string): Omit<Entry, 'type'> {
  const names = { schema, name, owner };
  for (const { 1: written = '', 2: after } of line.matchAll(/("(?:[^"]|"")*")(\.|;\s*$)?/g)) {
    const whole = detached(unquoted(written));
    const flat = whole.replace(/[\r\n]/g, ' ');
    if (flat === whole) continue;
    if (after === '.') names.schema = schema === flat ? whole : names.schema;
    else if (after !== undefined && isChangeOfOwner(line)) names.owner = whole;
    else if (name === flat) names.name = whole;
    else if (name === `SCHEMA ${identifier(flat)}`) names.name = `SCHEMA ${written}`;
  }
  return names;
}

/** "the index public.orders_by_day" */
export function nameOfEntry({ type, schema, name }: Entry): string {
  const what = { ACL: 'grants on', CAST: '', 'USER MAPPING': '', 'DEFAULT ACL': '', COMMENT: 'comment on' }[
    type
  ];
  if (what !== undefined) return `the ${what} ${name}`.replace('  ', ' ');
  return `the ${type.toLowerCase()} ${schema === undefined ? '' : `${schema}.`}${name}`;
}

export function describeEntry(entry: Entry): string {
  return readablePath(nameOfEntry(entry));
}

export function isChangeOfOwner(line: string): boolean {
  return (
    line.startsWith('ALTER ') &&
    /^ OWNER TO (\w+|"(?:[^"]|"")+");$/.test(line.slice(line.lastIndexOf(' OWNER TO ')).trimEnd())
  );
}
