import { literal } from '../../statements.js';
import { isEarlier, OBJECTS } from '../objects.js';
import type { Surveyed } from '../survey.js';

// In a database that has other tables, an entry must change nothing for those. One that does is undone, and named.

const BY_TYPE: Partial<Record<string, string>> = {
  'EVENT TRIGGER': 'SELECT oid FROM pg_event_trigger',
  PUBLICATION: 'SELECT oid FROM pg_publication WHERE puballtables',
  'PUBLICATION TABLES IN SCHEMA': `SELECT oid FROM pg_publication_namespace WHERE ${isEarlier('pnnspid')} OR ${isEarlier('pnpubid')}`,
  'PUBLICATION TABLE': `SELECT oid FROM pg_publication_rel WHERE ${isEarlier('prpubid')}`,
  CAST: `SELECT oid FROM pg_cast WHERE ${isEarlier('castsource')} AND ${isEarlier('casttarget')}`,
  'DEFAULT ACL': `SELECT oid, aclexplode(defaclacl) FROM pg_default_acl
    WHERE ${isEarlier('defaclrole')} AND (defaclnamespace = 0 OR ${isEarlier('defaclnamespace')})`,
};

export const mayReachOthers = ({ type }: Surveyed): boolean => type in BY_TYPE;

/** An expression for the state of all that this entry could change beyond the dump's own objects. */
export function reachOf({ type, grantsOn }: Surveyed): string | undefined {
  const query =
    grantsOn === undefined
      ? BY_TYPE[type]
      : `SELECT id, "column", aclexplode(list) FROM ${OBJECTS} WHERE name = ${literal(grantsOn)} AND ${isEarlier('id')}`;
  return query && `ARRAY(SELECT one::text FROM (${query}) one ORDER BY 1)`;
}
