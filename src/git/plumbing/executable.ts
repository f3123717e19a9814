import { Failure } from '../../base/failure.js';
import { findProgram } from '../../base/search-path.js';

let found: string | undefined;

/** @actions/exec would search on every call, and complain on stdout of each folder that it may not read. */
export function gitExecutable(): string {
  found ??= findProgram('git');
  if (found === undefined) {
    throw new Failure('git was not found. Install git 2.39 or later, and put it on the PATH.');
  }
  return found;
}
