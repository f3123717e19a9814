import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { BadInput, Failure } from '../../base/failure.js';
import { inputName, theInput } from '../../base/front-end.js';
import { LIMITS } from '../../base/limits.js';
import { isWithin } from '../../base/user-paths.js';
import { listOf } from '../../base/words.js';
import type { Previous } from '../../content/carry-over/previous.js';
import { isInOwnFolder, MANIFEST, OWN_FOLDER, PARTS } from '../../content/format/layout.js';
import { parseManifest } from '../../content/format/parse-manifest.js';
import { matcherOf } from '../../content/format/patterns.js';
import { diskPath, finderOfEnclosing, rawPath, readablePath } from '../../git/plumbing/paths.js';
import { gitFolderOf } from '../../git/repository/on-disk.js';
import { refuseIdlePatterns } from '../../items/folder/idle-patterns.js';
import { emptyListing, listFolder, type Listing } from '../../items/folder/list-folder.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';

/** Lists what `path` names. Faults in the folder are found before the repository is read. */
export function listInput(session: Session<'snapshot'>): Listing {
  const { options, observer, repository, mirrors } = session;
  const { path, exclude } = options;
  if (path === undefined) {
    if (outputPaths(options).length > 0) return withoutFolder(exclude, emptyListing());
    throw new BadInput(
      `snapshot needs something to store: the path of a folder, ${theInput('database')} or ${theInput('from-command')}.`,
    );
  }
  const gitFolders = [repository, ...mirrors].flatMap(({ url, label }) => gitFolderOf(url ?? label) ?? []);
  const around = existsSync(path) && gitFolders.find((folder) => isSameFolder(folder, path));
  if (around) {
    throw new BadInput(
      `${path} is the repository that the backup goes to. Name the folder that holds the files to store.`,
    );
  }
  const repositories = gitFolders.map((folder) => statSync(folder));
  const listing = listFolder(path, { isExcluded: matcherOf(exclude), repositories }, observer);
  if (listing.folders.length === 0) return withoutFolder(exclude, listing);
  refuseIdlePatterns(path, exclude, listing);
  refuseSkipped(session, listing.unreadable);
  const lacks = requireFiles(session, listing.files, listing.unreadable);
  return withoutOwnManifest(path, { ...listing, lacks });
}

/** Whoever excludes `sessions` from a dump or an archive believes that it stays out. */
function withoutFolder(exclude: readonly string[], listing: Listing): Listing {
  if (exclude.every((line) => line.startsWith('#'))) return listing;
  throw new BadInput(
    `${inputName('exclude')}: it leaves out only files of a folder, and this run stores no folder. Take it out. To leave out a table, use ${theInput('dump-options')}.`,
  );
}

/**
 * A clone of the backups has the last one's manifest, and the parts of its large files. The new backup writes its own.
 * They stay if the folder lacks such a file, since nothing could put it together without them.
 */
function withoutOwnManifest(top: string, listing: Listing): Listing {
  const file = listing.files.find(({ path }) => path === MANIFEST);
  if (!file || file.stats.size > LIMITS.manifestBytes || !existsSync(join(top, '.git'))) return listing;
  try {
    const split = parseManifest(readFileSync(file.place)).files.map(({ path }) => path);
    if (!split.every((path) => existsSync(diskPath(top, path)))) return listing;
    const isAlone = listing.files.filter(({ path }) => isInOwnFolder(path)).length === 1;
    return isAlone ? without(listing, [OWN_FOLDER, ...split.map((path) => path + PARTS)]) : listing;
  } catch {
    // Then it is the user's own file.
    return listing;
  }
}

/** The files that come from no folder. */
export function outputPaths({ fromCommand, database }: Session<'snapshot'>['options']): string[] {
  return [...fromCommand, ...database].map(({ path }) => path);
}

function isSameFolder(a: string, b: string): boolean {
  return statSync(b).isDirectory() && realpathSync(a) === realpathSync(b);
}

