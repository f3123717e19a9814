// Pieces of queries that both a dump and a load ask.

export const OWN_SCHEMA = "nspname !~ '^(pg_|information_schema$)'";

/** Leaves out what belongs to an extension, such as the tables of PostGIS. */
export const notOfExtension = (catalog: string, id: string): string =>
  `NOT EXISTS (SELECT FROM pg_catalog.pg_depend WHERE classid = 'pg_catalog.${catalog}'::pg_catalog.regclass AND objid = ${id} AND deptype = 'e')`;

export const OWN_RELATIONS = `pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE ${OWN_SCHEMA} AND ${notOfExtension('pg_class', 'c.oid')}`;
export const OWN_TABLES = `${OWN_RELATIONS} AND relkind IN ('r', 'p', 'f')`;
export const VERSION = "current_setting('server_version_num')::int / 10000";
export const IS_SUPERUSER = "(current_setting('is_superuser') = 'on')";
export const THIS_DATABASE = '(SELECT oid FROM pg_database WHERE datname = current_database())';
/** The column for ICU's locale has had two names. */
export const COLLATION =
  "(SELECT coalesce(d ->> 'datlocale', d ->> 'daticulocale', d ->> 'datcollate') FROM pg_catalog.pg_database b, pg_catalog.to_jsonb(b) d WHERE datname = pg_catalog.current_database())";

/** A query's rows as a list of objects. */
export const rowsOf = (query: string): string => `ARRAY(SELECT to_jsonb(one) FROM (${query}) one)`;
