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
import { matcherOf, patternsWithin } from '../../content/format/patterns.js';
import { diskPath, finderOfEnclosing, rawPath, readablePath } from '../../git/plumbing/paths.js';
import { gitFolderOf } from '../../git/repository/on-disk.js';
import { topsOf } from '../../inputs/places.js';
import { refuseFullPaths, refuseIdlePatterns } from '../../items/folder/idle-patterns.js';
import { joinListings, listFolder, type Listing } from '../../items/folder/list-folder.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';

/** Lists what `path` names. Faults in the folders are found before the repository is read. */
export function listInput(session: Session<'snapshot'>): Listing {
  const { options } = session;
  const tops = topsOf(options.path);
  if (tops.length === 0 && outputPaths(options).length === 0) {
    throw new BadInput(
      `snapshot needs something to store: the path of a folder, ${theInput('database')} or ${theInput('from-command')}.`,
    );
  }
  const names = tops.map(({ name }) => name);
  const listed = tops.map((top) => {
    const lines = patternsWithin(top.name, names, options.exclude);
    return { top, lines, listing: listTop(session, top.folder, lines) };
  });
  const all = joinListings(listed);
  if (all.folders.length === 0) return withoutFolder(options.exclude, all);
  refuseFullPaths(tops, options.volatile);
  const excluded = listed.flatMap(({ listing }) => listing.excluded);
  const hasExclusion = (lines: readonly string[]): boolean => lines.some((line) => !/^[!#]/.test(line));
  for (const { top, lines, listing } of listed.filter((one) => one.listing.folders.length > 0)) {
    if (hasExclusion(lines) || !hasExclusion(options.exclude)) {
      refuseIdlePatterns(top.folder, lines, listing, excluded);
    }
  }
  refuseSkipped(session, all.unreadable);
  requireFiles(session, all.files, all.unreadable);
  return tops[0]?.name === '' ? withoutOwnManifest(tops[0].folder, all) : all;
}

function listTop(
  { observer, repository, mirrors }: Session<'snapshot'>,
  top: string,
  exclude: readonly string[],
): Listing {
  const gitFolders = [repository, ...mirrors].flatMap(({ url, label }) => gitFolderOf(url ?? label) ?? []);
  if (existsSync(top) && gitFolders.some((folder) => isSameFolder(folder, top))) {
    throw new BadInput(
      `${top} is the repository that the backup goes to. Name the folder that holds the files to store.`,
    );
  }
  const repositories = gitFolders.map((folder) => statSync(folder));
  return listFolder(top, { isExcluded: matcherOf(exclude), repositories }, observer);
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
  if (checkout === undefined || !existsSync(checkout)) return undefined;
  const top = topsOf(options.path).find(({ folder }) => isSameFolder(checkout, folder));
  if (top?.name) {
    throw new BadInput(
      `${top.folder} is the checkout of ${source}, so it can only be stored alone, and without a name. Store the backup on another branch, with ${theInput('source')}.`,
    );
  }
  return top && checkout;
}

/** A checkout of the source follows each backup. Inside a folder, it would bring each backup into the next. */
export function withoutCheckout(session: Session<'snapshot'>, source: string, listing: Listing): Listing {
  const checkout = session.repository.checkoutOf(source);
  if (checkout === undefined || !existsSync(checkout) || storedCheckout(session, source) !== undefined) {
    return listing;
  }
  const paths = listing.tops.flatMap(({ name, folder }) => {
    const [top, inner] = [realpathSync(folder), realpathSync(checkout)];
    return isWithin(top, inner)
      ? (name && `${name}/`) + rawPath(relative(top, inner).replaceAll(sep, '/'))
      : [];
  });
  const rest = without(listing, paths);
  if (rest.folders.length < listing.folders.length) {
    session.observer.warn(
      `${listOf(paths.map(readablePath))} stayed out: it is the checkout of the repository that the backup goes to.`,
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
  return {
    ...listing,
    files: listing.files.filter(stays),
    folders: listing.folders.filter(stays),
    gitData: listing.gitData.filter(stays),
  };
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

/** A dump is still worth storing if the folder beside it is empty. That is for the verdict. */
export function requireFiles(
  { options }: Session<'snapshot'>,
  files: readonly unknown[],
  skipped: readonly Skipped[],
): void {
  if (files.length > 0 || outputPaths(options).length > 0) return;
  const unless =
    skipped.length > 0 ? ' that can be stored' : options.exclude.length > 0 ? ' that is not excluded' : '';
  const folders = options.path.map(({ folder }) => folder);
  throw new Failure(
    `${listOf(folders)} ${folders.length > 1 ? 'hold' : 'holds'} no file${unless}. Check the job that should have filled it.`,
  );
}
