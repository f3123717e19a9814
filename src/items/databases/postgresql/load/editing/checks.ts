import { block } from '../../statements.js';
import { codeOf } from './attempts.js';
import { isOfDump } from '../objects.js';

// pg_dump creates a CHECK before the rows. But it may look into a table whose rows come later, or old rows may no longer meet it.

const CHECKS = 'backup_rotator.checks';

/** `calls` are the tables' checks that call a function. `all` has those of domains too. */
export type PutOff = 'calls' | 'all';

const CALLS = `kind = 'TABLE' AND EXISTS (SELECT FROM pg_depend WHERE classid = o.tableoid AND objid = o.oid AND refclassid = 'pg_proc'::regclass)`;

export function putOffChecks(which: PutOff): string {
  return block(`DECLARE k record; saved jsonb := '[]'; BEGIN
    FOR k IN SELECT kind, subject, pg_get_userbyid(owner) AS owner, conname, connamespace::regnamespace::text AS place,
        pg_get_constraintdef(oid) AS rule, obj_description(oid, 'pg_constraint') AS remark
      FROM pg_constraint o JOIN (SELECT 'TABLE', oid, oid::regclass::text, relowner FROM pg_class WHERE relkind IN ('r', 'p', 'f')
        UNION ALL SELECT 'DOMAIN', oid, oid::regtype::text, typowner FROM pg_type WHERE typtype = 'd') s (kind, id, subject, owner)
        ON id = CASE conrelid WHEN 0 THEN contypid ELSE conrelid END
      WHERE contype = 'c' AND conislocal AND coninhcount = 0 AND ${isOfDump('id')} AND ${which === 'all' ? 'true' : CALLS} ORDER BY oid LOOP
      saved := saved || jsonb_build_object('what', format('the constraint %s of %s', k.conname, k.subject), 'place', k.place, 'owner', k.owner,
        'addition', format('ALTER %s %s ADD CONSTRAINT %I %s', k.kind, k.subject, k.conname, k.rule),
        'remark', format('COMMENT ON CONSTRAINT %I ON %s %s IS %L', k.conname, nullif(k.kind, 'TABLE'), k.subject, k.remark));
      EXECUTE format('ALTER %s %s DROP CONSTRAINT %I', k.kind, k.subject, k.conname);
    END LOOP;
    PERFORM set_config('${CHECKS}', saved::text, false); END`);
}

/**
 * One that the rows do not meet comes back for new rows alone, which is all that it held in the original. So does that of a
 * domain in an array, which the server cannot check. `pathAmong` gives the search path for a schema's quoted name and an owner.
 */
export function addChecksAgain(
  pathAmong: (schema: string, owner: string) => string,
  bestEffort: boolean,
): string {
  const code = codeOf({
    what: 'what',
    path: pathAmong('place', 'owner'),
    leftOutFor: {},
    instead: {
      errors: 'check_violation OR feature_not_supported',
      code: `EXECUTE addition || ' NOT VALID; ' || remark; RAISE WARNING 'The validity of % was not restored, so it holds only new rows: %', what, SQLERRM;`,
    },
    isDispensable: true,
    bestEffort,
  });
  return block(`DECLARE what text; place text; owner text; addition text; remark text; entry text; BEGIN
    FOR what, place, owner, addition, remark IN SELECT k ->> 'what', k ->> 'place', k ->> 'owner', k ->> 'addition', k ->> 'remark'
      FROM pg_catalog.jsonb_array_elements(pg_catalog.current_setting('${CHECKS}')::jsonb) k LOOP entry := addition || '; ' || remark; ${code} END LOOP; END`);
}
