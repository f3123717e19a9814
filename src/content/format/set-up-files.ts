import { readablePath } from '../../git/plumbing/paths.js';
import { groupByItem } from '../../rules/alarms/verdict.js';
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

/** Without the workflows, the policy and a README, unless the folder at the top has nothing else. */
export function dataAmong<File extends { path: string }>(
  files: readonly File[],
  isSetUp: (path: string) => boolean,
  items: readonly { name: string }[] = [],
): File[] {
  return [...groupByItem(files, items)].flatMap(([name, own]) => {
    const data = name === '' ? own.filter(({ path }) => !isSetUp(path) && !isAboutTheRepository(path)) : own;
    return data.length > 0 ? data : own;
  });
}
