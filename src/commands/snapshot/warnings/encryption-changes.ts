import { unique } from '../../../base/collections.js';
import { BadInput } from '../../../base/failure.js';
import { anyWayToGive, withValue } from '../../../base/front-end.js';
import { listOf } from '../../../base/words.js';
import type { Previous } from '../../../content/carry-over/previous.js';
import type { Keyring } from '../../../content/crypto/keys.js';
import { isAboutTheRepository, setUpFiles } from '../../../content/format/set-up-files.js';
import { hasSameRecipients } from '../../../content/store/storage.js';
import { readablePath } from '../../../git/plumbing/paths.js';
import type { Session } from '../../session.js';

/** Refuses a backup that is less protected than the last by mistake, and warns of what a change leaves unprotected. */
export function checkEncryption(
  session: Session<'snapshot'>,
  previous: Previous,
  keys: Keyring | undefined,
): void {
  refuseWeakening(session, previous, keys);
  if (!keys) return;
  warnOfEarlierBackups(session, previous, keys);
  noteChangedRecipients(session, previous, keys);
}

/** CI files and policies carry over in the clear, even those that a plain snapshot once took from the folder. */
export function warnOfDataLeftPlain(
  { observer }: Session<'snapshot'>,
  { source, encrypted }: Previous,
  paths: readonly string[],
): void {
  if (encrypted || paths.length === 0) return;
  observer.warn(
    `${listOf(unique(paths).map(readablePath))} came from the folder, but a plain copy stays in every new backup, as for any CI file or policy. ` +
      `If it is secret, delete it on ${source} with git.`,
  );
}

function refuseWeakening(
  { options }: Session<'snapshot'>,
  { source, encrypted, writeOnly }: Previous,
  keys: Keyring | undefined,
): void {
  if (!keys && options.encrypt === undefined && encrypted) {
    throw new BadInput(
      `The backups on ${source} are encrypted, and this one would not be. Give their key as ${anyWayToGive('key')}. ` +
        `To store it in the clear, use ${withValue('encrypt', false)}.`,
    );
  }
  if (keys && options.writeOnly === undefined && writeOnly) {
    throw new BadInput(
      `The backups on ${source} are write-only, and this one would not be. Use ${withValue('write-only')}. ` +
        `To let the job's key read it, use ${withValue('write-only', false)}.`,
    );
  }
}

function warnOfEarlierBackups(
  { options, observer }: Session<'snapshot'>,
  previous: Previous,
  keys: Keyring,
): void {
  const { source, encrypted, writeOnly, files, manifest } = previous;
  const isSetUp = setUpFiles(options.tiers, source);
  const beRid = 'To be rid of them, copy the backups into a new repository, with the command copy.';
  if (!encrypted && files.some(({ path }) => !isSetUp(path) && !isAboutTheRepository(path))) {
    observer.warn(
      `The earlier backups of ${source} stay plain, on every tier and mirror, and a host may keep them after they expire. ${beRid}`,
    );
  }
  if (keys.writeOnly && !writeOnly && manifest?.recipients.some((other) => keys.publicKeys.includes(other))) {
    observer.warn(
      `This job's key still reads the earlier backups of ${source}. Keep that key offline for them, and give the job a new one.`,
    );
  }
}

function noteChangedRecipients(
  { observer }: Session<'snapshot'>,
  { manifest }: Previous,
  keys: Keyring,
): void {
  if (!manifest?.recipients.length || hasSameRecipients(manifest, keys)) return;
  observer.notice(
    `The recipients changed, so everything is encrypted anew, for ${listOf(keys.recipients)}. Earlier backups open only with the earlier keys.`,
  );
}
