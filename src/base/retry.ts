import { setTimeout as sleep } from 'node:timers/promises';

export interface RetryPolicy {
  attempts: number;
  /** Seconds to wait after the given failed attempt (the first is 1), or undefined to give up. */
  delay: (error: unknown, attempt: number) => number | undefined;
  onRetry?: (error: unknown) => void;
}

export async function retry<T>(policy: RetryPolicy, task: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await task();
    } catch (error) {
      const seconds = attempt < policy.attempts ? policy.delay(error, attempt) : undefined;
      if (seconds === undefined) throw error;
      policy.onRetry?.(error);
      await sleep(seconds * 1000);
    }
  }
}

/** Doubles each time, with jitter so that runs which collided once do not collide again. */
export function backOff(firstSeconds: number, attempt: number): number {
  return firstSeconds * 2 ** (attempt - 1) * (0.75 + Math.random() / 2);
}
