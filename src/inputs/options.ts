import { BadInput, withErrorContext } from '../base/failure.js';
import { anyWayToGive, inputName, withValue } from '../base/front-end.js';
import { registerSecret } from '../base/secrets.js';
import { listOf, quote } from '../base/words.js';
import { gitHubUrls } from '../github/urls.js';
import { calendarOf, type Clock } from '../time/calendar.js';
import { isMonth } from '../time/date-forms.js';
import { type Command, isAmong, WRITING } from './commands.js';
import { refuseDatabaseUrl, textOf } from './parsers.js';
import { USUAL_SPLIT } from './size.js';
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
} & { clock: Clock; serverUrl: string; apiUrl: string };

/** The options of any one command, told apart by `command`. */
export type Options<C extends Command = Command> = { [Each in C]: OptionsOf<Each> & { command: Each } }[C];

export const BACKUP_SOURCE = 'backups';
const FOR_SEVERAL_REPOSITORIES: readonly Command[] = ['rotate', 'list', 'verify', 'discover'];

/** Checks all that can be checked before a repository is opened. */
export function parseOptions(inputs: Inputs): Options {
  registerSecret(textOf(inputs.token));
  const values = new Map(
    INPUT_NAMES.map((name) => {
      const input = inputNamed(name);
      const isGiven = textOf(inputs[name]) !== undefined || input.refusesEmpty === true;
      if (!input.takesDatabaseUrl) refuseDatabaseUrl(inputs[name]);
      const origin = inputs.origins?.[name];
      const parse = (): unknown => input.parse(isGiven ? inputs[name] : input.default, name, origin?.folder);
      return [name, origin ? withErrorContext(origin.place, parse) : parse()];
    }),
  );
  const command = values.get('command') as Command;
  const own = [...values]
    .filter(([name]) => takesInput(command, name))
    .map(([name, value]) => [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), value]);
  const parsed = Object.fromEntries(own) as Options;
  const options = { ...parsed, ...gitHubUrls(process.env), clock: clockOf(parsed) };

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
  const isOfJob =
    options.command === 'backup' || (options.command === 'snapshot' && inputs.hasBackupDefaults);
  return isOfJob ? { ...options, ...backupDefaults(options) } : options;
}

/** `backup` is newer than the promise to keep every default, so it has the safe ones. */
function backupDefaults(
  options: OptionsOf<'snapshot'>,
): Pick<OptionsOf<'snapshot'>, 'source' | 'splitOver' | 'encrypt' | 'writeOnly'> {
  const { source = BACKUP_SOURCE, splitOver = USUAL_SPLIT, key, recipients } = options;
  const encrypt = options.encrypt ?? true;
  if (options.encrypt === undefined && (key ?? recipients) === undefined) {
    throw new BadInput(
      `backup encrypts, and has no key. Give one as ${anyWayToGive('key')}, and check that its secret or variable is set. ` +
        `To store the files in the clear, use ${withValue('encrypt', false)}.`,
    );
  }
  // Without a key of its own, a job can only write.
  const writeOnly = options.writeOnly ?? (encrypt && key === undefined && recipients ? true : undefined);
  return { source, splitOver, encrypt, writeOnly };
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
export function unusedInputWarnings(inputs: Inputs, command: Command): string[] {
  return INPUT_NAMES.filter((name) => {
    const given = textOf(inputs[name]);
    const { default: usual, actionDefault } = inputNamed(name);
    return ![undefined, usual, actionDefault].includes(given) && !takesInput(command, name);
  }).map(
    (name) =>
      `${command} does not take the input ${name}, so it was ignored. It is for ${listOf(inputNamed(name).commands)}.`,
  );
}

export function requireInput<T>(value: T | undefined, complaint: string): T {
  if (value === undefined) throw new BadInput(complaint);
  return value;
}
