import { Option } from 'commander';
import { DEFAULTS, type InputName, type Inputs } from '../inputs/table.js';

interface Flag {
  /** What the flag takes, where it is no switch. */
  value?: string;
  help: string;
  /** A spelling that reads better in a shell. The input's own name works too. */
  alias?: string;
  repeats?: boolean;
}

export type FlagName = Exclude<InputName, 'command'>;

const FLAGS: Record<FlagName, Flag> = {
  repository: {
    alias: 'remote',
    value: 'name or URL',
    repeats: true,
    help: "work on a remote's name, a URL, a path or owner/name, not on this repository",
  },
  token: { value: 'token', help: 'for GitHub; better given as GITHUB_TOKEN, which other users cannot see' },
  'ssh-key': { value: 'file', help: 'the private key for SSH remotes' },
  'ssh-known-hosts': { value: 'file', help: 'the host keys of SSH remotes' },
  tiers: {
    value: 'tiers',
    repeats: true,
    help: 'the policy, such as "daily: 10 days, yearly: forever" (default: the conf files)',
  },
  source: { value: 'branch', help: 'the branch on which new backups land' },
  timezone: { value: 'zone', help: 'the IANA time zone of days and weeks' },
  'dry-run': { help: 'plan and report; change nothing' },
  now: { value: 'time', help: 'act as if it were this time' },
  'undo-window': { value: 'duration', help: 'how long undo points are kept, or 0' },
  'max-age': { value: 'duration', help: 'fail when the newest backup is older' },
  engine: { value: 'engine', help: 'auto, rebase or fast-import' },
  mirrors: {
    alias: 'mirror',
    value: 'name or URL',
    repeats: true,
    help: 'also update this remote; may be repeated',
  },
  timeout: { value: 'seconds', help: 'give up on a connection that is silent for this long' },
  path: { alias: 'to', value: 'folder', help: 'the folder to write to' },
  at: { value: 'when', help: 'a date, a time, "3 days ago", an id or a pin (default: the newest)' },
  files: { value: 'path', repeats: true, help: 'only this file or folder' },
  message: { value: 'text', help: "the backup's commit message" },
  name: { value: 'name', help: 'the pin or undo point' },
  full: { help: 'also fetch every kept object and check its hash' },
  force: { help: 'write into a folder that is not empty' },
  list: { help: 'only list them' },
  remove: { help: 'remove the pin' },
  owners: { value: 'owners', repeats: true, help: 'organisations or users' },
  topic: { value: 'topic', help: 'the topic that marks a backup repository' },
};

/** The options that stand for an input. Where it is also an argument, they stay out of the help. */
export function optionsFor(name: FlagName, { hidden = false } = {}): Option[] {
  const { alias, value, help, repeats } = FLAGS[name];
  const fallback = (DEFAULTS as Inputs)[name];
  return (alias === undefined ? [name] : [alias, name]).map((spelling, index) => {
    const syntax = value === undefined ? `--${spelling}` : `--${spelling} <${value}>`;
    const option = new Option(syntax, typeof fallback === 'string' ? `${help} (default: ${fallback})` : help);
    if (repeats) {
      option.argParser((next: string, earlier: string[] | undefined) => [...(earlier ?? []), next]);
    }
    return option.hideHelp(hidden || index > 0);
  });
}

/** What was given for an input, under any of its spellings. */
export function valuesOf(name: FlagName, given: Record<string, unknown>): string[] {
  return optionsFor(name).flatMap((option) => [given[option.attributeName()] ?? []].flat().map(String));
}

export function isRepeatable(name: FlagName): boolean {
  return FLAGS[name].repeats ?? false;
}
