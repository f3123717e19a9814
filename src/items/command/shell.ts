import { findProgram } from '../../base/search-path.js';
import { shellWord } from '../../base/words.js';
import type { Invocation } from './program.js';

const NEEDS_BASH = 'This shell cannot tell if a step of a pipeline fails. Install bash.';

/**
 * Without pipefail, `pg_dump | gzip` succeeds when the dump dies. Each step that `bash -e` would stop at adds its exit
 * status to the file `failures`, and the script goes on.
 */
export function inShell(script: string, failures: string): Pick<Invocation, 'file' | 'args' | 'shell'> {
  const bash = findProgram('bash');
  if (bash === undefined) {
    // Not every sh has pipefail. One that lacks it stops at this line, before the command runs.
    const isPipeline = /(?<!\|)\|(?!\|)/.test(script.replace(/'[^']*'/g, ''));
    const guard = `(set -o pipefail) 2>/dev/null || { echo '${NEEDS_BASH}' >&2; exit 127; }; set -o pipefail\n`;
    return {
      file: (isPipeline && process.platform !== 'win32' ? guard : '') + script,
      args: [],
      shell: true,
    };
  }
  // A script's "set -x" must not show this as one of its own steps.
  const trap = `trap ${shellWord(`{ echo $? >> ${shellWord(failures)}; } 2>/dev/null`)} ERR`;
  return { file: bash, args: ['--norc', '-o', 'pipefail', '-o', 'errtrace', '-c', `${trap}\n${script}`] };
}
