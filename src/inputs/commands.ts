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
  'accept',
  'forget',
  'copy',
  'discover',
] as const;
export type Command = (typeof COMMANDS)[number];

/** The commands that may change the repository. */
export const WRITING = ['backup', 'rotate', 'snapshot', 'undo', 'pin', 'accept', 'forget'] as const;
export const ON_A_REPOSITORY = [...WRITING, 'list', 'show', 'diff', 'restore', 'verify', 'copy'] as const;
export type RepositoryCommand = (typeof ON_A_REPOSITORY)[number];

export function isAmong(commands: readonly Command[], command: Command): boolean {
  return commands.includes(command);
}

/** For `--help`, action.yml, completion and the man page. */
export const SUMMARIES: Record<Command, string> = {
  backup: 'store folders or databases, encrypted, and remove expired backups',
  rotate: 'copy new backups to the daily, weekly, ... branches, and remove expired ones',
  snapshot: 'store folders or databases as the next backup, and remove nothing',
  list: 'list the backups, and the branches that keep each',
  show: 'show the files of one backup',
  diff: 'show what changed between two backups',
  restore: 'write the files of one backup to a folder, or load its dump into a database',
  verify: 'check that no backup is missing, too old or damaged',
  undo: 'bring back the backups that the last rotation removed',
  pin: 'keep one backup for good',
  accept: 'end an alarm: take the newest backup as good, and pin the last good one',
  forget: 'remove a backup, or a range of them, for good',
  copy: 'write all kept backups into an empty repository, with a new key or without some files',
  discover: 'find the GitHub repositories that carry a topic, to rotate them all',
};
