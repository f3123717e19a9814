import { groupBy, unique } from '../../../../base/collections.js';
import { ON_OBJECT, rolesIn } from '../grant-lines.js';
import { quoted } from '../names.js';
import { isLike } from '../privileges.js';
import type { Facts } from './facts.js';

// Of the grants on whole databases that fit, a server takes those of one pattern alone. A load must give them all on one
// name, where they would add up.

const [ALL, NO_RIGHT] = ['ALL PRIVILEGES', 'USAGE'];
export const GRANT_OPTION = 'GRANT OPTION';

interface Grant {
  pattern: string;
  privileges: string[];
}

export interface InForce {
  /** Undefined where no grant on a whole database fits. */
  grant: { pattern: string; privileges: string; isGrantable: boolean } | undefined;
  /** Those of its roles that give no more after a load than they did. */
  roles: string[];
  /** Set where it gets less than it may have had. */
  rivals: string[] | undefined;
}

/** What the accounts' grants on whole databases come to in one of those. */
export class Patterns {
  /** `lines` are those of SHOW GRANTS, by account. `roles` are the accounts that are granted to another. */
  constructor(
    private readonly lines: ReadonlyMap<string, readonly string[]>,
    private readonly roles: ReadonlySet<string>,
    private readonly database: string,
    private readonly facts: Pick<Facts, 'isMariaDb' | 'hasPatterns'>,
  ) {}

  inForceFor(name: string): InForce {
    const [fitting, held] = [this.fitting(name), this.rolesOf(name)];
    const isRole = this.roles.has(name) || !name.includes('`@`');
    // MariaDB shows the grants in the order in which it tries them.
    const taken = this.facts.isMariaDb
      ? fitting.slice(0, 1)
      : foremost(fitting, isRole ? byName : byWildcard);
    // A user may take on each role, or none. MySQL then mixes the user's own grants in.
    const choices = isRole
      ? [this.withRoles(name)]
      : [taken, ...held.map((role) => this.withRoles(role, this.facts.isMariaDb ? [] : fitting))];
    const sure = choices.flatMap(sharedBy);
    const own = common(sharedBy(taken), sure);
    const kept = held
      .map((role) => ({ role, gives: sharedBy(this.withRoles(role)) }))
      .filter(({ gives }) => covers(sure, gives));
    const roles = kept.map(({ role }) => role);
    const given = [...own, ...kept.flatMap(({ gives }) => gives)];
    const isWhole =
      roles.length === held.length && choices.flat().every(({ privileges }) => covers(given, privileges));
    const first = taken.find(({ pattern }) => pattern === quoted(this.database)) ?? taken[0];
    return {
      grant: first && {
        pattern: first.pattern,
        privileges: own.filter((one) => one !== GRANT_OPTION).join(', ') || NO_RIGHT,
        isGrantable: own.includes(GRANT_OPTION),
      },
      roles,
      rivals: isWhole
        ? undefined
        : unique(this.family(name).flatMap((one) => this.fitting(one).map(({ pattern }) => pattern))),
    };
  }

  /** The grants of which the server takes one for an active role. Those of its own roles count as its own. */
  private withRoles(role: string, mixed: readonly Grant[] = []): Grant[] {
    const lists = this.family(role).map((one) => this.fitting(one));
    const merged = [...groupBy([...mixed, ...lists.flat()], ({ pattern }) => pattern)].map(
      ([pattern, alike]) => ({
        pattern,
        privileges: unique(alike.flatMap(({ privileges }) => privileges)),
      }),
    );
    if (!this.facts.isMariaDb) return foremost(merged, byName);
    const later = new Set(lists.flatMap((list) => list.slice(1).map(({ pattern }) => pattern)));
    // Between two roles, MariaDB shows no order. But a plain name comes first.
    return foremost(
      merged.filter(({ pattern }) => !later.has(pattern)),
      (a, b) => Number(wildcardIn(b) === Infinity) - Number(wildcardIn(a) === Infinity),
    );
  }

  private family(name: string): string[] {
    const names = new Set([name]);
    for (const one of names) for (const role of this.rolesOf(one)) names.add(role);
    return [...names];
  }

  private rolesOf(name: string): string[] {
    return rolesIn(this.lines.get(name) ?? [], 'GRANT ');
  }

  private fitting(name: string): Grant[] {
    return (this.lines.get(name) ?? []).flatMap((line) => {
      const [, list = '', , pattern = '', on] = ON_OBJECT.exec(line) ?? [];
      const fits = this.facts.hasPatterns
        ? isLike(this.database, pattern.slice(1, -1))
        : pattern === quoted(this.database);
      const option = line.endsWith(` WITH ${GRANT_OPTION}`) ? [GRANT_OPTION] : [];
      const privileges = [...list.split(', ').filter((one) => one !== NO_RIGHT), ...option];
      return on === '*' && fits ? { pattern, privileges } : [];
    });
  }
}

function foremost(grants: readonly Grant[], compare: (a: string, b: string) => number): Grant[] {
  return grants.filter((one) => grants.every((other) => compare(one.pattern, other.pattern) <= 0));
}

/** MySQL's order without a role: the pattern whose first wildcard comes last. It leaves a tie to chance. */
function byWildcard(a: string, b: string): number {
  return Number(wildcardIn(a) < wildcardIn(b)) - Number(wildcardIn(a) > wildcardIn(b));
}

/** MySQL's order with a role. There, even an escaped sign makes a name a pattern. */
function byName(a: string, b: string): number {
  const keyOf = (pattern: string): Buffer =>
    Buffer.from(`${Number(/[%_]/.test(pattern))}${pattern.slice(1, -1)}`);
  return Buffer.compare(keyOf(a), keyOf(b));
}

/** A backslash counts as a character. */
function wildcardIn(pattern: string): number {
  const at = pattern.replace(/\\./g, '..').search(/[%_]/);
  return pattern === '`%`' ? 0 : at < 0 ? Infinity : at;
}

export function covers(held: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((one) => held.includes(one) || (one !== GRANT_OPTION && held.includes(ALL)));
}

function common(a: readonly string[], b: readonly string[]): string[] {
  const both = unique([...a, ...b]).filter((one) => covers(a, [one]) && covers(b, [one]));
  return both.includes(ALL) ? both.filter((one) => one === ALL || one === GRANT_OPTION) : both;
}

/** What is given whichever of these the server takes. */
function sharedBy([first, ...others]: readonly Grant[]): string[] {
  return others.reduce((shared, { privileges }) => common(shared, privileges), first?.privileges ?? []);
}
