import type { Command as Program } from 'commander';

export interface Flag {
  /** As in --remote. */
  name: string;
  /** As in "-q, --quiet" or "--key <file>". */
  syntax: string;
  help: string;
  /** Undefined for a switch. */
  value: Value | undefined;
}

/** What may be typed: one of some words, a path on this machine, or any text. */
export type Value = readonly string[] | 'path' | 'text';

/** One command, for completion and the man page. */
export interface Outline {
  name: string;
  summary: string;
  argument: { syntax: string; help: string; value: Value } | undefined;
  flags: Flag[];
}

const CHOICES = /<([\w-]+(?:\|[\w-]+)+)>/;
const PATH = /[<[](file|folder(\.{3})?|name or URL)[>\]]/;

/** Read from the parser itself, so that it cannot name a flag that the parser lacks. */
export function outlineOf(command: Program): Outline {
  const valueOf = (syntax: string): Value =>
    CHOICES.exec(syntax)?.[1]?.split('|') ?? (PATH.test(syntax) ? 'path' : 'text');
  const [argument] = command.registeredArguments;
  const syntax = command.usage().replace('[options]', '').trim();
  return {
    name: command.name(),
    summary: command.description(),
    argument: argument && {
      syntax,
      help: argument.description,
      value: argument.argChoices ?? valueOf(syntax),
    },
    flags: command
      .createHelp()
      .visibleOptions(command)
      .map(({ long = '', flags, description, required }) => ({
        name: long,
        syntax: flags,
        help: description,
        value: required ? valueOf(flags) : undefined,
      })),
  };
}
