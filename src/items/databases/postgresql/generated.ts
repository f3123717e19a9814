import * as v from 'valibot';
import { readRecord, writeRecord } from './head.js';
import { identifier } from './statements.js';

// No dump has the values of a generated column. A load computes them anew, and the database's own function may then give others.

const START = '-- git-backup-rotator generated: ';
const CHECKSUM = v.object({
  version: v.literal(1),
  schema: v.string(),
  table: v.string(),
  columns: v.array(v.string()),
  /** Absent where it could not be taken. */
  sum: v.optional(v.string()),
});

/** The columns of one table that the database's own functions generate. */
export type Generated = Omit<Checksum, 'version' | 'sum'>;
export type Checksum = v.InferOutput<typeof CHECKSUM>;

/** Under these, every server writes a value alike, and no policy hides a row. */
export const FOR_CHECKSUMS = [
  'search_path=pg_catalog',
  'row_security=off',
  'constraint_exclusion=off',
  'TimeZone=UTC',
  'DateStyle=ISO, MDY',
  'IntervalStyle=postgres',
  'extra_float_digits=3',
  'bytea_output=hex',
  'lc_monetary=C',
];

export const tableOf = ({ schema, table }: Generated): string => `${identifier(schema)}.${identifier(table)}`;

/** It calls nothing that a search path could replace. */
export function queryOfChecksum(generated: Generated): string {
  const row = `ROW(${generated.columns.map(identifier).join()})::pg_catalog.text`;
  const hash = `pg_catalog.encode(pg_catalog.sha256(pg_catalog.convert_to(${row}, 'UTF8')), 'hex')`;
  const sum = `pg_catalog.sum(pg_catalog.concat('x', pg_catalog.left(${hash}, 15))::bit(60)::bigint)`;
  return `SELECT pg_catalog.concat(pg_catalog.count(*), ' ', ${sum}) FROM ONLY ${tableOf(generated)}`;
}

export const writeChecksum = (checksum: Checksum): string => writeRecord(START, CHECKSUM, checksum);

export const readChecksum = (line: string, parse: (text: string) => unknown): Checksum | undefined =>
  readRecord(START, CHECKSUM, line, parse);

/** Such a function may give other values than it did. pg_dump names all but the built-in ones with their schema. */
export function callsOwnCode(expression: string): boolean {
  return /\.(?:[A-Za-z_\x80-\xff][\w$\x80-\xff]{0,62}|"(?:[^"]|""){1,63}")\(|OPERATOR\(/.test(expression);
}
