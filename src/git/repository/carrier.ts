import { chunks, unique } from '../../base/collections.js';
import { writeOwnCommit } from '../plumbing/own-commit.js';
import { TRANSFERS } from '../plumbing/refs.js';
import type { Scratch } from '../plumbing/scratch.js';
import type { Publication } from './repository.js';

const PARENTS_PER_COMMIT = 100;

/**
 * A push leaves out only the files that it sees in the parents of the commits that it sends. A carrier is
 * a commit without files whose parents are commits that the remote has, so that none of their files is sent.
 */
export function writeCarrier(
  scratch: Scratch,
  { parents, message, time }: { parents: readonly string[]; message: string; time: number },
): string {
  // Git walks newest first and stops when only old commits are left. Where clocks ran backwards, that is before
  // it has learnt what the remote has. A parent dated 1970, even one with no parents, keeps it walking.
  const [nearest = [], ...further] = chunks(unique(parents), PARENTS_PER_COMMIT);
  let link: string[] = [];
  for (const group of further.length > 0 ? further : [[]]) {
    link = [writeOwnCommit(scratch, { parents: [...group, ...link], time: 1, message: 'Link\n' })];
  }
  return writeOwnCommit(scratch, { parents: [...nearest, ...link], time, message });
}

/** A carrier that is deleted straight after its push. */
export function temporaryCarrier(
  scratch: Scratch,
  parents: readonly string[],
): NonNullable<Publication['carrier']> {
  const id = writeCarrier(scratch, { parents, message: 'Transfer\n', time: Date.now() / 1000 });
  return { ref: `${TRANSFERS}${id}`, id, temporary: true };
}
