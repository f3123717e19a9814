import { BadInput, explainStep } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { withoutCredentials } from '../../base/secrets.js';
import { shellWordIfNeeded, shortId } from '../../base/words.js';
import { ifFile } from '../../inputs/parsers.js';
import type { BackupResult } from '../../report/results/backup.js';
import { updateMirrors } from '../../sets/mirrors/update.js';
import { checkPolicy } from '../rotate/policy.js';
import { rotate } from '../rotate/rotate.js';
import type { Session } from '../session.js';
import { prepareSnapshot } from '../snapshot/snapshot.js';
import { refuseUnreadableTest, testNewBackup } from './test-load.js';

/** A snapshot and a rotation. */
export async function backup(given: Session<'backup'>): Promise<BackupResult> {
  const { repository, observer } = given;
  const session = { ...given, rotatesSource: true as const, options: { ...given.options, oneOff: false } };
  await requireWayOutOfClone(given);
  refuseUnreadableTest(given);

  const store = await prepareSnapshot(session);
  await checkPolicy(session);
  repository.reuseListing();
  const { result, commit } = await store();
  const tested = await testNewBackup(given, result.source, commit);
  for (const problem of tested.problems) {
    observer.problem(`${problem} The backup stays, and nothing expires tonight.`);
  }
  // After a test load, the listing is too old to reuse.
  if (given.options.testLoad.length === 0) repository.reuseListing();
  const hasAlarm = result.alarms.length + tested.problems.length > 0;
  const rotation = await rotate(session, { commit, hasAlarm }).catch((error: unknown) => {
    // The backup is safe by now, and must still reach the mirrors.
    observer.problem(
      `The backup ${result.changed ? 'is' : 'would be'} stored, but the rotation failed. ${explainStep(error)}`,
    );
    return null;
  });
  return {
    command: 'backup',
    ...result,
    alarms: [...result.alarms, ...(rotation?.alarms ?? [])],
    testLoads: tested.loads,
    bytesSent: repository.bytesSent() ?? null,
    restoreWith: restoreCommand(given, result),
    mirrors: rotation?.mirrors ?? (await updateMirrors(session, result)),
    rotation,
  };
}

/** A backup that stays in a clone is lost with the runner or the disk, and nobody would push it. */
async function requireWayOutOfClone({ repository, mirrors, local }: Session<'backup'>): Promise<void> {
  if (repository.url !== undefined || mirrors.length > 0) return;
  const remotes = (await local?.lines(['remote'])) ?? [];
  const remote = remotes.includes('origin') ? 'origin' : remotes[0];
  if (remote === undefined) return;
  throw new BadInput(
    `This backup would stay in this clone, and never reach ${remote}. To store it there, use ${withValue('repository', remote)}. ` +
      `To store it in both, use ${withValue('mirrors', remote)}.`,
  );
}

/** For a shell, also in the action's summary: that is what someone has at hand in an outage. */
function restoreCommand(
  { options, repository }: Session<'backup'>,
  {
    source,
    backup: { id },
    encrypted,
    writeOnly,
  }: Pick<BackupResult, 'source' | 'backup' | 'encrypted' | 'writeOnly'>,
): string {
  const { key, sshKey, sshKnownHosts } = options;
  const flags = {
    remote: withoutCredentials(repository.url ?? repository.label),
    source,
    at: shortId(id),
    'ssh-key': ifFile(sshKey),
    'ssh-known-hosts': ifFile(sshKnownHosts),
    key: encrypted ? ((writeOnly ? undefined : ifFile(key)) ?? '<key file>') : undefined,
    to: 'restored',
  };
  const words = Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, shellWordIfNeeded(value)],
  );
  return ['git backup-rotator restore', ...words].join(' ');
}
