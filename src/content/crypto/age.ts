import type { webcrypto } from 'node:crypto';
import { promisify } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { gunzip, gunzipSync, gzip, gzipSync } from 'node:zlib';
import type * as Age from 'age-encryption';
import { getOrCreate } from '../../base/collections.js';

// Encrypted content is gzip inside age, so that `age -d | gunzip` reads it.

/** Content to encrypt or decrypt in one piece. It is plain data, so that it can be sent to a worker thread. */
export type AgeTask =
  | { recipients: readonly string[]; bytes: Uint8Array }
  | { identities: readonly string[]; bytes: Uint8Array; most: number };

/** A host cannot compress it further, so a little more effort than for plain parts pays. */
export const GZIP_LEVEL = 3;
/** Below this, a trip to zlib's threads costs more than the work. */
const WORTH_A_THREAD = 32 * 1024;
const LARGEST_OUTPUT_STEP = 4 * 2 ** 20;
const [gzipAside, gunzipAside] = [promisify(gzip), promisify(gunzip)];
const nothing = (): undefined => undefined;
/** Tasks run a few at a time. With many, age's streams live long enough to cost the garbage collector time and memory. */
const lanes = Array.from({ length: 4 }, () => Promise.resolve());
const encrypters = new Map<string, Promise<Age.Encrypter>>();
const decrypters = new Map<string, Promise<Age.Decrypter>>();

/** Loaded on demand: it is slow to start, and most runs need no key. */
export async function loadAge(): Promise<typeof Age> {
  const { age } = await import('./age-library.js');
  // age makes much short-lived garbage, and V8 would answer with heaps several times the size of what is in use.
  // An action cannot pass flags to Node at its start.
  for (const flag of ['--semi-space-growth-factor=1', '--heap-growing-percent=25']) setFlagsFromString(flag);
  return age;
}

/** Runs age on the calling thread. A decryption fails where it gives more than `most` bytes. */
export function runAgeTask(task: AgeTask): Promise<Buffer> {
  const result = (lanes.shift() ?? Promise.resolve()).then(() => run(task));
  lanes.push(result.then(nothing, nothing));
  return result;
}

async function run(task: AgeTask): Promise<Buffer> {
  const { bytes } = task;
  // With a `chunkSize` that holds all its output, zlib works in one step.
  if ('recipients' in task) {
    const options = { level: GZIP_LEVEL, chunkSize: bytes.length + (bytes.length >> 10) + 128 };
    const zipped = bytes.length < WORTH_A_THREAD ? gzipSync(bytes, options) : await gzipAside(bytes, options);
    return readAll(await (await encrypterFor(task.recipients)).encrypt(streamOf(zipped)));
  }
  const { identities, most } = task;
  const options = { maxOutputLength: Math.max(1, most), chunkSize: Math.min(most, LARGEST_OUTPUT_STEP) + 64 };
  const zipped = await readAll(await (await decrypterFor(identities)).decrypt(streamOf(bytes)));
  return most < WORTH_A_THREAD ? gunzipSync(zipped, options) : gunzipAside(zipped, options);
}

export function encrypterFor(recipients: readonly string[]): Promise<Age.Encrypter> {
  return getOrCreate(encrypters, recipients.join(), async () => {
    // age would accept an empty list, and write a file that nobody can open.
    if (recipients.length === 0) throw new Error('There is no recipient to encrypt for');
    const encrypter = new (await loadAge()).Encrypter();
    for (const recipient of recipients) encrypter.addRecipient(recipient);
    return encrypter;
  });
}

export function decrypterFor(identities: readonly string[]): Promise<Age.Decrypter> {
  return getOrCreate(decrypters, identities.join(), async () => {
    const decrypter = new (await loadAge()).Decrypter();
    for (const identity of identities) decrypter.addIdentity(await importIdentity(identity));
    return decrypter;
  });
}

/** Given a classic key as text, age imports it again for each file. */
async function importIdentity(identity: string): Promise<webcrypto.CryptoKey | string> {
  if (!identity.startsWith('AGE-SECRET-KEY-1')) return identity;
  const { age, bech32 } = await import('./age-library.js');
  const encoded = (key: string): string => Buffer.from(bech32.decodeToBytes(key).bytes).toString('base64url');
  const [d, x] = [encoded(identity), encoded(await age.identityToRecipient(identity))];
  return crypto.subtle.importKey('jwk', { kty: 'OKP', crv: 'X25519', d, x }, 'X25519', false, ['deriveBits']);
}

/** Given bytes instead of a stream, age collects its output with `Response`, which loads all of fetch. */
function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
}

async function readAll(stream: ReadableStream<Uint8Array>): Promise<Buffer> {
  const [reader, chunks] = [stream.getReader(), [] as Uint8Array[]];
  for (let next; !(next = await reader.read()).done;) chunks.push(next.value);
  return Buffer.concat(chunks);
}
