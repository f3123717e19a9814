import { THIS_DATABASE } from '../../catalog.js';
import { block, fromBytes, GATES } from '../../statements.js';
import { isEarlier, isOfDump, OBJECTS } from '../objects.js';
import type { Meeting } from './owners.js';

// The target can open the dump's objects to roles that the original kept out, without a word of the dump's.

const roleOf = (id: string): string => `CASE ${id} WHEN 0 THEN 'PUBLIC' ELSE ${id}::regrole::text END`;

/** pg_dump's grants start from the built-in rights. A host's event trigger may have added to those, so this comes first. */
export const UNDO_HOSTS_GRANTS = block(`DECLARE one text; BEGIN IF EXISTS (SELECT FROM pg_event_trigger) THEN
  FOR one IN SELECT DISTINCT format('REVOKE ALL ON %s %s FROM %s CASCADE', kind, (pg_identify_object(catalog, id, 0)).identity, ${roleOf('grantee')})
    FROM ${OBJECTS}, aclexplode(list) WHERE ${isOfDump('id')} AND pg_has_role(owner, 'USAGE') AND grantee <> owner
      AND (grantee <> 0 OR kind NOT IN ('FUNCTION', 'PROCEDURE', 'TYPE', 'LANGUAGE'))
  LOOP EXECUTE one; END LOOP; END IF; END`);

const hasRightsOf = (role: string): string =>
  `CASE WHEN ${role} = 0 THEN true WHEN r.id = 0 THEN false ELSE pg_has_role(r.id, ${role}, 'USAGE') END`;

/**
 * The rights on a gate that let a role past which the original kept out, where that role then has a right on a table or
 * a definer of the dump. The role 0 is PUBLIC. `behind` is a query for those rights, where a schema that is yet to come is null.
 */
const openingsOf = (recorded: string, behind: string): string => `WITH
  gates (kind, key, name, id, owner, list, privilege) AS (
    SELECT 'DATABASE', '', quote_ident(datname), oid, datdba, coalesce(datacl, acldefault('d', datdba)), 'CONNECT' FROM pg_database WHERE oid = ${THIS_DATABASE}
    UNION ALL SELECT 'SCHEMA', nspname::text, quote_ident(nspname), oid, nspowner, nspacl, 'USAGE' FROM pg_namespace
    UNION ALL SELECT 'ROUTINE', oid::regprocedure::text, oid::regprocedure::text, oid, proowner, coalesce(proacl, acldefault('f', proowner)), 'EXECUTE' FROM pg_proc WHERE prosecdef),
  behind (place, grantee, definer) AS (${behind}),
  roles (id, login) AS (SELECT 0::oid, true UNION ALL SELECT oid, rolcanlogin FROM pg_roles WHERE NOT rolsuper AND rolname <> current_user AND rolname !~ '^pg_')
  SELECT DISTINCT g.kind, g.id, g.owner, format('REVOKE %s ON %s %s FROM %s CASCADE;', privilege, g.kind, g.name, ${roleOf('a.grantee')}) AS statement
  FROM jsonb_to_recordset(${recorded}::jsonb) was (kind text, key text, admitted text[]) JOIN gates g USING (kind, key), aclexplode(g.list) a
  WHERE privilege_type = privilege AND a.grantee <> g.owner AND pg_get_userbyid(a.grantee) <> ALL (admitted)
    AND EXISTS (SELECT FROM roles r WHERE ${hasRightsOf('a.grantee')}
      AND NOT EXISTS (SELECT FROM pg_roles p WHERE rolname = ANY (admitted) AND ${hasRightsOf('p.oid')})
      AND EXISTS (SELECT FROM behind b WHERE ${hasRightsOf('b.grantee')} AND CASE g.kind WHEN 'SCHEMA' THEN place = g.id WHEN 'ROUTINE' THEN definer = g.id
        ELSE login AND (place IS NULL OR CASE r.id WHEN 0 THEN has_schema_privilege('public', place, 'USAGE') ELSE has_schema_privilege(r.id, place, 'USAGE') END) END))`;

const OPENINGS = openingsOf(
  `current_setting('${GATES}')`,
  `SELECT DISTINCT place, grantee, CASE WHEN kind NOT IN ('TABLE', 'SEQUENCE') THEN id END FROM ${OBJECTS}, aclexplode(list)
    WHERE ${isOfDump('id')} AND grantee <> owner AND (kind IN ('TABLE', 'SEQUENCE') OR id IN (SELECT oid FROM pg_proc WHERE prosecdef))`,
);

/** An expression for a text in JSON. A dump without a record of its gates has those that its grants tell of. */
export function gatesOf({ head, survey: { admissions, entries, encoding } }: Meeting): string {
  return head
    ? fromBytes(admissions.recorded)
    : fromBytes(JSON.stringify(admissions.gatesAmong(entries)), encoding);
}

/** As `LEFT_OPEN`, before the load, and as far as the roles exist already. */
export function foreseeOpenings(meeting: Meeting): string {
  const { admissions, entries, encoding } = meeting.survey;
  const behind = `SELECT n.oid, coalesce(r.oid, 0), NULL::oid
    FROM jsonb_to_recordset(${fromBytes(JSON.stringify(admissions.holdersAmong(entries)), encoding)}::jsonb) h (schema text, grantee text, "mayEnter" bool)
      LEFT JOIN pg_namespace n ON nspname = schema LEFT JOIN pg_roles r ON rolname = grantee
    WHERE (grantee IS NULL OR r.oid IS NOT NULL) AND ("mayEnter" OR n.oid IS NOT NULL)`;
  const stays = meeting.target.relations.length > 0 ? 'true' : "NOT pg_has_role(owner, 'USAGE')";
  return `to_jsonb(ARRAY(SELECT statement FROM (${openingsOf(gatesOf(meeting), behind)}) opening WHERE ${stays} ORDER BY 1))`;
}

/** Takes such rights away, unless they are another's to give, or other tables may need them. It needs pg_catalog alone on the search path. */
export function closeOpenings(isInUse: boolean): string {
  const isOurs = isInUse ? `kind <> 'DATABASE' AND NOT ${isEarlier('id')}` : 'true';
  return block(`DECLARE one text; BEGIN
    FOR one IN SELECT statement FROM (${OPENINGS}) opening WHERE pg_has_role(owner, 'USAGE') AND ${isOurs} ORDER BY 1 LOOP
      EXECUTE one; RAISE WARNING 'To keep out whom the original kept out, the load ran: %', one;
    END LOOP; END`);
}

/** An expression for a list in JSON, of the statements that would close what is still open. */
export const LEFT_OPEN = `to_jsonb(ARRAY(SELECT statement FROM (${OPENINGS}) opening ORDER BY 1))`;
