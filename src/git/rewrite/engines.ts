import { required } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import type { Rewrite } from '../../rules/plan/rewrites.js';
import type { Move } from '../../rules/plan/undo.js';
import type { Scratch } from '../plumbing/scratch.js';
import { walkTrees } from '../plumbing/trees.js';
import { checkWritten } from './check.js';
import { composeBranches, type DraftBranch } from './compose.js';
import { writeByFastImport } from './fast-import.js';
import { writeByRebase } from './rebase.js';

const ENGINES = { rebase: writeByRebase, 'fast-import': writeByFastImport };
export type Engine = keyof typeof ENGINES;
export const ENGINE_CHOICES = ['auto', 'rebase', 'fast-import'] as const;
export type EngineChoice = (typeof ENGINE_CHOICES)[number];

// A pick costs a few milliseconds, and more for each file in the tree. Past these, that would dominate a run.
const MOST_PICKS = 64;
const MOST_PICKED_FILES = 50_000;

export interface Written {
  engine: Engine;
  branches: DraftBranch[];
}

/** Writes and checks the new commits in the scratch repository. Every engine gives the same ids. */
export async function writeCommits(
  scratch: Scratch,
  rewrites: readonly Rewrite[],
  choice: EngineChoice,
): Promise<Written> {
  const branches = await composeBranches(scratch, rewrites);
  const write = async (engine: Engine): Promise<Written> => {
    await ENGINES[engine](scratch, branches);
    await checkWritten(scratch.git, branches);
    return { engine, branches };
  };
  if (choice === 'fast-import' || (choice === 'auto' && (await isLarge(scratch, branches)))) {
    return write('fast-import');
  }
  try {
    return await write('rebase');
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    // A rebase goes through the index, which cannot hold every tree: an empty folder, say, or a path named .git.
    if (choice === 'auto') return write('fast-import');
    throw new Failure(
      `${error.message} The rebase engine cannot replay every tree. Try ${withValue('engine', 'fast-import')}.`,
    );
  }
}

/** For rewrites that delete no branch. */
export async function writeMoves(
  scratch: Scratch,
  rewrites: readonly Rewrite[],
  choice: EngineChoice,
): Promise<Move[]> {
  const { branches } = await writeCommits(scratch, rewrites, choice);
  return branches.map(({ branch, oldTip, newTip }) => ({
    branch,
    before: oldTip,
    after: required(newTip, 'a new tip'),
  }));
}

async function isLarge(scratch: Scratch, branches: readonly DraftBranch[]): Promise<boolean> {
  const trees = branches.flatMap(({ drafts }) => drafts.map(({ tree }) => tree));
  if (trees.length > MOST_PICKS) return true;
  let files = 0;
  await walkTrees(scratch, trees.slice(-1), { onChange: () => files++, onTree: () => undefined });
  return trees.length * files > MOST_PICKED_FILES;
}
