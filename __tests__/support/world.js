import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Host } from './host.js';
import { NOW, Repo } from './repo.js';
import { Machine } from './run.js';

export * from './host.js';
export * from './repo.js';

// Each test gets a new host, with the empty repository acme/backups on it, and a new machine.
export let host, machine, origin;
let root, cleanUps;

beforeEach(async () => {
  // The space and the quote are for code that would put a path into a shell command.
  root = realpathSync(mkdtempSync(join(tmpdir(), "rotator's test-")));
  cleanUps = [];
  host = await anotherHost();
  origin = host.create('acme/backups');
  machine = new Machine(folder(), host);
});

afterEach(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
  rmSync(root, { recursive: true, force: true, maxRetries: 3 });
});

export const afterwards = (cleanUp) => cleanUps.push(cleanUp);
export const folder = () => mkdtempSync(join(root, 'folder-'));
export const localRepo = (options) => Repo.create(folder(), { bare: false, ...options });

export async function anotherHost(options) {
  const started = await Host.start(folder(), options);
  afterwards(() => started.stop());
  return started;
}

export const tryAction = (inputs, options) => machine.action(inputs, options);

export async function runAction(inputs, options) {
  return succeeded(await tryAction(inputs, options));
}

/** Runs the command line in a repository, or without one in an empty folder. */
export async function tryCli(repo, args, options) {
  const timed = args.includes('--now') || args[0] === 'discover' ? args : [...args, '--now', NOW];
  const result = await machine.cli(timed, { ...(repo && { cwd: repo.path }), ...options });
  return { ...result, report: args.includes('--json') ? JSON.parse(result.stdout) : undefined };
}

export async function runCli(repo, args, options) {
  return succeeded(await tryCli(repo, args, options));
}

function succeeded(result) {
  if (result.status !== 0) {
    throw new Error(`The run ended with ${result.status ?? result.signal}:\n${result.log}`);
  }
  return result;
}

/** Expects the action to fail with this message, and to leave every ref of the repository alone. */
export async function expectRefusal(inputs, message, { repo = origin, ...options } = {}) {
  const before = repo.allRefs();
  const result = await tryAction(inputs, options);
  expect(result.report.problems.join('\n')).toMatch(message);
  expect(result.log).toContain('::error::');
  expect(result.status).toBe(1);
  expect(repo.allRefs()).toEqual(before);
  return result;
}

/** What is in the machine's temporary folder besides reports. */
export const leftovers = () => readdirSync(machine.temp).filter((name) => !name.endsWith('.json'));

/** An environment in which a shell script stands before the real git, which it can call as `real_git`. */
export function aroundGit(script) {
  const bin = join(folder(), 'bin');
  const real = execFileSync('sh', ['-c', 'command -v git']).toString().trim();
  mkdirSync(bin);
  writeFileSync(
    join(bin, 'git'),
    `#!/bin/sh\nreal_git() { "${real}" "$@"; }\n${script}\nexec "${real}" "$@"\n`,
    { mode: 0o755 },
  );
  return { PATH: `${bin}:${process.env.PATH}` };
}
