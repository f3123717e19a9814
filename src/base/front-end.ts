import { listOf } from './words.js';

/** Inputs by name, with their values. A switch is true or false. */
export type InputValues = Readonly<Record<string, string | boolean>>;

/** How one front end writes inputs, so that a message can name a way out that the user can copy. */
export interface FrontEnd {
  /** `--key`, or `key`. */
  name(input: string): string;
  /** The same inside a sentence. */
  mention(input: string): string;
  setting(input: string, value: string | boolean): string;
  /** `repository` is the remote that this run works on, as the user gave it. */
  call(command: string, settings: readonly string[], repository: string | undefined): string;
}

const ACTION: FrontEnd = {
  name: (input) => input,
  mention: (input) => `the ${input} input`,
  setting: (input, value) => `${input}: ${String(value)}`,
  call: (command, settings) => listOf([`command: ${command}`, ...settings].map((text) => `\`${text}\``)),
};

// A process has one front end, and messages are made in every layer.
let current = ACTION;
let currentRepository: string | undefined;

export function useFrontEnd(frontEnd: FrontEnd): void {
  current = frontEnd;
}

/** A command that is copied from a message must work on the same remote, and not on the clone that the user stands in. */
export function useRepository(location: string | undefined): void {
  currentRepository = location;
}

/** For the start of a complaint about an input: "--key" or "key". */
export function inputName(input: string): string {
  return current.name(input);
}

/** For the middle of a sentence: "--key" or "the key input". */
export function theInput(input: string): string {
  return current.mention(input);
}

/** "`--source backups`" or "`source: backups`". */
export function withValue(input: string, value: string | boolean = true): string {
  return `\`${current.setting(input, value)}\``;
}

/** "`git backup-rotator forget --at 9461b2c9ca`" or "`command: forget` and `at: 9461b2c9ca`". */
export function commandCall(command: string, settings: InputValues = {}): string {
  return current.call(
    command,
    Object.entries(settings).map(([input, value]) => current.setting(input, value)),
    currentRepository,
  );
}
