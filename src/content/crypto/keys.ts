import { hkdfSync, randomBytes } from 'node:crypto';
import { unique } from '../../base/collections.js';
import { BadInput, messageOf } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { quote } from '../../base/words.js';
import { loadAge } from './age.js';
import { identitiesIn } from './key-text.js';
import { SigningKey } from './signature.js';

/** The kinds that age's library encrypts for. Any other `age1name1…` needs a plugin. */
const SUPPORTED_RECIPIENT = /^age1((pq|tag|tagpq)1)?[^1]*$/;
const CLASSIC_RECIPIENT_LENGTH = 62;

export async function generateKey(): Promise<{ key: string; recipient: string; signer: string }> {
  const age = await loadAge();
  const key = await age.generateX25519Identity();
  return { key, recipient: await age.identityToRecipient(key), signer: new SigningKey(key).signer };
}

/** The user's age keys. The first encrypts, with the further recipients; all decrypt. No error repeats a key. */
export class Keyring {
  /** The public keys that files are encrypted for, sorted. */
  readonly recipients: string[];
  /** The public key of a write-only job, for which only the manifest is encrypted. */
  readonly writer: string | undefined;
  /** A secret that moves the cut points, so that the sizes of parts do not give known content away. */
  readonly seed: Buffer;
  /** One for each secret key. The first signs. */
  readonly signingKeys: SigningKey[];

  private constructor(
    /** The secret keys. Only a write-only job may have none. */
    readonly identities: string[],
    /** The public key of each. */
    readonly publicKeys: string[],
    furtherRecipients: readonly string[],
    readonly writeOnly: boolean,
  ) {
    const [first] = identities;
    this.recipients = unique([...(writeOnly ? [] : publicKeys.slice(0, 1)), ...furtherRecipients]).sort();
    this.writer = writeOnly ? publicKeys[0] : undefined;
    this.signingKeys = identities.map((identity) => new SigningKey(identity));
    this.seed =
      first === undefined
        ? randomBytes(32)
        : Buffer.from(hkdfSync('sha256', first, '', 'git-backup-rotator cut points', 32));
  }

  /** `key` holds secret keys, or names their files. */
  static async load(
    key: string | undefined,
    furtherRecipients: readonly string[] = [],
    { writeOnly = false } = {},
  ): Promise<Keyring> {
    const identities = key === undefined ? [] : identitiesIn(key);
    const publicKeys = await publicKeysOf(identities);
    await checkRecipients(furtherRecipients);
    return new Keyring(identities, publicKeys, furtherRecipients, writeOnly);
  }

  static loadIfGiven(key: string | undefined): Promise<Keyring | undefined> {
    return key === undefined ? Promise.resolve(undefined) : Keyring.load(key);
  }

  get manifestRecipients(): string[] {
    return this.writer === undefined ? this.recipients : [...this.recipients, this.writer];
  }
}

export function isWrongKey(error: unknown): boolean {
  return messageOf(error).startsWith('no identity matched');
}

export function isPostQuantum(recipient: string): boolean {
  return /^age1(tag)?pq1/.test(recipient);
}

async function publicKeysOf(identities: readonly string[]): Promise<string[]> {
  const age = await loadAge();
  const publicKeys: string[] = [];
  for (const [index, identity] of identities.entries()) {
    try {
      new age.Decrypter().addIdentity(identity);
      publicKeys.push(await age.identityToRecipient(identity));
    } catch {
      const which = identities.length > 1 ? `key ${index + 1} of ${identities.length}` : 'it';
      throw new BadInput(`${inputName('key')}: ${which} is mistyped or cut short. Copy it again, whole.`);
    }
  }
  return publicKeys;
}

async function checkRecipients(recipients: readonly string[]): Promise<void> {
  const encrypter = new (await loadAge()).Encrypter();
  for (const recipient of recipients) {
    try {
      encrypter.addRecipient(recipient);
    } catch {
      const needsPlugin =
        !SUPPORTED_RECIPIENT.test(recipient) && recipient.length !== CLASSIC_RECIPIENT_LENGTH;
      const complaint = needsPlugin
        ? `needs an age plugin, and plugins are not supported. Give a public key from "git backup-rotator keygen"`
        : 'is mistyped or cut short. Copy it again, whole';
      throw new BadInput(`${inputName('recipients')}: ${quote(recipient)} ${complaint}.`);
    }
  }
}
