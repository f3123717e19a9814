import { block } from '../statements.js';

// Tells what a load has created from what the target had before.

const EARLIER = 'backup_rotator.earlier';

/** All that has grants in a database, as `o`. A list of null stands for the built-in rights. */
export const OBJECTS = `(SELECT CASE relkind WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END, relnamespace, relname, ''::name, ''::oidvector, tableoid, oid, relowner, relacl FROM pg_class
  UNION ALL SELECT 'TABLE', relnamespace, relname, attname, '', c.tableoid, c.oid, relowner, attacl FROM pg_class c JOIN pg_attribute ON attrelid = c.oid WHERE attacl IS NOT NULL
  UNION ALL SELECT CASE prokind WHEN 'p' THEN 'PROCEDURE' ELSE 'FUNCTION' END, pronamespace, proname, '', proargtypes, tableoid, oid, proowner, coalesce(proacl, acldefault('f', proowner)) FROM pg_proc
  UNION ALL SELECT 'TYPE', typnamespace, typname, '', '', tableoid, oid, typowner, coalesce(typacl, acldefault('T', typowner)) FROM pg_type
  UNION ALL SELECT 'SCHEMA', 0, nspname, '', '', tableoid, oid, nspowner, nspacl FROM pg_namespace
  UNION ALL SELECT 'LANGUAGE', 0, lanname, '', '', tableoid, oid, lanowner, coalesce(lanacl, acldefault('l', lanowner)) FROM pg_language
  UNION ALL SELECT 'FOREIGN DATA WRAPPER', 0, fdwname, '', '', tableoid, oid, fdwowner, fdwacl FROM pg_foreign_data_wrapper
  UNION ALL SELECT 'FOREIGN SERVER', 0, srvname, '', '', tableoid, oid, srvowner, srvacl FROM pg_foreign_server
  ) o (kind, place, name, "column", types, catalog, id, owner, list)`;

/** Comes before the dump. */
export const NOTE_EARLIER = `SET search_path = pg_catalog; ${block(
  `BEGIN PERFORM set_config('${EARLIER}', ARRAY(SELECT id FROM ${OBJECTS} UNION SELECT oid FROM pg_roles UNION SELECT oid FROM pg_publication)::text, false); END`,
)} RESET search_path;`;

/** A condition on the id of a role, a publication, or one of `OBJECTS`. */
export const isEarlier = (id: string): string =>
  `(${id} IN (SELECT pg_catalog.unnest(pg_catalog.current_setting('${EARLIER}')::oid[])))`;

/** What an extension brings has the rights that the extension gives it. */
export const isOfDump = (id: string): string =>
  `NOT ${isEarlier(id)} AND ${id} NOT IN (SELECT objid FROM pg_catalog.pg_depend WHERE deptype = 'e')`;
