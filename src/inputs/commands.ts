export const COMMANDS = [
  'backup',
  'rotate',
  'snapshot',
  'list',
  'show',
  'diff',
  'restore',
  'verify',
  'undo',
  'pin',
  'forget',
  'discover',
] as const;
export type Command = (typeof COMMANDS)[number];

/** The commands that may change the repository. */
export const WRITING = ['backup', 'rotate', 'snapshot', 'undo', 'pin', 'forget'] as const;
export const ON_A_REPOSITORY = [...WRITING, 'list', 'show', 'diff', 'restore', 'verify'] as const;
export type RepositoryCommand = (typeof ON_A_REPOSITORY)[number];

export function isAmong(commands: readonly Command[], command: Command): boolean {
  return commands.includes(command);
}
