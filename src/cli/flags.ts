import { Option } from 'commander';
import { unique } from '../base/collections.js';
import type { FrontEnd } from '../base/front-end.js';
import { shellWordIfNeeded } from '../base/words.js';
import type { Command } from '../inputs/commands.js';
import type { Input } from '../inputs/input.js';
import { SHARED_INPUTS } from '../inputs/shared-inputs.js';
import { INPUT_NAMES, type InputName, inputNamed, variableOf } from '../inputs/table.js';

export const HELP_GROUPS = { own: 'Options:', shared: 'Shared options:' };

/** Messages name inputs as the flags that give them. */
export const NEEDS_QUOTES = 'A value with a space or a * needs quotes';

export const COMMAND_LINE: FrontEnd = {
  ifStrayWord: ` ${NEEDS_QUOTES}.`,
  name: flagOf,
  mention: flagOf,
  everyMention: (input) => `${flagOf(input)} or ${knownAs(input)?.variable ?? variableOf(input)}`,
  setting(input, value) {
    if (typeof value === 'boolean') return value ? flagOf(input) : `--no-${input}`;
    return [value]
      .flat()
      .map((text) => `${flagOf(input)} ${shellWordIfNeeded(text)}`)
      .join(' ');
  },
  call(command, settings) {
    const flags = Object.entries(settings).map(([input, value]) => COMMAND_LINE.setting(input, value));
    return `\`${['git backup-rotator', command, ...flags].join(' ')}\``;
  },
};

function flagOf(input: string): string {
  return `--${knownAs(input)?.alias ?? input}`;
}

function knownAs(input: string): Input | undefined {
  const known = INPUT_NAMES.find((name) => name === input);
  return known && inputNamed(known);
}

/** A command's flags, its own before the shared ones. */
export function flagsOf(command: Command): InputName[] {
  const all = INPUT_NAMES.filter((name) => inputNamed(name).commands.includes(command));
  const isOwn = (name: InputName): boolean => helpGroupOf(name, command) === HELP_GROUPS.own;
  return [...all.filter(isOwn), ...all.filter((name) => !isOwn(name))];
}

function helpGroupOf(name: InputName, command: Command): string {
  const isShared = name in SHARED_INPUTS && inputNamed(name).helpFor?.[command] === undefined;
  return isShared ? HELP_GROUPS.shared : HELP_GROUPS.own;
}

/** The options that are no inputs. */
export function furtherOptions(): Option[] {
  return [
    new Option('--config <file>', 'Take settings from this YAML file. Or set BACKUP_ROTATOR_CONFIG.'),
    new Option('--json', 'Print the report as JSON.'),
    new Option('-q, --quiet', 'Print only warnings and errors.'),
  ].map((option) => option.helpGroup(HELP_GROUPS.shared));
}

/** The options that stand for an input. Where it is also an argument, they stay out of the help. */
export function optionsFor(name: InputName, command: Command, { hidden = false } = {}): Option[] {
  const {
    alias,
    value,
    help,
    flagHelp = help,
    helpFor,
    repeats,
    threeWay,
    default: fallback,
  } = inputNamed(name);
  const hint = value !== undefined && fallback !== undefined ? ` (default: ${fallback})` : '';
  const negation = threeWay
    ? [new Option(`--no-${name}`, `The opposite of --${name}.`).hideHelp(hidden)]
    : [];
  const spellings = (alias === undefined ? [name] : [alias, name]).map((spelling, index) => {
    const syntax = value === undefined ? `--${spelling}` : `--${spelling} <${value}>`;
    const option = new Option(syntax, (helpFor?.[command] ?? flagHelp).replaceAll('`', '') + hint);
    if (repeats) {
      option.argParser((next: string, earlier: string[] | undefined) => [...(earlier ?? []), next]);
    }
    return option.helpGroup(helpGroupOf(name, command)).hideHelp(hidden || index > 0);
  });
  return [...spellings, ...negation];
}

/** Reads `--encrypt=false` and `--encrypt false` as `--no-encrypt`. An optional value would swallow the folder's name. */
export function withPlainSwitches(args: readonly string[]): string[] {
  const names = INPUT_NAMES.filter((name) => inputNamed(name).threeWay).join('|');
  const form = new RegExp(`^--(${names})[= ](true|false)$`);
  const plain: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? '';
    const [, name, value] = form.exec(arg) ?? form.exec(`${arg} ${args[at + 1] ?? ''}`) ?? [];
    if (name !== undefined && !form.test(arg)) at++;
    plain.push(name === undefined ? arg : `--${value === 'true' ? '' : 'no-'}${name}`);
  }
  return plain;
}

/** What was given for an input, under any of its spellings. */
export function valuesOf(name: InputName, command: Command, given: Record<string, unknown>): string[] {
  const attributes = unique(optionsFor(name, command).map((option) => option.attributeName()));
  return attributes.flatMap((attribute) => [given[attribute] ?? []].flat().map(String));
}
