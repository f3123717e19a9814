import { block } from './statements.js';

// Roles belong to the server, but each name is in the encoding of the database in which it was made. Elsewhere it may be no text.

const UNREADABLE = 'backup_rotator.unreadable';

export const FIND_UNREADABLE = block(`DECLARE one record; ids oid[] := '{}'; BEGIN
  FOR one IN SELECT oid, rolname FROM pg_roles LOOP
    BEGIN PERFORM convert_to(one.rolname, 'UTF8'); EXCEPTION WHEN data_exception THEN ids := ids || one.oid; END;
  END LOOP;
  PERFORM set_config('${UNREADABLE}', ids::text, false); END`);

/** A condition on a role's id, for a query that follows `FIND_UNREADABLE`. */
export const isReadable = (role: string): string =>
  `${role} <> ALL (current_setting('${UNREADABLE}')::oid[])`;
