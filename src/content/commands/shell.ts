import { shellWord } from '../../base/words.js';
import type { Invocation } from './program.js';
import { findProgram } from './search-path.js';

/**
 * Without pipefail, `pg_dump | gzip` succeeds when the dump dies. Each step that `bash -e` would stop at adds its exit
 * status to the file `failures`, and the script goes on.
 */
export function inShell(script: string, failures: string): Pick<Invocation, 'file' | 'args' | 'shell'> {
  const bash = findProgram('bash');
  if (bash === undefined) return { file: script, args: [], shell: true };
  // A script's "set -x" must not show this as one of its own steps.
  const trap = `trap ${shellWord(`{ echo $? >> ${shellWord(failures)}; } 2>/dev/null`)} ERR`;
  return { file: bash, args: ['--norc', '-o', 'pipefail', '-o', 'errtrace', '-c', `${trap}\n${script}`] };
}
