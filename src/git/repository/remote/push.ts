import { Failure, messageOf } from '../../../base/failure.js';
import { listOf } from '../../../base/words.js';
import { diagnose } from '../../hosts/refusals/diagnose.js';
import { isCutOff, isFault, type RemoteFault } from '../../hosts/refusals/remote-fault.js';
import { isHidden, RECORDS, type RefChange, shortRef } from '../../plumbing/refs.js';
import type { Result } from '../../plumbing/run.js';
import { RefsMoved } from '../refs-moved.js';
import type { Connection } from './connection.js';
import { readProgress } from './progress.js';

export interface PushOptions {
  atomic: boolean;
  /** Git must download the base of a delta, so deltas are off unless there are files to send. */
  deltas?: boolean;
  /** Asks the remote which commits it has, which finds those that none of its refs reach. */
  negotiate?: boolean;
  /** If it is cut off, it is not sent again, since the caller would rather send less at a time. */
  mayBeTooLarge?: boolean | undefined;
  onBytes?: ((bytes: number) => void) | undefined;
}

/** Git's `receive.hideRefs` rejects a ref before the atomic part of a push, and accepts the others. */
export class PartlyPushed extends Error {
  constructor(
    readonly fault: RemoteFault,
    readonly arrived: readonly RefChange[],
  ) {
    super(fault.message);
  }
}

export async function attemptPush(
  connection: Connection,
  changes: readonly RefChange[],
  options: PushOptions,
): Promise<Result> {
  const args = [
    ...['push', '--porcelain', '--progress', '--no-verify'],
    ...(options.atomic ? ['--atomic'] : []),
    ...changes.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ''}`),
    connection.pushName,
    ...changes.map(({ ref, to }) => `${to ?? ''}:${ref}`),
  ];
  const git = connection.git.with({
    config: [
      // Each candidate for a delta base is one more backup to download. Over HTTP, --no-thin has no effect.
      ['pack.window', options.deltas ? '1' : '0'],
      // The sparse walk reads trees in no order, which is slow on large ones, and sends moved files again.
      ['pack.useSparse', 'false'],
      ['push.negotiate', String(options.negotiate ?? false)],
    ],
  });
  connection.latestListing = undefined;
  const result = await connection.attempt(args, { git, onBytes: options.onBytes });
  const progress = readProgress(result.stderr);
  if (progress?.verb === 'Sent') connection.bytesSent += progress.bytes ?? 0;
  return result;
}

/** Pushes with leases, then lists the remote's refs to see what really happened. */
export function pushAndConfirm(
  connection: Connection,
  changes: readonly RefChange[],
  options: PushOptions,
): Promise<void> {
  return connection.persist(
    async () => {
      const result = await attemptPush(connection, changes, options);
      const refs = changes.map(({ ref }) => ref);
      const fault = (): RemoteFault => diagnose(connection.label, result, refs);
      const { ids } = await connection.listRefs(connection.pushName).catch((error: unknown) => {
        if (isFault(error, 'refused') && fault().kind === 'refused') throw fault();
        throw new Failure(
          `The push could not be confirmed. ${messageOf(error)}`,
          'Its refs are either all as they were or all updated; the next run finishes the job.',
        );
      });

      const arrived = changes.filter(({ ref, to }) => ids.get(ref) === to);
      const report = result.stdout.toString();
      if (options.atomic && /^!\t/m.test(report) && /^[ +*-]\t/m.test(report) && arrived.length > 0) {
        throw new PartlyPushed(fault(), arrived);
      }
      const visible = changes.filter(({ ref }) => !isHidden(ref));
      if ((visible.length > 0 ? visible : changes).every((change) => arrived.includes(change))) return;

      const moved = changes.filter(({ ref, from }) => ids.get(ref) !== from);
      // A new backup may already sit on top of what was pushed.
      const carrierArrived = arrived.some(
        ({ ref, to }) => isHidden(ref) && !ref.startsWith(RECORDS) && to !== undefined,
      );
      const overtaken = visible.every((change) => moved.includes(change));
      if (overtaken && (result.status === 0 || (options.atomic && carrierArrived))) return;
      if (moved.length === 0) throw fault();
      throw new RefsMoved(
        `${listOf(moved.map(({ ref }) => shortRef(ref)))} on ${connection.label} kept moving.`,
      );
    },
    options.mayBeTooLarge ? isCutOff : undefined,
  );
}
