import { delimiter, isAbsolute, join } from 'node:path';
import which from 'which';

export const IS_WINDOWS = process.platform === 'win32';

/** The first program of this name on the PATH. One in the current folder never counts, as that may hold restored files. */
export function findProgram(name: string): string | undefined {
  // The bash.exe of Windows itself starts WSL, which is another machine.
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && !/\\(system32|windowsapps)\\?$/i.test(folder));
  // By full paths, since on Windows a bare name is looked for in the current folder first.
  const isProgram = (path: string): boolean => which.sync(path, { nothrow: true, pathExt: '.EXE' }) !== null;
  return folders.map((folder) => join(folder, IS_WINDOWS ? `${name}.exe` : name)).find(isProgram);
}
