import { isDefined } from '../../base/collections.js';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { TakenPaths } from '../../content/format/layout.js';
import type { Base, BlobWriter } from '../../content/store/blob-writer.js';
import type { Listing } from '../../content/store/list-folder.js';
import { entriesOf, type StoredFile } from '../../content/store/stored-files.js';
import { MODE, quotePath, readablePath } from '../../git/trees.js';
import type { Session } from '../../session/session.js';
import { outputOf } from './run-command.js';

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
      `${inputName('from-command')}: the name ${quotePath(clash.path)} is taken by something in the folder. Use another name, or exclude that.`,
    );
  }

  async store(writer: BlobWriter, base: Base): Promise<StoredFile[]> {
    if (this.first) await this.fetchLentBlobs(this.first, base);
    this.first ??= { files: await this.run(writer), base };
    return this.first.files;
  }

  private async run(writer: BlobWriter): Promise<StoredFile[]> {
    const { options, observer } = this.session;
    const identities = this.keys?.identities ?? [];
    const secrets = [options.token, options.sshKey, options.key?.trim(), ...identities].filter(isDefined);
    const files: StoredFile[] = [];
    for (const command of options.fromCommand) {
      observer.progress(`Running the command for ${readablePath(command.path)}`);
      const output = outputOf(command, secrets, observer);
      files.push(await writer.storeStream({ path: command.path, mode: MODE.file }, output));
    }
    return files;
  }

  /** The output was not kept where the backup before had it. If another backup has landed since, it may be sent. */
  private async fetchLentBlobs(first: { files: StoredFile[]; base: Base }, now: Base): Promise<void> {
    const lent = new Set(first.base.entries.map(({ id }) => id));
    for (const { id } of now.entries) lent.delete(id);
    const ids = first.files.flatMap((file) => entriesOf(file, false)).map(({ id }) => id);
    await this.session.repository.fetchBlobs(ids.filter((id) => lent.has(id)));
  }
}
