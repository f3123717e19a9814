import { NONE } from '../base/front-end.js';
import { targetAt } from '../items/databases/engines.js';
import { parseServers } from './databases.js';
import { type Input, SWITCH } from './input.js';
import { itemsOf, optional, textOf } from './parsers.js';

/** The inputs of the commands that read files back. */
export const RESTORE_INPUTS = {
  files: {
    ofOneRun: true,
    commands: ['restore', 'list', 'show', 'diff'],
    parse: itemsOf,
    help: 'Restore, show or compare only these files or folders, or list only the backups that changed them. One a line.',
    helpFor: {
      restore: 'Restore only this file or folder. May be repeated.',
      list: 'List only the backups that changed this file or folder. May be repeated.',
    },
    value: 'path',
    repeats: true,
  },
  into: {
    ofOneRun: true,
    commands: ['restore'],
    parse: optional(targetAt),
    takesDatabaseUrl: true,
    help: "Load a dump into the database at this URL, which must not have its tables yet, instead of writing a folder. It is the backup's only dump, or the one that is named.",
    value: 'URL',
  },
  table: {
    ofOneRun: true,
    commands: ['restore'],
    parse: textOf,
    guarded: true,
    help: 'Restore only this table of the dump. With `into`, its rows go into a new table, `<name>_restored`, also in a database that is in use. Otherwise they are written as SQL to the new file that `path` names.',
    flagHelp:
      'Restore only this table of the dump: with --into as the new table <name>_restored, or as SQL to --stdout or the new file of --to.',
    value: 'name',
  },
  create: {
    ofOneRun: true,
    ...SWITCH,
    commands: ['restore'],
    help: "Create the database that a dump is loaded into, with the original's encoding, locale and owner.",
  },
  'keep-owners': {
    ofOneRun: true,
    ...SWITCH,
    threeWay: true,
    default: 'true',
    commands: ['restore'],
    help: 'In a load, give each object its owner. Turned off, whoever loads owns all, even if rights are then wider than in the original.',
  },
  'test-load': {
    commands: ['backup', 'verify'],
    parse: parseServers,
    namesWork: true,
    actionDefault: NONE,
    refusesEmpty: true,
    takesDatabaseUrl: true,
    help: 'The URL of a PostgreSQL, MySQL or MariaDB server, or one a line. Each dump of the newest backup is fetched, loaded into a new database there, and its rows are compared. That database is then dropped. `none` turns this off.',
    flagHelp:
      'Fetch each dump back, load it into a new database on this server, compare its rows, and drop that database. May be repeated.',
    value: 'URL',
    repeats: true,
    guarded: true,
  },
  from: {
    ofOneRun: true,
    commands: ['diff', 'forget'],
    parse: textOf,
    help: 'In any form that `at` takes. For `diff`, the backup to compare with, by default the one before that of `at`. For `forget`, the first of a range to remove.',
    flagHelp:
      'The backup to compare with, in any form that --at takes. Defaults to the one before that of --at.',
    helpFor: { forget: 'Remove every backup from this id, or the start of this time, up to --at.' },
    value: 'when',
  },
  patch: {
    ofOneRun: true,
    ...SWITCH,
    commands: ['diff'],
    commandLineOnly: true,
    help: "Print the changed lines, as git's unified diff.",
  },
  full: {
    ...SWITCH,
    commands: ['verify'],
    namesWork: true,
    help: 'Also download every backup and check its hashes; with `key`, decrypt too.',
  },
  force: {
    ofOneRun: true,
    ...SWITCH,
    commands: ['restore'],
    help: 'Write into a folder that is not empty, over files of the same names.',
  },
  stdout: {
    ofOneRun: true,
    ...SWITCH,
    commands: ['restore'],
    commandLineOnly: true,
    help: 'Write the one file that is named to standard output, once its hash has been checked.',
  },
} as const satisfies Record<string, Input>;
