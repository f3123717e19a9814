import { checkAddress } from '../git/repository/remote/address.js';
import { ENGINE_CHOICES } from '../git/rewrite/engines.js';
import { checkRefName, parseChoice } from '../rules/policy/names.js';
import { parseDuration } from '../rules/time/duration.js';
import { WRITING } from './commands.js';
import { type Input, SWITCH } from './input.js';
import { addresses, always, optional, parseUndoWindow, parseWordList, textOf } from './parsers.js';

/** The inputs of the commands that choose backups or change which are kept. */
export const HISTORY_INPUTS = {
  'undo-window': {
    commands: ['backup', 'rotate', 'forget'],
    parse: always(parseUndoWindow),
    default: '2 days',
    help: 'How long `undo` can bring back what this run removes. Its space is free only after that. With `0`, there is no undo.',
    helpFor: { forget: 'How long undo can bring the backup back. With 0, it is gone at once.' },
    value: 'duration',
    guarded: true,
  },
  'max-age': {
    commands: ['backup', 'rotate', 'verify'],
    parse: optional(parseDuration),
    help: 'Fail, and change nothing, when the newest backup is older than this. `backup` only warns, and goes on. Without it, `verify` fails where snapshots have stopped, which `forever` turns off.',
    helpFor: {
      rotate: 'Fail, and change nothing, when the newest backup is older than this.',
      verify:
        'Fail when the newest backup is older than this. For snapshots, it defaults to three of their usual gaps, and two days at least. forever turns that off.',
      backup: 'Warn when the previous backup is older than this.',
    },
    value: 'duration',
    guarded: true,
  },
  'one-off': {
    ofOneRun: true,
    ...SWITCH,
    commands: ['rotate'],
    help: 'Apply these tiers this time only, to free space. Later runs go on as before, and tiers that are not listed keep their backups.',
    guarded: true,
    mistakenAs: /^(once|one.?(off|time))$/,
  },
  'recover-from': {
    ofOneRun: true,
    commands: ['backup', 'rotate'],
    parse: optional(checkAddress),
    help: 'A mirror from which to take back the backups, pins and settings that this repository has lost. Nothing changes there. `rotate` then needs no tiers, and without them nothing expires.',
    value: 'name or URL',
    guarded: true,
  },
  'renamed-from': {
    ofOneRun: true,
    commands: ['backup', 'rotate'],
    parse: optional((text) => checkRefName(text, 'branch')),
    help: 'After renaming the branch on which backups land: its old name, from which it takes over the tiers and pins. "none" says that the source is new, where a run takes it for a rename.',
    value: 'branch',
    guarded: true,
  },
  mirrors: {
    commands: [...WRITING, 'verify'],
    parse: addresses,
    help: 'Further repositories that get the same backups afterwards, one a line. `verify` checks them too.',
    helpFor: { verify: 'A mirror to check too. May be repeated.' },
    flagHelp: 'A second repository that gets the same backups. May be repeated.',
    value: 'name or URL',
    alias: 'mirror',
    repeats: true,
    guarded: true,
  },
  engine: {
    commands: ['backup', 'rotate', 'undo', 'pin', 'accept', 'forget'],
    parse: always((text) => parseChoice(text, ENGINE_CHOICES)),
    default: 'auto',
    help: 'How commits are written: `auto`, `rebase` or `fast-import`. All give the same ids.',
    value: ENGINE_CHOICES.join('|'),
  },
  at: {
    ofOneRun: true,
    commands: ['restore', 'show', 'diff', 'pin', 'forget'],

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
    help: "The rotation to undo, as `list` names it (by default the last), or the pin's name.",
    helpFor: { undo: 'The rotation to undo. Defaults to the last.', pin: "The pin's name." },
    value: 'name',
  },
  list: {
    ofOneRun: true,
    ...SWITCH,
    commands: ['undo', 'pin'],
    help: 'Only list what can be undone, or the pins.',
    helpFor: { undo: 'Only list what can be undone.', pin: 'Only list the pins.' },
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
