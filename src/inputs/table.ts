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
export type Inputs = Partial<Record<InputName, Given>> & {
  origins?: Partial<Record<InputName, Origin>>;
  /** The command of the job whose settings these are. Its defaults hold, whichever command runs. */
  job?: Command | undefined;
};

/** Where an input came from that no flag gave. */
export interface Origin {
  /** A variable's name, or a file and a line. */
  place: string;
  /** Of a config file. */
  folder?: string;
}

export const INPUT_NAMES = Object.keys(INPUTS) as InputName[];
export const inputNamed = (name: InputName): Input => INPUTS[name];
export const ACTION_INPUT_NAMES = INPUT_NAMES.filter((name) => !inputNamed(name).commandLineOnly);

export function variableOf(name: string): string {
  return `BACKUP_ROTATOR_${name.toUpperCase().replaceAll('-', '_')}`;
}

export function takesInput(command: Command, name: InputName): boolean {
  const { commands, inActionAlso = [] } = inputNamed(name);
  return [...commands, ...inActionAlso].includes(command);
}
