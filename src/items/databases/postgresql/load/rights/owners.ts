import { isDefined, unique } from '../../../../../base/collections.js';
import type { Head } from '../../head.js';
import { type Entry, FOR_SUPERUSERS } from '../../entries.js';
import type { Survey, Surveyed } from '../survey.js';
import type { Target } from '../target.js';

/** A dump and the database that it is to go into. */
export interface Meeting {
  target: Target;
  head: Head | undefined;
  survey: Survey;
}

/** Whose the loaded objects will be. */
export interface Ownership {
  isKept: boolean;
  /** The owners that the loader cannot give things to. */
  unreachable: string[];
  /** The roles that the loader must be a member of while it loads. */
  borrowed: string[];
}

type Powers = Record<'superuser' | 'bypassrls', boolean>;
const NO_POWERS = { superuser: false, bypassrls: false };

/** A managed server has schemas of its own in every database, and so in the dump too. No table is ever taken for the host's. */
export function isOfHost({ type, schema, name }: Entry, { target }: Meeting): boolean {
  if (FOR_SUPERUSERS.test(type)) return true;
  const existing = target.schemas.find((one) => one.name === (type === 'SCHEMA' ? name : schema));
  if (!existing || type === 'TABLE') return false;
  if (existing.name === 'public' && type !== 'SCHEMA') {
    return type === 'FUNCTION' && existing.holds.includes(name);
  }
  return type === 'SCHEMA' || !existing.isOpen || existing.holds.includes(name);
}

/** A function in the schema public that the target has too. */
export function isTwin(entry: Entry, meeting: Meeting): boolean {
  return entry.type === 'FUNCTION' && entry.schema === 'public' && isOfHost(entry, meeting);
}

export function ownersIn(meeting: Meeting): string[] {
  const owned = meeting.survey.entries.filter((entry) => entry.isOwned && !isOfHost(entry, meeting));
  return unique(owned.map(({ owner }) => owner).filter(isDefined)).filter((name) => !name.startsWith('pg_'));
}

export function ownershipOf(meeting: Meeting, keepOwners: boolean): Ownership {
  const { isSuperuser, ownsDatabase, mayCreateRoles, version, roles } = meeting.target;
  const roleNamed = new Map(roles.map((role) => [role.name, role]));
  const lacked = isSuperuser ? [] : ownersIn(meeting).filter((name) => !roleNamed.get(name)?.isHeld);
  const mayBorrow = (name: string): boolean => {
    const role = roleNamed.get(name);
    return (
      ownsDatabase && mayCreateRoles && (!role || (!role.superuser && (version < 16 || role.isAdministered)))
    );
  };
  const unreachable = lacked.filter((name) => !mayBorrow(name));
  const isKept = keepOwners && unreachable.length === 0;
  return { isKept, unreachable, borrowed: isKept ? lacked : [] };
}

/** The views, rules and functions that run as their owner, and would get past rights that held them before. In doubt they would. */
export function widened(meeting: Meeting, { isKept }: Ownership): Surveyed[] {
  const { survey } = meeting;
  const tables = new Map(
    survey.entries
      .filter(({ type }) => /^((FOREIGN )?TABLE|(MATERIALIZED )?VIEW)$/.test(type))
      .map(({ schema = '', name, owner }) => [`${schema}.${name}`, owner]),
  );
  const gains = (entry: Surveyed): boolean => {
    const { owner, mentions } = entry;
    const keeps = isKept && owner !== undefined;
    const [had, has] = [
      powersBefore(meeting, owner),
      powersAfter(meeting, keeps ? owner : meeting.target.user),
    ];
    if (had.superuser) return false;
    if (has.superuser && !mentions) return true;
    return [...(mentions ?? tables.keys())].some((table) => {
      if (!tables.has(table)) return false;
      const isSecured = survey.secured.has(table);
      if (isSecured && has.bypassrls && !had.bypassrls) return true;
      // Without owners, only grants and policies show that several roles had a part.
      const wasOthers =
        owner === undefined ? isSecured || (!mentions && survey.grantsOnTables) : tables.get(table) !== owner;
      return wasOthers && (!keeps || has.superuser);
    });
  };
  return survey.entries.filter((entry) => entry.runsAsOwner && !isOfHost(entry, meeting) && gains(entry));
}

/** The owners of such objects that have lost the power to pass row security. */
export function narrowed(meeting: Meeting, { isKept }: Ownership): string[] {
  const definers = meeting.survey.entries.filter((entry) => entry.runsAsOwner && !isOfHost(entry, meeting));
  return unique(definers.map(({ owner }) => owner).filter(isDefined)).filter(
    (owner) => isKept && powersBefore(meeting, owner).bypassrls && !powersAfter(meeting, owner).bypassrls,
  );
}

function powersBefore({ head }: Meeting, name: string | undefined): Powers {
  return powersOf(head?.roles.find((role) => role.name === name));
}

/** Only a superuser creates a role with its powers. */
function powersAfter(meeting: Meeting, name: string): Powers {
  const { roles, isSuperuser } = meeting.target;
  const existing = roles.find((role) => role.name === name);
  return existing || !isSuperuser ? powersOf(existing) : powersBefore(meeting, name);
}

function powersOf({ superuser, bypassrls }: Powers = NO_POWERS): Powers {
  return { superuser, bypassrls: superuser || bypassrls };
}
