import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { messageOf } from '../../base/failure.js';
import { ErrorLog } from './error-log.js';

export const IS_WINDOWS = process.platform === 'win32';

export interface Invocation {
  file: string;
  args: readonly string[];
  env: NodeJS.ProcessEnv;
  /** Set where `file` is a line for the system's shell. */
  shell?: boolean;
}

export interface Ending {
  /** Such as "failed with exit status 1". Undefined after a success. */
  fault: string | undefined;
  /** The last lines of standard error, as one. */
  said: string;
  /** How much standard output there was. */
  bytes: number;
}

/** A program's standard output, and then how it ended. `show` gets each line of standard error. */
export async function* outputOf(
  { file, args, ...options }: Invocation,
  show: (line: string) => void,
): AsyncGenerator<Buffer, Ending> {
  // In a process group of its own, a whole pipeline can be stopped.
  const child = spawn(file, args, {
    ...options,
    detached: !IS_WINDOWS,
    windowsHide: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stop = (): void => {
    stopWithChildren(child);
  };
  process.on('exit', stop);
  const log = new ErrorLog(child.stderr, show);
  const ending = once(child, 'exit').then(
    ([status, signal]) => faultOf(status as number | null, signal as string | null),
    (error: unknown) => `could not be started: ${messageOf(error)}`,
  );
  let [bytes, hasSucceeded] = [0, false];
  try {
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      bytes += chunk.length;
      yield chunk;
    }
    const fault = await ending;
    hasSucceeded = fault === undefined && bytes > 0;
    return { fault, said: await log.finish(), bytes };
  } finally {
    process.off('exit', stop);
    if (!hasSucceeded) stop();
    child.stderr.destroy();
  }
}

function faultOf(status: number | null, signal: string | null): string | undefined {
  if (status === 0) return undefined;
  return status === null ? `was ended by ${signal ?? 'a signal'}` : `failed with exit status ${status}`;
}

function stopWithChildren(child: ChildProcess): void {
  try {
    if (IS_WINDOWS || child.pid === undefined) child.kill();
    else process.kill(-child.pid, 'SIGTERM');
  } catch {
    // It has ended already.
  }
}
