import { BadInput, Failure } from '../../base/failure.js';
import { anyWayToGive, inputName, theInput, withValue } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import { byteSize, listOf } from '../../base/words.js';
import { isPostQuantum, Keyring } from '../../content/crypto/keys.js';
import type { StorageOptions } from '../../content/store/storage.js';
import { GITHUB_COM } from '../../git/hosts/github/urls.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { gitHubSlug } from '../../git/repository/remote/address.js';
import type { Listing } from '../../items/folder/list-folder.js';
import type { FileSize } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';

const GITHUB_FILE_LIMIT = 100 * 2 ** 20;
/** Decides how this run stores files. Faults in the keys or the sizes are found before anything is sent. */
export async function chooseStorage(
  session: Session<'snapshot'>,
  { files }: Listing,
): Promise<StorageOptions> {
  const { splitOver, resend } = session.options;
  const keys = await loadKeys(session.observer, session.options);

  const storage = { keys, splitOver, resend };
  checkSizes(
    session,
    files.map(({ path, stats }) => ({ path, size: stats.size })),
    storage,
  );
  return storage;
}

/** Undefined for a plain backup. */
export async function loadKeys(
  observer: Observer,
  options: Pick<Session<'snapshot'>['options'], 'key' | 'recipients' | 'writeOnly' | 'encrypt'>,
): Promise<Keyring | undefined> {
  const { key, recipients, writeOnly = false } = options;
  const { encrypt = writeOnly || (key ?? recipients) !== undefined } = options;
  if (writeOnly && !encrypt) {
    throw new BadInput(`${inputName('write-only')}: it cannot go with ${withValue('encrypt', false)}.`);
  }
  if (!encrypt) return undefined;
  if (key === undefined && !writeOnly) {
    const orElse = recipients
      ? `To encrypt for the recipients alone, use ${withValue('write-only')}.`
      : `To store the files in the clear, use ${withValue('encrypt', false)}.`;
    throw new BadInput(
      `This backup is to be encrypted, and has no key. Give one as ${anyWayToGive('key')}, and check that its secret or variable is set. ${orElse}`,
    );
  }
  const keys = await Keyring.load(key, recipients, { writeOnly });
  if (writeOnly) checkWriteOnly(observer, keys);
  refuseMixedRecipients(keys);
  return keys;
}

function checkWriteOnly(observer: Observer, { recipients, publicKeys }: Keyring): void {
  if (recipients.length === 0) {
    throw new BadInput(
      `${inputName('write-only')}: it needs a public key in ${theInput('recipients')}, or nobody could restore. ` +
        'Make a second key with "git backup-rotator keygen", and keep it offline.',
    );
  }
  const own = recipients.find((recipient) => publicKeys.includes(recipient));
  if (own !== undefined) {
    throw new BadInput(
      `${inputName('write-only')}: the recipient ${own} belongs to this job's own key, so the job could read its backups. ` +
        `Give the job a separate key as ${theInput('key')}.`,
    );
  }
  if (publicKeys.length > 0) return;
  observer.notice(
    `Without a key, each snapshot sends everything anew, and none is signed. To mend both, give the job a key of its own as ${theInput('key')}.`,
  );
}

/** age's own command refuses this too. */
function refuseMixedRecipients({ recipients }: Keyring): void {
  const classic = recipients.filter((recipient) => !isPostQuantum(recipient));
  if (classic.length === 0 || classic.length === recipients.length) return;
  throw new BadInput(
    `This backup would be encrypted for a post-quantum key, but also for the classic ${listOf(classic)}, which undoes that protection. ` +
      'Use keys of one kind only.',
  );
}

/** Warns of large files that are stored in one piece, and refuses those that GitHub would. */
export function checkSizes(
  { repository, observer }: Session<'snapshot'>,
  files: readonly FileSize[],
  { keys, splitOver }: StorageOptions,
): void {
  const tooLarge = listOf(
    files
      .filter(({ size }) => size > GITHUB_FILE_LIMIT && size <= splitOver)
      .map(({ path, size }) => `${readablePath(path)} (${byteSize(size)})`),
  );
  // An encrypted file is compressed, so its size says little.
  if (keys || tooLarge === '') return;
  const complaint = `Over GitHub's limit of 100 MiB for a file: ${tooLarge}.`;
  const wayOut = `Store it in parts, with ${withValue('split-over', '8MiB')}.`;
  // Any other server may have another limit, even that of GITHUB_SERVER_URL.
  if (gitHubSlug(repository.url, GITHUB_COM) === undefined) {
    observer.warn(`${complaint} Other hosts may take it, but slowly. ${wayOut}`);
  } else throw new Failure(`${complaint} ${wayOut}`, 'Nothing was uploaded.');
}
