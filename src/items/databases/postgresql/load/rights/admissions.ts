import { getOrCreate, isDefined, unique } from '../../../../../base/collections.js';
import type { Entry } from '../../entries.js';
import { detached } from '../../rows.js';
import { GATES } from '../../statements.js';
import type { GrantLine } from './grant-lines.js';

const RECORD = `SET ${GATES} = `;

/** Null is PUBLIC. */
type Grantee = string | null;
type Owned = Entry & { runsAsOwner: boolean };

/** Whom a dump's grants let into its schemas, and at its tables and functions. */
export class Admissions {
  /** The JSON of the gates that the dump records, in UTF-8. */
  recorded = '[]';
  private readonly bySchema = new Map<string, Set<Grantee>>();
  /** By schema. */
  private readonly atTables = new Map<string, Set<Grantee>>();
  /** By schema and name, without parameters. */
  private readonly byFunction = new Map<string, Set<Grantee>>();

  readRecord(line: string): void {
    if (!line.startsWith(RECORD) || !line.trimEnd().endsWith("';")) return;
    const written = line.slice(line.indexOf("'") + 1, line.lastIndexOf("'"));
    this.recorded = detached(written.replace(/(['\\])\1/g, '$1'));
  }

  /** pg_dump's grants start from the built-in rights. */
  read({ isRevoke, rights }: GrantLine): void {
    for (const { kind, schema, name, grantee, privilege } of rights) {
      const change = (holders: Set<Grantee>): unknown => holders[isRevoke ? 'delete' : 'add'](grantee);
      if (kind === 'SCHEMA' && privilege !== 'CREATE') change(this.inSchema(name));
      else if (/^(FUNCTION|PROCEDURE)$/.test(kind)) change(this.ofFunction(schema, name));
      else if (/^(TABLE|SEQUENCE)$/.test(kind) && !isRevoke) {
        getOrCreate(this.atTables, schema, () => new Set()).add(grantee);
      }
    }
  }

  /** The schemas that are not open to all, as a dump of this tool records them. */
  gatesAmong(entries: readonly Entry[]): object[] {
    const owners = new Map(
      entries.filter(({ type }) => type === 'SCHEMA').map(({ name, owner }) => [name, owner]),
    );
    return unique(entries.map(({ schema }) => schema).filter(isDefined))
      .filter((schema) => !this.inSchema(schema).has(null))
      .map((key) => ({
        kind: 'SCHEMA',
        key,
        admitted: [...this.inSchema(key), owners.get(key)].filter(isDefined),
      }));
  }

  /** Who has a right on a table or a definer in each schema. `mayEnter` leaves memberships aside. */
  holdersAmong(entries: readonly Owned[]): { schema: string; grantee: Grantee; mayEnter: boolean }[] {
    const all = new Map([...this.atTables].map(([schema, holders]) => [schema, new Set(holders)]));
    for (const { type, schema = '', name, runsAsOwner } of entries) {
      if (!runsAsOwner || !/^(FUNCTION|PROCEDURE)$/.test(type)) continue;
      for (const one of this.ofFunction(schema, name.split('(')[0])) {
        getOrCreate(all, schema, () => new Set()).add(one);
      }
    }
    return [...all].flatMap(([schema, holders]) =>
      [...holders].map((grantee) => ({
        schema,
        grantee,
        mayEnter: [grantee, null].some((one) => this.inSchema(schema).has(one)),
      })),
    );
  }

  private inSchema(name: string): Set<Grantee> {
    return getOrCreate(this.bySchema, name, () => new Set(/^(public|pg_catalog)$/.test(name) ? [null] : []));
  }

  private ofFunction(schema: string, name = ''): Set<Grantee> {
    return getOrCreate(this.byFunction, `${schema}\n${name}`, () => new Set([null]));
  }
}
