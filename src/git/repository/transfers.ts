import { readCommits } from '../plumbing/graph.js';
import { deletion, type RefChange, type RefListing, refsUnder, STAGES, TRANSFERS } from '../plumbing/refs.js';
import type { Scratch } from '../plumbing/scratch.js';
import type { Repository } from './repository.js';

/** A push that has added no stage for this long is over. It allows for a slow line, and for another machine's clock. */
const LONGEST_STAGE_SECONDS = 86_400;

/** The deletions of the temporary refs that killed runs left. The stages of a push that may still be running stay. */
export async function abandonedTransfers(
  scratch: Scratch,
  repository: Repository,
  refs: RefListing,
): Promise<RefChange[]> {
  const stages = [...refsUnder(refs.ids, STAGES).values()];
  const running = new Set<string>();
  if (stages.length > 0) {
    await repository.fetchCommits(stages);
    // Stages are dated by the real clock, whatever `now` says.
    await readCommits(scratch.git, stages, ({ id, committed }) => {
      if (Math.abs(Date.now() / 1000 - committed) < LONGEST_STAGE_SECONDS) running.add(id);
    });
  }
  return [...refsUnder(refs.ids, TRANSFERS)]
    .filter(([, id]) => !running.has(id))
    .map(([name, id]) => deletion(TRANSFERS + name, id));
}
