import { Failure } from '../../base/failure.js';
import type { Previous } from '../../content/carry-over/previous.js';
import { nameOf } from '../../rules/history/commit.js';
import type { Session } from '../session.js';

/**
 * Gives a check that fails once a later run has stored its backup, since this one's older data would pass for the
 * newest. A backup that was there from the start does not count, or one wrong clock would stop all later nights.
 */
export function watchForLaterRuns({ options: { clock } }: Session<'snapshot'>): (previous: Previous) => void {
  let atStart: Previous['lastSnapshot'] | null = null;
  return ({ source, lastSnapshot: last }) => {
    if (atStart === null) atStart = last;
    if (!last || last.backupId === atStart?.backupId || last.time <= clock.now) return;
    throw new Failure(
      `A later run stored backup ${nameOf(last, clock)} on ${source} while this one was working, so this one's older data was not put on top. ` +
        'Find out what held this run up. If two jobs store here, give each a source of its own.',
    );
  };
}
