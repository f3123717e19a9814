import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { unique } from '../../../base/collections.js';
import { errorCode, Failure } from '../../../base/failure.js';
import type { Observer } from '../../../base/observer.js';
import { isAbandoned, OWNER } from '../../plumbing/process-owner.js';
import { asLines } from '../../plumbing/run.js';

const LONGEST_WAIT_MS = 10 * 60_000;
/** Git holds a ref's lock only for an instant. After a crash, a lock older than this was left by the crashed run. */
const SETTLING_MS = 1000;

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/**
 * Lets one run at a time write to a local repository, since one run's garbage collection could take
 * the commits that another is about to publish. It also remembers work that a killed run left unfinished.
 */
export class LocalLock {
  private readonly lockFile: string;
  private readonly journal: string;
  private held = false;

  constructor(private readonly gitDir: string) {
    this.lockFile = join(gitDir, 'backup-rotator', 'running');
    this.journal = join(gitDir, 'backup-rotator', 'unfinished');
  }

  async acquire(observer: Observer): Promise<void> {
    mkdirSync(join(this.gitDir, 'backup-rotator'), { recursive: true });
    const deadline = Date.now() + LONGEST_WAIT_MS;
    for (let round = 0; !this.tryToTake(); round++) {
      if (Date.now() > deadline) {
        throw new Failure(
          `Another run is still using this repository. If none is running, delete ${this.lockFile}.`,
        );
      }
      if (round === 10) observer.progress('Waiting for another run to finish');
      await sleep(100);
    }
    await this.clearLeftLocks();
  }

  release(): void {
    if (this.held) rmSync(this.lockFile, { force: true });
    this.held = false;
  }

  /** The refs that were being moved, or that still wait for compaction. */
  unfinished(): string[] {
    return readIfThere(this.journal)?.split('\n').filter(Boolean) ?? [];
  }

  noteUnfinished(refs: readonly string[]): void {
    writeFileSync(this.journal, asLines(unique([...this.unfinished(), ...refs])));
  }

  noteFinished(): void {
    rmSync(this.journal, { force: true });
  }

  private tryToTake(): boolean {
    try {
      writeFileSync(this.lockFile, OWNER, { flag: 'wx' });
      return (this.held = true);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
    const modified = statSync(this.lockFile, { throwIfNoEntry: false })?.mtimeMs;
    const owner = readIfThere(this.lockFile);
    if (modified === undefined || owner === undefined) return false;
    const abandoned = owner === '' ? Date.now() - modified > SETTLING_MS : isAbandoned(owner, modified);
    if (abandoned && readIfThere(this.lockFile) === owner) rmSync(this.lockFile, { force: true });
    return false;
  }

  private async clearLeftLocks(): Promise<void> {
    const began = statSync(this.journal, { throwIfNoEntry: false })?.mtimeMs;
    if (began === undefined) return;
    const locked = [...this.unfinished(), 'HEAD'].flatMap((ref) => [ref, `logs/${ref}`]);
    const paths = [...locked, 'packed-refs', 'gc.pid', 'objects/info/commit-graph'].map((name) =>
      join(this.gitDir, `${name}.lock`),
    );
    const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const suspects = [...paths, join(this.gitDir, 'packed-refs.new')]
      .map((path) => ({ path, since: modified(path) }))
      .filter(({ since }) => since >= began);
    if (suspects.length > 0) await sleep(SETTLING_MS);
    for (const { path, since } of suspects) if (modified(path) === since) rmSync(path, { force: true });
  }
}
