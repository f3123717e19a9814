import { resolve } from 'node:path';
import { listOf } from '../base/words.js';
import { calendarOf } from '../plan/calendar.js';
import { parseDuration } from '../policy/duration.js';
import { parseTierList } from '../policy/inline-tiers.js';
import { checkRefName, parseChoice } from '../policy/names.js';
import { parsePrefix } from '../policy/prefix.js';
import { ENGINE_CHOICES } from '../rewrite/engines.js';
import { type Command, COMMANDS, ON_A_REPOSITORY, WRITING } from './commands.js';
import {
  addresses,
  always,
  type Given,
  itemsOf,
  optional,
  type Parser,
  parseSwitch,
  parseTimeout,
  parseToken,
  parseUndoWindow,
  parseWordList,
  textOf,
} from './parsers.js';

export interface Input {
  commands: readonly Command[];
  /** Commands that take it in the action, but have no flag for it. */
  inActionAlso?: readonly Command[];
  parse: Parser<unknown>;
  default?: string;
  /** A default that only a runner can work out. */
  actionDefault?: string;
  /** For action.yml, the manual and `--help`. */
  help: string;
  /** For `--help`, where the command line differs. */
  flagHelp?: string;
  /** What the flag takes, where it is no switch. */
  value?: string;
  /** A spelling that reads better in a shell. The input's own name works too. */
  alias?: string;
  repeats?: boolean;
  /** A runner only warns of an unknown input. With this one misspelt, a run would do harm that was not asked for. */
  guarded?: boolean;
}

const SWITCH = { parse: always(parseSwitch), default: 'false' };

