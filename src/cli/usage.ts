import type { Command } from '../inputs/commands.js';
import type { InputName } from '../inputs/table.js';

export interface Usage {
  argument?: { syntax: string; input: InputName; help: string };
  examples: string[];
}

const FOLDERS = {
  syntax: '[folder...]',
  input: 'path',
  help: 'the folders or files to store, each with a name if you like, as in "site: /var/www"',
} as const;

export const USAGES: Record<Command | 'keygen' | 'completion', Usage> = {
  backup: {
    argument: FOLDERS,
    examples: [
      'backup /var/www --remote acme/backups --key backup.key --tiers "daily: 10 days, yearly: forever"',
      'backup --config /etc/backup-rotator/backup.yml',
    ],
  },
  rotate: {
    argument: {
      syntax: '[tier...]',
      input: 'tiers',
      help: 'what to keep, as "daily: 10 days", or daily for the committed daily.conf (default: all such files)',
    },
    examples: [
      'rotate "main: 2 days" "daily: 10 days" "yearly: forever" --dry-run',
      'rotate daily --remote origin --mirror offsite',
      'rotate "daily: 3 days" --one-off --remote origin',
      'rotate --remote origin --recover-from offsite',
      'rotate daily --source trunk --renamed-from main',
    ],
  },
  snapshot: {
    argument: FOLDERS,
    examples: [
      'snapshot ./dumps --remote acme/backups --message "Nightly dump"',
      'snapshot db.sql --remote acme/backups --source backups --key backup.key',
      'snapshot --database postgresql://backup@db.example.com/shop --write-only --key job.key --recipient age1...',
      'snapshot /etc --exclude "*.tmp" --best-effort',
    ],
  },
  list: {
    argument: {
      syntax: '[file...]',
      input: 'files',
      help: 'show only the backups that added, changed or removed these',
    },
    examples: ['list --remote acme/backups', 'list nginx/nginx.conf'],
  },
  show: {
    argument: { syntax: '[file...]', input: 'files', help: 'files or folders of the backup (default: all)' },
    examples: ['show --at yesterday', 'show --remote acme/backups --key backup.key uploads --json'],
  },
  diff: {
    argument: { syntax: '[file...]', input: 'files', help: 'files or folders to compare (default: all)' },
    examples: [
      'diff --from "7 days ago"',
      'diff --remote acme/backups --key backup.key --at 2025-03-20 --patch db.sql',
    ],
  },
  restore: {
    argument: { syntax: '[file...]', input: 'files', help: 'files or folders of the backup (default: all)' },
    examples: [
      'restore --remote acme/backups --key backup.key --at "3 days ago" --to ./restored',
      'restore --remote acme/backups --at 2025-03-20 --to ./restored db.sql',
      'restore --key backup.key --into postgresql://admin@localhost/empty',
    ],
  },
  verify: {
    examples: ['verify --full --key backup.key --mirror offsite', 'verify --max-age "36 hours"'],
  },
  undo: {
    argument: {
      syntax: '[point]',
      input: 'name',
      help: 'an earlier rotation, as --list names it; those after it are undone too',
    },
    examples: ['undo --remote origin', 'undo --list'],
  },
  pin: {
    argument: { syntax: '[name]', input: 'name', help: "the pin's name" },
    examples: ['pin before-migration --at yesterday', 'pin --list', 'pin before-migration --remove'],
  },
  accept: { examples: ['accept --remote acme/backups --source backups', 'accept --dry-run'] },
  copy: {
    examples: [
      'copy --remote acme/backups --key backup.key --destination acme/backups-2 --exclude .env',
      'copy --remote acme/backups --key leaked.key --new-key new.key --destination acme/backups-2 --dry-run',
    ],
  },
  forget: {
    examples: [
      'forget --at 9461b2c9ca --dry-run',
      'forget --at 2025-03-20 --remote origin --mirror offsite',
      'forget --from 2025-03-18 --at 2025-03-20 --undo-window 0',
    ],
  },
  discover: {
    argument: { syntax: '[owner...]', input: 'owners', help: 'organisations or users' },
    examples: ['discover acme acme-labs --topic backups'],
  },
  keygen: { examples: ['keygen --output backup.key'] },
  completion: {
    examples: ['completion bash > ~/.backup-rotator.bash   # then source that in ~/.bashrc'],
  },
};

export function examplesOf(name: string): string[] {
  return Object.entries(USAGES).find(([command]) => command === name)?.[1].examples ?? [];
}

export const SUMMARY = 'keep encrypted backups of folders and databases in git, without growing for ever';

export const OVERVIEW = `Store a folder or a database in any git repository, and get it back as of any day that is kept. It also thins out backups that you commit yourself.

New backups land on one branch, the source. Tiers such as "daily: 10 days" or "yearly: forever" say what to keep, each on a branch of its own. A rotation removes all other backups, by a force push that can be undone for two days. A mirror is a second repository that gets the same backups.

Without --remote, a command works on the repository that you are in.`;

/** Each with its rows, at the end of the help and of the man page. */
export const LISTS = {
  Environment: [
    ['GITHUB_TOKEN', 'a token for GitHub'],
    ['BACKUP_ROTATOR_<NAME>', 'a setting: KEY, REPOSITORY, MIRRORS, TIERS and so on'],
    ['TMPDIR', 'where data waits on its way'],
    ['NO_COLOR', 'turns colour off'],
  ],
  'Exit codes': [
    ['0', 'done, perhaps with warnings'],
    ['1', 'failed, or found a problem with the backups; the message says what was changed'],
    ['2', 'bad input: a flag, a tier or a conf file; nothing was changed'],
  ],
} satisfies Record<string, [string, string][]>;
