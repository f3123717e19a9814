import type { Command } from './commands.js';
import { always, optional, type Parser, parseSwitch } from './parsers.js';

export interface Input {
  commands: readonly Command[];
  /** Commands that take it in the action, but have no flag for it. */
  inActionAlso?: readonly Command[];
  parse: Parser<unknown>;
  default?: string;
  /** Where a command has a default of its own. */
  defaultFor?: Partial<Record<Command, string>>;
  /** A default that only a runner can work out. */
  actionDefault?: string;
  /** Set where an empty value is most likely a secret that is not set, and must not pass for the default. */
  refusesEmpty?: boolean;
  /** Set where an empty value is judged later, and must not stop the run. */
  mayBeEmpty?: boolean;
  takesDatabaseUrl?: boolean;
  /** It names work that was asked for. A step whose command does not take it would pass without doing that. */
  namesWork?: boolean;
  /** For action.yml, the manual and `--help`. */
  help: string;
  /** For `--help`, where the command line differs. */
  flagHelp?: string;
  /** For `--help`, where the flag means something of its own in a command. */
  helpFor?: Partial<Record<Command, string>>;
  /** What the flag takes, where it is no switch. */
  value?: string;
  /** A spelling that reads better in a shell. The input's own name works too. */
  alias?: string;
  repeats?: boolean;
  /** A switch whose absence may mean something else than false. The command line also has `--no-` for it. */
  threeWay?: boolean;
  commandLineOnly?: boolean;
  /** It says what one run is to do, so no config file or variable may give it. */
  ofOneRun?: boolean;
  /** On the command line, a further variable that gives it. */
  variable?: string;
  /** Further names that users guess for it. They are refused like a misspelling. */
  mistakenAs?: RegExp;
  /** A runner only warns of an unknown input. With this one misspelt, a run would do harm that was not asked for. */
  guarded?: boolean;
}

export const SWITCH = { parse: always(parseSwitch), default: 'false' };

export const THREE_WAY_SWITCH = { parse: optional(parseSwitch), threeWay: true };
