import { Failure } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { backOff, retry } from '../../base/retry.js';

/** Someone else moved a ref since it was read. The work must be planned again. */
export class RefsMoved extends Failure {}

const MOST_PLANS = 8;

/** Starts a task over, from reading the refs, for as long as someone else moves them under it. */
export function retryOnRefChange<T>(
  { observer }: { observer: Observer },
  task: () => Promise<T>,
): Promise<T> {
  return retry(
    {
      attempts: MOST_PLANS,
      delay: (error, attempt) => (error instanceof RefsMoved ? backOff(0.05, attempt) : undefined),
      onRetry: () => {
        observer.progress('A ref moved meanwhile; reading again');
      },
    },
    task,
  );
}
