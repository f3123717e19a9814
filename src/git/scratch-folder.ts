import { lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Failure, messageOf } from '../base/failure.js';
import { isAbandoned, OWNER } from './process-owner.js';
import { stopRunningGit } from './run.js';

const PREFIX = 'backup-rotator-scratch-';
const live = new Set<string>();
let watching = false;

/** A runner empties its own temporary folder after each job, even a killed one. */
export function temporaryFolder(): string {
  return resolve(process.env.RUNNER_TEMP?.length ? process.env.RUNNER_TEMP : tmpdir());
}

export function isScratchFolder(name: string): boolean {
  return name.startsWith(PREFIX);
}

/** A private folder that goes when the run ends. After a SIGKILL, the next run in the same place removes it. */
export function createScratchFolder(parent: string): string {
  watchForExit();
  try {
    sweepScratchFolders(parent);
    const folder = mkdtempSync(join(parent, `${PREFIX}${OWNER}-`));
    live.add(folder);
    return folder;
  } catch (error) {
    throw new Failure(
      `Cannot make a working folder in ${parent} (${messageOf(error)}). Check its space and permissions.`,
    );
  }
}

export function removeScratchFolder(folder: string): void {
  live.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // The outcome of the run matters more, and the next sweep tries again.
  }
}

export function sweepScratchFolders(parent: string): void {
  for (const name of readdirSync(parent).filter(isScratchFolder)) {
    const folder = join(parent, name);
    const stats = lstatSync(folder, { throwIfNoEntry: false });
    const owner = name.slice(PREFIX.length, name.lastIndexOf('-'));
    if (stats?.isDirectory() && isAbandoned(owner, stats.mtimeMs)) removeScratchFolder(folder);
  }
}

function watchForExit(): void {
  if (watching) return;
  watching = true;
  process.on('exit', () => {
    stopRunningGit();
    live.forEach(removeScratchFolder);
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
