import { unique } from '../../../../base/collections.js';
import { readablePath } from '../../../../git/plumbing/paths.js';
import { detached } from '../rows.js';
import { literal, unquoted } from '../statements.js';
import { OBJECTS } from './objects.js';

// A REVOKE by another than the object's owner takes nothing away, and need not even warn. So the server is asked what is left.

const KINDS =
  /^(TABLE|SEQUENCE|FUNCTION|PROCEDURE|SCHEMA|TYPE|LANGUAGE|FOREIGN DATA WRAPPER|FOREIGN SERVER) /;
const QUOTED = /"(?:[^"]|"")*"?/g;

/** A role and an object. Names have no quotes, and one character for each byte. */
interface Right {
  kind: string;
  /** Empty for what is in no schema. */
  schema: string;
  name: string;
  /** Those that a function takes, as the dump writes them. Each ends in its type. */
  parameters: string[];
  column: string;
  /** Null for PUBLIC. */
  grantee: string | null;
}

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
  /** That of the names. */
  encoding = 'UTF8';

  /** Gets the lines of a dump's grants. */
  read(line: string): void {
    const isRevoke = line.startsWith('REVOKE ');
    if (!isRevoke && (this.all.size === 0 || !line.startsWith('GRANT '))) return;
    const statement = detached(line.trimEnd());
    for (const { privilege, ...right } of rightsIn(statement)) {
      const key = JSON.stringify(right);
      if (isRevoke && !this.all.has(key)) {
        this.all.set(key, { ...right, statement, revoked: [], granted: [] });
      }
      this.all.get(key)?.[isRevoke ? 'revoked' : 'granted'].push(privilege);
    }
  }

  /**
   * An expression for a list in JSON. It numbers the rights that are still held on what the user does not own, and
   * `statementsOf` takes it. `condition` narrows those by the object's `id`, `kind` and `owner`.
   */
  stillHeld(condition = 'true'): string | undefined {
    const rows = [...this.all.values()]
      .map((one, at) => ({ ...one, statement: undefined, at }))
      .filter(({ granted }) => !granted.includes('ALL'));
    if (rows.length === 0) return undefined;
    const json = Buffer.from(JSON.stringify(rows), 'latin1').toString('hex');
    return heldAmong(`convert_from(decode('${json}', 'hex'), ${literal(this.encoding)})::jsonb`, condition);
  }

  statementsOf(held: readonly number[]): string[] {
    const all = [...this.all.values()];
    return unique(held.flatMap((at) => all[at]?.statement ?? [])).map(readablePath);
  }
}

/** The name of what a GRANT or REVOKE is on. */
export function objectOf(line: string): string | undefined {
  return /^(GRANT|REVOKE) /.test(line) ? rightsIn(detached(line.trimEnd()))[0]?.name : undefined;
}

function rightsIn(statement: string): (Right & { privilege: string })[] {
  // The same length, with no name that could pass for a keyword or a sign.
  const masked = statement.replace(QUOTED, (name) => '_'.repeat(name.length));
  const [on, to] = [
    masked.indexOf(' ON '),
    masked.lastIndexOf(masked.startsWith('GRANT') ? ' TO ' : ' FROM '),
  ];
  const [start, kind] = KINDS.exec(masked.slice(on + ' ON '.length)) ?? [];
  if (on < 0 || to < on || start === undefined || kind === undefined) return [];
  const split = (from: number, end: number, sign: string): string[] => {
    let at = from;
    return masked
      .slice(from, end)
      .split(sign)
      .map(({ length }) => statement.slice(at, (at += length + sign.length) - sign.length));
  };
  const open = masked.indexOf('(', on);
  const [name = '', schema = ''] = split(on + ' ON '.length + start.length, open < 0 ? to : open, '.')
    .map(unquoted)
    .reverse();
  const parameters = (open < 0 ? [] : split(open + 1, to - 1, ', ')).filter((one) => !/^(OUT |$)/.test(one));
  const [, , role = ''] = split(to, masked.length - 1, ' ');
  const grantee = role === 'PUBLIC' ? null : unquoted(role);
  return split(masked.indexOf(' ') + 1, on, ',').map((written) => {
    const [, privilege = '', column = ''] = /^([^(]*)(?:\((.*)\))?/s.exec(written) ?? [];
    return { kind, schema, name, parameters, column: unquoted(column), grantee, privilege };
  });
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
