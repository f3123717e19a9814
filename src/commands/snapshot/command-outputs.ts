import { BadInput } from '../../base/failure.js';
import { inputName, theInput } from '../../base/front-end.js';
import type { Previous } from '../../content/carry-over/previous.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { TakenPaths } from '../../content/format/layout.js';
import type { BlobWriter } from '../../content/store/blob-writer.js';
import type { Listing } from '../../items/folder/list-folder.js';
import { entriesOf, type StoredFile } from '../../content/store/stored-files.js';
import { Clients } from '../../items/databases/clients.js';
import { quotePath, readablePath } from '../../git/plumbing/paths.js';
import { MODE } from '../../git/plumbing/trees.js';
import { withDumpOptions } from '../../inputs/databases.js';
import { environmentWithout } from '../../inputs/environment.js';
import type { Session } from '../session.js';
import type { OwnKeyGuard } from './own-key.js';
import { runCommand } from '../../items/command/run-command.js';

/** The files of `from-command` and `database`. Each is made once, however often the snapshot has to start over. */
export class CommandOutputs {
  private first: { files: StoredFile[]; base: Previous } | undefined;
  private readonly databases: ReturnType<typeof withDumpOptions>;

  constructor(
    private readonly session: Session<'snapshot'>,
    private readonly keys: Keyring | undefined,
    { files, folders }: Listing,
    private readonly guard: OwnKeyGuard | undefined,
  ) {
    const { fromCommand, database, dumpOptions } = session.options;
    this.databases = withDumpOptions(database, dumpOptions);
    const inFolder = new TakenPaths(
      files.map(({ path }) => path),
      folders.map(({ path }) => path),
    );
    const ofCommands = new TakenPaths(fromCommand.map(({ path }) => path));
    const byFolder = 'something in the folder. Use another name, or exclude that file or folder.';
    refuseClash('from-command', fromCommand, inFolder, byFolder);
    refuseClash('database', database, inFolder, byFolder);
    refuseClash('database', database, ofCommands, `a file of ${theInput('from-command')}. Use another name.`);
  }

  async store(writer: BlobWriter, base: Previous): Promise<StoredFile[]> {
    if (this.first) await this.fetchReusedBlobs(this.first, base);
    this.first ??= { files: await this.run(writer), base };
    return this.first.files;
  }

  private async run(writer: BlobWriter): Promise<StoredFile[]> {
    const { options, observer, scratch } = this.session;
    const env = environmentWithout(options, this.keys?.identities);
    const files: StoredFile[] = [];
    const store = (path: string, chunks: AsyncGenerator<Buffer>): Promise<StoredFile> =>
      writer.storeStream({ path, mode: MODE.file }, this.guard?.checked(path, chunks) ?? chunks);
    for (const command of options.fromCommand) {
      observer.progress(`Running the command for ${readablePath(command.path)}`);
      files.push(await store(command.path, runCommand(this.session, command, env)));
    }
    for (const { path, database, cwd, options: further } of this.databases) {
      const name = readablePath(path);
      observer.progress(`Dumping ${database.label}`);
      const clients = new Clients(
        env,
        scratch.folder,
        (said) => {
          observer.notice(`The client for ${name} said: ${said}`);
        },
        cwd,
      );
      const dump = await database.prepareDump(clients, further);
      files.push(await store(path, dump.chunks()));
      for (const lack of dump.lacks) observer.alarm(`The dump ${name} ${lack}`);
    }
    return files;
  }

  /** Parts that the previous backup had were not kept. If the backup that landed since lacks them, they must be sent. */
  private async fetchReusedBlobs(
    first: { files: StoredFile[]; base: Previous },
    now: Previous,
  ): Promise<void> {
    const reused = new Set(first.base.entries.map(({ id }) => id));
    for (const { id } of now.entries) reused.delete(id);
    const ids = first.files.flatMap((file) => entriesOf(file, false)).map(({ id }) => id);
    await this.session.repository.fetchBlobs(ids.filter((id) => reused.has(id)));
  }
}

function refuseClash(input: string, files: readonly { path: string }[], taken: TakenPaths, by: string): void {
  const clash = files.find(({ path }) => !taken.isFree(path));
  if (clash) throw new BadInput(`${inputName(input)}: the name ${quotePath(clash.path)} is taken by ${by}`);
}
