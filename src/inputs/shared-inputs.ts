import { parseTierList } from '../rules/policy/inline-tiers.js';
import { checkRefName, parseChoice } from '../rules/policy/names.js';
import { parsePrefix } from '../rules/policy/prefix.js';
import { calendarOf } from '../rules/time/calendar.js';
import { COMMANDS, ON_A_REPOSITORY, SUMMARIES, WRITING } from './commands.js';
import { type Input, SWITCH } from './input.js';
import { addresses, always, optional, parseTimeout, parseToken, textOf, textOrFile } from './parsers.js';

/** The inputs that say where the backups are and how to reach them, for most commands. */
export const SHARED_INPUTS = {
  command: {
    commands: [],
    inActionAlso: COMMANDS,
    parse: always((text) => parseChoice(text, COMMANDS)),
    default: 'rotate',
    help: `What to do. ${COMMANDS.map((command) => `\`${command}\`: ${SUMMARIES[command]}.`).join(' ')}`,
    guarded: true,
  },
  repository: {
    commands: ON_A_REPOSITORY,
    inActionAlso: ['discover'],
    parse: addresses,
    actionDefault: '${{ github.repository }}',
    help: 'The repository that holds the backups: `owner/name`, a git URL or a path. No checkout step is needed. `rotate`, `list` and `verify` take several, one a line.',
    flagHelp: "Work on a remote's name, a URL, a path or owner/name, not on this repository.",
    value: 'name or URL',
    alias: 'remote',
    repeats: true,
    guarded: true,
  },
  token: {
    commands: COMMANDS,
    parse: optional(parseToken),
    actionDefault: '${{ github.token }}',
    help: 'A token with access to the repository. It is sent only to the server of `GITHUB_SERVER_URL` and to its API.',
    flagHelp: 'A token for GitHub. Better given as GITHUB_TOKEN, which other users cannot see.',
    value: 'token',
    variable: 'GITHUB_TOKEN',
  },
  'ssh-key': {
    commands: ON_A_REPOSITORY,
    parse: textOrFile,
    help: 'A private key without a passphrase, or its path, for SSH remotes.',
    value: 'file',
  },
  'ssh-known-hosts': {
    commands: ON_A_REPOSITORY,
    parse: textOrFile,
    help: 'The host keys of SSH remotes, as `known_hosts` lines or their path. Host keys are always checked.',
    value: 'file',
  },
  source: {
    commands: ON_A_REPOSITORY,
    parse: optional((text) => checkRefName(text, 'branch')),
    defaultFor: { backup: 'backups' },
    help: 'The branch on which new backups land. For `backup` it defaults to `backups`. Otherwise it defaults to `production` if that has a conf file, else to the default branch or the only source that has backups. `verify` checks all.',
    flagHelp: 'The branch on which new backups land. Needed where several jobs share the repository.',
    helpFor: {
      backup: 'The branch on which new backups land. Defaults to backups.',
      verify: 'The one source to check. Defaults to all.',
    },
    value: 'branch',
    guarded: true,
  },
  tiers: {
    commands: ON_A_REPOSITORY,
    parse: (given) => parseTierList([given ?? []].flat().join('\n')),
    help: 'What to keep, as in `daily: 10 days, weekly: 8 weeks, yearly: forever`. Each such tier gets a branch. `daily` keeps every backup of that time, and the others one a week, month or year. A name alone means the committed file `<name>.conf`, and the default is all such files. `weekly: none` drops a tier. `backup` also keeps its source for two days, unless the policy or the record says otherwise.',
    flagHelp: 'What is kept, as given to rotate. Needed only before the first rotation.',
    helpFor: {
      backup: 'What to keep, as in "daily: 10 days, yearly: forever". May be repeated.',
      rotate: 'The same as the tier arguments. May be repeated.',
      verify: 'The tiers to check. Defaults to the committed conf files, else to those of the last rotation.',
    },
    value: 'tiers',
    repeats: true,
    guarded: true,
  },
  prefix: {
    commands: ON_A_REPOSITORY,
    parse: optional(parsePrefix),
    help: "A prefix for the tiers' branches: `shop-` puts them on `shop-daily` and so on. Defaults to the prefix of the last rotation. Use `none` for no prefix.",
    value: 'text',
    guarded: true,
  },
  timezone: {
    commands: ON_A_REPOSITORY,
    inActionAlso: ['discover'],
    parse: optional(calendarOf),
    help: 'The IANA time zone in which days, weeks and months begin, and times are read and shown. Without it, periods follow the zone of the last rotation, and times are in UTC.',
    value: 'zone',
    guarded: true,
  },
  'dry-run': {
    ofOneRun: true,
    ...SWITCH,
    commands: [...WRITING, 'restore', 'copy'],
    inActionAlso: ['list', 'show', 'diff', 'verify', 'discover'],
    help: 'Plan and report, and change nothing.',
    guarded: true,
  },
  strict: {
    ...SWITCH,
    commands: COMMANDS,
    help: 'Fail if the run has any warning, after it has done its work.',
    guarded: true,
  },
  ping: {
    commands: ['backup'],
    parse: textOf,
    mayBeEmpty: true,
    help: "A monitor's URL, as from Healthchecks. It is called with `/start` first, and at the end as it is, or with `/fail`.",
    helpFor: { backup: "A monitor's URL, which is told of the start, and of success or failure." },
    value: 'URL',
    guarded: true,
  },
  now: {
    ofOneRun: true,
    commands: ON_A_REPOSITORY,
    inActionAlso: ['discover'],
    parse: textOf,
    help: 'Act as if it were this time, such as `2025-03-20T12:00:00Z`. A future time is allowed only where nothing is changed, as in a dry run.',
    value: 'time',
  },
  timeout: {
    commands: COMMANDS,
    parse: always(parseTimeout),
    default: '60',
    help: 'The seconds after which a silent connection counts as stalled.',
    value: 'seconds',
  },
} as const satisfies Record<string, Input>;
