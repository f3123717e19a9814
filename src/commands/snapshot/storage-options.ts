import { BadInput, Failure } from '../../base/failure.js';
import { anyWayToGive, inputName, theInput, withValue } from '../../base/front-end.js';
import { byteSize, listOf } from '../../base/words.js';
import { isPostQuantum, Keyring } from '../../content/crypto/keys.js';
import type { Listing } from '../../content/store/list-folder.js';
import type { StorageOptions } from '../../content/store/storage.js';
import { readablePath } from '../../git/paths.js';
import { GITHUB_COM } from '../../github/urls.js';
import type { FileSize } from '../../history/snapshot-facts.js';
import { USUAL_SPLIT } from '../../inputs/size.js';
import { gitHubSlug } from '../../repository/remote/address.js';
import type { Session } from '../../session/session.js';

const GITHUB_FILE_LIMIT = 100 * 2 ** 20;
/** gzip and age make a file that does not compress a little larger. */
const ENCRYPTION_MARGIN = 0.999;
const WORTH_SPLITTING = 16 * 2 ** 20;

/** Decides how this run stores files. Faults in the keys or the sizes are found before anything is sent. */
export async function chooseStorage(
  session: Session<'snapshot'>,
  { files }: Listing,
): Promise<StorageOptions> {
  const { options, repository } = session;
  const keys = await loadKeys(session);
  const isOnServer = gitHubSlug(repository.url, options.serverUrl) !== undefined;
  const hostsLimit = isOnServer ? GITHUB_FILE_LIMIT * (keys ? ENCRYPTION_MARGIN : 1) : Infinity;
  const splitOver = options.splitOver ?? (options.database.length > 0 ? USUAL_SPLIT : hostsLimit);
  const storage = { keys, splitOver, resend: options.resend };
  checkSizes(
    session,
    files.map(({ path, stats }) => ({ path, size: stats.size })),
    storage,
  );
  return storage;
}

async function loadKeys(session: Session<'snapshot'>): Promise<Keyring | undefined> {
  const { encrypt, key, recipients, writeOnly = false } = session.options;
  if (writeOnly && !encrypt) {
    throw new BadInput(`${inputName('write-only')}: it needs ${withValue('encrypt')}.`);
  }
  if (!encrypt) return undefined;
  if (key === undefined && !writeOnly) {
    const orElse = recipients?.length
      ? ` To encrypt for the recipients alone, use ${withValue('write-only')}.`
      : '';
    throw new BadInput(
      `${inputName('key')}: it is empty, and encryption needs one. Give it as ${anyWayToGive('key')}, and check that its secret or variable is set.${orElse}`,
    );
  }
  const keys = await Keyring.load(key, recipients, { writeOnly });
  if (writeOnly) checkWriteOnly(session, keys);
  warnOfRecipients(session, keys);
  return keys;
}

function checkWriteOnly({ observer }: Session<'snapshot'>, { recipients, publicKeys }: Keyring): void {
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
    `Without a key, each snapshot sends everything anew. To send only what changed, give the job a key of its own as ${theInput('key')}.`,
  );
}

function warnOfRecipients({ observer, options }: Session<'snapshot'>, keys: Keyring): void {
  if (options.recipients?.length === 0) {
    observer.warn(
      `${inputName('recipients')}: it holds no public key, only comments. So no spare key opens this backup.`,
    );
  }
  const classic = keys.recipients.filter((recipient) => !isPostQuantum(recipient));
  if (classic.length > 0 && classic.length < keys.recipients.length) {
    observer.warn(
      `This backup is encrypted for a post-quantum key, but also for the classic ${listOf(classic)}, which undoes that protection. ` +
        'Use post-quantum keys only.',
    );
  }
}

/** Warns of large files that are stored in one piece, and refuses those that GitHub would. */
export function checkSizes(
  { options, repository, observer }: Session<'snapshot'>,
  files: readonly FileSize[],
  { keys, splitOver }: StorageOptions,
): void {
  const wholeOver = (limit: number): string =>
    listOf(
      files
        .filter(({ size }) => size > limit && size <= splitOver)
        .map(({ path, size }) => `${readablePath(path)} (${byteSize(size)})`),
    );
  if (keys) {
    const large = options.splitOver === undefined ? wholeOver(WORTH_SPLITTING) : '';
    if (large) {
      observer.notice(
        `Encrypted in one piece: ${large}. Each change uploads the whole file. With ${withValue('split-over', '8MiB')}, only the changed parts are uploaded.`,
      );
    }
    return;
  }
  const tooLarge = wholeOver(GITHUB_FILE_LIMIT);
  if (tooLarge === '') return;
  const complaint = `Over GitHub's limit of 100 MiB for a file: ${tooLarge}.`;
  const wayOut = `Store it in parts, with ${withValue('split-over', '8MiB')}.`;
  // Any other server may have another limit, even that of GITHUB_SERVER_URL.
  if (gitHubSlug(repository.url, GITHUB_COM) === undefined) {
    observer.warn(`${complaint} Other hosts may take it, but slowly. ${wayOut}`);
  } else throw new Failure(`${complaint} ${wayOut}`, 'Nothing was uploaded.');
}
