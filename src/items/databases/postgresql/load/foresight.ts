import { isDefined } from '../../../../base/collections.js';
import { listOf } from '../../../../base/words.js';
import { readablePath } from '../../../../git/plumbing/paths.js';
import type { Clients } from '../../clients.js';
import { type Connection, NO_LIMITS } from '../connection.js';
import { describeEntry, FOR_SUPERUSERS, MAY_NEED_SUPERUSER } from '../entries.js';
import { literal } from '../statements.js';
import { noticeOfExtensions } from './objections.js';
import { foreseeOpenings } from './rights/openings.js';
import { isTwin, type Meeting, ownershipOf } from './rights/owners.js';
import { mayReachOthers } from './editing/reach.js';
import type { Surveyed } from './survey.js';

// What can be told of a load without running any of the dump.

/** What is built into a server has lower ids. */
const FIRST_OWN_ID = 16_384;
const MOST_NAMES = 20;

/** Asks the server about what exists already. The load itself checks again before it commits. */
export class Foresight {
  /** `isNew` says that the database has yet to be created, so that `connection` leads to another. */
  constructor(
    private readonly connection: Connection,
    private readonly clients: Clients,
    private readonly meeting: Meeting,
    private readonly isNew: boolean,
  ) {}

  /** The dump's statements that would leave a right in place. */
  async unrevoked(keepOwners: boolean): Promise<string[]> {
    const { target, survey } = this.meeting;
    if (target.isSuperuser) return [];
    const { borrowed } = ownershipOf(this.meeting, keepOwners);
    // A new database has only what is built in, and its schema public is its own.
    const held = survey.revocations.stillHeld(
      survey.encoding,
      this.isNew
        ? `id < ${FIRST_OWN_ID} AND kind <> 'SCHEMA'`
        : `pg_get_userbyid(owner) <> ALL (ARRAY[${borrowed.map((role) => literal(readablePath(role))).join()}]::text[])`,
    );
    return held === undefined ? [] : survey.revocations.statementsOf(await this.list<number>(held));
  }

  /** The statements that would keep out whom the original kept out, and that the load may not run. */
  async leftOpen(): Promise<string[]> {
    return this.isNew ? [] : this.list(foreseeOpenings(this.meeting));
  }

  private async list<T>(expression: string): Promise<T[]> {
    const query = `${NO_LIMITS} SET jit = off; SET search_path = pg_catalog; SELECT ${expression}`;
    const { fault, text } = await this.clients.attempt(this.connection.query(query));
    return fault === undefined ? (JSON.parse(text) as T[]) : [];
  }
}

/** The notices of a dry run. */
export function forecastOf(meeting: Meeting): string[] {
  const { target, head, survey } = meeting;
  const roles = (head?.roles ?? [])
    .filter(({ name }) => target.mayCreateRoles && !target.roles.some((role) => role.name === name))
    .map(({ name }) => readablePath(name));
  const entries = (isSo: (entry: Surveyed) => boolean): string[] =>
    survey.entries.filter(isSo).map(describeEntry);
  const needsSuperuser = ({ type, mayNeedSuperuser = false }: Surveyed): boolean =>
    mayNeedSuperuser || FOR_SUPERUSERS.test(type) || MAY_NEED_SUPERUSER.test(type);
  const lists: [names: string[], notice: (list: string) => string][] = [
    [roles, (list) => `The load would create the roles ${list}.`],
    [
      target.isSuperuser ? [] : entries(needsSuperuser),
      (list) => `The load would leave out what only a superuser may create, of ${list}.`,
    ],
    [
      target.relations.length > 0 ? entries(mayReachOthers) : [],
      (list) => `The load would leave out what reaches the database's other tables, of ${list}.`,
    ],
    [
      entries((entry) => isTwin(entry, meeting)),
      (list) =>
        `The database has ${list} already. The load would be refused for one that differs from the dump's.`,
    ],
  ];
  return [
    ...lists.flatMap(([names, notice]) => (names.length > 0 ? notice(listOf(names, MOST_NAMES)) : [])),
    noticeOfExtensions(meeting),
  ].filter(isDefined);
}

/** The dump's REVOKEs on functions that an extension has yet to bring. A superuser will own those, whoever creates it. */
export function closedOfExtensions({ survey, target }: Meeting): string[] {
  if (target.isSuperuser) return [];
  const own = new Set(
    survey.entries
      .filter(({ type }) => /^(FUNCTION|AGGREGATE)$/.test(type))
      .map(({ schema, name }) => [schema, name.split('(')[0]].join()),
  );
  const schemas = new Set(
    target.extensions.flatMap(({ name, installedIn, isOwnable }) =>
      installedIn === null && !isOwnable ? (survey.extensionSchemas.get(name) ?? []) : [],
    ),
  );
  return survey.revocations.closing(
    ({ schema, name }) => schemas.has(schema) && !own.has([schema, name].join()),
  );
}
