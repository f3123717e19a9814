import { countFiles, readablePath } from '../git/trees.js';
import type { FileCounts } from '../plan/last-good.js';
import { isPolicyFile, policyNames } from '../policy/policy.js';
import type { Session } from './session.js';

export const WORKFLOW_FOLDER = '.github/';

/** Counts what is backup in each tree: not the workflows and the policy, which a broken job leaves in place. */
export function countBackupFiles(
  { scratch, options }: Session,
  source: string,
  trees: readonly string[],
): Promise<FileCounts> {
  const names = policyNames(options.tiers, source);
  const isPolicy = (path: string): boolean =>
    /^[^/]*\.conf$/i.test(path) && isPolicyFile(names, readablePath(path));
  return countFiles(scratch, trees, (path) => !path.startsWith(WORKFLOW_FOLDER) && !isPolicy(path));
}
