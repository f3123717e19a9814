import { unique } from '../../../../../base/collections.js';
import { readablePath } from '../../../../../git/plumbing/paths.js';
import { fromBytes } from '../../statements.js';
import type { GrantLine, Right } from './grant-lines.js';
import { OBJECTS } from '../objects.js';

// A REVOKE by another than the object's owner takes nothing away, and need not even warn. So the server is asked what is left.

interface Revocation extends Right {
  statement: string;
  /** Privileges, or `ALL`. */
  revoked: string[];
  /** pg_dump often revokes all, and then grants some again. */
  granted: string[];
}

/** The rights that a dump takes away for good. */
export class Revocations {
  private readonly all = new Map<string, Revocation>();

  read({ statement, isRevoke, rights }: GrantLine): void {
    if (!isRevoke && this.all.size === 0) return;
    for (const { privilege, ...right } of rights) {
      const key = JSON.stringify(right);
      if (isRevoke && !this.all.has(key)) {
        this.all.set(key, { ...right, statement, revoked: [], granted: [] });
      }
      this.all.get(key)?.[isRevoke ? 'revoked' : 'granted'].push(privilege);
    }
  }

  /**
   * An expression for a list in JSON. It numbers the rights that are still held on what the user does not own, and
   * `statementsOf` takes it. `encoding` is that of the names. `condition` narrows those by the object's `id`, `kind` and `owner`.
   */
  stillHeld(encoding: string, condition = 'true'): string | undefined {
    const rows = [...this.all.values()]
      .map((one, at) => ({ ...one, statement: undefined, at }))
      .filter(({ granted }) => !granted.includes('ALL'));
    if (rows.length === 0) return undefined;
    return heldAmong(`${fromBytes(JSON.stringify(rows), encoding)}::jsonb`, condition);
  }

  /** The statements that close a function to PUBLIC, by its schema and name. */
  closing(): { schema: string; name: string; statement: string }[] {
    return [...this.all.values()].filter(
      ({ kind, grantee, granted }) => kind === 'FUNCTION' && grantee === null && granted.length === 0,
    );
  }

  statementsOf(held: readonly number[]): string[] {
    const all = [...this.all.values()];
    return unique(held.flatMap((at) => all[at]?.statement ?? [])).map(readablePath);
  }
}

/** It needs pg_catalog alone on the search path, so that types are written as in a dump. An owner or a superuser loses nothing by a REVOKE. */
const heldAmong = (rights: string, condition: string): string => `to_jsonb(ARRAY(SELECT DISTINCT r.at
  FROM jsonb_to_recordset(${rights})
      AS r (at int, kind text, schema text, name text, parameters text[], "column" text, grantee text, revoked text[], granted text[])
    JOIN ${OBJECTS} USING (kind, name, "column")
    LEFT JOIN pg_namespace n ON n.oid = place, aclexplode(list) a LEFT JOIN pg_roles g ON g.oid = a.grantee
  WHERE r.schema = coalesce(nspname, '') AND cardinality(parameters) = cardinality(types::oid[])
    AND NOT EXISTS (SELECT FROM unnest(parameters, types::oid[]) p (written, id), format_type(p.id, NULL) type WHERE right(' ' || written, length(type) + 1) <> ' ' || type)
    AND r.grantee IS NOT DISTINCT FROM rolname AND rolsuper IS NOT TRUE AND a.grantee <> owner
    AND revoked && ARRAY['ALL', privilege_type] AND privilege_type <> ALL (granted)
    AND NOT pg_has_role(owner, 'USAGE') AND ${condition} ORDER BY 1))`;
