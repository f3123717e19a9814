import type { Advice } from '../../../base/advice.js';
import { shortId } from '../../../base/words.js';
import type { Commit } from '../../../rules/history/commit.js';

/** One call for each stretch of these backups in which none of the others is dated. */
export function forgetCalls(advice: Advice, backups: readonly Commit[], others: readonly Commit[]): string[] {
  const stretches: [first: Commit, last: Commit][] = [];
  for (const backup of backups.toSorted((a, b) => a.time - b.time)) {
    const open = stretches.at(-1);
    if (open && !others.some(({ time }) => time >= open[0].time && time <= backup.time)) open[1] = backup;
    else stretches.push([backup, backup]);
  }
  return stretches.map(([first, last]) =>
    advice.command('forget', {
      ...(first !== last && { from: shortId(first.backupId) }),
      at: shortId(last.backupId),
    }),
  );
}
