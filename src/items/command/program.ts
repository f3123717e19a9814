import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { required } from '../../base/collections.js';
import { messageOf } from '../../base/failure.js';
import { IS_WINDOWS } from '../../base/search-path.js';
import { ErrorLog } from './error-log.js';
import { openPipes } from './pipes.js';

export const USUAL_PATIENCE_MS = 10_000;
const TICK_MS = 100;

export interface Invocation {
  file: string;
  args: readonly string[];
  env: NodeJS.ProcessEnv;
  /** Set where `file` is a line for the system's shell. */
  shell?: boolean;
  cwd?: string | undefined;
  takesInput?: boolean;
  /** Two free paths, for named pipes as its standard output and error. */
  pipes?: readonly [string, string];
  /** What must not show of its standard error. */
  hidden?: readonly string[];
  /** It is not stopped when this process ends. */
  outlivesRun?: boolean | undefined;
}

export interface Ending {
  /** Such as "failed with exit status 1". Undefined after a success. */
  fault: string | undefined;
  /** The last lines of standard error, as one. */
  said: string;
  /** How much standard output there was. */
  bytes: number;
  /** Set where something still held the output open: whether that had written to it since the program ended. */
  background: 'silent' | 'wrote' | undefined;
}

/** A running program. `show` gets each line of its standard error. */
export class Program {
  private readonly child: ChildProcess;
  private readonly streams: [stdout: Readable, stderr: Readable];
  private readonly log: ErrorLog;
  private readonly fault: Promise<string | undefined>;
  private hasExited = false;

  constructor(
    { file, args, takesInput, pipes: paths, hidden = [], outlivesRun, ...options }: Invocation,
    show: (line: string) => void,
  ) {
    const pipes = paths && openPipes(paths);
    // In a process group of its own, a whole pipeline can be stopped.
    this.child = spawn(file, args, {
      ...options,
      detached: !IS_WINDOWS,
      windowsHide: true,
      stdio: [
        takesInput ? 'pipe' : 'ignore',
        ...(pipes?.map(({ writer }) => writer) ?? (['pipe', 'pipe'] as const)),
      ],
    });
    for (const { writer } of pipes ?? []) closeSync(writer);
    if (!outlivesRun) process.on('exit', this.stop);
    // A closed pipe only means that the program has ended. Its exit status tells why.
    this.child.stdin?.on('error', () => undefined);
    const [stdout, stderr] = pipes?.map(({ reader }) => reader) ?? [this.child.stdout, this.child.stderr];
    this.streams = [required(stdout ?? undefined, 'an output'), required(stderr ?? undefined, 'an output')];
    this.log = new ErrorLog(this.streams[1], show, hidden);
    this.fault = once(this.child, 'exit').then(
      ([status, signal]) => faultOf(status as number | null, signal as string | null),
      (error: unknown) => `could not be started: ${messageOf(error)}`,
    );
    void this.fault.then(() => (this.hasExited = true));
  }

  /**
   * Its standard output, and then how it ended. Start to read it at once. What it leaves in the background may hold
   * the output open for good, so that is given up after `patienceMs` of silence.
   */
  async *output(patienceMs = USUAL_PATIENCE_MS): AsyncGenerator<Buffer, Ending> {
    const [stdout, stderr] = this.streams;
    const ending: Pick<Ending, 'bytes' | 'background'> = { bytes: 0, background: undefined };
    let [hasSucceeded, silentTicks, quietTicks, isWaiting] = [false, 0, 0, true];
    // Ticks are counted, and not time, so that a pause of this process does not pass for the program's silence.
    const watchdog = setInterval(() => {
      if (!this.hasExited || !isWaiting) return;
      quietTicks++;
      if (++silentTicks * TICK_MS < patienceMs) return;
      ending.background = quietTicks > silentTicks + 1 ? 'wrote' : 'silent';
      stdout.destroy();
    }, TICK_MS);
    try {
      try {
        for await (const chunk of stdout as AsyncIterable<Buffer>) {
          ending.bytes += chunk.length;
          isWaiting = false;
          yield chunk;
          [silentTicks, isWaiting] = [0, true];
        }
      } catch (error) {
        if (!ending.background) throw error;
      }
      clearInterval(watchdog);
      const fault = await this.fault;
      hasSucceeded = fault === undefined && ending.bytes > 0;
      return { ...ending, fault, said: await this.log.finish() };
    } finally {
      clearInterval(watchdog);
      process.off('exit', this.stop);
      if (!hasSucceeded) this.stop();
      for (const stream of [stdout, stderr]) stream.destroy();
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
