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
  const trap = `trap ${shellWord(`echo $? >> ${shellWord(failures)}`)} ERR`;
  return { file: bash, args: ['--norc', '-o', 'pipefail', '-o', 'errtrace', '-c', `${trap}\n${script}`] };
}
