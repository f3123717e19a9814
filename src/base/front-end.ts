import { listOf } from './words.js';

/** Inputs by name, with their values. A switch is true or false. */
export type InputValue = string | boolean | readonly string[];
export type InputValues = Readonly<Record<string, InputValue>>;

/** How one front end writes inputs, so that a message can name a way out that the user can copy. */
export interface FrontEnd {
  /** `--key`, or `key`. */
  name(input: string): string;
  /** The same inside a sentence. */
  mention(input: string): string;
  everyMention?(input: string): string;
  /** Ends an error about a word that the shell may have cut off from the rest of a value. */
  ifStrayWord?: string;
  setting(input: string, value: InputValue): string;
  call(command: string, settings: InputValues): string;
}

const ACTION: FrontEnd = {
  name: (input) => input,
  mention: (input) => `the ${input} input`,
  setting(input, value) {
    const lines = [value].flat();
    return `${input}: ${lines.length > 1 ? JSON.stringify(lines.join('\n')) : String(lines[0])}`;
  },
  call(command, settings) {
    const { GITHUB_SERVER_URL: server = '', GITHUB_REPOSITORY: own = '' } = process.env;
    const stated = Object.entries({ command, ...settings }).filter(
      ([input, value]) => input !== 'repository' || value !== `${server}/${own}`,
    );
    return listOf(
      stated.map(([input, value]) => `\`${ACTION.setting(input, value)}\``),
      Infinity,
    );
  },
};

// A process has one front end, and messages are made in every layer.
let current = ACTION;

export function useFrontEnd(frontEnd: FrontEnd): void {
  current = frontEnd;
}

/** For the start of a complaint about an input: "--key" or "key". */
export function inputName(input: string): string {
  return current.name(input);
}

/** For the middle of a sentence: "--key" or "the key input". */
export function theInput(input: string): string {
  return current.mention(input);
}

/** For an input that is missing: "--key or BACKUP_ROTATOR_KEY", or "the key input". */
export function anyWayToGive(input: string): string {
  return current.everyMention?.(input) ?? current.mention(input);
}

export function ifStrayWord(): string {
  return current.ifStrayWord ?? '';
}

/** "`--source backups`" or "`source: backups`". */
export function withValue(input: string, value: string | boolean = true): string {
  return `\`${current.setting(input, value)}\``;
}

/** "`git backup-rotator forget --at 9461b2c9ca`" or "`command: forget` and `at: 9461b2c9ca`". */
export function writeCommand(command: string, settings: InputValues): string {
  return current.call(command, settings);
}

/** The action's default for a secret. With it, an input that is empty can be told from one that was left out. */
export const NONE = 'none';
