import { applying } from '../../settings.js';
import { block, fromBytes, identifier, literal } from '../../statements.js';

// The code with which the server runs an entry of a dump: it tries again where that can help, and notes what it leaves out.

export const NOTES = 'backup_rotator.notes';
/** Starts an error that `best-effort` gets past. */
export const DISPENSABLE = '[dispensable] ';
const REACHES_OTHERS = 'BR001';

/** Why something was not loaded. */
export type Note = [kind: 'host' | 'failed' | 'caveat', what: string, error: string];

export interface Attempt {
  /** An expression that names the entry. */
  what: string;
  /** An expression for the search path of a second try. */
  path: string;
  /** For this entry alone, in UTF-8. */
  settings?: readonly string[];
  /** By kind of note, the errors for which the entry is left out. `unsaid` makes none. */
  leftOutFor: Partial<Record<Note[0] | 'unsaid', string>>;
  /** What to do in its place, after these errors. */
  instead?: { errors: string; code: string } | undefined;
  /** The errors that get a second try. */
  retriedAfter?: string | undefined;
  /** Changes the statement of a second try, to make it work. */
  retrying?: (run: string) => string;
  /** An expression whose value the entry must not change. */
  reach?: string | undefined;
  isDispensable: boolean;
  bestEffort: boolean;
  /** The owner, if it needs CREATE on the schema before it may be given the object. */
  lendsTo?: { role: string; schema: string } | undefined;
}

export const setPath = (path: string): string => `pg_catalog.set_config('search_path', ${path}, false)`;

/**
 * Runs the statements in the variable `entry`. pg_dump empties the search path, which guards the loader against other
 * users' functions. So it is loosened only for an entry that fails without.
 */
export function codeOf({
  what,
  path,
  settings = [],
  leftOutFor,
  instead,
  isDispensable,
  bestEffort,
  lendsTo,
  retriedAfter = 'undefined_function OR undefined_table OR undefined_object OR insufficient_privilege',
  retrying = (run) => run,
  reach,
}: Attempt): string {
  const passes = isDispensable && bestEffort;
  const run =
    `DECLARE was text := pg_catalog.current_setting('search_path'); BEGIN EXECUTE entry; ` +
    `EXCEPTION WHEN ${retriedAfter} THEN PERFORM ${setPath(path)}; ${retrying('EXECUTE entry;')} PERFORM ${setPath('was')}; END;`;
  const handlers = Object.entries(leftOutFor).map(
    ([kind, errors]) => `WHEN ${errors} THEN ${kind === 'unsaid' ? 'NULL;' : noteOf(kind, what)}`,
  );
  if (instead) handlers.push(`WHEN ${instead.errors} THEN ${instead.code}`);
  if (reach !== undefined) handlers.push(`WHEN SQLSTATE '${REACHES_OTHERS}' THEN ${noteOf('caveat', what)}`);
  const otherwise = passes
    ? noteOf('failed', what)
    : `RAISE '${isDispensable ? DISPENSABLE : ''}in %: %', ${what}, SQLERRM;`;
  return `BEGIN ${lending(lendsTo, keeping(reach, under(settings, run)))} EXCEPTION WHEN insufficient_resources THEN RAISE; ${handlers.join(' ')} WHEN OTHERS THEN ${otherwise} END;`;
}

export function under(settings: readonly string[], run: string): string {
  return settings.length === 0
    ? run
    : underList(`ARRAY[${settings.map((one) => fromBytes(one)).join()}]`, run);
}

/** `settings` is an expression. */
export function underList(settings: string, run: string): string {
  return (
    `DECLARE wanted text[] := ${settings}; usual text[] := ARRAY(SELECT pg_catalog.concat(name, '=', pg_catalog.current_setting(name, true)) ` +
    `FROM pg_catalog.unnest(wanted) one, pg_catalog.split_part(one, '=', 1) name); BEGIN ${applying('wanted')} ${run} ${applying('usual')} END;`
  );
}

function keeping(state: string | undefined, run: string): string {
  if (state === undefined) return run;
  return (
    `DECLARE earlier text[] := ${state}; BEGIN ${run} IF earlier <> ${state} THEN ` +
    `RAISE SQLSTATE '${REACHES_OTHERS}' USING MESSAGE = 'the database has other tables too'; END IF; END;`
  );
}

export function noteOf(kind: string, what: string, why = 'SQLERRM'): string {
  const note = `pg_catalog.jsonb_build_array(pg_catalog.jsonb_build_array('${kind}', ${what}, ${why}))`;
  return `PERFORM pg_catalog.set_config('${NOTES}', (pg_catalog.current_setting('${NOTES}')::jsonb || ${note})::text, false);`;
}

function lending(to: Attempt['lendsTo'], run: string): string {
  if (!to) return run;
  const { role, schema } = to;
  const right = `CREATE ON SCHEMA ${identifier(schema)}`;
  return (
    `DECLARE lacks bool := NOT pg_catalog.has_schema_privilege(${literal(role)}, ${literal(schema)}, 'CREATE'); BEGIN ` +
    `IF lacks THEN GRANT ${right} TO ${identifier(role)}; END IF; ${run} IF lacks THEN REVOKE ${right} FROM ${identifier(role)}; END IF; END;`
  );
}

/** For a foreign key whose rows the dump leaves out on purpose. An older server takes no such key on a partitioned table. */
export function withoutValidation(what: string): Attempt['instead'] {
  return {
    errors: 'foreign_key_violation',
    code:
      `BEGIN EXECUTE pg_catalog.regexp_replace(entry, ';[^;]*$', ' NOT VALID'); ` +
      `RAISE WARNING 'The validity of % was not restored, so it holds only new rows: the dump leaves out the rows that it points to', ${what}; ` +
      `EXCEPTION WHEN OTHERS THEN ${noteOf('caveat', what)} END;`,
  };
}

/** For a function in the schema public that the target has already. The dump's objects must not come to call another. */
export function refuseUnlessSame(signature: string): string {
  return (
    `IF NOT EXISTS (SELECT FROM pg_catalog.pg_proc WHERE pronamespace = 'public'::pg_catalog.regnamespace AND proname || '(' || pg_catalog.oidvectortypes(proargtypes) || ')' = ${literal(signature)} ` +
    `AND prosrc <> '' AND pg_catalog.strpos(entry, '$' || prosrc || '$') > 0 AND prosecdef = (entry ~ '\n +LANGUAGE [^\n]* SECURITY DEFINER')) ` +
    `THEN RAISE 'in the function public.%: another one of that name already exists', ${literal(signature)}; END IF;`
  );
}

/** TimescaleDB must be told of a load, or it takes the dump's keys and triggers for new ones. */
export function tellTimescale(moment: 'pre' | 'post'): string {
  return block(
    `BEGIN EXECUTE (SELECT pg_catalog.format('SELECT %s.timescaledb_${moment}_restore()', extnamespace::pg_catalog.regnamespace) FROM pg_catalog.pg_extension WHERE extname = 'timescaledb'); END`,
  );
}
