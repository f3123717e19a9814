import { isDefined } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { AGE_KEY } from '../../base/secrets.js';
import { outputOf } from '../../content/commands/run-command.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { TakenPaths } from '../../content/format/layout.js';
import type { BlobWriter } from '../../content/store/blob-writer.js';
import type { Listing } from '../../content/store/list-folder.js';
import type { Base } from '../../content/store/storage.js';
import { entriesOf, type StoredFile } from '../../content/store/stored-files.js';
import { MODE, quotePath, readablePath } from '../../git/trees.js';
import type { Session } from '../../session/session.js';

/** The files of `from-command`. Each command runs once, however often the snapshot has to start over. */
export class CommandOutputs {
  private first: { files: StoredFile[]; base: Base } | undefined;

  constructor(
    private readonly session: Session<'snapshot'>,
    private readonly keys: Keyring | undefined,
    { files, folders }: Listing,
  ) {
    const taken = new TakenPaths(
      files.map(({ path }) => path),
      folders.map(({ path }) => path),
    );
    const clash = session.options.fromCommand.find(({ path }) => !taken.isFree(path));
    if (!clash) return;
    throw new BadInput(
      `${inputName('from-command')}: the name ${quotePath(clash.path)} is taken by something in the folder. Use another name, or exclude that file or folder.`,
    );
  }

  async store(writer: BlobWriter, base: Base): Promise<StoredFile[]> {
    if (this.first) await this.fetchReusedBlobs(this.first, base);
    this.first ??= { files: await this.run(writer), base };
    return this.first.files;
  }

  private async run(writer: BlobWriter): Promise<StoredFile[]> {
    const { options, observer } = this.session;
    const keys = [...(options.key?.match(AGE_KEY) ?? []), ...(this.keys?.identities ?? [])];
    const secrets = [options.token, options.sshKey, ...keys].filter(isDefined);
    const files: StoredFile[] = [];
    for (const command of options.fromCommand) {
      observer.progress(`Running the command for ${readablePath(command.path)}`);
      const output = outputOf(command, secrets, observer);
      files.push(await writer.storeStream({ path: command.path, mode: MODE.file }, output));
    }
    return files;
  }

  /** Parts that the previous backup had were not kept. If the backup that landed since lacks them, they must be sent. */
  private async fetchReusedBlobs(first: { files: StoredFile[]; base: Base }, now: Base): Promise<void> {
    const reused = new Set(first.base.entries.map(({ id }) => id));
    for (const { id } of now.entries) reused.delete(id);
    const ids = first.files.flatMap((file) => entriesOf(file, false)).map(({ id }) => id);
    await this.session.repository.fetchBlobs(ids.filter((id) => reused.has(id)));
  }
}
