import { accessSync, chmodSync, constants, type Stats } from 'node:fs';
import { diskPath } from '../../git/plumbing/paths.js';

/** Makes the user's own read-only folders writable for the length of a restore. */
export class ReadOnlyFolders {
  private readonly modes = new Map<string, number>();

  constructor(private readonly destination: string) {}

  unlock(path: string, { mode, uid }: Stats): void {
    const place = diskPath(this.destination, path);
    if (
      uid !== process.geteuid?.() ||
      succeeds(accessSync, place, constants.R_OK | constants.W_OK | constants.X_OK)
    ) {
      return;
    }
    // If this fails, the restore is refused as soon as it must write there.
    if (!succeeds(chmodSync, place, mode | 0o700)) return;
    if (this.modes.size === 0) process.on('exit', this.lockAll);
    this.modes.set(path, mode);
  }

  lock(path: string): void {
    const mode = this.modes.get(path);
    if (mode !== undefined) succeeds(chmodSync, diskPath(this.destination, path), mode);
    this.modes.delete(path);
  }

  /** Also runs if a signal ends the process. */
  readonly lockAll = (): void => {
    for (const path of [...this.modes.keys()].reverse()) this.lock(path);
    process.off('exit', this.lockAll);
  };
}

function succeeds(call: (place: Buffer, mode: number) => void, place: Buffer, mode: number): boolean {
  try {
    call(place, mode);
    return true;
  } catch {
    return false;
  }
}
