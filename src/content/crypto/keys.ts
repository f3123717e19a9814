import { hkdfSync } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { unique } from '../../base/collections.js';
import { BadInput, errorCode, messageOf } from '../../base/failure.js';
import { quote } from '../../base/words.js';
import { decodeText, meaningfulLines, unquote } from '../../policy/text-lines.js';
import { loadAge } from './encryption.js';

const IDENTITY = /^AGE-SECRET-KEY-/i;
const LONGEST_KEY_FILE = 1024 * 1024;
const FORM = 'A key starts with AGE-SECRET-KEY-1; "git-backup-rotator keygen" makes one.';

export async function generateKey(): Promise<{ key: string; recipient: string }> {
  const age = await loadAge();
  const key = await age.generateX25519Identity();
  return { key, recipient: await age.identityToRecipient(key) };
}

/** The user's age keys. The first encrypts, with the further recipients; all decrypt. No error repeats a key. */
export class Keyring {
  private constructor(
    /** The secret keys. */
    readonly identities: string[],
    /** The public keys that it encrypts for, sorted. */
    readonly recipients: string[],
    /** A secret for the cut points, so that the sizes of parts do not give known content away. */
    readonly seed: Buffer,
  ) {}

  /** `key` holds identities or names their files. */
  static async load(key: string, furtherRecipients: readonly string[] = []): Promise<Keyring> {
    const age = await loadAge();
    const [encrypter, decrypter] = [new age.Encrypter(), new age.Decrypter()];
    const identities = identitiesIn(key);
    for (const [index, identity] of identities.entries()) {
      try {
        decrypter.addIdentity(identity);
      } catch {
        const which = identities.length > 1 ? `key ${index + 1} of ${identities.length}` : 'it';
        throw new BadInput(`key: ${which} is mistyped or cut short. Copy it again, whole.`);
      }
    }
    const [first] = identities;
    if (first === undefined) throw new BadInput(`key: it holds no age key. ${FORM}`);
    const recipients = unique([await age.identityToRecipient(first), ...furtherRecipients]).sort();
    for (const recipient of recipients) {
      try {
        encrypter.addRecipient(recipient);
      } catch {
        throw new BadInput(`recipients: ${quote(recipient)} is mistyped or cut short. Copy it again, whole.`);
      }
    }
    const seed = Buffer.from(hkdfSync('sha256', first, '', 'git-backup-rotator cut points', 32));
    return new Keyring(identities, recipients, seed);
  }

  static loadIfGiven(key: string | undefined): Promise<Keyring | undefined> {
    return key === undefined ? Promise.resolve(undefined) : Keyring.load(key);
  }
}

export function isWrongKey(error: unknown): boolean {
  return messageOf(error).startsWith('no identity matched');
}

function linesOf(text: string): string[] {
  return meaningfulLines('key', text).map((line) => unquote(line.text.replace(/^- /, '')));
}

function identitiesIn(key: string): string[] {
  const lines = linesOf(key).flatMap((line) => (IDENTITY.test(line) ? [line] : linesOf(readKeyFile(line))));
  const words = lines.flatMap((line) => line.split(/[ ,;]+/)).filter(Boolean);
  if (words.every((word) => IDENTITY.test(word))) return words.map((word) => word.toUpperCase());
  throw new BadInput(`key: it holds something that is no age key. ${FORM}`);
}

function readKeyFile(path: string): string {
  try {
    // A pipe, as from `--key <(pass show backups)`, has no size.
    if (statSync(path).size <= LONGEST_KEY_FILE) return decodeText(readFileSync(path));
  } catch (error) {
    if (errorCode(error) === 'EACCES') {
      throw new BadInput('key: its file may not be read. Check the permissions.');
    }
  }
  const what = path.startsWith('age1')
    ? 'a public key, which belongs in recipients'
    : 'neither an age key nor the path of one';
  throw new BadInput(`key: it is ${what}. ${FORM}`);
}
