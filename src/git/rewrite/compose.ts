import { required } from '../../base/collections.js';
import { originalsOf, type Rewrite, type Step } from '../../rules/plan/rewrites.js';
import {
  type CommitContent,
  commitParts,
  originalMessage,
  rotatorDatedAs,
  trailerBlock,
} from '../plumbing/commit-format.js';
import { readObjects } from '../plumbing/objects.js';
import type { Scratch } from '../plumbing/scratch.js';

/** A commit that an engine is to write, and the id that it must then have. */
export interface Draft extends CommitContent {
  id: string;
  step: Step;
}

export interface DraftBranch {
  branch: string;
  oldTip: string | undefined;
  /** Undefined where the branch is to be deleted. */
  newTip: string | undefined;
  drafts: Draft[];
}

export async function composeBranches(
  scratch: Scratch,
  rewrites: readonly Rewrite[],
): Promise<DraftBranch[]> {
  const contents = await readObjects(scratch.git, originalsOf(rewrites));
  const composed: DraftBranch[] = [];
  for (const { branch, oldTip, onto, ontoRewrittenOn, steps } of rewrites) {
    const rewritten = composed.find((other) => other.branch === ontoRewrittenOn)?.drafts;
    let tip = rewritten ? rewritten.find(({ step }) => step.original.id === onto?.id)?.id : onto?.id;
    const drafts = steps.map((step): Draft => {
      const { tree, author, id } = step.original;
      const { encoding, parts } = originalMessage(required(contents.get(id), 'an original commit'));
      const message = parts.concat(trailerBlock(step.trailers));
      const parents = tip === undefined ? [] : [tip];
      const draft = { id, step, tree, parents, author, committer: rotatorDatedAs(author), encoding, message };
      draft.id = tip = scratch.idOf('commit', ...commitParts(draft));
      return draft;
    });
    composed.push({ branch, oldTip, newTip: tip, drafts });
  }
  return composed;
}
