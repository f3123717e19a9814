import { required } from '../../base/collections.js';
import { creation, TAGS } from '../../git/plumbing/refs.js';
import { temporaryCarrier } from '../../git/repository/carrier.js';
import type { Publication } from '../../git/repository/repository.js';
import { writeCommits } from '../../git/rewrite/engines.js';
import type { Commit } from '../../rules/history/commit.js';
import type { SetReader } from '../reader.js';

/** Writes a pin into the scratch repository, and gives what publishes it. */
export async function writePin(
  { scratch, options }: SetReader,
  source: string,
  name: string,
  original: Commit,
): Promise<Publication> {
  // Without parents, the copy holds no other backup alive.
  const steps = [{ original, trailers: { backupId: original.backupId, copiedFrom: source, pin: name } }];
  const copy = { branch: name, oldTip: undefined, onto: undefined, steps };
  const { branches } = await writeCommits(scratch, [copy], options.engine ?? 'auto');
  return {
    changes: [creation(TAGS + name, required(branches[0]?.newTip, 'the pin'))],
    carrier: temporaryCarrier(scratch, [original.id]),
  };
}
