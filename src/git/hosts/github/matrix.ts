import { chunks, groupBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';

/** Groups of `owner/name` that fit a job matrix. A group has one owner, so that one app token serves it. */
export function intoJobs(repositories: readonly string[]): string[][] {
  const byOwner = [...groupBy(repositories, (name) => name.split('/')[0]).values()];
  for (let size = Math.max(1, Math.ceil(repositories.length / LIMITS.matrixJobs)); ; size++) {
    const jobs = byOwner.flatMap((names) => chunks(names, size));
    if (jobs.length <= Math.max(LIMITS.matrixJobs, byOwner.length)) return jobs;
  }
}
