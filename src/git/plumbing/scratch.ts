import { createHash, type Hash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { temporaryFolder } from '../../base/temporary-folder.js';
import { asLines, type Config, Git } from './run.js';
import { createScratchFolder, removeScratchFolder } from './scratch-folder.js';
import { neutralEnvironment, type UserSetup } from './user-setup.js';

export type ObjectFormat = 'sha1' | 'sha256';

export function formatOfId(id: string): ObjectFormat {
  return id.length === 64 ? 'sha256' : 'sha1';
}

/** The repository in which all reading and writing happens, so that the user's is touched only to publish. */
export class Scratch {
  readonly folder: string;
  readonly gitDir: string;
  readonly workTree: string;
  /** Git without the user's settings and hooks, tied to no repository. */
  readonly neutralGit: Git;
  /** Git in this repository. It knows no remote, so it cannot quietly download a missing file. */
  readonly git: Git;
  format: ObjectFormat = 'sha1';
  /** Whether git also finds objects in a local repository. */
  borrowsObjects = false;
  private files = 0;

  constructor(setup: UserSetup) {
    this.folder = createScratchFolder(temporaryFolder());
    this.gitDir = join(this.folder, 'git');
    this.workTree = join(this.folder, 'work');
    // By hand, since `git init` costs a process and must be told the hash before the remote has been asked.
    for (const folder of ['work', 'git/refs', 'git/info', 'git/objects/info', 'git/objects/pack']) {
      mkdirSync(join(this.folder, folder), { recursive: true });
    }
    writeFileSync(join(this.gitDir, 'HEAD'), 'ref: refs/heads/scratch\n');
    this.useFormat(this.format);

    const env = {
      ...neutralEnvironment(),
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CONFIG_GLOBAL: this.writeFile(globalConfig(setup)),
      GIT_ATTR_NOSYSTEM: '1',
      GIT_NO_REPLACE_OBJECTS: '1',
    };
    this.neutralGit = new Git(this.workTree, env, this.neutralConfig());
    this.git = this.neutralGit.with({ env: { GIT_DIR: this.gitDir, GIT_WORK_TREE: this.workTree } });
  }

  useFormat(format: ObjectFormat): void {
    this.format = format;
    const config = ['[core]', 'repositoryformatversion = 1', 'logAllRefUpdates = false', 'fsync = none'];
    config.push('[extensions]', `objectFormat = ${format}`);
    writeFileSync(join(this.gitDir, 'config'), asLines(config));
  }

  borrowObjects(objectsFolder: string): void {
    this.borrowsObjects = true;
    writeFileSync(join(this.gitDir, 'objects', 'info', 'alternates'), `${objectsFolder}\n`);
  }

  newPath(): string {
    return join(this.folder, `file-${++this.files}`);
  }

  /** For `Git.withObjectsIn`. Git sees this repository's objects through it too, and does not fetch them again. */
  newObjectFolder(): string {
    const folder = this.newPath();
    for (const name of ['info', 'pack']) mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(join(folder, 'info', 'alternates'), `${join(this.gitDir, 'objects')}\n`);
    return folder;
  }

  writeFile(content: string | Buffer): string {
    const path = this.newPath();
    writeFileSync(path, content, { mode: 0o600 });
    return path;
  }

  startHash(type: string, size: number): Hash {
    return createHash(this.format).update(objectHeader(type, size));
  }

  idOf(type: string, ...parts: Buffer[]): string {
    const size = parts.reduce((sum, part) => sum + part.length, 0);
    return parts.reduce((hash, part) => hash.update(part), this.startHash(type, size)).digest('hex');
  }

  /** Stores an object exactly as given, and returns its id. By hand, to save a process. */
  writeObject(type: 'commit' | 'tree', content: Buffer): string {
    const id = this.idOf(type, content);
    const folder = join(this.gitDir, 'objects', id.slice(0, 2));
    const loose = Buffer.concat([Buffer.from(objectHeader(type, content.length)), content]);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, id.slice(2)), deflateSync(loose, { level: 1 }));
    return id;
  }

  remove(): void {
    removeScratchFolder(this.folder);
  }

  private neutralConfig(): Config {
    const nothing = join(this.folder, 'nothing');
    return Object.entries({
      'core.hooksPath': nothing,
      'core.attributesFile': nothing,
      'core.excludesFile': nothing,
      'core.fsmonitor': 'false',
      'core.longPaths': 'true',
      'gc.auto': '0',
      'maintenance.auto': 'false',
    });
  }
}

function objectHeader(type: string, size: number): string {
  return `${type} ${size}\0`;
}

/** For a remote that is a local path, git's server side reads no config of ours but this global file. */
function globalConfig(setup: UserSetup): string {
  const trusted = setup.all('safe.directory').map((path) => `directory = ${JSON.stringify(path)}`);
  return asLines([
    ...['[uploadpack]', 'allowFilter = true', 'allowAnySHA1InWant = true'],
    // Otherwise git maps whole packs, and its memory grows with the dump.
    ...['[core]', 'packedGitLimit = 64m', 'packedGitWindowSize = 16m'],
    ...['[safe]', ...trusted],
  ]);
}
