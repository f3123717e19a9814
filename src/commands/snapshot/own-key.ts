import { createReadStream } from 'node:fs';
import { BadInput } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { ListedFile } from '../../content/store/open-file.js';
import { readablePath } from '../../git/plumbing/paths.js';

/** Keeps the job's key out of a plain backup. It goes by content, so it also finds a copy, a setting or an archive. */
export class OwnKeyGuard {
  private constructor(private readonly forms: readonly Buffer[]) {}

  /** Undefined where the backup is encrypted, or the job has no key. */
  static ifNeeded(unused: Keyring | undefined): OwnKeyGuard | undefined {
    const forms = unused?.identities.flatMap((key) => [
      Buffer.from(key),
      Buffer.from(key.toLowerCase()),
      Buffer.from(key, 'utf16le'),
    ]);
    return forms && new OwnKeyGuard(forms);
  }

  async checkFiles(files: readonly ListedFile[]): Promise<void> {
    for (const { path, place } of files.filter(({ stats }) => stats.isFile())) {
      const look = this.lookerAt(path);
      try {
        for await (const chunk of createReadStream(place)) look(chunk as Buffer);
      } catch (error) {
        // A file that cannot be read is reported when it is stored.
        if (error instanceof BadInput) throw error;
      }
    }
  }

  async *checked(path: string, chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
    const look = this.lookerAt(path);
    for await (const chunk of chunks) {
      look(chunk);
      yield chunk;
    }
  }

  private lookerAt(path: string): (chunk: Buffer) => void {
    const longest = Math.max(...this.forms.map(({ length }) => length));
    let tail = Buffer.alloc(0);
    return (chunk) => {
      const bytes = Buffer.concat([tail, chunk]);
      tail = bytes.subarray(-longest);
      if (!this.forms.some((form) => bytes.includes(form))) return;
      throw new BadInput(
        `This job's key is in ${readablePath(path)}, and a plain backup would give it to all who can read the repository. ` +
          `Keep the key apart from what is stored, or leave its file out, as with ${theInput('exclude')}.`,
      );
    };
  }
}
