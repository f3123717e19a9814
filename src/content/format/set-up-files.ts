import { readablePath } from '../../git/plumbing/paths.js';
import type { ListedTier } from '../../rules/policy/inline-tiers.js';
import { isPolicyFile, policyNames } from '../../rules/policy/policy.js';
import { isCiFile, isConfFile } from './layout.js';

const ABOUT_THE_REPOSITORY = /^(readme|licen[cs]e|\.git(ignore|attributes|keep)$)[^/]*$/i;

/** Matches the workflows and the policy. They stay in place when a job breaks, so they do not count as data. */
export function setUpFiles(listed: readonly ListedTier[], source: string): (path: string) => boolean {
  const names = policyNames(listed, source);
  return (path) => isCiFile(path) || (isConfFile(path) && isPolicyFile(names, readablePath(path)));
}

/** A README beside the data must not make a backup of empty dumps look full. */
export function isAboutTheRepository(path: string): boolean {
  return ABOUT_THE_REPOSITORY.test(path);
}
