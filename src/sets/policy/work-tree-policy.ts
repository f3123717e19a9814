import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BadInput } from '../../base/failure.js';
import { LIMITS } from '../../base/limits.js';
import { isWithin } from '../../base/user-paths.js';
import type { Git } from '../../git/plumbing/run.js';
import { classifyConfFile } from '../../rules/policy/conf-file.js';
import { isConfFileOf, type PolicyFile, policyNames } from '../../rules/policy/policy.js';
import { decodeText, meaningfulLines } from '../../rules/policy/text-lines.js';
import type { SetReader } from '../reader.js';
import type { RepositoryState } from '../state/repository-state.js';

/** The repository that the user stands in. */
export interface UsersClone {
  git: Git;
  /** Whether the backups are on one of its remotes, and not in itself. */
  isClone: boolean;
}

interface WorkTree {
  folder: string;
  /** Empty where HEAD is detached. */
  branch: string;
}

/** Whoever has lengthened a tier in the work tree expects the run to keep more, and not to expire by the old value. */
export async function refuseUncommittedPolicy(
  { repository, options }: SetReader,
  { git: local, isClone }: UsersClone,
  { source, refs }: RepositoryState,
  inForce: ReadonlyMap<string, PolicyFile>,
): Promise<void> {
  const inline = options.tiers.filter(({ settings }) => settings.keep).map(({ name }) => name.toLowerCase());
  const names = policyNames(options.tiers, source).filter((name) => !inline.includes(name.toLowerCase()));
  const hasPolicy = ({ branch }: WorkTree): boolean => branch === source || branch === refs.defaultBranch;
  for (const tree of await listWorkTrees(local)) {
    if (!hasPolicy(tree) && !isWithin(tree.folder, realpathSync('.'))) continue;
    const pushed = isClone && hasPolicy(tree) ? `refs/remotes/${repository.label}/${tree.branch}` : undefined;
    const changed = await findChanged(local.with({ cwd: tree.folder }), { ...tree, pushed }, names, inForce);
    if (changed === undefined) continue;
    throw new BadInput(
      `${changed} differs from what is committed${isClone ? ` on ${repository.label}` : ''}, and backups expire by the committed policy. ` +
        `Commit ${isClone ? 'and push ' : ''}the change, or take it back.`,
    );
  }
}

/** The path of a conf file of these tiers that the user has written, changed or deleted. */
async function findChanged(
  git: Git,
  { folder, pushed }: { folder: string; pushed: string | undefined },
  names: readonly string[],
  inForce: ReadonlyMap<string, PolicyFile>,
): Promise<string | undefined> {
  const onDisk = readdirSync(folder);
  // Only .git is there after `git clone --no-checkout`.
  for (const name of onDisk.length > 1 ? names : []) {
    const used = inForce.get(name);
    const fileName = onDisk.find((other) => isConfFileOf(name, other)) ?? used?.fileName;
    if (fileName === undefined) continue;
    const seen = readIfSmall(join(folder, fileName));
    // An application may have a production.conf of its own.
    if (isSamePolicy(seen, used?.bytes) || (!used && classifyConfFile(seen) === 'other')) continue;
    if (!isSamePolicy(seen, await readCommitted(git, fileName, pushed))) return join(folder, fileName);
  }
  return undefined;
}

async function listWorkTrees(git: Git): Promise<WorkTree[]> {
  const output = (await git.run(['worktree', 'list', '--porcelain', '-z'])).toString();
  return [...output.matchAll(/(?:^|\0)worktree ([^\0]+)\0HEAD \w+\0(?:branch refs\/heads\/([^\0]+))?/g)]
    .filter(([, folder = '']) => existsSync(join(folder, '.git')))
    .map(([, folder = '', branch = '']) => ({ folder, branch }));
}

function readIfSmall(path: string): Buffer | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() && stats.size <= LIMITS.policyBytes ? readFileSync(path) : undefined;
}

/** The version that the work tree started from. A checkout that is merely behind has changed nothing. */
async function readCommitted(
  git: Git,
  fileName: string,
  pushed: string | undefined,
): Promise<Buffer | undefined> {
  const base = pushed && (await git.attempt(['merge-base', 'HEAD', pushed])).stdout.toString().trim();
  const { status, stdout } = await git.attempt([
    'cat-file',
    'blob',
    `${base?.length ? base : 'HEAD'}:${fileName}`,
  ]);
  return status === 0 ? stdout : undefined;
}

/** Line ends and comments do not count. */
function isSamePolicy(...files: [Buffer | undefined, Buffer | undefined]): boolean {
  const [a, b] = files.map(
    (bytes) =>
      bytes &&
      meaningfulLines('', decodeText(bytes))
        .map(({ text }) => text)
        .join('\n'),
  );
  return a === b;
}
