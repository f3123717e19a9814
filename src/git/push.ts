import { isDefined } from '../collections.js';
import { Failure, messageOf } from '../failure.js';
import { listOf } from '../words.js';
import type { Connection } from './connection.js';
import { HIDDEN, type RefChange, shortRef } from './refs.js';
import { diagnose, RemoteFault } from './refusals.js';
import { RefsMoved } from './repository.js';
import type { Result } from './run.js';

export interface PushOptions {
  atomic: boolean;
  /** Deltas need their bases, which are file content; so they are off unless there are files to send. */
  deltas: boolean;
}

export function attemptPush(
  connection: Connection,
  changes: readonly RefChange[],
  options: PushOptions,
): Promise<Result> {
  const args = [
    ...['push', '--porcelain', '--progress', '--no-verify', options.deltas ? '--thin' : '--no-thin'],
    ...(options.atomic ? ['--atomic'] : []),
    ...changes.map(({ ref, from }) => `--force-with-lease=${ref}:${from ?? ''}`),
    connection.pushName,
    ...changes.map(({ ref, to }) => `${to ?? ''}:${ref}`),
  ];
  // Each further candidate for a delta base would be one more backup to download.
  return connection.attempt(args, { git: connection.git.with({ config: [['pack.window', '1']] }) });
}

/** Pushes under leases, and believes only the refs that the remote shows afterwards. */
export function pushAndConfirm(
  connection: Connection,
  changes: readonly RefChange[],
  options: PushOptions,
): Promise<void> {
  return connection.persist(async () => {
    const result = await attemptPush(connection, changes, options);
    const refs = changes.map(({ ref }) => ref);
    const fault = (): RemoteFault => diagnose(connection.label, result, refs);
    const { ids } = await connection.listRefs(connection.pushName).catch((error: unknown) => {
      if (error instanceof RemoteFault && error.kind === 'refused' && fault().kind === 'refused')
        throw fault();
      throw new Failure(
        `The push could not be confirmed. ${messageOf(error)}`,
        'Its refs are either all as they were or all updated; the next run finishes the job.',
      );
    });

    const arrived = ({ ref, to }: RefChange): boolean => ids.get(ref) === to;
    const visible = changes.filter(({ ref }) => !ref.startsWith(HIDDEN));
    if ((visible.length > 0 ? visible : changes).every(arrived)) return;

    const moved = changes.filter(({ ref, from }) => ids.get(ref) !== from);
    // A new backup may already sit on top of what was pushed.
    const carrierArrived = changes.some(
      (change) => change.ref.startsWith(HIDDEN) && isDefined(change.to) && arrived(change),
    );
    const overtaken = visible.every((change) => moved.includes(change));
    if (overtaken && (result.status === 0 || (options.atomic && carrierArrived))) return;
    if (moved.length === 0) throw fault();
    throw new RefsMoved(
      `${listOf(moved.map(({ ref }) => shortRef(ref)))} on ${connection.label} kept moving.`,
    );
  });
}
