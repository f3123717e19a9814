import { listOf } from '../../../base/words.js';
import { asLines } from '../../plumbing/run.js';
import type { Scratch } from '../../plumbing/scratch.js';
import { FSCK_REFUSAL } from './known-refusals.js';
import { isFault, RemoteFault } from './remote-fault.js';

/** A host's fsck names only the id of what it rejects. This adds the path to such an error, and leaves others alone. */
export async function withRejectedPaths(
  scratch: Scratch,
  tips: readonly string[],
  error: unknown,
): Promise<unknown> {
  if (!isFault(error, 'refused') || !FSCK_REFUSAL.test(error.output)) return error;
  const rejected = new Set(error.output.match(/\b[0-9a-f]{40,64}\b/g));
  // rev-list leaves out the files that were never fetched, and those were not sent either.
  const lines = await scratch.git.lines(['rev-list', '--objects', '--missing=allow-any', '--stdin'], {
    input: asLines(tips),
  });
  const paths = lines.flatMap((line) => {
    const [, id = '', path] = /^(\w+) (.*)$/.exec(line) ?? [];
    return rejected.has(id) ? [path === '' ? 'a name in the top folder' : String(path)] : [];
  });
  if (paths.length === 0) return error;
  return new RemoteFault(`The host rejects ${listOf(paths)}. ${error.message}`, error.kind, error.output);
}
