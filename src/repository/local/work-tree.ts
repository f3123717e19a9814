import { Failure } from '../../base/failure.js';
import { type RefChange, shortRef } from '../../git/refs.js';
import { inGitsWords } from '../../git/run.js';
import type { Scratch } from '../../git/scratch.js';
import type { UserSetup } from '../../git/user-setup.js';

/** A folder whose branch is about to get other files. */
export interface Checkout {
  folder: string;
  follow(): Promise<unknown>;
}

/**
 * A checked-out branch that moves to other files leaves the index behind, and the user's next commit would
 * revert the change. A snapshot brings the checkout along, as a commit would; everything else refuses.
 */
export async function planCheckouts(
  changes: readonly RefChange[],
  checkedOut: ReadonlyMap<string, string>,
  { scratch, setup, mayChangeFiles }: { scratch: Scratch; setup: UserSetup; mayChangeFiles: boolean },
): Promise<Checkout[]> {
  const checkouts: Checkout[] = [];
  for (const { ref, from, to } of changes) {
    const folder = checkedOut.get(ref);
    if (folder === undefined) continue;
    const trees = [from, to].map((id) => `${id ?? scratch.idOf('tree')}^{tree}`);
    const [oldTree = '', newTree = ''] = await scratch.git.lines(['rev-parse', ...trees]);
    if (oldTree === newTree) continue;
    const subject = `${shortRef(ref)} is checked out in ${folder}`;
    if (!mayChangeFiles) {
      throw new Failure(
        `${subject}, and this would change its files. Switch to another branch there, and run again.`,
      );
    }

    const git = scratch.neutralGit.with({
      cwd: folder,
      config: setup.matching(/^filter\.|^core\.(autocrlf|eol)$/),
    });
    const preview = git.with({ env: { GIT_INDEX_FILE: scratch.newPath() } });
    await preview.run(['read-tree', newTree]);
    if ((await preview.attempt(['update-index', '--refresh'])).status === 0) {
      // The files are the new ones already: the folder that was stored is the checkout itself.
      checkouts.push({ folder, follow: () => git.run(['read-tree', '--reset', newTree]) });
      continue;
    }
    await git.attempt(['update-index', '-q', '--refresh']);
    const { status, stderr } = await git.attempt(['read-tree', '-m', '-u', '--dry-run', oldTree, newTree]);
    if (status !== 0) {
      throw new Failure(
        `${subject}, with changes that would be lost${inGitsWords(stderr)} Commit or stash them.`,
      );
    }
    checkouts.push({ folder, follow: () => git.run(['read-tree', '-m', '-u', oldTree, newTree]) });
  }
  return checkouts;
}
