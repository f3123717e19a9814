import { type ChildProcess, spawn } from 'node:child_process';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { exec } from '@actions/exec';
import { errorCode, Failure } from '../../base/failure.js';
import { freeSpaceIn } from '../../base/temporary-folder.js';
import { shorten } from '../../base/words.js';
import { gitExecutable } from './executable.js';

export type Environment = Readonly<Record<string, string>>;
export type Config = readonly (readonly [key: string, value: string])[];
type Bytes = string | Buffer;

export interface RunOptions {
  /** For a long call without other options: git is stopped if this process ends first. */
  stoppable?: true;
  input?: Bytes | Iterable<Bytes> | AsyncIterable<Bytes>;
  /** Takes the output as it comes, instead of collecting it. */
  onOutput?: (chunk: Buffer) => void;
  /** Called after each piece of output. Git is paused until the promise that it returns settles. */
  pace?: () => Promise<unknown> | undefined;
  onStderr?: (text: string) => void;
  /** Stops git after this many seconds without any output. */
  silenceLimit?: number;
  /** Stops git, and fails the call with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Lets git finish even if this process, or its whole group, is killed. */
  uninterruptible?: boolean;
}

export interface Result {
  /** Null where git was killed. */
  status: number | null;
  stdout: Buffer;
  stderr: string;
}

const SILENCE_MESSAGE = 'timed out: the connection sent nothing';
export const DISK_FULL = /No space left|Out of diskspace|quota exceeded|File too large/i;
/** How git, or a host, says that an object is damaged. */
export const DAMAGE =
  /did not send all necessary objects|is corrupt|repository corruption|corrupt loose object|inflate: |pack has bad object|pack is corrupted|unable to (unpack|stream|read) [0-9a-f]{40}|failed to read (object|delta)|not our ref/;
const STDERR_KEPT = 256 * 1024;
const PROGRESS_LINE = /^(remote: )?([A-Z][\w ]+: +\d+(%|,|\s*$)|Total \d+|Delta compression)/;
const running = new Set<ChildProcess>();

export class GitFailure extends Failure {
  override readonly isDamage: boolean;

  constructor(command: string, { status, stderr }: Result, place?: string) {
    const wayOut = DISK_FULL.test(stderr) ? ` ${freeSpaceIn(place)}` : '';
    super(`git ${command} ${status === null ? 'was killed' : 'failed'}${inGitsWords(stderr)}${wayOut}`);
    this.isDamage = DAMAGE.test(stderr);
  }
}

/** The end of a sentence that passes on what git or the remote printed, on one line. */
export function inGitsWords(stderr: string): string {
  const lines = stderr.split(/[\r\n]+/).map((line) => line.trim());
  const telling = lines.filter(
    (line) => !/^(remote:( error:)?)?$|^hint:/.test(line) && !PROGRESS_LINE.test(line),
  );
  return telling.length > 0 ? ` (${shorten(telling.join(' | '), 1500)}).` : '.';
}

export function stopRunningGit(): void {
  for (const child of running) child.kill();
}

/** Runs git in one place, with one environment. Config travels in the environment, never in arguments. */
export class Git {
  constructor(
    private readonly cwd: string,
    private readonly env: Environment,
    readonly config: Config = [],
  ) {}

  with({ cwd = this.cwd, env = {}, config = [] }: { cwd?: string; env?: Environment; config?: Config }): Git {
    return new Git(cwd, { ...this.env, ...env }, [...this.config, ...config]);
  }

  inRepository(gitDir: string): Git {
    return this.with({ env: { GIT_DIR: gitDir }, cwd: gitDir });
  }

  /** Reads and writes objects in this folder, instead of the repository's own. */
  withObjectsIn(folder: string): Git {
    return this.with({ env: { GIT_OBJECT_DIRECTORY: folder } });
  }

  withOnly(config: Config): Git {
    return new Git(this.cwd, this.env, config);
  }

  without(...variables: string[]): Git {
    const env = Object.entries(this.env).filter(([name]) => !variables.includes(name));
    return new Git(this.cwd, Object.fromEntries(env), this.config);
  }

  async run(args: readonly string[], options?: RunOptions): Promise<Buffer> {
    const result = await this.attempt(args, options);
    if (result.status !== 0) throw new GitFailure(args[0] ?? '', result, this.cwd);
    return result.stdout;
  }

