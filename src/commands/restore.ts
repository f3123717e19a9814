import { posix, sep } from 'node:path';
import { BadInput } from '../base/failure.js';
import { count, listOf, quote } from '../base/words.js';
import { checkDestination, fillDestination, isSafePath } from '../content/destination.js';
import { type Exported, exportFiles } from '../content/export-files.js';
import { listTree, MODE, pathAndFolders, rawPath, readablePath, type TreeEntry } from '../git/trees.js';
import { demand } from '../inputs/options.js';
import { nameOf } from '../plan/commit.js';
import { didYouMean } from '../policy/near-miss.js';
import type { RestoreResult } from '../report/report.js';
import { summariseChoice } from '../report/summaries.js';
import { chooseAndTell, readCatalog } from '../steps/catalog.js';
import type { Session } from '../steps/session.js';

export async function restore(session: Session<'restore'>): Promise<RestoreResult> {
  const { options, scratch, observer } = session;
  const path = demand(options.path, 'restore needs the folder to write to: the input path, or --to.');
  checkDestination(path, options);
  const { survey, catalog } = await readCatalog(session);
  const choice = chooseAndTell(session, catalog, options.at);
  const { tree } = choice.entry.backup;
  const title = `backup ${nameOf(choice.entry.backup, options.clock)}`;

  const asked = selectFiles(await listTree(scratch.git, tree, { recursive: true }), options.files, title);
  const unsafe = asked.filter((entry) => !isSafePath(entry.path));
  if (unsafe.length > 0) {
    observer.problem(
      `Left out ${namesOf(unsafe)}: such a path could lead out of the folder, or into git's own data.`,
    );
  }
  const entries = asked.filter((entry) => isSafePath(entry.path));
  if (entries.length === 0) observer.warn(`The ${title} holds no file. Ask for an earlier one.`);
  const written = options.dryRun
    ? { files: entries.length, bytes: null }
    : await write(session, tree, entries, path);
  return { command: 'restore', source: survey.source, ...summariseChoice(choice), path, ...written };
}

function namesOf(entries: readonly TreeEntry[]): string {
  return listOf(entries.map(({ path }) => quote(readablePath(path))));
}

/** Each name is a file or a folder, exactly. None means all. */
function selectFiles(
  entries: readonly TreeEntry[],
  names: readonly string[],
  title: string,
): readonly TreeEntry[] {
  const wanted = new Set(
    names.map((name) => rawPath(posix.normalize(name.replaceAll(sep, '/')).replace(/^\/|\/$/g, ''))),
  );
  if (wanted.size === 0 || wanted.has('.')) return entries;
  const unmatched = new Set(wanted);
  const selected = entries.filter(({ path }) => {
    const matches = pathAndFolders(path).filter((candidate) => wanted.has(candidate));
    for (const match of matches) unmatched.delete(match);
    return matches.length > 0;
  });
  const [missing] = unmatched;
  if (missing === undefined) return selected;
  const paths = entries.map(({ path }) => readablePath(path));
  const suggestion =
    didYouMean(readablePath(missing), paths) || ` It holds ${listOf(paths, 5) || 'no file'}.`;
  throw new BadInput(`files: the ${title} has no ${quote(readablePath(missing))}.${suggestion}`);
}

async function write(
  session: Session<'restore'>,
  tree: string,
  entries: readonly TreeEntry[],
  folder: string,
): Promise<Exported> {
  const { repository, observer } = session;
  const submodules = entries.filter(({ mode }) => mode === MODE.submodule);
  const files = entries.filter(({ mode }) => mode !== MODE.submodule);
  if (submodules.length > 0) {
    observer.notice(
      `The backup holds only a commit id for the submodule ${namesOf(submodules)}, so that folder is empty.`,
    );
  }
  observer.progress(`Fetching ${count(files.length, 'file')}`);
  await repository.fetchBlobs(files.map(({ id }) => id));
  return fillDestination(folder, (staging) => {
    for (const { path } of submodules) staging.addFolder(path);
    return exportFiles(session, tree, files, staging);
  });
}
