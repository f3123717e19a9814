import { homedir } from 'node:os';
import { isAbsolute, relative, resolve, sep } from 'node:path';

/** No shell has seen a config file, a workflow, a quoted variable or `--key=~/job.key`. */
export function withHome(path: string): string {
  return path.replace(/^~(?=\/|$)/, homedir);
}

/** The full form of a path that a user wrote. A relative one starts at `folder`. */
export function resolveUserPath(path: string, folder = ''): string {
  return resolve(folder, withHome(path));
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