  async lines(args: readonly string[], options?: RunOptions): Promise<string[]> {
    return (await this.run(args, options)).toString().split('\n').filter(Boolean);
  }

  async attempt(args: readonly string[], options?: RunOptions): Promise<Result> {
    return needsOwnProcess(options) ? this.runWithSpawn(args, options) : this.runWithExec(args);
  }

  private environment(): Record<string, string> {
    const env = { ...this.env };
    if (this.config.length > 0) env.GIT_CONFIG_COUNT = String(this.config.length);
    this.config.forEach(([key, value], index) => {
      env[`GIT_CONFIG_KEY_${index}`] = key;
      env[`GIT_CONFIG_VALUE_${index}`] = value;
    });
    return env;
  }

  private async runWithExec(args: readonly string[]): Promise<Result> {
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const status = await exec(`"${gitExecutable()}"`, [...args], {
      cwd: this.cwd,
      env: this.environment(),
      silent: true,
      ignoreReturnCode: true,
      listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
    });
    return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
  }

  private runWithSpawn(args: readonly string[], options: RunOptions): Promise<Result> {
    const { input = '', onOutput, pace, onStderr, silenceLimit, signal, uninterruptible = false } = options;
    signal?.throwIfAborted();
    const child = spawn(gitExecutable(), args, {
      cwd: this.cwd,
      env: this.environment(),
      detached: uninterruptible,
      windowsHide: true,
    });
    if (!uninterruptible) running.add(child);
    const stdout: Buffer[] = [];
    let stderr = '';
    let ownError: Error | undefined;
    const stop = (error?: unknown): void => {
      if (error !== undefined) ownError ??= error as Error;
      child.kill('SIGKILL');
      closePipes();
    };
    const closePipes = (): void => {
      for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
    };
    const onSilence = (): void => {
      stderr += `\n${SILENCE_MESSAGE}`;
      stop();
    };
    const onAbort = (): void => {
      stop(signal?.reason);
    };
    signal?.addEventListener('abort', onAbort);
    const watchdog = silenceLimit === undefined ? undefined : setTimeout(onSilence, silenceLimit * 1000);

    child.stdout.on('data', (chunk: Buffer) => {
      watchdog?.refresh();
      try {
        if (onOutput) onOutput(chunk);
        else stdout.push(chunk);
        const wait = pace?.();
        if (wait) child.stdout.pause();
        wait?.then(() => child.stdout.resume(), stop);
      } catch (error) {
        stop(error);
      }
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      watchdog?.refresh();
      stderr = (stderr + text).slice(-STDERR_KEPT);
      onStderr?.(text);
    });
    const source = typeof input === 'string' || Buffer.isBuffer(input) ? [input] : input;
    pipeline(Readable.from(source, { objectMode: false }), child.stdin).catch((error: unknown) => {
      // A closed pipe only means that git has ended; its exit status tells why.
      if (!/^(EPIPE|EOF|ECONNRESET|ERR_STREAM_)/.test(String(errorCode(error)))) stop(error);
    });

    return new Promise((resolve, reject) => {
      child.on('error', (error) => (ownError ??= error));
      // A killed git may leave a helper behind that holds the pipes open.
      child.on('exit', (status) => {
        if (status === null) closePipes();
      });
      child.on('close', (status) => {
        clearTimeout(watchdog);
        signal?.removeEventListener('abort', onAbort);
        running.delete(child);
        if (ownError) reject(ownError);
        else resolve({ status, stdout: Buffer.concat(stdout), stderr });
      });
    });
  }
}

/**
 * Plain calls go through @actions/exec. Every option needs a child process of our own: that package cannot stream
 * stdin or stop a child, and it crashes when a child exits before it has read its input.
 */
function needsOwnProcess(options: RunOptions | undefined): options is RunOptions {
  return options !== undefined;
}

export function asLines(items: readonly string[]): string {
  return items.length > 0 ? `${items.join('\n')}\n` : '';
}

/** Joins small pieces, as a write for each would cost more than git takes to read it. */
export function* batched(pieces: Iterable<Bytes>): Generator<Buffer> {
  let batch: Buffer[] = [];
  let size = 0;
  for (const piece of pieces) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece, 'latin1') : piece;
    batch.push(bytes);
    size += bytes.length;
    if (size < 64 * 1024) continue;
    yield Buffer.concat(batch);
    [batch, size] = [[], 0];
  }
  yield Buffer.concat(batch);
}
