import { sumOf } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { count, figure, listOf, quote } from '../../base/words.js';
import { FileVersion } from '../../content/compare/file-version.js';
import { readRanges } from '../../content/compare/read-ranges.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { itemsOfBackup } from '../../content/format/manifest.js';
import { exportFiles } from '../../content/read/export-files.js';
import { streamOf } from '../../content/read/streams.js';
import { readablePath } from '../../git/plumbing/paths.js';
import { isRegularFile } from '../../git/plumbing/trees.js';
import { environmentWithout } from '../../inputs/environment.js';
import { Clients } from '../../items/databases/clients.js';
import type { DumpFile, Load, ReadDump } from '../../items/databases/engine.js';
import type { LoadSummary } from '../../report/results/common.js';
import type { ByteRange, Table } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';
import type { OpenedBackup } from './opened-backup.js';

export const DUMP_NAME = /\.(sql|sqlite3?|db|dump|pgdump)(\.gz)?$/i;

export function clientsFor(
  { options, scratch, observer }: Session<'restore'> | Session<'verify'> | Session<'snapshot'>,
  keys: Keyring | undefined,
  cwd?: string,
): Clients {
  return new Clients({ env: environmentWithout(options, keys?.identities), scratch, observer }, cwd);
}

/** A file of a backup as a load reads it. */
export class StoredDump implements DumpFile {
  readonly name: string;
  readonly tables: readonly Table[] | undefined;
  readonly read: ReadDump;
  /** Known once it has been read to its end. */
  bytes = 0;

  constructor(
    private readonly session: Session,
    private readonly backup: OpenedBackup,
    private readonly file: BackupFile,
    private readonly keys: Keyring | undefined,
  ) {
    this.name = readablePath(file.path);
    this.tables = itemsOfBackup(backup.backup, backup.manifest)?.find(({ name }) => name === file.path)
      ?.database?.tables;
    this.read = this.readerOf(file);
  }

  beside(ending: string): ReadDump | undefined {
    const file = this.backup.all.find(({ path }) => path === this.file.path + ending);
    return file && isRegularFile(file) ? this.readerOf(file) : undefined;
  }

  within(ranges: readonly ByteRange[]): ReadDump | undefined {
    const version = new FileVersion(this.session, this.keys, this.backup.line, this.file);
    return version.isSplit ? () => readRanges(version, ranges) : undefined;
  }

  private readerOf(file: BackupFile): ReadDump {
    const { session, backup, keys } = this;
    return ({ isCheck } = { isCheck: session.options.dryRun }) =>
      streamOf(async (target) => {
        const exported = await exportFiles(
          session,
          { line: backup.line, keys, files: [file], isWhole: false, isCheck },
          target,
        );
        if (exported.files === 0) throw new Failure(`${readablePath(file.path)} could not be read.`);
        if (file === this.file) this.bytes = exported.bytes;
      });
  }
}

/** Loads a dump, and compares each table's rows with those that were counted in it. */
export async function loadAndCount(
  load: Load,
  dump: StoredDump,
): Promise<{ loaded: LoadSummary; caveats: string[]; problems: string[] }> {
  const { tables, counted, caveats, failures } = await load.run(dump);
  const arrived = new Map(counted.map(({ name, rows }) => [name, rows]));
  const wrong = (dump.tables ?? [])
    .filter(({ name, rows }) => arrived.get(name) !== rows)
    .map(({ name, rows }) => `${quote(name)} has ${figure(arrived.get(name) ?? 0)} of ${count(rows, 'row')}`);
  const problems = [
    ...failures.map((failure) => `${dump.name} was loaded without ${failure}`),
    ...(wrong.length > 0
      ? [`The rows differ from those that were counted in ${dump.name}: ${listOf(wrong, 5)}.`]
      : []),
  ];
  const rows = dump.tables ? sumOf(counted, (table) => table.rows) : null;
  return { loaded: { file: dump.name, tables, rows }, caveats, problems };
}
