import { Command as Program, CommanderError, Option } from 'commander';
import { BadInput } from '../base/failure.js';
import { inputName, useFrontEnd } from '../base/front-end.js';
import { execute, EXIT } from '../commands/execute.js';
import { type Command, COMMANDS } from '../inputs/commands.js';
import { inputNamed, type Inputs } from '../inputs/table.js';
import { asText } from '../report/plain-text.js';
import {
  COMMAND_LINE,
  flagsOf,
  furtherOptions,
  HELP_GROUPS,
  optionsFor,
  valuesOf,
  withPlainSwitches,
} from './flags.js';
import { printNewKey } from './keygen.js';
import { withSettings } from './settings.js';
import { Terminal } from './terminal.js';
import { EXIT_CODES, USAGES } from './usage.js';

const NAME = 'git-backup-rotator';

export async function main(args: readonly string[], version: string): Promise<void> {
  const examples = COMMANDS.flatMap((command) => USAGES[command].examples.slice(0, 1));
  const program = createProgram(NAME, version).description(
    'Daily, weekly, monthly and yearly branches for backups kept in git.',
  );
  for (const command of COMMANDS) {
    define(program.command(command), command).addHelpText('after', epilogue(NAME, USAGES[command].examples));
  }
  program
    .command('keygen')
    .description('make a new key for encrypted backups')
    .option('--output <file>', 'write it to a new file, which only you can read')
    .option('--json', 'print it as JSON')
    .addHelpText('after', epilogue(NAME, ['keygen --output backup.key']))
    .action(printNewKey);
  await parse(program.addHelpText('after', epilogue(NAME, examples)), withPlainSwitches(args));
}

/** The original tool's command. */
export async function trimmer(args: readonly string[], version: string): Promise<void> {
  const program = define(createProgram('trimmer', version), 'rotate');
  await parse(program.addHelpText('after', epilogue('trimmer', ['daily', 'daily --dry-run'])), args);
}

function createProgram(name: string, version: string): Program {
  return new Program(name)
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => {
        write(`${asText(text.trim().replaceAll('\n', ' '))}\n`);
      },
    });
}

function epilogue(name: string, examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((example) => `  ${name} ${example}\n`).join('')}\n${EXIT_CODES}`;
}

async function parse(program: Program, args: readonly string[]): Promise<void> {
  useFrontEnd(COMMAND_LINE);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  }
}

function define(program: Program, command: Command): Program {
  const { summary, argument } = USAGES[command];
  program.description(summary);
  if (argument) program.argument(argument.syntax, argument.help);
  for (const name of flagsOf(command)) {
    // `--tiers` reads the same in every command, so it is shown beside rotate's argument too.
    const hidden = name === argument?.input && name !== 'tiers';
    for (const option of optionsFor(name, command, { hidden })) program.addOption(option);
  }
  for (const option of furtherOptions()) program.addOption(option);
  return program
    .addHelpOption(new Option('-h, --help', 'Show this help.').helpGroup(HELP_GROUPS.shared))
    .action(async () => {
      const given = program.opts();
      const taker = ['stdout', 'patch'].find((flag) => given[flag] === true);
      const isStdoutTaken = taker !== undefined;
      if (isStdoutTaken && given.json === true) {
        program.error(`error: --json and --${taker} both need standard output. Give one.`);
      }
      const terminal = new Terminal({
        json: given.json === true,
        quiet: given.quiet === true,
        isStdoutTaken,
      });
      const { reports, exitCode } = await execute(
        () => withSettings(command, inputsOf(command, program), given.config as string | undefined),
        terminal.progress(),
      );
      process.exitCode = exitCode;
      await terminal.show(reports);
    });
}

function inputsOf(command: Command, program: Program): Inputs {
  const inputs: Inputs = { command };
  for (const name of flagsOf(command)) {
    const values = [
      ...(name === USAGES[command].argument?.input ? program.args : []),
      ...valuesOf(name, command, program.opts()),
    ];
    // An unset shell variable must not turn `--remote "$URL"` into a rotation of the local repository.
    if (values.includes('') && name !== 'token') {
      throw new BadInput(`${inputName(name)} was given an empty value.`);
    }
    const { repeats } = inputNamed(name);
    if (values.length > 1 && !repeats) {
      throw new BadInput(`${inputName(name)} was given twice. Give it once.`);
    }
    if (values.length > 0) inputs[name] = values;
  }
  return inputs;
}
