import type { Command } from './commands.js';
import { HISTORY_INPUTS } from './history-inputs.js';
import type { Input } from './input.js';
import type { Given } from './parsers.js';
import { RESTORE_INPUTS } from './restore-inputs.js';
import { SHARED_INPUTS } from './shared-inputs.js';
import { SNAPSHOT_INPUTS } from './snapshot-inputs.js';

/** Every input. The flags, the parsing, each command's options, action.yml and docs/inputs.md all come from here. */
export const INPUTS = {
  ...SHARED_INPUTS,
  ...HISTORY_INPUTS,
  ...SNAPSHOT_INPUTS,
  ...RESTORE_INPUTS,
};

export type InputName = keyof typeof INPUTS;
export type Inputs = Partial<Record<InputName, Given>>;

export const INPUT_NAMES = Object.keys(INPUTS) as InputName[];
export const inputNamed = (name: InputName): Input => INPUTS[name];
export const ACTION_INPUT_NAMES = INPUT_NAMES.filter((name) => !inputNamed(name).commandLineOnly);

export function takesInput(command: Command, name: InputName): boolean {
  const { commands, inActionAlso = [] } = inputNamed(name);
  return [...commands, ...inActionAlso].includes(command);
}
