import { unique } from '../../../../base/collections.js';
import { withValue } from '../../../../base/front-end.js';
import { byteSize, listOf, quote } from '../../../../base/words.js';
import { clashOf, widerRightsOf } from '../../clients.js';
import type { LoadOptions } from '../../engine.js';
import { PRIVILEGES } from '../accounts.js';
import { userOf } from '../names.js';
import type { Gain } from './gains.js';
import type { Survey } from './survey.js';
import type { Target } from './target.js';

/** A statement has a little around its longest value. */
const PACKET_RESERVE = 1024;

/** A dump and the database that it is to go into. */
export interface Meeting {
  database: string;
  target: Target;
  survey: Survey;
  options: LoadOptions;
}

export const packetOf = ({ variables }: Target): number =>
  Number(variables.get('max_allowed_packet')) - PACKET_RESERVE;

/** A test makes no accounts, and so has none to clear up. */
export function keepsDefiners({ target, survey, options }: Meeting): boolean {
  return (
    options.keepOwners &&
    !options.isTest &&
    (target.maySetDefiners || [...survey.definers.keys()].every((one) => one === target.user))
  );
}

/** All that would stop a load, at once. Nothing can be rolled back later. */
export function objectionsTo(meeting: Meeting, gains: readonly Gain[]): (string | undefined)[] {
  const { target, survey, options } = meeting;
  const { needed } = survey.longRows;
  return [
    clashOf(target.tables) ?? clashOf(target.code, 'routine or event', 'routines or events'),
    options.isTest ? undefined : objectionToMention(meeting),
    needed > packetOf(target)
      ? `A row of the dump needs a max_allowed_packet of over ${byteSize(needed)}. Run SET GLOBAL max_allowed_packet = ${2 ** Math.ceil(Math.log2(needed + PACKET_RESERVE))}.`
      : undefined,
    isCodeRefused(meeting) && !options.bestEffort
      ? "With its binary log on, the server refuses the dump's functions or triggers. Set log_bin_trust_function_creators to 1."
      : undefined,
    options.keepOwners && !options.isTest && !keepsDefiners(meeting)
      ? widerRightsOf(widened(meeting), target.user)
      : undefined,
    options.keepOwners && survey.hasAllAccounts ? objectionToStrangers(meeting) : undefined,
    ...gains.map((gain) => objectionToGain(meeting, gain)),
  ];
}

/** Those whom a pattern lets in here, and who are not known to have had a grant on the original. */
export function findingOfStrangers({ target, survey, options }: Meeting): string | undefined {
  const known = new Set(
    [target.user, ...survey.accounts.filter(({ grants }) => grants.length > 0).map(({ name }) => name)].map(
      userOf,
    ),
  );
  const strangers = unique(target.letIn).filter((account) => !known.has(userOf(account)));
  return strangers.length === 0 || options.isTest
    ? undefined
    : `A grant on a pattern opens this database to ${listOf(strangers, 5)}`;
}

function objectionToStrangers(meeting: Meeting): string | undefined {
  const finding = findingOfStrangers(meeting);
  return (
    finding &&
    `${finding}, whom the original kept out. Choose another name, revoke that grant, or accept wider rights with ${withValue('keep-owners', false)}.`
  );
}

export function caveatsOf(meeting: Meeting): string[] {
  const { target, survey, options } = meeting;
  const others = [...survey.definers.keys()].filter((one) => one !== target.user);
  const finding = findingOfMention(meeting);
  return [
    ...(finding === undefined
      ? []
      : [`${finding}. This server lacks that one, so they may fail until you change them.`]),
    ...(options.keepOwners && !keepsDefiners(meeting)
      ? [
          `${target.user} may not create things for ${listOf(others)}, and so is the definer of all. For the original definers, load as an administrator.`,
        ]
      : []),
  ];
}

export function findingOfMention({
  database,
  survey: { origin = database, mention },
}: Meeting): string | undefined {
  return mention === undefined || origin === database
    ? undefined
    : `Views, triggers, routines or events of the dump name the database ${origin}, as in ${quote(mention)}`;
}

function objectionToMention(meeting: Meeting): string | undefined {
  const { origin = '', needsOrigin } = meeting.survey;
  const finding = findingOfMention(meeting);
  if (finding === undefined) return undefined;
  if (meeting.target.databases.includes(origin)) {
    return `${finding}, and would change that one. Load it on another server, into an empty database of that name. If those words are only a text or an alias, restore it to a folder, and load it by hand.`;
  }
  return needsOrigin
    ? `A trigger of the dump belongs to the database ${origin}. Load it into an empty database of that name.`
    : undefined;
}

function objectionToGain({ survey, target }: Meeting, { definer, rights, isInDoubt }: Gain): string {
  return (
    `On this server ${definer} has rights that ${isInDoubt ? 'the dump does not record' : 'it lacked'} (${listOf(rights, 3)}), so ${listOf(survey.definers.get(definer) ?? [], 5)} may get past those that held before. ` +
    `Revoke them, or accept that ${target.user} is the definer of all with ${withValue('keep-owners', false)}.`
  );
}

function isCodeRefused({ target: { variables, isSuper, settings }, survey: { code } }: Meeting): boolean {
  const isLogged =
    variables.get('log_bin') === 'ON' && !settings.some((setting) => setting.includes('sql_log_bin'));
  return (
    isLogged &&
    variables.get('log_bin_trust_function_creators') === 'OFF' &&
    (isSuper ? code.hasUndeclaredFunction : code.hasTriggersOrFunctions)
  );
}

/** What ran as an account that is not known to have had every right in the database. */
function widened({ target, survey }: Meeting): string[] {
  const hadAll = (definer: string): boolean =>
    survey.accounts.some(
      ({ name, definerOf }) => name === definer && definerOf?.length === PRIVILEGES.length,
    );
  return [...survey.definers].flatMap(([definer, objects]) =>
    definer === target.user || hadAll(definer) ? [] : objects,
  );
}