/** The source's checkout, if that is the folder being stored. */
export function storedCheckout(
  { repository, options }: Session<'snapshot'>,
  source: string,
): string | undefined {
  const checkout = repository.checkoutOf(source);
  if (checkout === undefined || options.path === undefined || !existsSync(checkout)) return undefined;
  return isSameFolder(checkout, options.path) ? checkout : undefined;
}

/** A checkout of the source follows each backup. Inside the folder, it would bring each backup into the next. */
export function withoutCheckout(session: Session<'snapshot'>, source: string, listing: Listing): Listing {
  const { repository, options, observer } = session;
  const checkout = repository.checkoutOf(source);
  if (checkout === undefined || options.path === undefined || !existsSync(checkout)) return listing;
  const [top, inner] = [realpathSync(options.path), realpathSync(checkout)];
  if (top === inner || !isWithin(top, inner)) return listing;
  const path = rawPath(relative(top, inner).replaceAll(sep, '/'));
  const rest = without(listing, [path]);
  if (rest.folders.length < listing.folders.length) {
    observer.warn(
      `${readablePath(path)} stayed out: it is the checkout of the repository that the backup goes to.`,
    );
  }
  return rest;
}

/** Git would delete a file in the checkout, or put another in its place, while the application has it open. */
export function refuseLiveDatabases(session: Session<'snapshot'>, { source, entries }: Previous): void {
  const { repository, options } = session;
  const checkout = repository.checkoutOf(source);
  if (checkout === undefined || !existsSync(checkout) || storedCheckout(session, source) !== undefined) {
    return;
  }
  const touched = new Set([...entries.map(({ path }) => path), ...outputPaths(options)]);
  for (const { path: live } of options.database.map(({ database }) => database)) {
    if (live === undefined || !existsSync(live)) continue;
    if (!touched.has(rawPath(relative(realpathSync(checkout), realpathSync(live)).replaceAll(sep, '/')))) {
      continue;
    }
    throw new BadInput(
      `${live} is in the checkout of ${source}, where this backup would replace or remove it. Store the backup on another branch, with ${theInput('source')}, or in another repository.`,
    );
  }
}

/** The listing without these files and folders. */
export function without(listing: Listing, paths: readonly string[]): Listing {
  if (paths.length === 0) return listing;
  const goneAround = finderOfEnclosing(new Set(paths));
  const stays = ({ path }: { path: string }): boolean => goneAround(path) === undefined;
  return { ...listing, files: listing.files.filter(stays), folders: listing.folders.filter(stays) };
}

/** `best-effort` allows a backup that lacks a file of the folder, but never one that lacks a command's output. */
export function refuseSkipped({ options }: Session<'snapshot'>, skipped: readonly Skipped[]): void {
  const outputs = new Set(outputPaths(options));
  const needed = options.bestEffort ? skipped.filter(({ path }) => outputs.has(path)) : skipped;
  if (needed.length === 0) return;
  const names = listOf(
    needed.map(({ path, reason }) => `${readablePath(path)} (${reason})`),
    5,
  );
  const wayOut = needed.some(({ path }) => outputs.has(path))
    ? `Use another name in ${theInput(options.database.some(({ path }) => needed.some((file) => file.path === path)) ? 'database' : 'from-command')}.`
    : `Check the names and permissions, and that the job which writes there has finished. To store the rest without such files, use ${theInput('exclude')} or ${theInput('best-effort')}.`;
  throw new Failure(`Cannot store ${names}. ${wayOut}`);
}

/** A dump is still worth storing if the folder beside it is empty. Then this returns what the backup lacks. */
export function requireFiles(
  { options }: Session<'snapshot'>,
  files: readonly unknown[],
  skipped: readonly Skipped[],
): string[] {
  if (files.length > 0 || options.path === undefined) return [];
  const unless =
    skipped.length > 0 ? ' that can be stored' : options.exclude.length > 0 ? ' that is not excluded' : '';
  const complaint = `${options.path} holds no file${unless}. Check the job that should have filled it.`;
  if (outputPaths(options).length === 0) throw new Failure(complaint);
  return [complaint];
}
