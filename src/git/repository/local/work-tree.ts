import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../../../base/failure.js';
import { finderOfEnclosing, listPaths, withFolders } from '../../plumbing/paths.js';
import { type RefChange, shortRef } from '../../plumbing/refs.js';
import { type Git, inGitsWords } from '../../plumbing/run.js';
import type { Scratch } from '../../plumbing/scratch.js';
import { listTree } from '../../plumbing/trees.js';
import type { UserSetup } from '../../plumbing/user-setup.js';
import type { Publication } from '../repository.js';

/** A folder whose branch is about to get other files. */
export interface Checkout {
  folder: string;
  follow(): Promise<unknown>;
}

interface CheckoutOptions {
  scratch: Scratch;
  setup: UserSetup;
  newFiles: Publication['newFiles'];
  isRehearsal?: boolean;
}

/** Branch ref to the folder that has it checked out, also where it has no commit yet. */
export async function listCheckouts(git: Git, gitDir: string): Promise<Map<string, string>> {
  const output = (await git.run(['worktree', 'list', '--porcelain', '-z'])).toString();
  const found = [...output.matchAll(/(?:^|\0)worktree ([^\0]+)\0HEAD \w+\0branch ([^\0]+)/g)];
  return new Map(found.flatMap(([, folder = '', ref = '']) => (folder === gitDir ? [] : [[ref, folder]])));
}

/**
 * A checked-out branch that moves to other files leaves the index behind, and the user's next commit would
 * revert the change. A snapshot brings the checkout along, as a commit would; everything else refuses.
 */
export async function planCheckouts(
  changes: readonly RefChange[],
  checkedOut: ReadonlyMap<string, string>,
  { scratch, setup, newFiles, isRehearsal }: CheckoutOptions,
): Promise<Checkout[]> {
  const checkouts: Checkout[] = [];
  for (const { ref, from, to } of changes) {
    const folder = checkedOut.get(ref);
    if (folder === undefined) continue;
    const trees = [from, to].map((id) => `${id ?? scratch.idOf('tree')}^{tree}`);
    const [oldTree = '', newTree = ''] = await scratch.git.lines(['rev-parse', ...trees]);
    if (oldTree === newTree) continue;
    const subject = `${shortRef(ref)} is checked out in ${folder}`;
    if (!newFiles) {
      throw new Failure(
        `${subject}, and this would change its files. Switch to another branch there, and run again.`,
      );
    }

    const own = scratch.neutralGit.with({
      cwd: folder,
      config: setup.matching(/^filter\.|^core\.(autocrlf|eol)$/),
    });
    const git = isRehearsal ? await withCopyOfIndex(own, scratch) : own;
    const indexOnly = { folder, follow: () => followInIndex(git, newTree, newFiles) };
    // If this checkout was stored, its files stay as they are, even where the tree has parts or ciphertext for them.
    if (
      newFiles.readFromCheckout ||
      (await hasFilesOf(git.with({ env: { GIT_INDEX_FILE: scratch.newPath() } }), newTree))
    ) {
      checkouts.push(indexOnly);
      continue;
    }
    await git.attempt(['update-index', '-q', '--refresh']);
    const { status, stderr } = await git.attempt(['read-tree', '-m', '-u', '--dry-run', oldTree, newTree]);
    const obstacle =
      status === 0
        ? await ignoredInTheWay(git, scratch, newTree)
        : `with changes that would be lost${inGitsWords(stderr)} Commit or stash them.`;
    if (obstacle !== undefined) {
      if (from !== undefined) throw new Failure(`${subject}, ${obstacle}`);
      // One of the user's files is in the way, and stays. Their next commit still starts from the backup.
      checkouts.push(indexOnly);
      continue;
    }
    checkouts.push({ folder, follow: () => git.run(['read-tree', '-m', '-u', oldTree, newTree]) });
  }
  return checkouts;
}

/** A checkout that was stored lacks the manifest and the parts, and `git commit -a` must not take that for their deletion. */
async function followInIndex(
  git: Git,
  tree: string,
  { readFromCheckout }: { readFromCheckout?: boolean },
): Promise<void> {
  await git.run(['read-tree', '--reset', tree]);
  if (!readFromCheckout) return;
  const input = await git.run(['ls-files', '--deleted', '-z']);
  if (input.length > 0) await git.run(['update-index', '--skip-worktree', '-z', '--stdin'], { input });
}

/** Git that writes nothing to the checkout, and sees the objects that were not copied there. */
async function withCopyOfIndex(git: Git, scratch: Scratch): Promise<Git> {
  const [index = ''] = await git.lines(['rev-parse', '--path-format=absolute', '--git-path', 'index']);
  const copy = scratch.newPath();
  if (existsSync(index)) copyFileSync(index, copy);
  return git.withObjectsIn(join(scratch.gitDir, 'objects')).with({ env: { GIT_INDEX_FILE: copy } });
}

/** Git refuses to overwrite an untracked file, but not one that is ignored. */
async function ignoredInTheWay(git: Git, scratch: Scratch, tree: string): Promise<string | undefined> {
  const files = new Set((await listTree(scratch.git, tree, { recursive: true })).map(({ path }) => path));
  const places = withFolders(files);
  const fileAround = finderOfEnclosing(files);
  const untracked = (await git.run(['ls-files', '-z', '--others'])).toString('latin1').split('\0');
  const ignored = untracked
    .filter((path) => places.has(path) || fileAround(path) !== undefined)
    .map((path) => ({ path }));
  if (ignored.length === 0) return undefined;
  return `and the backup would overwrite the ignored ${listPaths(ignored)} there. Move that away, or switch to another branch.`;
}

async function hasFilesOf(withSpareIndex: Git, tree: string): Promise<boolean> {
  await withSpareIndex.run(['read-tree', tree]);
  return (await withSpareIndex.attempt(['update-index', '--refresh'])).status === 0;
}
