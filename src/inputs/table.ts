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
  parsePatterns,
  type Parser,
  parseRecipients,
  parseSwitch,
  parseTimeout,
  parseToken,
  parseUndoWindow,
  parseWordList,
  textOf,
} from './parsers.js';
import { parseSize } from './size.js';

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
  /** A switch whose absence means something else than false. The command line also has `--no-` for it. */
  threeWay?: boolean;
  commandLineOnly?: boolean;
  /** On the command line, where its value comes from if no flag gives it. */
  variable?: string;
  /** Further names that users guess for it. They are refused like a misspelling. */
  mistakenAs?: RegExp;
  /** A runner only warns of an unknown input. With this one misspelt, a run would do harm that was not asked for. */
  guarded?: boolean;
}

const SWITCH = { parse: always(parseSwitch), default: 'false' };
const THREE_WAY_SWITCH = { parse: optional(parseSwitch), threeWay: true };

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
    variable: 'GITHUB_TOKEN',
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
    help: 'The folder or file to store, or the folder to restore to.',
    flagHelp: 'The folder to write to.',
    value: 'folder',
    alias: 'to',
  },
  at: {
    commands: ['restore', 'pin'],
    inActionAlso: ['undo'],
    parse: textOf,
    help: 'Which backup: a pin, a date or a month (its end), a time, `yesterday`, `3 days ago` or an id. By default the newest.',
    value: 'when',
  },
  files: {
    commands: ['restore', 'list'],
    parse: itemsOf,
    help: 'Restore only these files or folders, or list only the backups that changed them. One a line.',
    value: 'path',
    repeats: true,
  },
  message: { commands: ['snapshot'], parse: textOf, help: "The backup's commit message.", value: 'text' },
  exclude: {
    commands: ['snapshot'],
    parse: parsePatterns,
    help: 'What to leave out, as .gitignore patterns, one a line.',
    flagHelp: 'Leave out what this .gitignore pattern matches. May be repeated.',
    value: 'pattern',
    repeats: true,
    guarded: true,
    mistakenAs: /^(exclu|ignore)/,
  },
  preserve: {
    commands: ['snapshot'],
    parse: parsePatterns,
    help: 'Files on the branch that carry over into the backup, such as a README, as .gitignore patterns, one a line.',
    flagHelp: 'Carry over the files on the branch that this .gitignore pattern matches. May be repeated.',
    value: 'pattern',
    repeats: true,
    guarded: true,
  },
  'best-effort': {
    ...SWITCH,
    commands: ['snapshot'],
    help: 'Store the rest where a file keeps changing, has vanished or cannot be read, and warn of each.',
  },
  'split-over': {
    commands: ['snapshot'],
    parse: optional(parseSize),
    help: 'Store files over this size as parts, of which a night sends only those that changed: `8 MiB`, `50MB` or `never`. By default 100 MiB on the server of `GITHUB_SERVER_URL`, and never elsewhere.',
    value: 'size',
  },
  encrypt: {
    ...THREE_WAY_SWITCH,
    commands: ['snapshot'],
    help: 'Encrypt every file with `key`. Once a source is encrypted, a plain snapshot needs `false` here.',
    flagHelp:
      'Encrypt every file with the key. Once a source is encrypted, a plain snapshot needs --no-encrypt.',
    guarded: true,
    mistakenAs: /^(en)?cr[yi]pt/,
  },
  key: {
    commands: ['snapshot', 'restore', 'verify', 'list'],
    parse: textOf,
    help: 'An age key, or its file. Of several, one a line, the first encrypts and all decrypt.',
    flagHelp:
      'An age key file; or set BACKUP_ROTATOR_KEY to the key. Of several, the first encrypts and all decrypt.',
    value: 'file',
    repeats: true,
    variable: 'BACKUP_ROTATOR_KEY',
  },
  recipients: {
    commands: ['snapshot'],
    parse: parseRecipients,
    help: 'Further age public keys to encrypt for, such as that of a spare key which is kept offline.',
    value: 'public key',
    alias: 'recipient',
    repeats: true,
    guarded: true,
  },
  metadata: {
    ...THREE_WAY_SWITCH,
    commands: ['snapshot', 'restore'],
    help: 'Record modes, owners, modification times and empty folders. A restore brings back what is recorded, unless this is false.',
  },
  name: {
    commands: ['undo', 'pin'],
    parse: textOf,
    help: "The undo point (by default the newest), or the pin's name.",
    value: 'name',
  },
  full: {
    ...SWITCH,
    commands: ['verify'],
    help: 'Also fetch every kept object and check its hash; with `key`, decrypt too.',
  },
  force: {
    ...SWITCH,
    commands: ['restore'],
    help: 'Write into a folder that is not empty, over files of the same names.',
  },
  stdout: {
    ...SWITCH,
    commands: ['restore'],
    commandLineOnly: true,
    help: 'Write the one file that is named to standard output, once its hash has been checked.',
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
export const ACTION_INPUT_NAMES = INPUT_NAMES.filter((name) => !inputNamed(name).commandLineOnly);

export function takesInput(command: Command, name: InputName): boolean {
  const { commands, inActionAlso = [] } = inputNamed(name);
  return [...commands, ...inActionAlso].includes(command);
}
