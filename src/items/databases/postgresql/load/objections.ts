import { unique } from '../../../../base/collections.js';
import { withValue } from '../../../../base/front-end.js';
import { listOf } from '../../../../base/words.js';
import { readablePath } from '../../../../git/plumbing/paths.js';
import { clashOf, widerRightsOf } from '../../clients.js';
import type { LoadOptions } from '../../engine.js';
import { identifier, unquoted } from '../statements.js';
import { describeEntry } from '../entries.js';
import { generatedIn } from './editing/recompute.js';
import { type Meeting, narrowed, ownersIn, type Ownership, widened } from './rights/owners.js';

const readable = (names: readonly string[], most?: number): string => listOf(names.map(readablePath), most);

/** All that would stop a load, at once. */
export function objectionsTo(
  meeting: Meeting,
  ownership: Ownership,
  options: LoadOptions,
): (string | undefined)[] {
  const { target } = meeting;
  const roles = target.mayCreateRoles ? [] : missingRoles(meeting, ownership);
  const extensions = options.bestEffort
    ? []
    : extensionsOf(meeting).filter((name) => !target.extensions.some((one) => one.name === name));
  const mayWiden = options.isTest || !options.keepOwners;
  return [
    clashOf(clashes(meeting).map(readablePath)),
    roles.length > 0
      ? `The server lacks roles that the dump names, and this user may create none. Have an administrator run: ${creationOf(meeting, roles)}`
      : undefined,
    extensions.length > 0
      ? `The server lacks the extensions ${readable(extensions, Infinity)}. Install them, or load what does not need them with ${withValue('best-effort')}.`
      : undefined,
    ...misplacedExtensions(meeting),
    options.bestEffort ? undefined : objectionToPublications(meeting),
    mayWiden
      ? undefined
      : widerRightsOf(widened(meeting, ownership).map(describeEntry), readablePath(target.user)),
  ];
}

/** For the dump's statements that leave a right in place, since the object is not the loader's. */
export function objectionToUnrevoked(
  statements: readonly string[],
  { keepOwners }: LoadOptions,
): string | undefined {
  return statements.length === 0 || !keepOwners
    ? undefined
    : `Rights would be wider than in the original, as this user may not revoke them. Load as a superuser, or accept wider rights with ${withValue('keep-owners', false)}. ` +
        `Or have a superuser create the database and its extensions, and run there: ${statements.join(' ')}`;
}

/** For the statements that would close the target's database or schemas to those whom the original kept out. */
export function objectionToOpenings(
  statements: readonly string[],
  { keepOwners }: LoadOptions,
): string | undefined {
  return statements.length === 0 || !keepOwners
    ? undefined
    : `It lets roles at the dump's tables or functions that the original kept out. Name a new database and use ${withValue('create')}, or accept wider rights with ${withValue('keep-owners', false)}. ` +
        `Or, if nothing else there needs those rights, have their owner run: ${statements.join(' ')}`;
}

export function caveatsOfUnrevoked(statements: readonly string[]): string[] {
  return statements.length === 0
    ? []
    : [`Rights are wider than in the original, until a superuser runs: ${statements.join(' ')}`];
}

export function missingRoles(meeting: Meeting, { isKept }: Ownership): string[] {
  const existing = new Set(meeting.target.roles.map(({ name }) => name));
  return unique([...meeting.survey.grantees, ...(isKept ? ownersIn(meeting) : [])]).filter(
    (name) => !existing.has(name),
  );
}

/** What the user must know of the owners and roles that a load leaves. */
export function caveatsOf(meeting: Meeting, ownership: Ownership, { keepOwners }: LoadOptions): string[] {
  const { unreachable } = ownership;
  const [user, weaker] = [readablePath(meeting.target.user), narrowed(meeting, ownership)];
  return [
    ...(keepOwners && unreachable.length > 0
      ? [
          `${user} may not give things to ${readable(unreachable)}, and so owns all itself. Those roles have only the rights that were granted to them. For the original owners, load as a superuser.`,
        ]
      : []),
    ...(weaker.length > 0
      ? [
          `On this server, row security holds ${readable(weaker)}, which it did not before. Their views and functions may see fewer rows.`,
        ]
      : []),
  ];
}

export function noticeOfExtensions(meeting: Meeting): string | undefined {
  const { isSuperuser, extensions } = meeting.target;
  const wanted = new Set(extensionsOf(meeting));
  const own = isSuperuser ? [] : extensions.filter(({ name }) => wanted.has(name));
  const names = own.filter((one) => !one.isTrusted && one.installedIn === null).map(({ name }) => name);
  const grants = unique(own.flatMap(({ lackedGrants }) => lackedGrants)).map(readablePath);
  const texts = [
    names.length > 0 &&
      `This user may not be allowed to create the extensions ${readable(names)}. If the dump needs one, have an administrator create it first.`,
    grants.length > 0 &&
      `This user may not use all of the dump's extensions. If the dump needs that, have an administrator run: ${grants.join(' ')}`,
  ];
  return texts.filter(Boolean).join(' ') || undefined;
}

