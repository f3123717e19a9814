import { unique } from '../../../../base/collections.js';
import { PRIVILEGES } from '../accounts.js';
import type { Client } from '../connection.js';
import { ON_OBJECT, rightsOf } from '../grant-lines.js';
import { NAME, quoted, unquoted, userOf } from '../names.js';
import { privilegesOn } from '../privileges.js';
import type { Survey } from './survey.js';
import type { Target } from './target.js';

/** Those that code can use. Servers differ in the rest, so that even root would seem to gain some. */
const ON_SERVER = [...PRIVILEGES, 'FILE', 'CREATE USER', 'SUPER'];
const PRIVILEGE = new RegExp(String.raw`([A-Z][A-Z ]*[A-Z])(?: \(((?:${NAME}|[^)\x60])*)\))?`, 'g');

/** A definer that the server has already, with rights that it lacked when the dump was made. */
export interface Gain {
  definer: string;
  /** Each as GRANT writes it. */
  rights: string[];
  /** Set where the dump does not record what it had. */
  isInDoubt: boolean;
}

/** Only rights that the dump's code can reach count. An earlier load beside the original may have left others. */
export async function gainsOf(
  server: Client,
  survey: Survey,
  own: string,
  { databases: others, user }: Target,
): Promise<Gain[]> {
  const { origin = own, definers, qualifiers, hasDynamicSql } = survey;
  // A database that the code names may yet be loaded.
  const reached = [
    ...qualifiers,
    ...others.filter((name) => hasDynamicSql || qualifiers.has(name.toLowerCase())),
  ];
  const gains: Gain[] = [];
  for (const [definer, objects] of definers) {
    const recorded = survey.accounts.find(({ name }) => name === definer)?.rights;
    // Nobody but an administrator is likely to have had rights on the whole server.
    if (objects.length === 0 || (!recorded && (definer === user || userOf(definer) === '`root`'))) continue;
    const [before, now] = [recorded ?? [], await rightsOf(server, definer)];
    if (!now) continue;
    const onServer = ON_SERVER.filter(privilegesOn(undefined, now)).filter(
      (one) => !privilegesOn(undefined, before)(one),
    );
    const rights =
      onServer.length > 0 || !recorded
        ? onServer.map((privilege) => `${privilege} ON *.*`)
        : unique([own, ...reached]).flatMap((name) =>
            gainedIn(name, now, name === own ? origin : name, before),
          );
    if (rights.length > 0) gains.push({ definer, rights, isInDoubt: !recorded });
  }
  return gains;
}

function gainedIn(
  database: string,
  now: readonly string[],
  origin: string,
  before: readonly string[],
): string[] {
  const had = privilegesOn(origin, before);
  const hadOnObjects = new Set(onObjects(origin, before).map(({ key }) => key));
  return [
    ...PRIVILEGES.filter(privilegesOn(database, now))
      .filter((privilege) => !had(privilege))
      .map((privilege) => `${privilege} ON ${quoted(database)}.*`),
    ...onObjects(database, now)
      .filter(
        ({ privilege, wider }) =>
          !had(privilege) && !PRIVILEGES.every(had) && !wider.some((key) => hadOnObjects.has(key)),
      )
      .map(({ right }) => right),
  ];
}

/** Each single right on a table, column or routine. `wider` are the keys of the rights that include it. */
function onObjects(
  database: string,
  lines: readonly string[],
): { privilege: string; right: string; key: string; wider: string[] }[] {
  return lines.flatMap((line) => {
    const [, list = '', kind = '', where = '', on = '*'] = ON_OBJECT.exec(line) ?? [];
    if (on === '*' || unquoted(where) !== database) return [];
    const keyOf = (what: string): string => `${what} ${kind}${on}`;
    return [...list.matchAll(PRIVILEGE)].flatMap(([, privilege = '', columns]) =>
      (privilege === 'USAGE'
        ? []
        : (columns?.split(', ').map((column) => `${privilege} (${column})`) ?? [privilege])
      ).map((what) => ({
        privilege,
        right: `${what} ON ${kind}${where}.${on}`,
        key: keyOf(what),
        wider: [what, privilege, 'ALL PRIVILEGES'].map(keyOf),
      })),
    );
  });
}
