import { type Input, SWITCH } from './input.js';
import { itemsOf } from './parsers.js';

/** The inputs of the commands that read files back. */
export const RESTORE_INPUTS = {
  files: {
    commands: ['restore', 'list'],
    parse: itemsOf,
    help: 'Restore only these files or folders, or list only the backups that changed them. One a line.',
    helpFor: {
      restore: 'Restore only this file or folder. May be repeated.',
      list: 'List only the backups that changed this file or folder. May be repeated.',
    },
    value: 'path',
    repeats: true,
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
} as const satisfies Record<string, Input>;
