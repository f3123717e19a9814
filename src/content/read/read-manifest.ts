import { Failure, messageOf } from '../../base/failure.js';
import { anyWayToGive, theInput } from '../../base/front-end.js';
import { LIMITS } from '../../base/limits.js';
import { byteSize } from '../../base/words.js';
import { collecting, streamObjects } from '../../git/plumbing/objects.js';
import type { TreeEntry } from '../../git/plumbing/trees.js';
import { decrypt, isOverSize } from '../crypto/encryption.js';
import { isWrongKey, type Keyring } from '../crypto/keys.js';
import { takeParts } from '../format/join-parts.js';
import { holdsEncryptedManifest, MANIFEST } from '../format/layout.js';
import type { Manifest } from '../format/manifest.js';
import { BadManifest, parseManifest } from '../format/parse-manifest.js';
import type { Store } from './store.js';
import { readFiles } from './read-files.js';

/** A backup is encrypted, and no key that was given opens it. */
export class Locked extends Failure {}

export async function readManifestBlob({ scratch, repository }: Store, { id }: TreeEntry): Promise<Buffer> {
  await repository.fetchBlobs([id]);
  let bytes: Buffer = Buffer.alloc(0);
  await streamObjects(scratch.git, [id], ({ size }) => {
    if (size > LIMITS.manifestBytes) throw tooLarge();
    return collecting((content) => (bytes = content));
  });
  return bytes;
}

/** `entry` is the manifest, or the head of a large one, which lists that as its only file. */
export async function readEncryptedManifest(
  store: Store,
  entry: TreeEntry,
  entries: readonly TreeEntry[],
  keys: Keyring | undefined,
  title: string,
): Promise<Manifest> {
  if (!keys?.identities.length) {
    throw new Locked(`The ${title} is encrypted. Give its key as ${anyWayToGive('key')}.`);
  }
  const own = entries.filter(({ path }) => holdsEncryptedManifest(path));
  await store.repository.fetchBlobs(own.map(({ id }) => id));
  const ciphertext = await readManifestBlob(store, entry);
  const bytes = await decrypt(keys, ciphertext, LIMITS.manifestBytes).catch((error: unknown) => {
    if (!isWrongKey(error)) throw isOverSize(error) ? tooLarge() : damaged(messageOf(error));
    throw new Locked(
      `The key is wrong for ${title}. Give a key that it was encrypted for; ${theInput('key')} takes several.`,
    );
  });
  const head = parseManifest(bytes);
  const storedAs = head.files.find(({ path }) => path === MANIFEST);
  if (!storedAs) return head;

  if (storedAs.size > LIMITS.manifestBytes) throw tooLarge();
  const file = takeParts(storedAs, true, new Map(own.map((one) => [one.path, one])));
  let { damage } = file;
  let whole: Buffer = Buffer.alloc(0);
  await readFiles(store, damage === undefined ? [file] : [], {
    keys,
    target: { open: () => collecting((content) => (whole = content)), drop: () => undefined },
    verb: 'Read',
    firstUnsized: 1,
    keep: true,
    onDamage: (_, found) => (damage = found),
  });
  if (damage !== undefined) throw damaged(damage);
  return { ...parseManifest(whole), storedAs };
}

function tooLarge(): BadManifest {
  return new BadManifest(`is over ${byteSize(LIMITS.manifestBytes)}`);
}

function damaged(how: string): BadManifest {
  return new BadManifest(`is damaged (${how})`);
}
