import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { required } from '../../base/collections.js';
import { messageOf } from '../../base/failure.js';
import { ErrorLog } from './error-log.js';

export const IS_WINDOWS = process.platform === 'win32';

export interface Invocation {
  file: string;
  args: readonly string[];
  env: NodeJS.ProcessEnv;
  /** Set where `file` is a line for the system's shell. */
  shell?: boolean;
  cwd?: string | undefined;
  takesInput?: boolean;
}

export interface Ending {
  /** Such as "failed with exit status 1". Undefined after a success. */
  fault: string | undefined;
  /** The last lines of standard error, as one. */
  said: string;
  /** How much standard output there was. */
  bytes: number;
}

/** A running program. `show` gets each line of its standard error. */
export class Program {
  private readonly child: ChildProcess;
  private readonly log: ErrorLog;
  private readonly fault: Promise<string | undefined>;

  constructor({ file, args, takesInput, ...options }: Invocation, show: (line: string) => void) {
    // In a process group of its own, a whole pipeline can be stopped.
    this.child = spawn(file, args, {
      ...options,
      detached: !IS_WINDOWS,
      windowsHide: true,
      stdio: [takesInput ? 'pipe' : 'ignore', 'pipe', 'pipe'],
    });
    process.on('exit', this.stop);
    // A closed pipe only means that the program has ended. Its exit status tells why.
    this.child.stdin?.on('error', () => undefined);
    this.log = new ErrorLog(required(this.child.stderr ?? undefined, 'standard error'), show);
    this.fault = once(this.child, 'exit').then(
      ([status, signal]) => faultOf(status as number | null, signal as string | null),
      (error: unknown) => `could not be started: ${messageOf(error)}`,
    );
  }

  /** Its standard output, and then how it ended. Start to read it at once. */
  async *output(): AsyncGenerator<Buffer, Ending> {
    let [bytes, hasSucceeded] = [0, false];
    try {
      for await (const chunk of this.child.stdout as AsyncIterable<Buffer>) {
        bytes += chunk.length;
        yield chunk;
      }
      const fault = await this.fault;
      hasSucceeded = fault === undefined && bytes > 0;
      return { fault, said: await this.log.finish(), bytes };
    } finally {
      process.off('exit', this.stop);
      if (!hasSucceeded) this.stop();
      this.child.stderr?.destroy();
    }
  }

  /** Waits until the program has room for more. False once it reads no more. */
  write(input: Buffer | string): Promise<boolean> {
    return new Promise((resolve) => {
      this.child.stdin?.write(input, (error) => {
        resolve(!error);
      });
    });
  }

  endInput(): void {
    this.child.stdin?.end();
  }

  /** Stops its children too. */
  readonly stop = (): void => {
    try {
      if (IS_WINDOWS || this.child.pid === undefined) this.child.kill();
      else process.kill(-this.child.pid, 'SIGTERM');
    } catch {
      // It has ended already.
    }
  };
}

function faultOf(status: number | null, signal: string | null): string | undefined {
  if (status === 0) return undefined;
  return status === null ? `was ended by ${signal ?? 'a signal'}` : `failed with exit status ${status}`;
}
