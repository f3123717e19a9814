import { unique } from '../../../../../base/collections.js';
import type { Entry } from '../../entries.js';
import { searchPathIn, shapesQueries } from '../../settings.js';
import { identifier, listSetting, literal } from '../../statements.js';
import type { Meeting } from '../rights/owners.js';

/** A schema for each tenant would make every entry's code as long as their list. */
const MOST_GUESSES = 10;

/** What the original's sessions had set, as far as a dump tells. An object's owner stands for whoever wrote to it. */
export class Surroundings {
  /** By role, the schemas of its own search path. */
  private readonly paths = new Map<string, string[]>();

  constructor(private readonly meeting: Meeting) {
    for (const { name, settings = [] } of meeting.head?.roles ?? []) {
      const path = searchPathIn(settings);
      if (path !== undefined) this.paths.set(name, schemasOf(path, name));
    }
  }

  settingsFor({ owner }: Entry): string[] {
    const { settings = [], roles = [] } = this.meeting.head ?? {};
    return [...settings, ...(roles.find(({ name }) => name === owner)?.settings ?? [])].filter(shapesQueries);
  }

  /** The settings of each who may have written to a table, the likeliest first. `schemas` may have led a writer's own search path. */
  ofWriters(table: Entry, schemas: readonly string[]): string[][] {
    const under = (owner: string | undefined, first: readonly string[] = []): string[] => {
      const [before, after] = this.schemasAround(owner);
      const path = this.quoted([...first, ...before, table.schema ?? '', ...after]);
      return [...this.settingsFor({ ...table, owner }), `search_path=${path.join(', ')}`];
    };
    const all = [
      under(table.owner),
      ...(this.meeting.head?.roles ?? []).map(({ name }) => under(name)),
      ...schemas.map((schema) => under(table.owner, [schema])),
    ];
    return [...new Map(all.map((settings) => [settings.join(), settings])).values()];
  }

  /** An expression for a search path. */
  pathFor({ schema, owner }: Entry): string {
    return this.pathAround(this.isTrusted(schema) ? literal(identifier(schema)) : "'pg_catalog'", owner);
  }

  /** The same, of expressions for a schema's quoted name and an owner's name. */
  readonly pathAmong = (schema: string, owner: string): string => {
    const cases = [...this.paths.keys()].map(
      (role) => `WHEN ${literal(role)} THEN ${this.pathAround(schema, role)}`,
    );
    const otherwise = this.pathAround(schema, undefined);
    return cases.length === 0 ? otherwise : `CASE ${owner} ${cases.join(' ')} ELSE ${otherwise} END`;
  };

  private pathAround(schema: string, owner: string | undefined): string {
    const [before, after] = this.schemasAround(owner);
    const [start, end] = [
      this.quoted(before).map((name) => `${name}, `),
      this.quoted(after).map((name) => `, ${name}`),
    ];
    return `${literal(start.join(''))} || ${schema} || ${literal(end.join(''))}`;
  }

  /** The recorded path comes first. Guesses follow, for names that it does not have. */
  private schemasAround(owner: string | undefined): [before: string[], after: string[]] {
    const { head, survey } = this.meeting;
    const recorded = this.paths.get(owner ?? '') ?? schemasOf(head?.searchPath ?? '$user', owner);
    const ofOthers = owner !== undefined && this.paths.has(owner) ? [] : [...this.paths.values()].flat();
    return [
      recorded,
      ['public', ...survey.extensionSchemas.values(), ...ofOthers, ...this.schemasOfLogins()],
    ];
  }

  /** By default, a role's path starts with the schema of its own name. */
  private schemasOfLogins(): string[] {
    const { head, survey } = this.meeting;
    return (head?.roles ?? [])
      .filter(({ name, login }) => login && survey.schemas.has(name))
      .map(({ name }) => name)
      .slice(0, MOST_GUESSES);
  }

  private quoted(names: readonly string[]): string[] {
    return unique(names)
      .filter((name) => this.isTrusted(name))
      .map(identifier);
  }

  /** Another user's functions and types must not be found in the place of the dump's. */
  private isTrusted(schema: string | undefined): schema is string {
    return (
      schema !== undefined &&
      !this.meeting.target.schemas.some(({ name, hasOthersCode }) => name === schema && hasOthersCode)
    );
  }
}

function schemasOf(path: string, user = ''): string[] {
  return listSetting(path)
    .map((name) => (name === '$user' ? user : name))
    .filter((name) => name !== '');
}
