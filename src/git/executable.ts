import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { Failure } from '../base/failure.js';

let found: string | undefined;

/** @actions/exec would search on every call, and complain on stdout of each folder that it may not read. */
export function gitExecutable(): string {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  found ??= (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => resolve(folder, name))
    .find(isExecutable);
  if (found === undefined) {
    throw new Failure('git was not found. Install git 2.39 or later, and put it on the PATH.');
  }
  return found;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
