import { readFileSync } from 'node:fs';
import { Failure } from '../../base/failure.js';
import { passwordsIn, secretsAmong } from '../../base/secrets.js';
import { shortHash } from '../../base/short-hash.js';
import { byteSize } from '../../base/words.js';
import { readablePath } from '../../git/plumbing/paths.js';
import type { Lack } from '../../rules/alarms/verdict.js';
import { shapeOf } from '../../rules/history/file-names.js';
import { type Item, type Runner, storeOutput } from '../item.js';
import { type Ending, Program, USUAL_PATIENCE_MS } from './program.js';
import { inShell } from './shell.js';

const MOST_STEPS_TOLD_APART = 50;

/** A shell command whose standard output is a file of the backup. */
export interface DumpCommand {
  /** As in a tree. */
  path: string;
  script: string;
  /** Where it runs, if not in the current folder. */
  cwd: string | undefined;
}

export function commandItem(runner: Runner, command: DumpCommand): Item {
  return {
    kind: 'command',
    name: command.path,
    async store(writer) {
      runner.observer.progress(`Running the command for ${readablePath(command.path)}`);
      const lacks: Lack[] = [];
      async function* output(): AsyncGenerator<Buffer> {
        lacks.push(...(yield* runCommand(runner, command)));
      }
      return { files: [await storeOutput(writer, runner, command.path, output())], unreadable: [], lacks };
    },
  };
}

/** Gives its standard output, and returns what that may lack. It fails at its end unless the command succeeded and printed something. */
async function* runCommand(
  { observer, scratch, env, timeout }: Runner,
  { path, script, cwd }: DumpCommand,
): AsyncGenerator<Buffer, Lack[]> {
  const name = readablePath(path);
  const missed = script.match(/\w+/g)?.find((word) => process.env[word] && !(word in env));
  if (missed !== undefined) {
    observer.warn(
      `The command for ${name} does not get ${missed}, since that holds this tool's token or key. Give it a secret of its own, under another name.`,
    );
  }
  const failures = scratch.writeFile('');
  const hidden = [...secretsAmong(env), ...passwordsIn([script, ...Object.values(env)].join('\n'))];
  const pipes = [scratch.newPath(), scratch.newPath()] as const;
  const program = new Program({ ...inShell(script, failures), env, cwd, pipes, hidden }, (line) => {
    observer.progress(`${name}: ${line}`);
  });
  const ending = yield* program.output(Math.min(timeout * 1000, USUAL_PATIENCE_MS));
  requireSuccess(name, ending);

  const { said, background } = ending;
  const statuses = readFileSync(failures, 'utf8').match(/\d+/g)?.slice(0, MOST_STEPS_TOLD_APART) ?? [];
  // To accept one failed step is not to accept a second. A step's own text may hold a password.
  const lacks: Lack[] = statuses.map((status, index) => {
    const says = `a step of the command for ${name} failed with exit status ${status}`;
    return {
      id: shortHash('step', shapeOf(path), `${status} ${index}`),
      says,
      detail: says + (said && ` (${said})`),
      wayOut: 'If that step may fail, add "|| true" to it.',
    };
  });
  if (lacks.length === 0 && said) observer.notice(`The command for ${name} said: ${said}`);
  const stillRunning = `command for ${name} left something in the background that still holds its output, and what that writes from now on is not in the backup`;
  const wayOut =
    'If it belongs there, end the command with "wait", and if it is a tunnel, start it with ">/dev/null 2>&1".';
  if (background === 'wrote') {
    lacks.push({ id: shortHash('background', shapeOf(path)), says: `the ${stillRunning}`, wayOut });
  } else if (background !== undefined) observer.warn(`The ${stillRunning}. ${wayOut}`);
  return lacks;
}

function requireSuccess(name: string, { fault, said, bytes }: Ending): void {
  if (fault === undefined && bytes > 0) return;
  const [what, wayOut] =
    fault === undefined
      ? ['gave no output', 'It must write the file to standard output.']
      : [`${fault}, after ${byteSize(bytes)} of output`, 'Fix the command, and run again.'];
  throw new Failure(
    `The command for ${name} ${what}${said && ` (${said})`}, so no backup was made. ${wayOut}`,
  );
}
