export const COMMANDS = [
  'rotate',
  'snapshot',
  'list',
  'restore',
  'verify',
  'undo',
  'pin',
  'discover',
] as const;
export type Command = (typeof COMMANDS)[number];

/** The action's inputs, which are also the command line's flags. */
export const INPUT_NAMES = [
  'command',
  'repository',
  'token',
  'ssh-key',
  'ssh-known-hosts',
  'tiers',
  'source',
  'timezone',
  'dry-run',
  'now',
  'undo-window',
  'max-age',
  'engine',
  'mirrors',
  'timeout',
  'path',
  'at',
  'files',
  'message',
  'name',
  'full',
  'force',
  'list',
  'remove',
  'owners',
  'topic',
] as const;
export type InputName = (typeof INPUT_NAMES)[number];

/** As the user gave them. A list is an array, or a text with an item on each line. */
export type Inputs = Partial<Record<InputName, string | readonly string[]>>;

export const DEFAULTS = {
  command: 'rotate',
  timezone: 'UTC',
  'undo-window': '2 days',
  engine: 'auto',
  timeout: '60',
} as const satisfies Inputs;
