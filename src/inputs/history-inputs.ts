import { checkRefName, parseChoice } from '../policy/names.js';
import { checkAddress } from '../repository/remote/address.js';
import { ENGINE_CHOICES } from '../rewrite/engines.js';
import { parseDuration } from '../time/duration.js';
import { WRITING } from './commands.js';
import { type Input, SWITCH } from './input.js';
import { addresses, always, optional, parseUndoWindow, parseWordList, textOf } from './parsers.js';

/** The inputs of the commands that choose backups or change which are kept. */
export const HISTORY_INPUTS = {
  'undo-window': {
    commands: ['backup', 'rotate', 'forget'],
    parse: always(parseUndoWindow),
    default: '2 days',
    help: 'How long undo points are kept. With `0` there are none.',
    helpFor: { forget: 'How long undo can bring the backup back. With 0, no undo point keeps it.' },
    value: 'duration',
    guarded: true,
  },
  'max-age': {
    commands: ['backup', 'rotate', 'verify'],
    parse: optional(parseDuration),
    help: 'Fail, and change nothing, when the newest backup is older than this.',
    helpFor: { verify: 'Fail when the newest backup is older than this.' },
    value: 'duration',
    guarded: true,
  },
  'one-off': {
    ofOneRun: true,
    ...SWITCH,
    commands: ['rotate'],
    help: 'Apply these tiers this time only. The recorded policy and the older undo points stay as they are, and recorded tiers that are not listed keep their backups.',
    guarded: true,
    mistakenAs: /^(once|one.?(off|time))$/,
  },
  'recover-from': {
    ofOneRun: true,
    commands: ['backup', 'rotate'],
    parse: optional(checkAddress),
    help: 'A mirror from which to take back the backups, pins and record that this repository has lost. Nothing changes there. Without a policy, nothing expires in this run.',
    value: 'name or URL',
    guarded: true,
  },
  'renamed-from': {
    ofOneRun: true,
    commands: ['backup', 'rotate'],
    parse: optional((text) => checkRefName(text, 'branch')),
    help: "The source's old name, from which it takes over the tiers, pins and record. This also takes back a rename that was recorded by mistake.",
    value: 'branch',
    guarded: true,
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
  engine: {
    commands: ['backup', 'rotate', 'undo', 'pin', 'forget'],
    parse: always((text) => parseChoice(text, ENGINE_CHOICES)),
    default: 'auto',
    help: 'How commits are written: `auto`, `rebase` or `fast-import`. All give the same ids.',
    value: 'engine',
  },
  at: {
    ofOneRun: true,
    commands: ['restore', 'show', 'diff', 'pin', 'forget'],
    inActionAlso: ['undo'],
    parse: textOf,
    help: 'Which backup: a pin, a date or a month (its end), a time, `yesterday`, `3 days ago` or an id. Defaults to the newest, except for `forget`.',
    flagHelp:
      'Which backup: a pin, a date or a month (its end), a time, yesterday, "3 days ago" or an id. Defaults to the newest.',
    helpFor: {
      forget:
        'The backup to remove: its id, its time, or a day that has only this one. With --from, the last to remove. Required.',
    },
    value: 'when',
  },
  name: {
    ofOneRun: true,
    commands: ['undo', 'pin'],
    parse: textOf,
    help: "The undo point (by default the newest), or the pin's name.",
    helpFor: { undo: 'The undo point. Defaults to the newest.', pin: "The pin's name." },
    value: 'name',
  },
  list: {
    ofOneRun: true,
    ...SWITCH,
    commands: ['undo', 'pin'],
    help: 'Only list the undo points or the pins.',
    helpFor: { undo: 'Only list the undo points.', pin: 'Only list the pins.' },
  },
  remove: { ofOneRun: true, ...SWITCH, commands: ['pin'], help: 'Remove the named pin.' },
  owners: {
    commands: ['discover'],
    parse: parseWordList,
    help: "Organisations or users, separated by line breaks or commas. Defaults to the workflow's owner.",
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
