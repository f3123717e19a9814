import { BadInput, Failure } from '../../base/failure.js';
import { byteSize, listOf } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { StorageOptions } from '../../content/store/blob-writer.js';
import type { Listing } from '../../content/store/list-folder.js';
import type { StoreOptions } from '../../content/store/store-folder.js';
import { readablePath } from '../../git/trees.js';
import { GITHUB_COM } from '../../github/urls.js';
import { requireInput } from '../../inputs/options.js';
import { gitHubSlug } from '../../repository/remote/address.js';
import type { Session } from '../../session/session.js';
import { isAboutTheRepository, setUpFiles } from '../../session/set-up-files.js';
import type { Previous } from './previous.js';

const GITHUB_FILE_LIMIT = 100 * 2 ** 20;
/** gzip and age make a file that does not compress a little larger. */
const ENCRYPTION_MARGIN = 0.999;
const WORTH_SPLITTING = 16 * 2 ** 20;

/** How this run stores files. All that is wrong with the key or the sizes is found before anything is sent. */
export async function chooseStorage(session: Session<'snapshot'>, listing: Listing): Promise<StoreOptions> {
  const { options, repository } = session;
  const { encrypt, recipients, bestEffort, metadata = false } = options;
  const key = encrypt
    ? requireInput(
        options.key,
        'key: it is empty, and encrypt needs one. Check the name of the secret, or BACKUP_ROTATOR_KEY.',
      )
    : undefined;
  const keys = key === undefined ? undefined : await Keyring.load(key, recipients);
  const isOnServer = gitHubSlug(repository.url, options.serverUrl) !== undefined;
  const splitOver =
    options.splitOver ?? (isOnServer ? GITHUB_FILE_LIMIT * (keys ? ENCRYPTION_MARGIN : 1) : Infinity);
  const storage = { keys, splitOver, bestEffort, metadata };
  checkSizes(session, listing, storage);
  return storage;
}

function checkSizes(
  { options, repository, observer }: Session<'snapshot'>,
  { files }: Listing,
  { keys, splitOver }: StorageOptions,
): void {
  const wholeOver = (limit: number): string =>
    listOf(
      files
        .filter(({ stats }) => stats.size > limit && stats.size <= splitOver)
        .map(({ path, stats }) => `${readablePath(path)} (${byteSize(stats.size)})`),
    );
  if (keys) {
    const large = options.splitOver === undefined ? wholeOver(WORTH_SPLITTING) : '';
    if (large) {
      observer.notice(
        `Encrypted in one piece, ${large} is stored whole after each change. With split-over: 8 MiB, only the parts that changed are.`,
      );
    }
    return;
  }
  const tooLarge = wholeOver(GITHUB_FILE_LIMIT);
  if (tooLarge === '') return;
  const complaint = `Over GitHub's limit of 100 MiB for a file: ${tooLarge}.`;
  // Any other server may have another limit, even where it is that of GITHUB_SERVER_URL.
  if (gitHubSlug(repository.url, GITHUB_COM) === undefined) {
    observer.warn(
      `${complaint} Other hosts may take it. With split-over, it is stored in parts, and far faster.`,
    );
  } else throw new Failure(`${complaint} Lower split-over.`, 'Nothing was uploaded.');
}

/** Encryption is never left by forgetting an input, and never entered without a word on what it does not cover. */
export function checkEncryption(
  { options, observer }: Session<'snapshot'>,
  previous: Previous,
  { keys }: StorageOptions,
): void {
  const { source, encrypted, manifest, files } = previous;
  if (options.encrypt === undefined && encrypted) {
    throw new BadInput(
      `The backups on ${source} are encrypted, and this one would not be. Give encrypt: true and the key; ` +
        'or, to store it in the clear, encrypt: false (--no-encrypt).',
    );
  }
  if (options.encrypt === undefined && (options.key !== undefined || options.recipients.length > 0)) {
    observer.warn(
      'A key is given, but not encrypt, so this backup is stored in the clear. Give encrypt, as true or false.',
    );
  }
  const isSetUp = setUpFiles(options.tiers, source);
  if (keys && !encrypted && files.some(({ path }) => !isSetUp(path) && !isAboutTheRepository(path))) {
    observer.warn(
      `The earlier backups of ${source} stay plain, on every tier and mirror, and a host may keep them after they expire. ` +
        'To be rid of them, start a new repository.',
    );
  }
  if (keys && manifest && manifest.recipients.join() !== keys.recipients.join()) {
    observer.notice(
      `The recipients changed, so all is encrypted anew, for ${listOf(keys.recipients)}. Earlier backups open only with the earlier keys.`,
    );
  }
}
