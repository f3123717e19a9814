import { homedir } from 'node:os';
import { resolve } from 'node:path';

/** No shell has seen a config file, a workflow, a quoted variable or `--key=~/job.key`. */
export function withHome(path: string): string {
  return path.replace(/^~(?=\/|$)/, homedir);
}

/** The full form of a path that a user wrote. A relative one starts at `folder`. */
export function resolveUserPath(path: string, folder = ''): string {
  return resolve(folder, withHome(path));
}
