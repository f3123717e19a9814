import { readFileSync } from 'node:fs';
import { Failure } from '../../base/failure.js';
import { passwordsIn, secretsAmong } from '../../base/secrets.js';
import { byteSize } from '../../base/words.js';
import { type Ending, Program, USUAL_PATIENCE_MS } from './program.js';
import { inShell } from './shell.js';
import { readablePath } from '../../git/plumbing/paths.js';
import type { DumpCommand } from '../../inputs/from-command.js';
import type { Session } from '../../commands/session.js';

/** A command's standard output. The stream fails at its end unless the command succeeded and printed something. */
export async function* runCommand(
  { observer, options, scratch }: Session<'snapshot'>,
  { path, script, cwd }: DumpCommand,
  env: NodeJS.ProcessEnv,
): AsyncGenerator<Buffer> {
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
  const ending = yield* program.output(Math.min(options.timeout * 1000, USUAL_PATIENCE_MS));
  requireSuccess(name, ending);

  const { said, background } = ending;
  const [status] = readFileSync(failures, 'utf8').split('\n');
  if (status) {
    observer.alarm(
      `A step of the command for ${name} failed with exit status ${status}${said && ` (${said})`}, so the file may lack something. If that step may fail, add "|| true" to it.`,
    );
  } else if (said) observer.notice(`The command for ${name} said: ${said}`);
  if (background === undefined) return;
  observer[background === 'wrote' ? 'alarm' : 'warn'](
    `The command for ${name} left something in the background that still holds its output. What that writes from now on is not in the backup. ` +
      'If it belongs there, end the command with "wait". If it is a tunnel, start it with ">/dev/null 2>&1".',
  );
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