/** Every input. The flags, the parsing, each command's options, action.yml and docs/inputs.md all come from here. */
export const INPUTS = {
  command: {
    commands: [],
    inActionAlso: COMMANDS,
    parse: always((text) => parseChoice(text, COMMANDS)),
    default: 'rotate',
    help: `One of ${listOf(COMMANDS.map((command) => `\`${command}\``))}.`,
    guarded: true,
  },
  repository: {
    commands: ON_A_REPOSITORY,
    inActionAlso: ['discover'],
    parse: addresses,
    actionDefault: '${{ github.repository }}',
    help: '`owner/name`, a git URL or a path. No checkout step is needed. `rotate`, `list` and `verify` take several, one a line.',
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
    help: 'Sent to the origin of `GITHUB_SERVER_URL` and to its API, and nowhere else.',
    flagHelp: 'For GitHub. Better given as GITHUB_TOKEN, which other users cannot see.',
    value: 'token',
  },
  'ssh-key': {
    commands: ON_A_REPOSITORY,
    parse: textOf,
    help: 'A private key without a passphrase, or its path, for SSH remotes.',
    value: 'file',
  },
  'ssh-known-hosts': {
    commands: ON_A_REPOSITORY,
    parse: textOf,
    help: 'The host keys of SSH remotes, as `known_hosts` lines or their path. Host keys are always checked.',
    value: 'file',
  },
  tiers: {
    commands: ON_A_REPOSITORY,
    parse: (given) => parseTierList([given ?? []].flat().join('\n')),
    help: 'The policy: tiers such as `daily: 10 days`, or names of conf files, separated by line breaks, commas or semicolons. By default, all conf files that are found.',
    value: 'tiers',
    repeats: true,
    guarded: true,
  },
  source: {
    commands: ON_A_REPOSITORY,
    parse: optional((text) => checkRefName(text, 'branch')),
    help: 'The branch on which new backups land. By default `production`, where that holds a policy and is not itself fed, else the default branch. `list`, `restore`, `verify` and `pin` find it by themselves where the repository has one set of backups.',
    value: 'branch',
    guarded: true,
  },
  prefix: {
    commands: ON_A_REPOSITORY,
    parse: optional(parsePrefix),
    help: 'Goes before the names of the fed tiers: `shop-` puts them on `shop-daily` and so on. By default the recorded one, which `none` takes back.',
    value: 'text',
    guarded: true,
  },
  timezone: {
    commands: ON_A_REPOSITORY,
    inActionAlso: ['discover'],
    parse: optional(calendarOf),
    help: 'The IANA time zone in which days, weeks and months begin, and times are read and shown. Without it, periods are those of the recorded zone, else of UTC, and times are in UTC.',
    value: 'zone',
    guarded: true,
  },
  'dry-run': {
    ...SWITCH,
    commands: [...WRITING, 'restore'],
    inActionAlso: ['list', 'verify', 'discover'],
    help: 'Plan and report, and change nothing.',
    guarded: true,
  },
  now: {
    commands: ON_A_REPOSITORY,
    inActionAlso: ['discover'],
    parse: textOf,
    help: 'Act as if it were this time, such as `2025-03-20T12:00:00Z`. A future time is allowed only where nothing is changed, as in a dry run.',
    value: 'time',
  },
  'undo-window': {
    commands: ['rotate'],
    parse: always(parseUndoWindow),
    default: '2 days',
    help: 'How long undo points are kept. With `0` there are none.',
    value: 'duration',
    guarded: true,
  },
  'max-age': {
    commands: ['rotate', 'verify'],
    parse: optional(parseDuration),
    help: 'Fail, and change nothing, when the newest backup is older than this.',
    value: 'duration',
    guarded: true,
  },
  engine: {
    commands: ['rotate', 'undo', 'pin'],
    parse: always((text) => parseChoice(text, ENGINE_CHOICES)),
    default: 'auto',
    help: 'How commits are written: `auto`, `rebase` or `fast-import`. All give the same ids.',
    value: 'engine',
  },
  mirrors: {
    commands: WRITING,
    parse: addresses,
    help: 'Further remotes to update afterwards, one a line.',
    flagHelp: 'Also update this remote. May be repeated.',
    value: 'name or URL',
    alias: 'mirror',
    repeats: true,
    guarded: true,
  },
  timeout: {
    commands: COMMANDS,
    parse: always(parseTimeout),
    default: '60',
    help: 'The seconds after which a silent connection counts as stalled.',
    value: 'seconds',
  },
  path: {
    commands: ['snapshot', 'restore'],
    parse: optional((text) => resolve(text)),
    help: 'The folder to store, or to restore to.',
    flagHelp: 'The folder to write to.',
    value: 'folder',
    alias: 'to',
  },
  at: {
    commands: ['restore', 'pin'],
    inActionAlso: ['undo'],
    parse: textOf,
    help: 'Which backup: a pin, a date (the end of that day), a time, `yesterday`, `3 days ago` or an id. By default the newest.',
    value: 'when',
  },
  files: {
    commands: ['restore'],
    parse: itemsOf,
    help: 'Only these files or folders, one a line.',
    value: 'path',
    repeats: true,
  },
  message: { commands: ['snapshot'], parse: textOf, help: "The backup's commit message.", value: 'text' },
  name: {
    commands: ['undo', 'pin'],
    parse: textOf,
    help: "The undo point (by default the newest), or the pin's name.",
    value: 'name',
  },
  full: { ...SWITCH, commands: ['verify'], help: 'Also fetch every kept object and check its hash.' },
  force: {
    ...SWITCH,
    commands: ['restore'],
    help: 'Write into a folder that is not empty, over files of the same names.',
  },
  list: { ...SWITCH, commands: ['undo', 'pin'], help: 'Only list the undo points or the pins.' },
  remove: { ...SWITCH, commands: ['pin'], help: 'Remove the named pin.' },
  owners: {
    commands: ['discover'],
    parse: parseWordList,
    help: "Organisations or users, separated by line breaks or commas. By default the workflow's owner.",
    value: 'owners',
    repeats: true,
  },
  topic: {
    commands: ['discover'],
    parse: optional((text) => text.toLowerCase()),
    help: 'The topic that marks a backup repository.',
    value: 'topic',
  },
} as const satisfies Record<string, Input>;

export type InputName = keyof typeof INPUTS;
export type Inputs = Partial<Record<InputName, Given>>;

export const INPUT_NAMES = Object.keys(INPUTS) as InputName[];
export const inputNamed = (name: InputName): Input => INPUTS[name];

export function takesInput(command: Command, name: InputName): boolean {
  const { commands, inActionAlso = [] } = inputNamed(name);
  return [...commands, ...inActionAlso].includes(command);
}
