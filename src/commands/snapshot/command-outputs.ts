import { isDefined } from '../../base/collections.js';
import { BadInput, Failure } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import { AGE_KEY } from '../../base/secrets.js';
import { byteSize } from '../../base/words.js';
import { outputOf } from '../../content/commands/program.js';
import { inShell } from '../../content/commands/shell.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { TakenPaths } from '../../content/format/layout.js';
import type { BlobWriter } from '../../content/store/blob-writer.js';
import type { Listing } from '../../content/store/list-folder.js';
import type { Base } from '../../content/store/storage.js';
import { entriesOf, type StoredFile } from '../../content/store/stored-files.js';
import { MODE, quotePath, readablePath } from '../../git/trees.js';
import { environmentWithout } from '../../inputs/environment.js';
import type { DumpCommand } from '../../inputs/from-command.js';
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
      const output = run(command, environmentWithout(secrets), observer);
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

/** A command's standard output. The stream fails at its end unless the command succeeded and printed something. */
async function* run(
  { path, script }: DumpCommand,
  env: NodeJS.ProcessEnv,
  observer: Observer,
): AsyncGenerator<Buffer> {
  const name = readablePath(path);
  const missed = script.match(/\w+/g)?.find((word) => process.env[word] && !(word in env));
  if (missed !== undefined) {
    observer.warn(
      `The command for ${name} does not get ${missed}, since that holds this tool's token or key. Give it a secret of its own, under another name.`,
    );
  }
  const { fault, said, bytes } = yield* outputOf(inShell(script, env), (line) => {
    observer.progress(`${name}: ${line}`);
  });
  if (fault !== undefined || bytes === 0) {
    const what = fault === undefined ? 'gave no output' : `${fault}, after ${byteSize(bytes)} of output`;
    const wayOut =
      fault === undefined ? 'It must write the file to standard output.' : 'Fix the command, and run again.';
    throw new Failure(
      `The command for ${name} ${what}${said && ` (${said})`}, so no backup was made. ${wayOut}`,
    );
  }
  if (said) observer.notice(`The command for ${name} said: ${said}`);
}
