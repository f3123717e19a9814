import { isDefined } from '../base/collections.js';
import { BadInput, withErrorContext } from '../base/failure.js';
import { inputName, withValue } from '../base/front-end.js';
import { holdsSecret, passwordsIn, registerSecret } from '../base/secrets.js';
import { listOf, quote } from '../base/words.js';
import { gitHubUrls } from '../git/hosts/github/urls.js';
import { calendarOf, type Clock } from '../rules/time/calendar.js';
import { isMonth } from '../rules/time/date-forms.js';
import { type Command, isAmong, WRITING } from './commands.js';
import { CHECK_THE_SECRET, refuseDatabaseUrl, textOf } from './parsers.js';
import { INPUT_NAMES, type InputName, inputNamed, type INPUTS, type Inputs, takesInput } from './table.js';

type Table = typeof INPUTS;
type TakersOf<N extends InputName> =
  Table[N]['commands'][number] | (Table[N] extends { inActionAlso: readonly (infer C)[] } ? C : never);
type CamelCase<S> = S extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : S & string;

/** The parsed inputs that every one of these commands takes. */
export type OptionsOf<C extends Command> = {
  [N in InputName as [C] extends [TakersOf<N>] ? CamelCase<N> : never]: ReturnType<Table[N]['parse']>;
} & {
  clock: Clock;
  serverUrl: string;
  apiUrl: string;
  /** False where `source` is missing, or only a default. */
  isSourceStated: boolean;
};

/** The options of any one command, told apart by `command`. */
export type Options<C extends Command = Command> = { [Each in C]: OptionsOf<Each> & { command: Each } }[C];

const FOR_SEVERAL_REPOSITORIES: readonly Command[] = ['rotate', 'list', 'verify', 'discover'];

/** Checks all that can be checked before a repository is opened. */
export function parseOptions(inputs: Inputs): Options {
  registerSecret(textOf(inputs.token));
  const command = parseInput(inputs, 'command') as Command;
  const values = INPUT_NAMES.map((name) => [name, parseInput(inputs, name, command)] as const);
  refuseIgnoredWork(inputs, command);
  refuseSecretInMessage(inputs);
  const own = values
    .filter(([name]) => takesInput(command, name))
    .map(([name, value]) => [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), value]);
  const parsed = Object.fromEntries(own) as Options;
  const options = {
    ...parsed,
    ...gitHubUrls(process.env),
    clock: clockOf(parsed),
    isSourceStated: textOf(inputs.source) !== undefined,
  };

  const hasMirrors = 'mirrors' in options && options.mirrors.length > 0;
  const recovers = 'recoverFrom' in options && options.recoverFrom !== undefined;
  if (
    options.repository.length > 1 &&
    (hasMirrors || recovers || !FOR_SEVERAL_REPOSITORIES.includes(command))
  ) {
    throw new BadInput(
      `${inputName('repository')}: only rotate, list and verify take several, and then without mirrors or recovery.`,
    );
  }
  return options;
}

function parseInput(inputs: Inputs, name: InputName, command?: Command): unknown {
  const input = inputNamed(name);
  const [given, origin] = [inputs[name], inputs.origins?.[name]];
  if (!input.takesDatabaseUrl) refuseDatabaseUrl(given);
  if (input.refusesEmpty && given !== undefined && textOf(given) === undefined) {
    throw new BadInput(
      `${origin?.place ?? inputName(name)}: it is empty. ${CHECK_THE_SECRET} If none is meant, leave it out.`,
    );
  }
  const defaults = [command, inputs.job].map((one) => one && input.defaultFor?.[one]);
  const value = textOf(given) === undefined ? (defaults.find(isDefined) ?? input.default) : given;
  const parse = (): unknown => input.parse(value, name, origin?.folder);
  return origin ? withErrorContext(origin.place, parse) : parse();
}

/** A commit's message is never encrypted. */
function refuseSecretInMessage({ message, database }: Inputs): void {
  if (!holdsSecret(textOf(message) ?? '', passwordsIn(textOf(database) ?? ''))) return;
  throw new BadInput(
    `${inputName('message')}: it holds a password, a token or a key, which all who can read the repository would see. Take that out of the message.`,
  );
}

function clockOf({ command, dryRun, timezone: calendar = calendarOf('UTC'), now: stated }: Options): Clock {
  const name = inputName('now');
  const realNow = Math.floor(Date.now() / 1000);
  if (stated !== undefined && isMonth(stated)) {
    throw new BadInput(`${name}: ${quote(stated)} is a whole month. Give a day.`);
  }
  const now =
    stated === undefined ? realNow : withErrorContext(name, () => calendar.parse(stated, realNow)?.start);
  if (now === undefined || now < 0) {
    throw new BadInput(`${name}: ${quote(stated ?? '')} is not a time such as 2025-03-20T12:00:00Z.`);
  }
  if (now > realNow && !dryRun && isAmong(WRITING, command)) {
    throw new BadInput(`${name}: ${calendar.format(now)} is in the future, which only a dry run allows.`);
  }
  return { now, calendar };
}

/** The action has one set of inputs for all commands, so the runner cannot tell that one has no effect. */
function unusedInputs(inputs: Inputs, command: Command): InputName[] {
  return INPUT_NAMES.filter((name) => {
    const { default: usual, actionDefault } = inputNamed(name);
    return ![undefined, usual, actionDefault].includes(textOf(inputs[name])) && !takesInput(command, name);
  });
}

/** A step that lacks its `command` line would rotate, and be green every night without a backup. */
function refuseIgnoredWork(inputs: Inputs, command: Command): void {
  const name = unusedInputs(inputs, command).find(
    (one) => inputNamed(one).namesWork ?? inputNamed(one).ofOneRun,
  );
  if (name === undefined) return;
  const { commands } = inputNamed(name);
  throw new BadInput(
    `${command} does not take the input ${name}, so this step would not do what it asks for. It is for ${listOf(commands)}. ` +
      `Use ${withValue('command', commands[0])}, or take ${name} out.`,
  );
}

export function unusedInputWarnings(inputs: Inputs, command: Command): string[] {
  return unusedInputs(inputs, command).map(
    (name) =>
      `${command} does not take the input ${name}, so it was ignored. It is for ${listOf(inputNamed(name).commands)}.`,
  );
}

export function requireInput<T>(value: T | undefined, complaint: string): T {
  if (value === undefined) throw new BadInput(complaint);
  return value;
}
