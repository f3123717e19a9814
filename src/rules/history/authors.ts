import { groupBy, maxBy } from '../../base/collections.js';
import type { Commit } from './commit.js';

/** The name alone: a job's address often holds the name of a short-lived host. */
export function authorName({ author }: Commit): string {
  return Buffer.from(author.split(' <', 1)[0] ?? '', 'latin1').toString();
}

/** Tells whether a commit is by whoever makes these backups. If there is no main author, every commit counts. */
export function byUsualAuthor(backups: readonly Commit[]): (commit: Commit) => boolean {
  const recent = backups.slice(-1000);
  const [name, own = []] = maxBy(groupBy(recent, authorName), ([, commits]) => commits.length) ?? [];
  const standsOut = own.length * 2 > recent.length;
  if (!standsOut && !recent.some(({ snapshot }) => snapshot)) return () => true;
  return (commit) => commit.snapshot !== undefined || (standsOut && authorName(commit) === name);
}
