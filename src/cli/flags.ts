import { Option } from 'commander';
import { unique } from '../base/collections.js';
import type { Command } from '../inputs/commands.js';
import { INPUT_NAMES, type InputName, inputNamed } from '../inputs/table.js';

export function flagsOf(command: Command): InputName[] {
  return INPUT_NAMES.filter((name) => inputNamed(name).commands.includes(command));
}

/** The options that stand for an input. Where it is also an argument, they stay out of the help. */
export function optionsFor(name: InputName, { hidden = false } = {}): Option[] {
  const { alias, value, help, flagHelp = help, repeats, threeWay, default: fallback } = inputNamed(name);
  const hint = value !== undefined && fallback !== undefined ? ` (default: ${fallback})` : '';
  const negation = threeWay ? [new Option(`--no-${name}`).hideHelp()] : [];
  const spellings = (alias === undefined ? [name] : [alias, name]).map((spelling, index) => {
    const syntax = value === undefined ? `--${spelling}` : `--${spelling} <${value}>`;
    const option = new Option(syntax, flagHelp.replaceAll('`', '') + hint);
    if (repeats) {
      option.argParser((next: string, earlier: string[] | undefined) => [...(earlier ?? []), next]);
    }
    return option.hideHelp(hidden || index > 0);
  });
  return [...spellings, ...negation];
}

/** Takes `--encrypt=false` and `--encrypt false` for `--no-encrypt`. A flag with an optional value would swallow the folder. */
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
export function valuesOf(name: InputName, given: Record<string, unknown>): string[] {
  const attributes = unique(optionsFor(name).map((option) => option.attributeName()));
  return attributes.flatMap((attribute) => [given[attribute] ?? []].flat().map(String));
}
