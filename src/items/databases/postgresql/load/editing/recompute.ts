import { isUtf8 } from 'node:buffer';
import { groupBy, unique } from '../../../../../base/collections.js';
import { type Checksum, FOR_CHECKSUMS, type Generated, queryOfChecksum, tableOf } from '../../generated.js';
import { block, fromBytes } from '../../statements.js';
import { noteOf, under, underList } from './attempts.js';
import { isEarlier } from '../objects.js';
import type { Meeting } from '../rights/owners.js';
import type { Surroundings } from './surroundings.js';

const [MOST_TRIES, MOST_ROUNDS] = [50, 10];
/** A value may build on that of another row, as the path in a tree does. One that is random never settles. */
const UNTIL_SETTLED = `DECLARE changed bigint; before bigint; BEGIN FOR depth IN 1..100 LOOP EXECUTE change; GET DIAGNOSTICS changed = ROW_COUNT;
  touched := touched OR changed > 0; EXIT WHEN changed IN (0, before); before := changed; END LOOP; END;`;
const ADVICE =
  "its function gives others now. To compute the original's anew, UPDATE a column that it reads to itself";

/** The tables with columns that functions generate. Of a dump without a head, only their names are known. */
export function generatedIn({ head, survey }: Meeting): Checksum[] {
  if (head) return survey.checksums;
  return survey.entries
    .filter(({ generates }) => generates)
    .map(({ schema = '', name }) => ({ version: 1, schema, table: name, columns: [] }));
}

/** The tables that this load computes anew. Under another locale, a test would fail for a sound dump. */
export function checksumsFor(meeting: Meeting, isTest: boolean): Checksum[] {
  const { head, target } = meeting;
  const plain = (locale = ''): string => locale.toLowerCase().replaceAll('-', '');
  const isAlike = plain(head?.creation.locale ?? head?.creation.collate) === plain(target.collation);
  return generatedIn(meeting).filter(({ sum }) => !isTest || (isAlike && sum !== undefined));
}

/**
 * For when all rows have arrived, and no trigger yet. If a table's generated values are not the original's, they are
 * computed under the settings of each who may have written them. If none gives the checksum, or there is none, the likeliest
 * stays, since the rows may have come before a table that their function reads.
 */
export function recompute(
  checksums: readonly Checksum[],
  { head, survey }: Meeting,
  surroundings: Surroundings,
): string {
  if (checksums.length === 0) return '';
  const [schemas, bySchema] = [schemasWithTwins(survey), groupBy(survey.entries, ({ schema }) => schema)];
  const tables = checksums.map((checksum) => {
    const { schema, table: name, columns, sum } = checksum;
    const owner = bySchema.get(schema)?.find((entry) => entry.name === name)?.owner;
    const tries = surroundings
      .ofWriters({ type: 'TABLE', schema, name, owner }, schemas)
      .filter((settings) => isUtf8(Buffer.from(settings.join(), 'latin1')));
    return {
      renewal: renewalOf(checksum, head ? 'UTF8' : survey.encoding),
      likeliest: tries[0] ?? [],
      ...(sum !== undefined && {
        sum,
        query: queryOfChecksum(checksum),
        // The first try changes nothing.
        tries: [[], ...tries.slice(0, MOST_TRIES)],
        what: `the original values of ${columns.map((column) => `${schema}.${name}.${column}`).join(', ')}`,
      }),
    };
  });
  return codeFor(fromBytes(JSON.stringify(tables)), Math.min(tables.length, MOST_ROUNDS));
}

/** One table's function may read another's generated column. So those that do not fit yet get a further round, for as long as any has changed. */
function codeFor(tables: string, rounds: number): string {
  // A function's plan keeps what its calls with constant arguments gave the first time.
  const renewUnder = (settings: string): string =>
    `touched := false; DISCARD PLANS; EXECUTE item ->> 'renewal' INTO change; ${underList(`ARRAY(SELECT pg_catalog.jsonb_array_elements_text(${settings}))`, UNTIL_SETTLED)}`;
  return block(`DECLARE due jsonb[] := ARRAY(SELECT pg_catalog.jsonb_array_elements(${tables}::jsonb)); unfit jsonb[]; item jsonb; try jsonb;
    change text; computed text; touched bool; moved bool; BEGIN FOR round IN 1..${rounds} LOOP unfit := '{}'; moved := false;
      <<tables>> FOREACH item IN ARRAY due LOOP
        FOR try IN SELECT pg_catalog.jsonb_array_elements(item -> 'tries') LOOP BEGIN
          IF try <> '[]' THEN ${renewUnder('try')} END IF;
          ${under(FOR_CHECKSUMS, `EXECUTE item ->> 'query' INTO computed;`)}
          IF computed = item ->> 'sum' THEN moved := moved OR try <> '[]'; CONTINUE tables; END IF; RAISE 'other values';
        EXCEPTION WHEN OTHERS THEN NULL; END; END LOOP;
        BEGIN ${renewUnder("item -> 'likeliest'")} moved := moved OR touched; EXCEPTION WHEN OTHERS THEN NULL; END;
        unfit := pg_catalog.array_append(unfit, item);
      END LOOP; due := unfit; EXIT WHEN NOT moved; END LOOP;
    FOREACH item IN ARRAY due LOOP IF item ? 'sum' THEN ${noteOf('failed', "item ->> 'what'", fromBytes(ADVICE))} END IF; END LOOP; END`);
}

/** A query for the statement. An UPDATE would pass over a column that reads no other. Rows that stay as they are take no room. */
function renewalOf(generated: Generated, encoding: string): string {
  const { columns } = generated;
  const isMeant =
    columns.length > 0
      ? `attname = ANY (ARRAY[${columns.map((one) => fromBytes(one)).join()}])`
      : `attgenerated = 's'`;
  return `SELECT pg_catalog.format('WITH stale AS (DELETE FROM ONLY %1$s WHERE ROW(%3$s)::text <> ROW(%4$s)::text RETURNING %2$s)
        INSERT INTO %1$s (%2$s) OVERRIDING SYSTEM VALUE TABLE stale', adrelid::pg_catalog.regclass,
      (SELECT pg_catalog.string_agg(pg_catalog.quote_ident(a.attname), ', ') FROM pg_catalog.pg_attribute a
        WHERE a.attrelid = adrelid AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''),
      pg_catalog.string_agg(name, ', '),
      pg_catalog.string_agg('(' || pg_catalog.pg_get_expr(adbin, adrelid) || ')::' || pg_catalog.format_type(atttypid, atttypmod), ', '))
    FROM pg_catalog.pg_attrdef JOIN pg_catalog.pg_attribute ON attrelid = adrelid AND attnum = adnum, pg_catalog.quote_ident(attname) name
    WHERE adrelid = ${fromBytes(tableOf(generated), encoding)}::pg_catalog.regclass AND NOT ${isEarlier('adrelid')} AND ${isMeant} GROUP BY adrelid`;
}

/** A writer's search path matters only where it chooses between things of one name. */
function schemasWithTwins(survey: Meeting['survey']): string[] {
  const named = survey.entries.filter(({ type }) =>
    /^(FUNCTION|OPERATOR|TABLE|VIEW|TEXT SEARCH .*)$/.test(type),
  );
  const twins = [...groupBy(named, ({ name }) => name.split('(')[0]).values()].map((alike) =>
    unique(alike.flatMap(({ schema }) => schema ?? [])),
  );
  return unique(twins.filter((schemas) => schemas.length > 1).flat());
}
