import { notOfExtension, OWN_SCHEMA } from '../../catalog.js';
import { nameOfEntry } from '../../entries.js';
import { identifier, literal } from '../../statements.js';
import { isEarlier, isOfDump } from '../objects.js';
import type { Meeting, Ownership } from '../rights/owners.js';
import type { Surveyed } from '../survey.js';

// What an entry gets for a moment, beside a search path, after it has failed once.

export function secondTry(entry: Surveyed, { target }: Meeting, { isKept }: Ownership, run: string): string {
  const { type, owner, generates } = entry;
  if (type === 'TABLE') {
    // Without a setting, a function's body is read as the table is created, and may name a later one.
    const pinned = withPinnedFunctions(run);
    return generates ? `BEGIN ${pinned} EXCEPTION WHEN OTHERS THEN ${withIdleFunctions(run)} END;` : pinned;
  }
  if (!/^(INDEX|CONSTRAINT|MATERIALIZED VIEW DATA)$/.test(type)) return run;
  // From version 17 on, the server ignores the session's search path for these.
  const warning = `RAISE WARNING 'On this server, REINDEX, ANALYZE or REFRESH fails for %, until its function has a search_path of its own.', ${literal(nameOfEntry(entry))};`;
  const pinned = `BEGIN ${run} EXCEPTION WHEN undefined_function OR undefined_table OR undefined_object THEN ${withPinnedFunctions(run)} ${warning} END;`;
  const code = target.version >= 17 ? pinned : run;
  return isKept && owner !== undefined ? withUsage(owner, code) : code;
}

/** Gives the functions the search path. */
function withPinnedFunctions(run: string): string {
  const forEach = (change: string): string =>
    `FOREACH one IN ARRAY bare LOOP EXECUTE 'ALTER FUNCTION ' || one::pg_catalog.regprocedure || ' ${change}'; END LOOP;`;
  return (
    `DECLARE one oid; bare oid[] := ARRAY(SELECT p.oid FROM pg_catalog.pg_proc p JOIN pg_catalog.pg_namespace n ON n.oid = pronamespace ` +
    `WHERE ${OWN_SCHEMA} AND prokind = 'f' AND proconfig IS NULL AND pg_catalog.pg_has_role(proowner, 'USAGE') AND ${notOfExtension('pg_proc', 'p.oid')}); ` +
    `BEGIN ${forEach('SET search_path FROM CURRENT')} ${run} ${forEach('RESET search_path')} END;`
  );
}

/** As a table is created, the server runs its generated columns' calls with constant arguments, before any rows are there. It keeps no result. */
function withIdleFunctions(run: string): string {
  const runAll = (list: string): string =>
    `FOREACH one IN ARRAY coalesce(${list}, '{}') LOOP EXECUTE one; END LOOP;`;
  const idle =
    `pg_catalog.format('CREATE OR REPLACE FUNCTION %s.%I(%s) RETURNS %s IMMUTABLE LANGUAGE plpgsql AS %L', pronamespace::pg_catalog.regnamespace, proname, ` +
    `pg_catalog.pg_get_function_arguments(p.oid), pg_catalog.pg_get_function_result(p.oid), ` +
    `CASE WHEN proargmodes && '{o,b}' THEN 'BEGIN END' ELSE 'BEGIN RETURN NULL; END' END)`;
  return (
    `DECLARE one text; idle text[]; originals text[]; BEGIN SELECT pg_catalog.array_agg(${idle}), pg_catalog.array_agg(pg_catalog.pg_get_functiondef(p.oid)) INTO idle, originals ` +
    `FROM pg_catalog.pg_proc p JOIN pg_catalog.pg_language l ON l.oid = prolang WHERE lanpltrusted AND prokind = 'f' AND provolatile = 'i' AND ${isOfDump('p.oid')} ` +
    `AND (pg_catalog.strpos(entry, '.' || pg_catalog.quote_ident(proname) || '(') > 0 OR p.oid IN (SELECT oprcode FROM pg_catalog.pg_operator)); ` +
    `${runAll('idle')} ${run} ${runAll('originals')} END;`
  );
}

/** An index is built as its table's owner, and before the dump's grants let that into other schemas. */
function withUsage(role: string, run: string): string {
  const forEach = (change: string): string =>
    `FOREACH place IN ARRAY closed LOOP EXECUTE pg_catalog.format('${change} %s', place, ${literal(identifier(role))}); END LOOP;`;
  return (
    `DECLARE place name; closed name[] := ARRAY(SELECT nspname FROM pg_catalog.pg_namespace WHERE ${OWN_SCHEMA} ` +
    `AND (NOT ${isEarlier('oid')} OR oid IN (SELECT extnamespace FROM pg_catalog.pg_extension) OR nspname = 'public') ` +
    `AND pg_catalog.pg_has_role(nspowner, 'USAGE') AND NOT pg_catalog.has_schema_privilege(${literal(role)}, oid, 'USAGE')); ` +
    `BEGIN ${forEach('GRANT USAGE ON SCHEMA %I TO')} ${run} ${forEach('REVOKE USAGE ON SCHEMA %I FROM')} END;`
  );
}
