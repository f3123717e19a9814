import type { Command } from '../inputs/commands.js';
import type { InputName } from '../inputs/table.js';

export interface Usage {
  summary: string;
  argument?: { syntax: string; input: InputName; help: string };
  examples: string[];
}

export const USAGES: Record<Command, Usage> = {
  backup: {
    summary: 'store a folder or a database, encrypted, and remove expired backups',
    argument: { syntax: '[folder]', input: 'path', help: 'the folder to store, or one file' },
    examples: [
      'backup /var/www --remote acme/backups --key backup.key --tiers "daily: 10 days, yearly: forever"',
      'backup --config /etc/backup-rotator/backup.yml',
    ],
  },
  rotate: {
    summary: 'copy new backups to the daily, weekly, ... branches, and remove expired ones',
    argument: {
      syntax: '[tier...]',
      input: 'tiers',
      help: 'a conf file\'s name, or "name: duration" (default: all conf files)',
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
    summary: 'store a folder or a database as the next backup',
    argument: { syntax: '[folder]', input: 'path', help: 'the folder to store, or one file' },
    examples: [
      'snapshot ./dumps --remote acme/backups --message "Nightly dump"',
      'snapshot db.sql --remote acme/backups --source backups --split-over 8MiB --encrypt --key backup.key',
      'snapshot --database postgresql://backup@db.example.com/shop --encrypt --write-only --key job.key --recipient age1...',
      'snapshot /etc --exclude "*.tmp" --metadata --best-effort',
    ],
  },
  list: {
    summary: 'show each backup once, and the tiers that hold it',
    argument: {
      syntax: '[file...]',
      input: 'files',
      help: 'show only the backups that added, changed or removed these',
    },
    examples: ['list --remote origin --json', 'list nginx/nginx.conf'],
  },
  show: {
    summary: 'show the files of one backup',
    argument: { syntax: '[file...]', input: 'files', help: 'files or folders of the backup (default: all)' },
    examples: ['show --at yesterday', 'show --remote acme/backups --key backup.key uploads --json'],
  },
  diff: {
    summary: 'show what changed between two backups',
    argument: { syntax: '[file...]', input: 'files', help: 'files or folders to compare (default: all)' },
    examples: [
      'diff --from "7 days ago"',
      'diff --remote acme/backups --key backup.key --at 2025-03-20 --patch db.sql',
    ],
  },
  restore: {
    summary: 'write the files of one backup to a folder, or load its dump into a database',
    argument: { syntax: '[file...]', input: 'files', help: 'files or folders of the backup (default: all)' },
    examples: [
      'restore --at "3 days ago" --to ./restored',
      'restore --remote acme/backups --at 2025-03-20 --to ./restored db.sql',
      'restore --key backup.key --into postgresql://admin@localhost/empty',
    ],
  },
  verify: {
    summary: 'check that the tiers hold what the policy says',
    examples: ['verify --full --max-age "36 hours"'],
  },
  undo: {
    summary: 'bring back what the last rotation folded',
    argument: {
      syntax: '[point]',
      input: 'name',
      help: 'an older undo point; those after it are undone too',
    },
    examples: ['undo --remote origin', 'undo --list'],
  },
  pin: {
    summary: 'keep one backup for good',
    argument: { syntax: '[name]', input: 'name', help: "the pin's name" },
    examples: ['pin before-migration --at yesterday', 'pin --list', 'pin before-migration --remove'],
  },
  forget: {
    summary: 'remove a backup, or a range of them, for good',
    examples: [
      'forget --at 9461b2c9ca --dry-run',
      'forget --at 2025-03-20 --remote origin --mirror offsite',
      'forget --from 2025-03-18 --at 2025-03-20 --undo-window 0',
    ],
  },
  discover: {
    summary: 'find the GitHub repositories that carry a topic',
    argument: { syntax: '[owner...]', input: 'owners', help: 'organisations or users' },
    examples: ['discover acme acme-labs --topic backups'],
  },
};

export const EXIT_CODES = `Exit codes:
  0  done, perhaps with warnings
  1  failed: a refusal, the network, a mirror, max-age, a check of verify, an alarm, or strict
  2  bad input: a flag, a tier or a conf file; nothing was changed`;
