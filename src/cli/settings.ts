import { dirname, resolve } from 'node:path';
import { BadInput, withErrorContext } from '../base/failure.js';
import { inputName } from '../base/front-end.js';
import { nearMissOf, slipOf } from '../base/near-miss.js';
import { withHome } from '../base/user-paths.js';
import { quote } from '../base/words.js';
import { type Command, COMMANDS } from '../inputs/commands.js';
import { itemsOf } from '../inputs/parsers.js';
import {
  INPUT_NAMES,
  type InputName,
  inputNamed,
  type Inputs,
  type Origin,
  variableOf,
} from '../inputs/table.js';
import { parseChoice } from '../rules/policy/names.js';
import { readConfigFile } from './config-file.js';
import { refuseStrayWords } from './shell-slips.js';

type Settings = Map<InputName, Origin & { text: string }>;

const CONFIG = variableOf('config');
/** A restore must never write over the live data by default, and a copy leaves out only what it is told to. */
const NOT_THE_JOBS: Partial<Record<Command, InputName>> = { restore: 'path', copy: 'exclude' };

/** Adds what the variables and the config file say of the inputs that no flag gave. */
export async function withSettings(
  command: Command,
  flags: Inputs,
  { config, args }: { config: string | undefined; args: readonly string[] },
): Promise<Inputs> {
  const settings = await readSettings(config);
  const [inputs, origins]: [Inputs, NonNullable<Inputs['origins']>] = [{ ...flags }, {}];
  for (const [name, { text, ...origin }] of settings) {
    const isTaken = inputNamed(name).commands.includes(command) && NOT_THE_JOBS[command] !== name;
    if (isTaken && flags[name] === undefined) [inputs[name], origins[name]] = [text, origin];
  }
  if (command === 'backup' || command === 'snapshot') {
    refuseStrayWords(args, itemsOf(flags.path), settings.get('path')?.place);
  }
  const job = settings.get('command');
  return {
    ...inputs,
    origins,
    job: job && withErrorContext(job.place, () => parseChoice(job.text.trim(), COMMANDS)),
  };
}

async function readSettings(configFlag: string | undefined): Promise<Settings> {
  const path = configFlag ?? process.env[CONFIG];
  if (path === '') {
    throw new BadInput(`${configFlag === undefined ? CONFIG : '--config'} was given an empty value.`);
  }
  return new Map([...(path === undefined ? [] : await fromFile(withHome(path))), ...fromVariables()]);
}

async function fromFile(path: string): Promise<Settings> {
  const folder = dirname(resolve(path));
  const settings: Settings = new Map();
  for (const { name, text, place } of await readConfigFile(path)) {
    const known = INPUT_NAMES.find((other) => other === name);
    if (known === undefined) {
      const word = asInputName(name);
      const guessed = INPUT_NAMES.find((other) => inputNamed(other).mistakenAs?.test(word));
      const meant = inputCalled(word) ?? guessed ?? nearMissOf(word, INPUT_NAMES);
      throw new BadInput(
        `${place}: ${quote(name)} is not a setting. ${meant ? `Did you mean "${meant}"?` : "Use the names of the action's inputs."}`,
      );
    }
    refuseOneRun(known, place);
    // As a template leaves it whose value is missing. The default would be other data, or another repository.
    if (text === undefined && !inputNamed(known).mayBeEmpty) {
      throw new BadInput(`${place}: ${known} is empty. Give it a value, or take the line out.`);
    }
    settings.set(known, { text: text ?? '', place, folder });
  }
  return settings;
}

function fromVariables(): Settings {
  refuseMisspeltVariables();
  const settings: Settings = new Map();
  for (const name of INPUT_NAMES) {
    const { variable, mayBeEmpty } = inputNamed(name);
    // Another program's variable, such as GITHUB_TOKEN, is often emptied to turn it off.
    const place =
      variableOf(name) in process.env ? variableOf(name) : variable && process.env[variable] && variable;
    if (!place) continue;
    const text = process.env[place] ?? '';
    if (!text && !mayBeEmpty) throw new BadInput(`${place} is empty. Give it a value, or unset it.`);
    refuseOneRun(name, place);
    settings.set(name, { text, place });
  }
  return settings;
}

/** Other variables with this prefix may be a script's own. */
function refuseMisspeltVariables(): void {
  const prefix = variableOf('');
  for (const variable of Object.keys(process.env).filter((one) => one.startsWith(prefix))) {
    const word = asInputName(variable.slice(prefix.length));
    const meant = inputCalled(word) ?? slipOf(word, INPUT_NAMES);
    if (meant === undefined || variableOf(meant) === variable) continue;
    throw new BadInput(`${variable} is not a setting. Did you mean ${variableOf(meant)}?`);
  }
}

function asInputName(text: string): string {
  return text.toLowerCase().replaceAll('_', '-');
}

function inputCalled(word: string): InputName | undefined {
  return INPUT_NAMES.find((name) => name === word || inputNamed(name).alias === word);
}

function refuseOneRun(name: InputName, place: string): void {
  if (!inputNamed(name).ofOneRun) return;
  throw new BadInput(
    `${place}: ${name} is for one run, and would hold for every later one. Give it as ${inputName(name)}.`,
  );
}
