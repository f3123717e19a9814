import { Option } from 'commander';
import type { Command } from '../inputs/commands.js';
import { INPUT_NAMES, type InputName, inputNamed } from '../inputs/table.js';

export function flagsOf(command: Command): InputName[] {
  return INPUT_NAMES.filter((name) => inputNamed(name).commands.includes(command));
}

/** The options that stand for an input. Where it is also an argument, they stay out of the help. */
export function optionsFor(name: InputName, { hidden = false } = {}): Option[] {
  const { alias, value, help, flagHelp = help, repeats, default: fallback } = inputNamed(name);
  const hint = value !== undefined && fallback !== undefined ? ` (default: ${fallback})` : '';
  return (alias === undefined ? [name] : [alias, name]).map((spelling, index) => {
    const syntax = value === undefined ? `--${spelling}` : `--${spelling} <${value}>`;
    const option = new Option(syntax, flagHelp.replaceAll('`', '') + hint);
    if (repeats) {
      option.argParser((next: string, earlier: string[] | undefined) => [...(earlier ?? []), next]);
    }
    return option.hideHelp(hidden || index > 0);
  });
}

/** What was given for an input, under any of its spellings. */
export function valuesOf(name: InputName, given: Record<string, unknown>): string[] {
  return optionsFor(name).flatMap((option) => [given[option.attributeName()] ?? []].flat().map(String));
}
