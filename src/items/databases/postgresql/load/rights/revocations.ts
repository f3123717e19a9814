import { getOrCreate, unique } from '../../../../../base/collections.js';
import { readablePath } from '../../../../../git/plumbing/paths.js';
import { fromBytes } from '../../statements.js';
import type { GrantLine, Right } from './grant-lines.js';
import { OBJECTS } from '../objects.js';

// A REVOKE by another than the object's owner takes nothing away, and need not even warn. So the server is asked what is left.

interface Revocation extends Right {
  statement: string;
  /** The dump's on the same object, without which the statement would shut out too many. */
  grants: string[];
  /** Privileges, or `ALL`. */
  revoked: string[];
  /** pg_dump often revokes all, and then grants some again. */
  granted: string[];
}

/** The rights that a dump takes away for good. */
export class Revocations {
  private readonly all = new Map<string, Revocation>();
  private readonly grantsOn = new Map<string, string[]>();

  read({ statement, isRevoke, rights }: GrantLine): void {
    if (!isRevoke && this.all.size === 0) return;
    for (const { privilege, ...right } of rights) {
      const key = JSON.stringify(right);
      const object = JSON.stringify({ ...right, grantee: undefined, column: undefined });
      if (isRevoke && !this.all.has(key)) {
        const grants = getOrCreate(this.grantsOn, object, () => []);
        this.all.set(key, { ...right, statement, grants, revoked: [], granted: [] });
      }
      if (!isRevoke) this.grantsOn.get(object)?.push(statement);
      this.all.get(key)?.[isRevoke ? 'revoked' : 'granted'].push(privilege);
    }
  }

  /**
   * An expression for a list in JSON. It numbers the rights that are still held on what the user does not own, and
   * `statementsOf` takes it. `encoding` is that of the names. `condition` narrows those by the object's `id`, `kind` and `owner`.
   */
  stillHeld(encoding: string, condition = 'true'): string | undefined {
    const rows = [...this.all.values()]
      .map((one, at) => ({ ...one, statement: undefined, grants: undefined, at }))
      .filter(({ granted }) => !granted.includes('ALL'));
    if (rows.length === 0) return undefined;
    return heldAmong(`${fromBytes(JSON.stringify(rows), encoding)}::jsonb`, condition);
  }

  /** The statements that close those of the functions to PUBLIC. */
  closing(isMeant: (routine: Right) => boolean): string[] {
    return linesOf(
      [...this.all.values()].filter(
        (one) => one.kind === 'FUNCTION' && one.grantee === null && one.granted.length === 0 && isMeant(one),
      ),
    );
  }

  statementsOf(held: readonly number[]): string[] {
    const all = [...this.all.values()];
    return linesOf(held.flatMap((at) => all[at] ?? []));
  }
}

function linesOf(revocations: readonly Revocation[]): string[] {
  const lines = [
    ...revocations.map(({ statement }) => statement),
    ...revocations.flatMap(({ grants }) => grants),
  ];
  return unique(lines).map(readablePath);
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
