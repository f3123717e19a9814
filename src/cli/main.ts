import { Argument, Command as Program, CommanderError, Option } from 'commander';
import { hasColour, painted, paintFor } from '../base/colour.js';
import { BadInput, explain, Failure } from '../base/failure.js';
import { inputName, useFrontEnd } from '../base/front-end.js';
import { passwordsIn } from '../base/secrets.js';
import { printResult } from '../base/standard-output.js';
import { execute, EXIT } from '../commands/execute.js';
import { type Command, COMMANDS, SUMMARIES } from '../inputs/commands.js';
import { inputNamed, type Inputs } from '../inputs/table.js';
import { COMPLETIONS } from './completion.js';
import {
  COMMAND_LINE,
  flagsOf,
  furtherOptions,
  HELP_GROUPS,
  NEEDS_QUOTES,
  optionsFor,
  valuesOf,
  withPlainSwitches,
} from './flags.js';
import { printNewKey } from './keygen.js';
import { outlineOf } from './outline.js';
import { withSettings } from './settings.js';
import { refuseFlagAsValue } from './shell-slips.js';
import { printDiagnostic, Terminal } from './terminal.js';
import { examplesOf, LISTS, OVERVIEW, SUMMARY, USAGES } from './usage.js';

const NAME = 'git-backup-rotator';

export async function main(args: readonly string[], version: string): Promise<void> {
  await parse(mainProgram(version, args), withPlainSwitches(args));
}

/** The original tool's command. */
export async function trimmer(args: readonly string[], version: string): Promise<void> {
  const program = define(createProgram('trimmer', version), 'rotate', args);
  await parse(program.addHelpText('after', epilogue('trimmer', ['daily', 'daily --dry-run'])), args);
}

/** All that the man page says. */
export function manual(): object {
  const commands = mainProgram('', []).commands.map((command) => ({
    ...outlineOf(command),
    examples: examplesOf(command.name()),
  }));
  return { name: NAME, summary: SUMMARY, overview: OVERVIEW, commands, lists: LISTS };
}

function mainProgram(version: string, args: readonly string[]): Program {
  const program = createProgram(NAME, version).description(OVERVIEW);
  for (const command of COMMANDS) define(program.command(command), command, args);
  program
    .command('keygen')
    .description('make a new key for encrypted backups')
    .option('--output <file>', 'Write it to a new file, which only you can read.')
    .option('--json', 'Print it as JSON.')
    .action(printNewKey);
  program
    .command('completion')
    .description("print a script for your shell's tab completion")
    .addArgument(new Argument('<shell>', 'the shell').choices(Object.keys(COMPLETIONS)))
    .action(async (shell: keyof typeof COMPLETIONS) => {
      await printResult(COMPLETIONS[shell](program.commands.map(outlineOf)), '');
    });
  for (const command of program.commands) {
    command.addHelpText('after', epilogue(NAME, examplesOf(command.name())));
  }
  const firstSteps = (['keygen', 'backup', 'list', 'restore'] as const).flatMap((name) =>
    examplesOf(name).slice(0, 1),
  );
  return program.addHelpText('after', epilogue(NAME, firstSteps));
}

function createProgram(name: string, version: string): Program {
  return new Program(name)
    .version(version, '-V, --version', 'Print the version.')
    .helpOption('-h, --help', 'Show this help.')
    .exitOverride()
    .configureHelp({ styleTitle: (title) => painted('bold', title) });
}

function epilogue(name: string, examples: readonly string[]): (context: { error: boolean }) => string {
  return ({ error }) => {
    const paint = paintFor(error ? process.stderr : process.stdout);
    const sections = Object.entries({
      Examples: examples.map((example) => [`${name} ${example}`]),
      ...LISTS,
    });
    return sections
      .map(([title, rows]) => {
        const width = Math.max(...rows.map(([term = '']) => term.length));
        const lines = rows.map(([term = '', text = '']) => `  ${term.padEnd(width)}  ${text}`.trimEnd());
        return ['', paint('bold', `${title}:`), ...lines].join('\n');
      })
      .join('\n');
  };
}

async function parse(program: Program, args: readonly string[]): Promise<void> {
  useFrontEnd(COMMAND_LINE);
  // A reader such as `head` may leave early. That must not stop a rotation half-way.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  let help = '';
  for (const each of [program, ...program.commands]) {
    each.configureOutput({
      writeOut: (text) => (help += text),
      getOutHasColors: () => hasColour(process.stdout),
      getErrHasColors: () => hasColour(process.stderr),
      outputError: (text) => {
        const hint = /too many arguments|unknown option '-[^-]/.test(text) ? `${NEEDS_QUOTES}.` : '';
        // The flags of an unquoted command arrive here as unknown ones.
        const safe = passwordsIn(args.join(' ')).reduce((rest, word) => rest.replaceAll(word, '***'), text);
        printDiagnostic(
          'error',
          `${safe
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' ')} ${hint}`.trim(),
        );
      },
    });
  }
  program.hook('preAction', (_, command) => {
    refuseFlagAsValue(args, command.options);
  });
  try {
    await program.parseAsync(args, { from: 'user' }).catch(async (error: unknown) => {
      if (!(error instanceof CommanderError)) throw error;
      process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
      if (help !== '') await printResult(help, '');
    });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    printDiagnostic('error', explain(error));
    process.exitCode = error instanceof BadInput ? EXIT.badInput : EXIT.failed;
  }
}

/** `args` are the words as the shell gave them, which show where quotes were left out. */
function define(program: Program, command: Command, args: readonly string[]): Program {
  const { argument } = USAGES[command];
  program.description(SUMMARIES[command]);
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
        () =>
          withSettings(command, inputsOf(command, program), {
            config: given.config as string | undefined,
            args,
          }),
        terminal.progress(),
      );
      process.exitCode = exitCode;
      await terminal.show(reports);
    });
}

function inputsOf(command: Command, program: Program): Inputs {
  const inputs: Inputs = { command };
  const { argument } = USAGES[command];
  for (const name of flagsOf(command)) {
    const words = name === argument?.input ? program.args : [];
    const values = [...words, ...valuesOf(name, command, program.opts())];
    // An unset shell variable must not turn `--remote "$URL"` into a rotation of the local repository.
    if (values.includes('') && !inputNamed(name).mayBeEmpty) {
      throw new BadInput(
        `${words.includes('') ? `The argument ${argument?.syntax ?? ''}` : inputName(name)} was given an empty value. If it comes from a variable, check that this is set.`,
      );
    }
    const { repeats } = inputNamed(name);
    if (values.length > 1 && !repeats) {
      throw new BadInput(`${inputName(name)} was given twice. Give it once.`);
    }
    if (values.length > 0) inputs[name] = values;
  }
  return inputs;
}
