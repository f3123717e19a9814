import { listOf } from '../../../../base/words.js';
import { type Account, PUBLIC } from '../accounts.js';
import { quoted, userOf } from '../names.js';
import { findingOfStrangers, type Meeting } from './objections.js';

/** How a load brings a dump's accounts back. */
export interface Grants {
  made: string[];
  /** Before the load, so that the definers exist. */
  creations: string[];
  /** Once the tables and routines are there. */
  grants: string[];
  notices: string[];
  caveats: string[];
}

export function planGrants(meeting: Meeting): Grants {
  const { target, survey, options } = meeting;
  if (options.isTest) return { made: [], creations: [], grants: [], notices: [], caveats: [] };
  const existing = new Set([...(target.accounts ?? [target.user]), ...(target.isMariaDb ? [PUBLIC] : [])]);
  // A locked app@localhost would shut out those who now get in as app@%. So would an account without a name.
  const users = new Set([...[...existing].map(userOf), '``', PUBLIC]);
  const fresh = survey.accounts.filter(({ name }) => !users.has(userOf(name)));
  const made = new Set(target.mayCreateAccounts ? fresh : []);
  const there = survey.accounts.filter(
    (account) => target.mayCreateAccounts && (made.has(account) || existing.has(account.name)),
  );
  const left = survey.accounts.filter(
    (account) =>
      !there.includes(account) && userOf(account.name) !== userOf(target.user) && account.grants.length > 0,
  );
  const served = new Set(there.filter(({ grants }) => grants.length > 0).map(({ name }) => userOf(name)));
  const bars = survey.accounts.filter(
    (account) => !there.includes(account) && !account.logsIn && served.has(userOf(account.name)),
  );
  const isMade = (role: string): boolean => [...made].some(({ name }) => name === role);
  const logins = [...made].filter(({ logsIn }) => logsIn);
  const memberships = [...made].flatMap(({ name, roles }) =>
    roles.filter((role) => !isMade(role)).map((role) => `GRANT ${role} TO ${name};`),
  );
  const defaults = there
    .filter(
      ({ name, defaultRoles }) =>
        defaultRoles.length > 0 && (isMade(name) ? !defaultRoles.every(isMade) : defaultRoles.some(isMade)),
    )
    .map((account) => `${defaultRolesOf(account, meeting)};`);
  const narrowed = there.flatMap(({ name, rivals }) => (rivals ? [`${name} (${listOf(rivals)})`] : []));
  const outsiders = survey.outsiders.filter(
    ({ name }) => name === PUBLIC || (target.accounts && !users.has(userOf(name))),
  );
  const ofAll = survey.accounts.find(({ name }) => name === PUBLIC)?.everywhere ?? [];
  const strangers = findingOfStrangers(meeting);
  const texts = (all: [boolean, string][]): string[] => all.filter(([isSo]) => isSo).map(([, text]) => text);
  return {
    made: [...made].map(({ name }) => name),
    creations: [...made].map(creationOf),
    grants: there.flatMap((account) => [
      ...grantsOf(account, meeting, made.has(account)),
      ...membershipsOf(account, meeting, isMade),
    ]),
    notices: texts([
      [
        logins.length > 0,
        `No password is stored. To let the new users log in, run: ${logins.map(({ name }) => `ALTER USER ${name} IDENTIFIED BY '<password>' ACCOUNT UNLOCK;`).join(' ')}`,
      ],
      [
        memberships.length + defaults.length > 0,
        `Accounts that this server had already were left as they are. For the original roles, run: ${[...memberships, ...defaults].join(' ')}`,
      ],
      [
        outsiders.length > 0,
        `These had rights only on the whole server, and are not created: ${listOf(
          outsiders.map(({ name }) => name),
          20,
        )}. Create any that you need.`,
      ],
      [
        ofAll.length > 0,
        `Every account had ${listOf(ofAll, 20)} on the whole server, through PUBLIC. Grant that again if you need it.`,
      ],
      [strangers !== undefined, `${strangers ?? ''}. Check that this is meant.`],
      [
        survey.hasOnlyOwnAccount,
        "The dump has the grants of no account but its user's, who could not read the others. Grant those anew.",
      ],
    ]),
    caveats: texts([
      [
        left.length > 0,
        `The grants of ${listOf(left.map(({ name }) => name))} were not restored. For each that the server has, an administrator can run: ${left.flatMap((account) => grantsOf(account, meeting, false)).join('; ')};`,
      ],
      [
        narrowed.length > 0,
        `Of several patterns that fit, the original's server took only one. Here their rights would add up, so these may have fewer rights or roles than before: ${narrowed.join(', ')}.`,
      ],
      [
        bars.length > 0,
        `This server lacks the locked ${listOf(bars.map(({ name }) => name))}, so another account of that user may let that host in. To bar it again, run: ${bars.map(creationOf).join('; ')};`,
      ],
    ]),
  };
}

/** Without a password, anyone could log in as an account that is not locked. */
function creationOf({ name, clauses }: Account): string {
  return name.includes('`@`') ? `CREATE USER ${name}${clauses} ACCOUNT LOCK` : `CREATE ROLE ${name}`;
}

function grantsOf(
  { name, grants, everywhere, isUnescaped }: Account,
  { database, target, survey }: Meeting,
  isMade: boolean,
): string[] {
  // Here a name is a pattern, and must not match another database.
  const isLiteral =
    (isUnescaped && database === survey.origin) || target.variables.get('partial_revokes') === 'ON';
  const whole = quoted(isLiteral ? database : database.replace(/[_%\\]/g, '\\$&'));
  return [
    ...grants.map(
      ({ privileges, kind, on, isGrantable }) =>
        `GRANT ${privileges} ON ${kind}${on === '*' ? whole : quoted(database)}.${on} TO ${name}${isGrantable ? ' WITH GRANT OPTION' : ''}`,
    ),
    // What it could do on the whole server, it may now do here alone.
    ...(isMade && everywhere ? [`GRANT ${everywhere.join(', ')} ON ${whole}.* TO ${name}`] : []),
  ];
}

/** A role that the server had already may open other databases too, so nobody is given that. */
function membershipsOf(
  { name, roles, adminOf, defaultRoles }: Account,
  meeting: Meeting,
  isMade: (name: string) => boolean,
): string[] {
  return [
    ...roles
      .filter(isMade)
      .map((role) => `GRANT ${role} TO ${name}${adminOf.includes(role) ? ' WITH ADMIN OPTION' : ''}`),
    ...(isMade(name) && defaultRoles.length > 0 && defaultRoles.every(isMade)
      ? [defaultRolesOf({ name, defaultRoles }, meeting)]
      : []),
  ];
}

function defaultRolesOf(
  { name, defaultRoles }: Pick<Account, 'name' | 'defaultRoles'>,
  { target }: Meeting,
): string {
  return `SET DEFAULT ROLE ${defaultRoles.join(', ')} ${target.isMariaDb ? 'FOR' : 'TO'} ${name}`;
}
