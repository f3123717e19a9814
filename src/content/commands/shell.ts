import type { Invocation } from './program.js';
import { findProgram } from './search-path.js';

/** Without pipefail, `pg_dump | gzip` succeeds when the dump dies. */
export function inShell(script: string, env: NodeJS.ProcessEnv): Invocation {
  const bash = findProgram('bash');
  return bash === undefined
    ? { file: script, args: [], env, shell: true }
    : { file: bash, args: ['--norc', '-o', 'pipefail', '-c', script], env };
}
