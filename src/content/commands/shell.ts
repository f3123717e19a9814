import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { type Invocation, IS_WINDOWS } from './program.js';

/** Without pipefail, `pg_dump | gzip` succeeds when the dump dies. */
export function inShell(script: string, env: NodeJS.ProcessEnv): Invocation {
  const bash = findBash();
  return bash === undefined
    ? { file: script, args: [], env, shell: true }
    : { file: bash, args: ['--norc', '-o', 'pipefail', '-c', script], env };
}

function findBash(): string | undefined {
  // The bash.exe of Windows itself starts WSL, which is another machine.
  const folders = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && !/\\(system32|windowsapps)\\?$/i.test(folder));
  return folders.map((folder) => join(folder, IS_WINDOWS ? 'bash.exe' : 'bash')).find(existsSync);
}
