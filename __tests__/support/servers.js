import { execFileSync, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { IS_ROOT } from './tools.js';

const NOBODY = 65_534;
/** Database servers and Gitea refuse to run as root. */
const ORDINARY_USER = IS_ROOT ? ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : [];

/** Asks until the answer is truthy and no error. */
export async function waitFor(ask) {
  for (const deadline = Date.now() + 60_000; ; await setTimeout(100)) {
    try {
      const answer = await ask();
      if (answer) return answer;
      throw new Error(`Waited in vain for ${ask}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** A server's folder and processes, all of an ordinary user. `enter` is a command that leads into a namespace. */
export class Server {
  #children = [];

  constructor(name, enter = []) {
    // Not the test's folder: a socket's path must be short.
    this.home = mkdtempSync(join(tmpdir(), `rotator-${name}-`));
    chmodSync(this.home, 0o755);
    if (IS_ROOT) chownSync(this.home, NOBODY, NOBODY);
    this.wrap = [...enter, ...ORDINARY_USER];
    this.options = { cwd: this.home, env: { PATH: process.env.PATH, HOME: this.home } };
  }

  run(...command) {
    const [program, ...args] = [...this.wrap, ...command];
    return execFileSync(program, args, {
      ...this.options,
      stdio: 'pipe',
      encoding: 'utf8',
      maxBuffer: Infinity,
    }).trim();
  }

  start(command, stopSignal = 'SIGKILL') {
    const [program, ...args] = [...this.wrap, ...command];
    const child = spawn(program, args, { ...this.options, stdio: 'ignore' });
    this.#children.push({ child, stopSignal, ended: once(child, 'exit') });
  }

  async stop() {
    for (const { child, stopSignal, ended } of this.#children) {
      child.kill(stopSignal);
      await ended;
    }
    rmSync(this.home, { recursive: true, maxRetries: 5 });
  }
}

/** It lies below the system's own range, from which any connection could take it before its server has started. */
export async function freePort() {
  const port = randomInt(10_000, 32_000);
  const probe = createServer().listen(port, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (error.code === 'EADDRINUSE') return freePort();
    throw error;
  }
  await once(probe.close(), 'close');
  return port;
}
