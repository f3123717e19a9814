import { NONE } from '../base/front-end.js';
import { withHome } from '../base/user-paths.js';
import { checkAddress } from '../git/repository/remote/address.js';
import { unquote } from '../rules/policy/text-lines.js';
import { parseDatabases, parseDumpOptions } from './databases.js';
import { parseDumpCommands } from './from-command.js';
import { type Input, SWITCH, THREE_WAY_SWITCH } from './input.js';
import {
  always,
  optional,
  parseKey,
  parsePatternLines,
  parsePatterns,
  parseRecipients,
  parseSigners,
  textOf,
} from './parsers.js';
import { parsePlaces } from './places.js';
import { parseSize } from './size.js';

const KEY_FLAG = 'May be repeated. Or set BACKUP_ROTATOR_KEY to the key.';

const RECORDS_METADATA =
  'Record modes, owners, times and empty folders. On by default; --no-metadata turns it off.';

/** The inputs that say what is stored, and how. */
export const SNAPSHOT_INPUTS = {
  path: {
    commands: ['backup', 'snapshot', 'restore'],
    parse: parsePlaces,
    namesWork: true,
    help: 'Lines of `[<name>: ]<folder>`: the folders or files to store. One without a name lies at the top of the backup, and several lie under their names. For `restore`, the folder to write to.',
    flagHelp: 'The folder to write to.',
    value: 'folder',
    alias: 'to',
    repeats: true,
  },
  'from-command': {
    commands: ['backup', 'snapshot'],
    parse: parseDumpCommands,
    namesWork: true,
    help: 'Lines of `<file name>: <shell command>`, alone or beside `path`. The standard output of each command is stored as that file. If one fails or prints nothing, no backup is made.',
    flagHelp:
      'Store the output of a command as a file, as in "repo.tar: tar -c repo". If it fails or prints nothing, no backup is made. May be repeated.',
    value: 'name: command',
    repeats: true,
    guarded: true,
  },
  database: {
    commands: ['backup', 'snapshot'],
    parse: parseDatabases,
    namesWork: true,
    actionDefault: NONE,
    refusesEmpty: true,
    takesDatabaseUrl: true,
    help: 'Lines of `[<name>: ]<URL>`, alone or beside `path` and `from-command`. Each PostgreSQL, MySQL, MariaDB or SQLite database is dumped with its own client, and stored as `<name>.sql` or `<name>.sqlite`. The database `*` is each one of its server. An empty value is an error.',
    flagHelp:
      'Dump a database and store it, as in postgresql://user@host/shop or "notes: sqlite:app.db". It also takes mysql:// and mariadb://. May be repeated.',
    value: '[name: ]URL',
    repeats: true,
    guarded: true,
    mistakenAs: /^(db|database)s?(.?ur[il])?$/,
  },
  'dump-options': {
    commands: ['backup', 'snapshot'],
    parse: parseDumpOptions,
    help: 'Further options for pg_dump or mysqldump, such as `--schema=public`. A line that starts with `<name>: ` is for that database alone.',
    value: 'options',
    repeats: true,
    guarded: true,
  },
  message: {
    commands: ['backup', 'snapshot'],
    parse: textOf,
    // One with a password is refused as any other secret is.
    takesDatabaseUrl: true,
    help: "The backup's commit message. It is never encrypted, so one with a password is refused.",
    value: 'text',
  },
  exclude: {
    commands: ['backup', 'snapshot', 'copy'],
    // With its comments, since one may be meant as a pattern.
    parse: parsePatternLines,
    help: 'What to leave out, as .gitignore patterns, one a line.',
    flagHelp: 'Leave out what this .gitignore pattern matches. May be repeated.',
    value: 'pattern',
    repeats: true,
    guarded: true,
    mistakenAs: /^(exclu|ignore)/,
  },
  preserve: {
    commands: ['backup', 'snapshot'],
    parse: parsePatterns,
    help: 'Files on the branch that carry over into the backup, such as a README, as .gitignore patterns, one a line.',
    flagHelp: 'Carry over the files on the branch that this .gitignore pattern matches. May be repeated.',
    value: 'pattern',
    repeats: true,
    guarded: true,
  },
  volatile: {
    commands: ['backup', 'snapshot'],
    parse: (given) =>
      parsePatterns(given)
        .flatMap((line) => line.split(/\s*,\s*/))
        .map(unquote)
        .filter(Boolean),
    help: 'Tables and paths that may shrink or go without an alarm, such as `sessions` or `cache/`, as .gitignore patterns, one a line. They are still stored.',
    flagHelp: 'Raise no alarm if this table or path shrinks or goes. It is still stored. May be repeated.',
    value: 'pattern',
    repeats: true,
  },
  'best-effort': {
    ...SWITCH,
    commands: ['backup', 'snapshot', 'restore'],
    help: 'Store the rest where a file keeps changing, has vanished or cannot be read, and warn of each. With `into`, load the rows although an index, constraint, trigger or view fails, list those, and fail.',
    flagHelp: 'Store the rest where a file keeps changing, has vanished or cannot be read, and warn of each.',
    helpFor: {
      restore:
        'With --into: load the rows although an index, constraint, trigger or view fails, list those, and fail.',
    },
  },
  resend: {
    ofOneRun: true,
    ...SWITCH,
    commands: ['backup', 'snapshot'],
    help: 'Rely on nothing in the previous backup. Use it once, after `verify` has found damage.',
  },
  'split-over': {
    commands: ['backup', 'snapshot', 'copy'],
    parse: always(parseSize),
    default: '8 MiB',
    help: 'Store files over this size in parts: `8 MiB`, `50MB` or `never`. Later snapshots upload only the parts that changed.',
    value: 'size',
  },
  encrypt: {
    ...THREE_WAY_SWITCH,
    commands: ['backup', 'snapshot'],
    defaultFor: { backup: 'true' },
    help: 'A `key` means encryption, unless this is `false`. A plain backup needs `false` with `backup`, after an encrypted one, and to start in a public repository.',
    flagHelp: 'On wherever there is a key. To store the files in the clear, give --no-encrypt.',
    helpFor: { backup: 'On by default. To store the files in the clear, give --no-encrypt.' },
    guarded: true,
    mistakenAs: /^(en)?cr[yi]pt/,
  },
  'write-only': {
    ...THREE_WAY_SWITCH,
    commands: ['backup', 'snapshot', 'copy'],
    help: 'Encrypt the files for `recipients` alone, so that this job cannot read its backups. To stop that, give `false`.',
    flagHelp:
      'Encrypt the files for --recipient alone, so that this job cannot read its backups. To stop, give --no-write-only.',
    guarded: true,
    mistakenAs: /^write.?only/,
  },
  key: {
    commands: ['backup', 'snapshot', 'restore', 'verify', 'list', 'show', 'diff', 'copy'],
    parse: parseKey,
    actionDefault: NONE,
    refusesEmpty: true,
    guarded: true,
    mistakenAs: /^(age|backup|encryption|secret).?key$/,
    help: 'The secret key that encrypts and opens backups, or its file. `git backup-rotator keygen` makes one. Of several, one a line, the first encrypts and all decrypt. An empty value is an error.',
    flagHelp:
      'A key file from keygen, to encrypt with. Or set BACKUP_ROTATOR_KEY to the key. Of several, the first encrypts and all decrypt.',
    value: 'file',
    repeats: true,
    helpFor: {
      restore: `The key file that opens the backup. ${KEY_FLAG}`,
      verify: `The key file of the backups. With --full, it decrypts and checks their files. ${KEY_FLAG}`,
      show: `The key file that opens the backup. ${KEY_FLAG}`,
      diff: `The key file that opens the backups. ${KEY_FLAG}`,
      copy: `The key files that open the backups. Without --new-key, the first encrypts the copy. ${KEY_FLAG}`,
      list: `The key file with which to compare encrypted files. ${KEY_FLAG}`,
    },
  },
  'new-key': {
    ofOneRun: true,
    commands: ['copy'],
    parse: parseKey,
    actionDefault: NONE,
    refusesEmpty: true,
    help: 'The key that encrypts and signs the copy, or its file. Defaults to `key`.',
    value: 'file',
    guarded: true,
  },
  destination: {
    ofOneRun: true,
    commands: ['copy'],
    parse: optional((text) => checkAddress(withHome(text))),
    help: 'The empty repository that gets the copy: `owner/name`, a git URL or a path.',
    value: 'name or URL',
  },
  recipients: {
    commands: ['backup', 'snapshot', 'copy'],
    parse: parseRecipients,
    help: 'Further age public keys to encrypt for, such as that of a spare key which is kept offline. With `write-only`, only these can read the backups.',
    value: 'public key',
    alias: 'recipient',
    repeats: true,
    guarded: true,
  },
  signer: {
    commands: ['restore', 'verify', 'show', 'diff', 'copy'],
    parse: parseSigners,
    help: "Who signs the backups, as the job's key file says. Give it where you have another key than the job's. `none` checks no signature.",
    value: 'public key',
    repeats: true,
    guarded: true,
  },
  metadata: {
    ...SWITCH,
    threeWay: true,
    default: 'true',
    commands: ['backup', 'snapshot', 'restore'],
    helpFor: {
      backup: RECORDS_METADATA,
      snapshot: RECORDS_METADATA,
      restore:
        'Bring back modes, owners, times and empty folders. On by default; --no-metadata turns it off.',
    },
    help: 'Record modes, owners, modification times and empty folders, and bring them back in a restore.',
  },
} as const satisfies Record<string, Input>;
