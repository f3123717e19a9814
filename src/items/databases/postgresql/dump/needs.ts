import { OWN_SCHEMA, rowsOf } from '../catalog.js';
import type { Named } from './contents.js';

/** One object cannot be created without the other. */
export interface Need {
  of: Named;
  needs: Named;
}

/** What pg_dump writes by itself. What belongs to an extension or to another object comes with that. */
const WHOLES = `SELECT catalog, id, jsonb_build_object('kind', kind, 'schema', coalesce(n.nspname, ''), 'name', name) AS named
  FROM (SELECT tableoid, oid, 'type', relnamespace, relname FROM pg_class WHERE relkind NOT IN ('i', 'I', 'c')
    UNION ALL SELECT tableoid, oid, 'type', typnamespace, typname FROM pg_type
    UNION ALL SELECT tableoid, oid, 'function', pronamespace, proname FROM pg_proc
    UNION ALL SELECT tableoid, oid, 'other', collnamespace, collname FROM pg_collation
    UNION ALL SELECT tableoid, oid, 'other', oprnamespace, oprname FROM pg_operator
    UNION ALL SELECT tableoid, oid, 'other', cfgnamespace, cfgname FROM pg_ts_config
    UNION ALL SELECT tableoid, oid, 'other', dictnamespace, dictname FROM pg_ts_dict
    UNION ALL SELECT tableoid, oid, 'schema', 0, nspname FROM pg_namespace WHERE ${OWN_SCHEMA} AND nspname <> 'public') whole (catalog, id, kind, place, name)
  LEFT JOIN pg_namespace n ON n.oid = place
  WHERE (place = 0 OR ${OWN_SCHEMA}) AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = catalog AND objid = id AND objsubid = 0 AND deptype IN ('e', 'i'))`;

/** Defaults, constraints, triggers, rules, policies and indexes are parts of a table. An array is one of its type, and so are a type's fields. */
const PARTS = `SELECT catalog, id, named FROM wholes
  UNION SELECT classid, objid, named FROM parts JOIN pg_depend ON refclassid = catalog AND refobjid = id
    WHERE objsubid = 0 AND deptype IN ('a', 'i') AND (classid, objid) NOT IN (SELECT catalog, id FROM wholes)`;

export const NEEDS = rowsOf(`WITH RECURSIVE wholes AS (${WHOLES}), parts (catalog, id, named) AS (${PARTS})
  SELECT DISTINCT a.named AS of, b.named AS needs FROM pg_depend
    JOIN parts a ON a.catalog = classid AND a.id = objid JOIN parts b ON b.catalog = refclassid AND b.id = refobjid
  WHERE a.named <> b.named AND (deptype = 'n' OR (objid, refobjid) IN (SELECT inhrelid, inhparent FROM pg_inherits)) ORDER BY 2, 1`);
