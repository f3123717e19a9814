import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { elapsed } from '../../base/words.js';
import type { Dump } from './engine.js';

const PATIENCE = { pauseMs: 2000, longestMs: 600_000 };

/** A dump that waits for a lock prints nothing, and would hold the job for as long as the lock's holder likes. */
export async function* watchingLocks(
  { progress }: Pick<Observer, 'progress'>,
  label: string,
  dump: Pick<Dump, 'chunks' | 'lockWait'>,
  { pauseMs, longestMs } = PATIENCE,
): AsyncGenerator<Buffer> {
  const ending = new AbortController();
  const { signal } = ending;
  const seen: { hasOutput: boolean; failure?: Failure } = { hasOutput: false };
  const longest = elapsed(Math.ceil(longestMs / 1000));
  async function watch(): Promise<void> {
    for (let since: number | undefined; !signal.aborted; seen.hasOutput = false) {
      await sleep(pauseMs, undefined, { signal });
      const lock = seen.hasOutput ? '' : await dump.lockWait?.(signal);
      if (lock && since === undefined) {
        progress(`The dump of ${label} waits for a lock (${lock}), for ${longest} at most`);
      }
      since = lock ? (since ?? Date.now()) : undefined;
      if (since === undefined || Date.now() - since < longestMs) continue;
      seen.failure = new Failure(
        `The dump of ${label} has waited ${longest} for a lock (${lock ?? ''}), so no backup was made. End the session that holds it, or run the job at another time.`,
      );
      ending.abort();
    }
  }
  const watching = watch().catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
  try {
    for await (const chunk of dump.chunks(signal)) {
      seen.hasOutput = true;
      yield chunk;
    }
  } catch (error) {
    throw seen.failure ?? error;
  } finally {
    ending.abort();
    await watching;
  }
}
