import { resolve } from 'node:path';
import { unique } from '../base/collections.js';
import { BadInput, reading } from '../base/failure.js';
import { checkAddress } from '../repository/remote/address.js';
import type { NetworkOptions } from '../repository/network.js';
import type { ApiOptions } from '../github/client.js';
import { gitHubUrls } from '../github/urls.js';
import { Calendar, type Clock } from '../plan/calendar.js';
import { type Duration, parseDuration, roughSeconds } from '../policy/duration.js';
import { type ListedTier, parseTierList } from '../policy/inline-tiers.js';
import { checkRefName, parseChoice } from '../policy/names.js';
import { ENGINE_CHOICES, type EngineChoice } from '../rewrite/engines.js';
import { registerSecret } from '../base/secrets.js';
import { quote } from '../base/words.js';
import { type Command, COMMANDS, DEFAULTS, type InputName, type Inputs } from './table.js';

export interface Options extends NetworkOptions, ApiOptions {
  command: Command;
  /** None means the repository that the user stands in. */
  repositories: string[];
  mirrors: string[];
  tiers: ListedTier[];
  source: string | undefined;
  clock: Clock;
  dryRun: boolean;
  /** Undefined where undo points are not kept. */
  undoWindow: Duration | undefined;
  maxAge: Duration | undefined;
  engine: EngineChoice;
  path: string | undefined;
  at: string | undefined;
  files: string[];
  message: string | undefined;
  name: string | undefined;
  full: boolean;
  force: boolean;
  list: boolean;
  remove: boolean;
  owners: string[];
  topic: string | undefined;
}

const READ_ONLY: readonly Command[] = ['list', 'restore', 'verify', 'discover'];
const FOR_SEVERAL_REPOSITORIES: readonly Command[] = ['rotate', 'list', 'verify', 'discover'];
const LONGEST_TIMEOUT = 86_400;

/** Checks all that can be checked before a repository is opened. */
export function parseOptions(inputs: Inputs): Options {
  const text = (name: InputName): string | undefined =>
    [inputs[name] ?? []].flat().join('\n').trim() || undefined;
  const read = <T>(name: InputName, parse: (value: string) => T): T | undefined => {
    const value = text(name);
    return value === undefined ? undefined : reading(name, () => parse(value));
  };
  const readOrDefault = <T>(name: keyof typeof DEFAULTS, parse: (value: string) => T): T =>
    reading(name, () => parse(text(name) ?? DEFAULTS[name]));
  const flag = (name: InputName): boolean => read(name, parseFlag) ?? false;
  const addresses = (name: InputName): string[] =>
    reading(name, () =>
      unique(itemsOf(inputs[name]).filter((item) => !item.startsWith('#'))).map(checkAddress),
    );

  registerSecret(text('token'));
  const command = readOrDefault('command', (value) => parseChoice(value, COMMANDS));
  const dryRun = flag('dry-run');
  const calendar = readOrDefault('timezone', (value) => new Calendar(value));
  const realNow = Math.floor(Date.now() / 1000);
  const now = read('now', (value) => parseNow(value, { now: realNow, calendar })) ?? realNow;
  if (now > realNow && !dryRun && !READ_ONLY.includes(command)) {
    throw new BadInput(`now: ${calendar.format(now)} is in the future, which only a dry run allows.`);
  }

  const [repositories, mirrors] = [addresses('repository'), addresses('mirrors')];
  if (repositories.length > 1 && (mirrors.length > 0 || !FOR_SEVERAL_REPOSITORIES.includes(command))) {
    throw new BadInput('repository: only rotate, list and verify take several, and then without mirrors.');
  }
  return {
    ...gitHubUrls(process.env),
    command,
    repositories,
    mirrors,
    dryRun,
    clock: { now, calendar },
    token: read('token', parseToken),
    sshKey: text('ssh-key'),
    sshKnownHosts: text('ssh-known-hosts'),
    timeout: readOrDefault('timeout', parseTimeout),
    tiers: parseTierList([inputs.tiers ?? []].flat().join('\n')),
    source: read('source', (value) => checkRefName(value, 'branch')),
    undoWindow: readOrDefault('undo-window', (value) =>
      /^0+ ?[a-z]*$/i.test(value) ? undefined : parseDuration(value),
    ),
    maxAge: read('max-age', parseDuration),
    engine: readOrDefault('engine', (value) => parseChoice(value, ENGINE_CHOICES)),
    path: read('path', (value) => resolve(value)),
    at: text('at'),
    files: itemsOf(inputs.files),
    message: text('message'),
    name: text('name'),
    full: flag('full'),
    force: flag('force'),
    list: flag('list'),
    remove: flag('remove'),
    owners:
      text('owners')
        ?.split(/[\s,;]+/)
        .filter(Boolean) ?? [],
    topic: text('topic')?.toLowerCase(),
  };
}

function itemsOf(list: Inputs[InputName] = []): string[] {
  if (typeof list !== 'string') return [...list];
  return list
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/^- +/, ''))
    .filter(Boolean);
}

// Anything else is refused: a misspelt "true" must not turn a dry run into a real one.
function parseFlag(value: string): boolean {
  if (/^(true|yes|on|1)$/i.test(value)) return true;
  if (/^(false|no|off|0)$/i.test(value)) return false;
  throw new BadInput(`${quote(value)} is neither true nor false.`);
}

function parseNow(value: string, { now, calendar }: Clock): number {
  const time = calendar.parse(value, now)?.start;
  if (time === undefined || time < 0) {
    throw new BadInput(`${quote(value)} is not a time such as 2025-03-20T12:00:00Z.`);
  }
  return time;
}

function parseTimeout(value: string): number {
  const seconds = /^\d+$/.test(value) ? Number(value) : roughSeconds(parseDuration(value));
  if (seconds < 1 || seconds > LONGEST_TIMEOUT) {
    throw new BadInput(`give from 1 to ${LONGEST_TIMEOUT} seconds.`);
  }
  return seconds;
}

function parseToken(value: string): string {
  if (/[^!-~]/.test(value)) {
    throw new BadInput('it holds a space, a line break or a character that no token has.');
  }
  return value;
}

export function demand<T>(value: T | undefined, complaint: string): T {
  if (value === undefined) throw new BadInput(complaint);
  return value;
}
