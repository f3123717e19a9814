import { BadInput } from '../../base/failure.js';
import { inputName, NONE, theInput, withValue } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { Manifest } from '../../content/format/manifest.js';
import type { Session } from '../session.js';
import { loadKeys } from '../snapshot/storage-options.js';

/** The keys that the copy is stored with. A guess could lock a spare key out, or let the leaked one in. */
export async function keysOfCopy(
  session: Session<'copy'>,
  given: Keyring | undefined,
  newest: Manifest | undefined,
): Promise<Keyring | undefined> {
  const { options, observer } = session;
  const { newKey, recipients, writeOnly } = options;
  const fresh = newKey === undefined ? undefined : await Keyring.load(newKey).catch(blamingNewKey);
  const old = given?.publicKeys ?? [];
  // In a write-only copy, the new key is the job's, and the old one may go on restoring.
  const replaces = fresh !== undefined && !writeOnly;
  if (replaces && old.some((key) => key === fresh.publicKeys[0])) {
    throw new BadInput(
      `${inputName('new-key')}: it is one of the old keys. Make another with "git backup-rotator keygen".`,
    );
  }
  if (newest) refuseGuess(session, newest, old.slice(0, fresh ? undefined : 1));
  const key = newKey ?? options.key;
  const keys = await loadKeys(observer, {
    key,
    recipients: recipients?.length ? recipients : undefined,
    writeOnly,
    encrypt: undefined,
  });
  const stillIn = old.filter((one) => recipients?.includes(one));
  if (replaces && stillIn.length > 0) {
    observer.warn(
      `The old key ${listOf(stillIn)} is among ${theInput('recipients')}, and so opens the copy too.`,
    );
  }
  return keys;
}

/** `settled` are the recipients that are known to stay or to go. */
function refuseGuess(
  { options: { writeOnly, recipients } }: Session<'copy'>,
  newest: Manifest,
  settled: readonly string[],
): void {
  if (newest.writeOnly && writeOnly === undefined) {
    throw new BadInput(
      `These backups are write-only. For such a copy, use ${withValue('write-only')}, with the job's key as ${theInput('new-key')} and ${theInput('recipients')}. ` +
        `To let the job's key read it, use ${withValue('write-only', false)}.`,
    );
  }
  const further = newest.recipients.filter((key) => !settled.includes(key));
  if (further.length > 0 && recipients === undefined) {
    throw new BadInput(
      `The newest backup is also encrypted for ${listOf(further)}. Name those that are to open the copy as ${theInput('recipients')}, or use ${withValue('recipients', NONE)}.`,
    );
  }
}

function blamingNewKey(error: unknown): never {
  throw error instanceof BadInput
    ? new BadInput(`In ${theInput('new-key')}, as in any ${error.message}`)
    : error;
}
