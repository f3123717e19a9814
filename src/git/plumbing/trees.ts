import { Failure } from '../../base/failure.js';
import { byPath } from './paths.js';
import { asLines, batched, type Git } from './run.js';
import type { Scratch } from './scratch.js';

export const MODE = { file: '100644', executable: '100755', symlink: '120000', submodule: '160000' } as const;

const SPECIAL_TO_GIT = /(^|[/\\])(\.git(modules|attributes)?|(g\w*)?~\d+)[. ]*($|[/\\:])/i;
/** Invisible characters, in UTF-8, that macOS leaves out when it compares names. */
const IGNORED_BY_HFS = /\xe2\x80[\x8c-\x8f\xaa-\xae]|\xe2\x81[\xaa-\xaf]|\xef\xbb\xbf/g;

export interface TreeEntry {
  mode: string;
  id: string;
  /** One character for each byte. */
  path: string;
}

export function isRegularFile({ mode }: { mode: string }): boolean {
  return mode.startsWith('100');
}

/** The entries at a tree's top level, or with `recursive`, all its files. */
export async function listTree(git: Git, tree: string, { recursive = false } = {}): Promise<TreeEntry[]> {
  const output = await git.run(['ls-tree', '-z', ...(recursive ? ['-r'] : []), tree]);
  const records = output.toString('latin1').split('\0').slice(0, -1);
  return records.map((record) => {
    const tab = record.indexOf('\t');
    const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
    return { mode, id, path: record.slice(tab + 1) };
  });
}

/** Builds a tree from files whose content need not be here. */
export async function writeTree(scratch: Scratch, entries: readonly TreeEntry[]): Promise<string> {
  const { git, complaints } = await writeIndex(scratch, entries);
  // Git only mentions the paths that it leaves out, and succeeds.
  const refused = /Ignoring path (.*)/.exec(complaints)?.[1];
  if (refused !== undefined) {
    throw new Failure(`Git cannot store the path ${refused}. Rename or move that file.`);
  }
  return (await git.run(['write-tree', '--missing-ok'])).toString().trim();
}

/** Whether some file system could take a name in this path for .git, .gitmodules or .gitattributes. */
export function isSpecialToGit(path: string): boolean {
  return SPECIAL_TO_GIT.test(path.replace(IGNORED_BY_HFS, ''));
}

/** Those of these entries' paths that git would leave out of a tree. */
export async function pathsGitRefuses(scratch: Scratch, entries: readonly TreeEntry[]): Promise<Set<string>> {
  const refused = new Set(entries.map(({ path }) => path));
  if (refused.size === 0) return refused;
  const { git } = await writeIndex(scratch, entries);
  for (const path of (await git.run(['ls-files', '-z'])).toString('latin1').split('\0')) refused.delete(path);
  return refused;
}

async function writeIndex(
  scratch: Scratch,
  entries: readonly TreeEntry[],
): Promise<{ git: Git; complaints: string }> {
  const git = scratch.git.with({ env: { GIT_INDEX_FILE: scratch.newPath() } });
  let complaints = '';
  await git.run(['update-index', '-z', '--index-info'], {
    input: batched(entries.toSorted(byPath).map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`)),
    onStderr: (text) => (complaints += text),
  });
  return { git, complaints };
}

/** A file's blob in one tree and the next. Undefined where it is not there, or is a submodule. */
export interface FileChange {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** Every blob that any of these trees has, once. No file is read. */
export async function blobsOfTrees(scratch: Scratch, trees: readonly string[]): Promise<string[]> {
  const blobs = new Set<string>();
  await walkTrees(scratch, trees, {
    onChange: ({ after }) => after !== undefined && blobs.add(after),
    onTree: () => undefined,
  });
  return [...blobs];
}

/** Goes from the empty tree through each of `trees` in turn, and tells what changes on the way. No file is read. */
export async function walkTrees(
  scratch: Scratch,
  trees: readonly string[],
  { onChange, onTree }: { onChange: (change: FileChange) => void; onTree: (tree: string) => void },
): Promise<void> {
  if (trees.length === 0) return;
  const blob = (mode = '', id?: string): string | undefined => (/^1[02]/.test(mode) ? id : undefined);
  let current: string | undefined;
  let unfinished = '';
  const readLine = (line: string): void => {
    if (line.startsWith(':')) {
      const tab = line.indexOf('\t');
      const [oldMode, newMode, oldId, newId] = line.slice(1, tab).split(' ');
      onChange({
        path: unquotePath(line.slice(tab + 1)),
        before: blob(oldMode, oldId),
        after: blob(newMode, newId),
      });
    } else {
      if (current !== undefined) onTree(current);
      current = line.slice(line.indexOf(' ') + 1);
    }
  };
  const pairs = trees.map((tree, index) => `${trees[index - 1] ?? scratch.idOf('tree')} ${tree}`);
  const git = scratch.git.with({ config: [['core.quotePath', 'false']], env: { GIT_FLUSH: '0' } });
  await git.run(['diff-tree', '--stdin', '-r', '--raw', '--no-renames', '--no-abbrev'], {
    input: asLines(pairs),
    onOutput: (chunk) => {
      const lines = (unfinished + chunk.toString('latin1')).split('\n');
      unfinished = lines.pop() ?? '';
      lines.forEach(readLine);
    },
  });
  if (current !== undefined) onTree(current);
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

function unquotePath(path: string): string {
  if (!path.startsWith('"')) return path;
  return path
    .slice(1, -1)
    .replace(/\\(\d{3}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
}