/** For after a load. */
export function noticesOf(meeting: Meeting, { keepOwners }: LoadOptions): string[] {
  const { target, head, survey } = meeting;
  const existing = new Map(target.roles.map((role) => [role.name, role]));
  const logins = (head?.roles ?? []).filter(
    ({ name, login }) => login && target.mayCreateRoles && !existing.has(name),
  );
  const lacked = (head?.memberships ?? []).filter(
    ({ role, member }) =>
      existing.has(role) && !(existing.get(member)?.memberOf.includes(role) ?? role.startsWith('pg_')),
  );
  const superusers = logins
    .filter(({ superuser }) => superuser && target.isSuperuser)
    .map(({ name }) => name);
  const hasOwners = survey.entries.length === 0 || survey.entries.some(({ isOwned }) => isOwned);
  const unchecked = generatedIn(meeting)
    .filter(({ sum }) => sum === undefined)
    .map(({ schema, table }) => `${schema}.${table}`);
  const notices: [boolean, string][] = [
    [!hasOwners, `The dump has no owners, so ${target.user} owns all.`],
    [hasOwners && !keepOwners, `${target.user} owns all.`],
    [
      target.relations.length > 0,
      'The database has other tables too, so it keeps its own owner, grants and settings.',
    ],
    [
      !head && survey.admissions.holdersAmong(survey.entries).some(({ grantee }) => grantee === null),
      'Some tables or definers are open to every role that may connect. This dump does not record who could, nor whether grants were left out of it, so check those.',
    ],
    [
      unchecked.length > 0,
      `The dump has no checksum of what functions had generated in ${listOf(unchecked, 5)}. Those columns were computed anew, and may differ.`,
    ],
    [superusers.length > 0, `As on the old server, these are superusers: ${listOf(superusers)}.`],
    [
      logins.length > 0,
      `No role's password is stored. To let the new roles log in, run: ${logins.map(({ name }) => `ALTER ROLE ${identifier(name)} LOGIN PASSWORD '<password>';`).join(' ')}`,
    ],
    [
      lacked.length > 0,
      `Roles that this server had already were left as they are. For their original memberships, run: ${lacked.map(grantOf).join(' ')}`,
    ],
  ];
  return notices.filter(([isSo]) => isSo).map(([, text]) => readablePath(text));
}

/** Tables of the same name, and those of the application in the same schemas. A host's own tables have another owner. */
function clashes(meeting: Meeting): string[] {
  const { target, survey } = meeting;
  const tables = [...survey.counter.creates]
    .map(unquoted)
    .map((name) => (name.includes('.') ? name : `public.${name}`));
  const others = survey.entries.filter(
    ({ type, schema }) => schema === 'public' && /^((MATERIALIZED )?VIEW|SEQUENCE)$/.test(type),
  );
  const names = new Set([...tables, ...others.map(({ name }) => `public.${name}`)]);
  const schemas = new Set(
    tables.length > 0 ? tables.map((name) => name.slice(0, name.indexOf('.'))) : ['public'],
  );
  const owners = new Set([target.user, target.owner, ...ownersIn(meeting)]);
  return target.relations
    .filter(
      ({ schema, name, owner, isTable }) =>
        names.has(`${schema}.${name}`) || (isTable && schemas.has(schema) && owners.has(owner)),
    )
    .map(({ schema, name }) => `${schema}.${name}`);
}

function objectionToPublications({ target: { publications, relations } }: Meeting): string | undefined {
  return publications.length === 0 || relations.length === 0
    ? undefined
    : `Its publication ${readable(publications)} would send the dump's rows on, and a subscriber that lacks their tables stops for all others too. ` +
        `Name another database. Or create the tables on each subscriber, and use ${withValue('best-effort')}.`;
}

function misplacedExtensions({ target, survey }: Meeting): string[] {
  return target.extensions.flatMap(({ name, installedIn }) => {
    const wanted = survey.extensionSchemas.get(name);
    if (wanted === undefined || installedIn === null || unquoted(installedIn) === wanted) return [];
    return readablePath(
      `It has the extension ${name} in another schema than the dump. Run: ALTER EXTENSION ${identifier(name)} SET SCHEMA ${identifier(wanted)};`,
    );
  });
}

function extensionsOf({ survey }: Meeting): string[] {
  return survey.entries.filter(({ type }) => type === 'EXTENSION').map(({ name }) => name);
}

function creationOf({ head, target }: Meeting, roles: readonly string[]): string {
  const willExist = new Set([...roles, ...target.roles.map(({ name }) => name)]);
  const memberships = (head?.memberships ?? []).filter(
    ({ role, member }) =>
      willExist.has(role) && willExist.has(member) && (roles.includes(role) || roles.includes(member)),
  );
  return readablePath(
    [...roles.map((name) => `CREATE ROLE ${identifier(name)};`), ...memberships.map(grantOf)].join(' '),
  );
}

function grantOf({ role, member }: { role: string; member: string }): string {
  return `GRANT ${identifier(role)} TO ${identifier(member)};`;
}
