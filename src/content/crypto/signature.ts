import {
  createHash,
  createPrivateKey,
  createPublicKey,
  hkdfSync,
  type KeyObject,
  sign,
  verify,
} from 'node:crypto';
import { getOrCreate } from '../../base/collections.js';

// Signatures are Ed25519, in the format of OpenSSH's PROTOCOL.sshsig, so that `ssh-keygen -Y verify` checks them.

const TYPE = 'ssh-ed25519';
const NAMESPACE = 'git-backup-rotator';
const MAGIC = Buffer.from('SSHSIG');
const VERSION = Buffer.of(0, 0, 0, 1);
/** What PKCS #8 has before the 32 bytes of an Ed25519 key. */
const PRIVATE_KEY_START = Buffer.from('302e020100300506032b657004220420', 'hex');
const BYTES = { key: 32, signature: 64 };
const publicKeys = new Map<string, KeyObject>();

/** A signer is its public key, as a line of OpenSSH. */
export const SIGNER = /ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI[A-P][A-Za-z0-9+/]{42}(?![A-Za-z0-9+/])/;

/** The signing key that belongs to an age key. */
export class SigningKey {
  readonly signer: string;
  private readonly key: KeyObject;

  constructor(identity: string) {
    const seed = Buffer.from(hkdfSync('sha256', identity, '', 'git-backup-rotator signing key', BYTES.key));
    this.key = createPrivateKey({
      key: Buffer.concat([PRIVATE_KEY_START, seed]),
      format: 'der',
      type: 'pkcs8',
    });
    const raw = createPublicKey(this.key).export({ format: 'der', type: 'spki' }).subarray(-BYTES.key);
    this.signer = `${TYPE} ${fields(TYPE, raw).toString('base64')}`;
  }

  /** Signs the text that has this SHA-512. Both are in base64. */
  sign(digest: string): string {
    return wrapped(this.signer, sign(null, toSign(digest), this.key));
  }

  /** Says that another key has taken over from this one. */
  vouchFor(successor: string): string {
    return this.sign(digestOfSuccessor(successor));
  }
}

export function isSignedBy(signer: string, signature: string, digest: string): boolean {
  const raw = Buffer.from(signature, 'base64').subarray(-BYTES.signature);
  if (SIGNER.exec(signer)?.[0] !== signer || wrapped(signer, raw) !== signature) return false;
  const key = getOrCreate(publicKeys, signer, () => {
    const x = bytesOf(signer).subarray(-BYTES.key).toString('base64url');
    return createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
  });
  return verify(null, toSign(digest), key, raw);
}

export function vouches({ from, to, signature }: { from: string; to: string; signature: string }): boolean {
  return isSignedBy(from, signature, digestOfSuccessor(to));
}

function digestOfSuccessor(signer: string): string {
  return createHash('sha512').update(`successor ${signer}\n`).digest('base64');
}

function toSign(digest: string): Buffer {
  return Buffer.concat([MAGIC, fields(NAMESPACE, '', 'sha512', Buffer.from(digest, 'base64'))]);
}

function wrapped(signer: string, raw: Buffer): string {
  return Buffer.concat([
    MAGIC,
    VERSION,
    fields(bytesOf(signer), NAMESPACE, '', 'sha512', fields(TYPE, raw)),
  ]).toString('base64');
}

function bytesOf(signer: string): Buffer {
  return Buffer.from(signer.slice(TYPE.length + 1), 'base64');
}

/** SSH's strings, each after its length. */
function fields(...values: (string | Buffer)[]): Buffer {
  return Buffer.concat(
    values.flatMap((value) => {
      const length = Buffer.alloc(4);
      length.writeUInt32BE(value.length);
      return [length, Buffer.from(value)];
    }),
  );
}
