import type { TreeEntry } from '../../git/plumbing/trees.js';
import type { Keyring } from '../crypto/keys.js';
import type { BackupFile } from '../format/join-parts.js';
import type { Manifest } from '../format/manifest.js';

export interface StorageOptions {
  splitOver: number;
  /** Set where files are to be encrypted. */
  keys: Keyring | undefined;
  /** Whether to take nothing over from the backup before. */
  resend: boolean;
}

/** The backup before this one. What it has is neither compressed nor sent again. */
export interface Base {
  entries: readonly TreeEntry[];
  manifest: Manifest | undefined;
  /** The files under the user's own names. Without a manifest, a split or encrypted file has only its name and a `damage`. */
  files: BackupFile[];
  /** That of the snapshot which stored them. */
  time: number;
  /** A hash of all that `forget` has removed from this source, if anything. */
  forgets: string | undefined;
  /** Whether it is such a backup, which has come back. */
  isForgotten: boolean;
  /** Entries that must keep their place. Another file of such a name is stored as parts, beside the entry. */
  fixed: readonly TreeEntry[];
  /** Blobs that are damaged on the host. It would keep its own copy of each, even if it were sent a sound one. */
  damaged: ReadonlySet<string>;
}

/** Whether a backup is encrypted for just these keys, or is plain where there are none. Only then can its parts stay. */
export function hasSameRecipients(manifest: Manifest | undefined, keys: Keyring | undefined): boolean {
  return manifest?.recipients.join() === (keys?.recipients ?? []).join();
}
