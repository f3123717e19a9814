import { readablePath } from '../git/trees.js';
import type { ListedTier } from '../policy/inline-tiers.js';
import { isPolicyFile, policyNames } from '../policy/policy.js';

/** Where hosts read the workflows that run a backup job. */
const CI_FILE = /^\.(github|gitea|forgejo)\/|^\.gitlab-ci\.yml$|^\.gitlab\/ci\//;
const ABOUT_THE_REPOSITORY = /^(readme|licen[cs]e|\.git(ignore|attributes|keep)$)[^/]*$/i;

/** Tells the workflows and the policy, which a broken job leaves in place, from what is backed up. */
export function setUpFiles(listed: readonly ListedTier[], source: string): (path: string) => boolean {
  const names = policyNames(listed, source);
  return (path) =>
    CI_FILE.test(path) || (/^[^/]*\.conf$/i.test(path) && isPolicyFile(names, readablePath(path)));
}

/** A README beside the data must not make a backup of empty dumps look full. */
export function isAboutTheRepository(path: string): boolean {
  return ABOUT_THE_REPOSITORY.test(path);
}
