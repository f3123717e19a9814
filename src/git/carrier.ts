import { chunks, required, unique } from '../collections.js';
import { commitBytes, ROTATOR } from './commit-format.js';
import { TRANSFERS } from './refs.js';
import type { Publication } from './repository.js';
import type { Scratch } from './scratch.js';

const PARENTS_PER_COMMIT = 100;

/**
 * A push leaves out only the files that it sees in the parents of the commits that it sends. A carrier is
 * a commit without files whose parents are commits that the remote has, so that none of their files is sent.
 */
export async function writeCarrier(
  scratch: Scratch,
  { parents, message, time }: { parents: readonly string[]; message: string; time: number },
): Promise<string> {
  const tree = scratch.idOf('tree');
  const commit = (ofParents: readonly string[], seconds: number, text: string): Buffer => {
    const stamp = `${ROTATOR} ${seconds} +0000`;
    return commitBytes({
      tree,
      parents: ofParents,
      author: stamp,
      committer: stamp,
      message: [Buffer.from(text)],
    });
  };

  // Git walks newest first and stops when only old commits are left. Where clocks ran backwards, that is before
  // it has learnt what the remote has. A link dated at the dawn of time, even an empty one, keeps it walking.
  const [nearest = [], ...further] = chunks(unique(parents), PARENTS_PER_COMMIT);
  const commits: Buffer[] = [];
  let link: string[] = [];
  for (const group of further.length > 0 ? further : [[]]) {
    const bytes = commit([...group, ...link], 1, 'Link\n');
    commits.push(bytes);
    link = [scratch.idOf('commit', bytes)];
  }
  commits.push(commit([...nearest, ...link], time, message));
  const [ids] = await Promise.all([
    scratch.writeObjects('commit', commits),
    scratch.writeObjects('tree', [Buffer.alloc(0)]),
  ]);
  return required(ids.at(-1), 'the carrier');
}

/** A carrier that is deleted straight after its push. */
export async function temporaryCarrier(
  scratch: Scratch,
  parents: readonly string[],
): Promise<NonNullable<Publication['carrier']>> {
  const id = await writeCarrier(scratch, {
    parents,
    message: 'Transfer\n',
    time: Math.ceil(Date.now() / 1000),
  });
  return { ref: `${TRANSFERS}${id}`, id, temporary: true };
}
