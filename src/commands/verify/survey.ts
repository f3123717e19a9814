import { getOrCreate, unique } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import {
  ENCRYPTED,
  fileOfPart,
  holdsEncryptedManifest,
  isInOwnFolder,
  MANIFEST,
} from '../../content/format/layout.js';
import { isSafePath } from '../../content/format/safe-paths.js';
import { hasTooLongName, parentOf } from '../../git/plumbing/paths.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { walkTrees } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';

/** Why a restore on this system could not write a path. */
export function whyUnwritable(path: string): string | undefined {
  if (!isSafePath(path)) return "such a path could lead out of the folder, or into git's own data";
  const isTooLong = process.platform === 'linux' && hasTooLongName(path);
  return isTooLong ? `a name in it is over ${LIMITS.fileName} bytes` : undefined;
}

/**
 * Finds the backups that may need more than a check of their objects, and their manifests. It takes one process,
 * since a long plain history must not cost one for each backup.
 */
export async function surveyTrees(
  scratch: Scratch,
  backups: readonly Commit[],
): Promise<{ worthOpening: Commit[]; manifests: Record<'plain' | 'encrypted', string[]> }> {
  const hasManifests = backups.some(({ snapshot }) => snapshot?.hasManifest);
  const isOdd = (path: string): boolean =>
    isInOwnFolder(path) ||
    fileOfPart(path) !== undefined ||
    (hasManifests && path.endsWith(ENCRYPTED)) ||
    whyUnwritable(path) !== undefined;
  const manifests = { plain: [] as string[], encrypted: [] as string[] };
  const [odd, trees, clashes] = [new Set<string>(), new Set<string>(), new ClashCounter()];
  await walkTrees(scratch, unique(backups.map(({ tree }) => tree)), {
    onChange: ({ path, before, after }) => {
      if ((before === undefined) !== (after === undefined)) clashes.add(path, after === undefined ? -1 : 1);
      odd[after !== undefined && isOdd(path) ? 'add' : 'delete'](path);
      if (after === undefined) return;
      if (path === MANIFEST) manifests.plain.push(after);
      if (holdsEncryptedManifest(path)) manifests.encrypted.push(after);
    },
    onTree: (tree) => (odd.size > 0 || clashes.hasAny()) && trees.add(tree),
  });
  return {
    worthOpening: backups.filter(({ tree, snapshot }) => trees.has(tree) || snapshot?.hasManifest),
    manifests,
  };
}

/** Knows whether a changing tree has one name twice. Git never writes such a tree, but other tools can. */
class ClashCounter {
  private readonly uses = new Map<string, { asFile: number; asFolder: number }>();
  private readonly clashing = new Set<string>();

  add(file: string, change: 1 | -1): void {
    for (let path = file; path !== ''; path = parentOf(path)) {
      const use = getOrCreate(this.uses, path, () => ({ asFile: 0, asFolder: 0 }));
      const wasFolder = use.asFolder > 0;
      use[path === file ? 'asFile' : 'asFolder'] += change;
      this.clashing[use.asFile + Math.sign(use.asFolder) > 1 ? 'add' : 'delete'](path);
      if (use.asFile === 0 && use.asFolder === 0) this.uses.delete(path);
      // A folder counts its own entries only, so its parent changes just when it comes or goes.
      if (path !== file && wasFolder === use.asFolder > 0) return;
    }
  }

  hasAny(): boolean {
    return this.clashing.size > 0;
  }
}
