import { BadInput } from '../../base/failure.js';
import { inputName, theInput } from '../../base/front-end.js';
import type { Previous } from '../../content/carry-over/previous.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { TakenPaths } from '../../content/format/layout.js';
import type { BlobWriter } from '../../content/store/blob-writer.js';
import { entriesOf } from '../../content/store/stored-files.js';
import { quotePath } from '../../git/plumbing/paths.js';
import { withDumpOptions } from '../../inputs/databases.js';
import { environmentWithout } from '../../inputs/environment.js';
import { commandItem } from '../../items/command/command-item.js';
import { databaseItem } from '../../items/databases/database-item.js';
import type { Listing } from '../../items/folder/list-folder.js';
import { type Item, type Runner, type StoredItem, storeItems } from '../../items/item.js';
import type { Session } from '../session.js';
import type { OwnKeyGuard } from './own-key.js';

/**
 * The files of `from-command` and `database`. Each is made once, however often the snapshot has to start over, unless
 * it took over a part that has turned out to be damaged.
 */
export class CommandOutputs {
  private first: { stored: StoredItem[]; base: Previous } | undefined;
  private readonly items: Item[];

  constructor(
    private readonly session: Session<'snapshot'>,
    keys: Keyring | undefined,
    { files, folders }: Listing,
    guard: OwnKeyGuard | undefined,
  ) {
    const { options, observer, scratch } = session;
    const { fromCommand, database, dumpOptions, timeout } = options;
    const runner: Runner = {
      observer,
      scratch,
      timeout,
      env: environmentWithout(options, keys?.identities),
      guard: (path, chunks) => guard?.checked(path, chunks) ?? chunks,
    };
    this.items = [
      ...fromCommand.map((command) => commandItem(runner, command)),
      ...withDumpOptions(database, dumpOptions).map((one) => databaseItem(runner, one, one.options)),
    ];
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

  async store(writer: BlobWriter, base: Previous): Promise<StoredItem[]> {
    if (this.first && !blobsOf(this.first.stored).some((id) => base.encrypted && base.damaged.has(id))) {
      await this.fetchReusedBlobs(this.first, base);
      return this.first.stored;
    }
    const stored = await storeItems(this.items, writer);
    this.first = { stored, base };
    return stored;
  }

  /** Parts that the previous backup had were not kept. If the backup that landed since lacks them, they must be sent. */
  private async fetchReusedBlobs(
    first: { stored: StoredItem[]; base: Previous },
    now: Previous,
  ): Promise<void> {
    const reused = new Set(first.base.entries.map(({ id }) => id));
    for (const { id } of now.entries) reused.delete(id);
    await this.session.repository.fetchBlobs(blobsOf(first.stored).filter((id) => reused.has(id)));
  }
}

function blobsOf(items: readonly StoredItem[]): string[] {
  return items.flatMap(({ files }) => files).flatMap((file) => entriesOf(file, false).map(({ id }) => id));
}

function refuseClash(input: string, files: readonly { path: string }[], taken: TakenPaths, by: string): void {
  const clash = files.find(({ path }) => !taken.isFree(path));
  if (clash) throw new BadInput(`${inputName(input)}: the name ${quotePath(clash.path)} is taken by ${by}`);
}
