import { BadInput } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { didYouMean } from '../../base/near-miss.js';
import { quote } from '../../base/words.js';

// Git's own rules for ref names, names that it would read as an option or as another ref, and garbled text.
const UNSAFE_NAME =
  /^$|^[-+/]|^(@|HEAD)$|^refs\/|[\p{Cc}\p{Cf}\ufffd\s~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u;

export function checkRefName(name: string, kind: 'branch' | 'tier' | 'pin'): string {
  if (name.length > LIMITS.nameLength || UNSAFE_NAME.test(name)) {
    throw new BadInput(
      `${quote(name)} cannot be a ${kind} name. Use letters, digits, "-", "_" and "/", and start with a letter or digit.`,
    );
  }
  return name;
}

export function parseChoice<T extends string>(text: string, choices: readonly T[]): T {
  const word = text.toLowerCase();
  const choice = choices.find((candidate) => candidate === word);
  if (choice === undefined) {
    throw new BadInput(`${quote(text)} is not one of ${choices.join(', ')}.${didYouMean(word, choices)}`);
  }
  return choice;
}
