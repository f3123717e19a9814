import { Advice } from '../base/advice.js';
import type { InputValues } from '../base/front-end.js';
import { describeDuration } from '../rules/time/duration.js';
import type { Options } from './options.js';
import { ifFile } from './parsers.js';
import { INPUT_NAMES, inputNamed, INPUTS } from './table.js';

/** Lets the commands that messages advise reach this run's repository and mirrors, and not the clone that the user stands in. */
export function adviceFor(options: Options, repository: string | undefined): Advice {
  return new Advice(
    options.command === 'discover' ? {} : inputsToCarry(options, repository),
    (command, input) =>
      INPUT_NAMES.some(
        (name) => name === input && inputNamed(name).commands.some((taker) => taker === command),
      ),
  );
}

function inputsToCarry(
  options: Exclude<Options, { command: 'discover' }>,
  repository: string | undefined,
): InputValues {
  const window =
    'undoWindow' in options ? (options.undoWindow ? describeDuration(options.undoWindow) : '0') : undefined;
  const all = {
    source: options.source,
    repository,
    mirrors: 'mirrors' in options && options.mirrors.length > 0 ? options.mirrors : undefined,
    'ssh-key': ifFile(options.sshKey),
    'ssh-known-hosts': ifFile(options.sshKnownHosts),
    'undo-window': window === INPUTS['undo-window'].default ? undefined : window,
  };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}
