import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, messageOf } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { redact } from '../../base/secrets.js';
import { byteSize, count, shorten } from '../../base/words.js';
import { readablePath } from '../../git/trees.js';
import type { DumpCommand } from '../../inputs/from-command.js';
import { INPUT_NAMES } from '../../inputs/table.js';

const IS_WINDOWS = process.platform === 'win32';
/** A runner gives ACTIONS_RUNTIME_TOKEN to actions but not to `run` steps, so a command does not get it either. */
const OWN_VARIABLES = new Set([
  ...['GITHUB_TOKEN', 'BACKUP_ROTATOR_KEY', 'ACTIONS_RUNTIME_TOKEN'],
  ...INPUT_NAMES.map((name) => `INPUT_${name.toUpperCase()}`),
]);
/** A shorter secret may be part of any value by chance. */
const SHORTEST_SECRET = 8;
const LINES_KEPT = 20;
const LONGEST_LINE = 500;
/** A daemon that the command started, such as ssh's control master, may hold standard error open for good. */
const STDERR_WAIT_MS = 200;

/** A command's standard output. The stream fails at its end unless the command succeeded and printed something. */
export async function* outputOf(
  { path, script }: DumpCommand,
  secrets: readonly string[],
  observer: Observer,
): AsyncGenerator<Buffer> {
  const name = readablePath(path);
  const env = environmentWithout(secrets);
  const missed = script.match(/\w+/g)?.find((word) => process.env[word] && !(word in env));
  if (missed !== undefined) {
    observer.warn(
      `The command for ${name} does not get ${missed}, since that holds this tool's token or key. Give it a secret of its own, under another name.`,
    );
  }
  const child = startShell(script, env);
  const stop = (): void => {
    stopWithChildren(child);
  };
  process.on('exit', stop);
  const log = new ErrorLog(child.stderr, (line) => {
    observer.progress(`${name}: ${line}`);
  });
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
    const said = await log.finish();
    if (fault !== undefined || bytes === 0) {
      const what = fault === undefined ? 'gave no output' : `${fault}, after ${byteSize(bytes)} of output`;
      const wayOut =
        fault === undefined
          ? 'It must write the file to standard output.'
          : 'Fix the command, and run again.';
      throw new Failure(
        `The command for ${name} ${what}${said && ` (${said})`}, so no backup was made. ${wayOut}`,
      );
    }
    hasSucceeded = true;
    if (said) observer.notice(`The command for ${name} said: ${said}`);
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

/** Without pipefail, `pg_dump | gzip` succeeds when the dump dies. */
function startShell(
  script: string,
  env: NodeJS.ProcessEnv,
): ChildProcess & Record<'stdout' | 'stderr', Readable> {
  const bash = findBash();
  // In a process group of its own, a whole pipeline can be stopped.
  const options = { env, detached: !IS_WINDOWS, windowsHide: true };
  return bash === undefined
    ? spawn(script, { ...options, shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
    : spawn(bash, ['--norc', '-o', 'pipefail', '-c', script], {
        ...options,
        stdio: ['ignore', 'pipe', 'pipe'],
      });
}

function findBash(): string | undefined {
  // The bash.exe of Windows itself starts WSL, which is another machine.
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && !/\\(system32|windowsapps)\\?$/i.test(folder));
  return folders.map((folder) => join(folder, IS_WINDOWS ? 'bash.exe' : 'bash')).find(existsSync);
}

function stopWithChildren(child: ChildProcess): void {
  try {
    if (IS_WINDOWS || child.pid === undefined) child.kill();
    else process.kill(-child.pid, 'SIGTERM');
  } catch {
    // It has ended already.
  }
}

/** Leaves out this tool's own variables, and any other that holds one of its secrets. */
function environmentWithout(secrets: readonly string[]): NodeJS.ProcessEnv {
  const holdsSecret = (value: string): boolean =>
    secrets.some((secret) => (secret.length < SHORTEST_SECRET ? value === secret : value.includes(secret)));
  return Object.fromEntries(
    Object.entries(process.env).filter(
      ([name, value = '']) => !OWN_VARIABLES.has(name.toUpperCase()) && !holdsSecret(value),
    ),
  );
}

/** Shows standard error line by line, and keeps its end for the report. */
class ErrorLog {
  private readonly last: string[] = [];
  private readonly closed: Promise<unknown>;
  private lines = 0;
  private unfinished = '';

  constructor(
    stream: Readable,
    private readonly show: (line: string) => void,
  ) {
    this.closed = once(stream, 'close').catch(() => undefined);
    stream.setEncoding('utf8').on('data', (text: string) => {
      const lines = (this.unfinished + text).split(/[\r\n]+/);
      this.unfinished = lines.pop()?.slice(0, 16 * LONGEST_LINE) ?? '';
      for (const line of lines) this.take(line);
    });
  }

  /** The last lines as one, or an empty text. */
  async finish(): Promise<string> {
    await Promise.race([this.closed, sleep(STDERR_WAIT_MS, undefined, { ref: false })]);
    this.take(this.unfinished);
    const earlier = this.lines - this.last.length;
    return [...(earlier > 0 ? [count(earlier, 'earlier line')] : []), ...this.last].join(' | ');
  }

  private take(text: string): void {
    // Secrets are redacted first, since one that is cut in half is no longer recognised.
    const line = shorten(redact(text.trim()), LONGEST_LINE);
    if (line === '') return;
    this.show(line);
    this.lines++;
    if (this.last.push(line) > LINES_KEPT) this.last.shift();
  }
}
