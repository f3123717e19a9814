import { BadInput } from '../../base/failure.js';
import { ifStrayWord, inputName } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { itemsOfBackup } from '../../content/format/manifest.js';
import { isEncrypted } from '../../content/format/snapshot-tree.js';
import { type Contents, readListing } from '../../content/read/contents.js';
import { hintFor, type Selection } from '../../content/read/selection.js';
import { quotePath, readablePath } from '../../git/plumbing/paths.js';
import { listTree } from '../../git/plumbing/trees.js';
import { groupByItem } from '../../rules/alarms/verdict.js';
import type { Catalog, CatalogEntry } from '../../rules/history/catalog.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import type { ItemFacts } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';
import { warnIfEarlierWereEncrypted } from './caveats.js';

/** A backup's list of files, narrowed to those that were asked for. */
export interface OpenedBackup extends Contents {
  backup: Commit;
  title: string;
  /** The backups of the set, oldest first, up to this one. */
  line: Commit[];
  /** Every file, asked for or not. */
  all: BackupFile[];
  encrypted: boolean;
}

/** Reads the tree and the manifest, and no file. With `readContents`, it also makes sure that the keys could. */
export async function openBackup(
  session: Session,
  { catalog, selection, keys }: { catalog: Catalog; selection: Selection; keys: Keyring | undefined },
  entry: CatalogEntry,
  read = readListing,
): Promise<OpenedBackup> {
  const { backup } = entry;
  const line = catalog.entries.slice(0, catalog.entries.indexOf(entry) + 1).map((each) => each.backup);
  const title = `backup ${nameOf(backup, session.options.clock)}`;
  const entries = await listTree(session.scratch.git, backup.tree, { recursive: true });
  const contents = await read(session, { backup, entries, title }, keys);
  const encrypted = isEncrypted(backup, entries);
  if (!encrypted) await warnIfEarlierWereEncrypted(session, line.slice(0, -1));
  const files = contents.files.filter(({ path }) => selection.has(path));
  const skipped = contents.skipped.filter(({ path }) => selection.touches(path));
  return { ...contents, backup, title, line, encrypted, all: contents.files, files, skipped };
}

/** For a command that reads no file, and so would not come across the damage by itself. */
export function reportDamage({ observer }: Session, { files, title }: OpenedBackup): void {
  for (const { path, damage } of files) {
    if (damage === undefined) continue;
    observer.problem(
      `${readablePath(path)} is damaged in ${title}: ${damage}. Use another backup, or a mirror.`,
    );
  }
}

/** A misspelt name must not pass for a file that is unchanged. */
export function refuseUnknownNames(selection: Selection, backups: readonly OpenedBackup[]): void {
  const [missing] = selection.missingFrom(
    backups.flatMap(({ all, skipped, manifest }) => [...all, ...skipped, ...(manifest?.metadata ?? [])]),
  );
  if (missing === undefined) return;
  const hint =
    hintFor(
      missing,
      backups.flatMap(({ all }) => all),
    ) || ` Give its path from the top of the backup.${ifStrayWord()}`;
  throw new BadInput(
    `${inputName('files')}: there is no ${quotePath(missing)} in ${listOf(backups.map(({ title }) => title))}.${hint}`,
  );
}

/** The items that have a file that was asked for, or no file at all. None where the backup does not record them. */
export function itemsAskedFor({ backup, manifest, files }: OpenedBackup): ItemFacts[] {
  const items = itemsOfBackup(backup, manifest) ?? [];
  const asked = groupByItem(files, items);
  return items.filter((item) => asked.has(item.name) || item.files === 0);
}
