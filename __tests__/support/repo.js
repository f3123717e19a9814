import { execFileSync } from 'node:child_process';
import { createCipheriv, createHash } from 'node:crypto';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const NOW = '2025-06-15T12:00:00Z';
export const [HOUR, DAY, KIB, MIB] = [3600, 86_400, 1024, 1024 * 1024];
export const README_POLICY =
  'main: 2 days\ndaily: 10 days\nweekly: 8 weeks\nmonthly: 19 months\nyearly: forever';

const RECORDS = 'refs/backup-rotator/setup/';

export const seconds = (time) => (typeof time === 'number' ? time : Date.parse(time) / 1000);
export const iso = (time) => new Date(time * 1000).toISOString().replace('.000', '');
export const daysAfter = (days, time = NOW) => iso(seconds(time) + days * DAY);

export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_AUTHOR_NAME: 'Backup Job',
  GIT_AUTHOR_EMAIL: 'job@example.com',
  GIT_COMMITTER_NAME: 'Backup Job',
  GIT_COMMITTER_EMAIL: 'job@example.com',
};

/** Bytes that do not compress, the same for the same seed. */
export function noise(size, seed) {
  const key = createHash('sha256').update(String(seed)).digest();
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(size));
}

export function backupAt(time, files) {
  const label = iso(seconds(time));
  return { time, message: `Backup of ${label}\n`, files: files ?? { 'db.sql': `dump of ${label}\n` } };
}

/** One backup at 03:00 each night, the last on the day of `until`. */
export function nightly(nights, { until = NOW, files } = {}) {
  const last = seconds(`${until.slice(0, 10)}T03:00:00Z`);
  return Array.from({ length: nights }, (_, night) =>
    backupAt(last - (nights - 1 - night) * DAY, files?.(night)),
  );
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .sort();
}

/** A real repository on disk. */
export class Repo {
  constructor(path) {
    this.path = path;
  }

  static create(path, { bare = true, branch = 'main', format = 'sha1' } = {}) {
    mkdirSync(path, { recursive: true });
    const repo = new Repo(path);
    repo.git(
      'init',
      '-q',
      '--template=',
      `-b${branch}`,
      `--object-format=${format}`,
      ...(bare ? ['--bare'] : []),
    );
    return repo;
  }

  bytes(args, { input, env } = {}) {
    return execFileSync('git', args, {
      cwd: this.path,
      input,
      env: { ...GIT_ENV, ...env },
      maxBuffer: 2 ** 30,
      stdio: 'pipe',
    });
  }

  git(...args) {
    return this.bytes(args).toString().trim();
  }

  lines(...args) {
    return this.git(...args)
      .split('\n')
      .filter(Boolean);
  }

  /** Runs a git command that makes a commit, as if at `time`. */
  gitAt(time, ...args) {
    const date = `${seconds(time)} +0000`;
    return this.bytes(args, { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
  }

  cloneTo(path, ...flags) {
    this.git('clone', '-q', '--template=', '--no-local', ...flags, this.path, path);
    return new Repo(path);
  }

  /** Commits backups. Their `files` are changes: text or bytes, `{ mode, content }`, or null to delete. */
  add(backups, branch = 'main', from = this.refs()[`refs/heads/${branch}`]) {
    const stream = [];
    const data = (content) => stream.push(`data ${Buffer.byteLength(content)}\n`, content, '\n');
    for (const [index, { time, message, files }] of backups.entries()) {
      stream.push(
        `commit refs/heads/${branch}\ncommitter Backup Job <job@example.com> ${seconds(time)} +0000\n`,
      );
      data(message);
      if (index === 0 && from) stream.push(`from ${from}\n`);
      for (const [path, file] of Object.entries(files)) {
        const name = JSON.stringify(path);
        if (file === null) stream.push(`D ${name}\n`);
        else if (file.mode === '160000') stream.push(`M 160000 ${file.content} ${name}\n`);
        else {
          stream.push(`M ${file.mode ?? '100644'} inline ${name}\n`);
          data(file.content ?? file);
        }
      }
    }
    const input = Buffer.concat(stream.map((part) => (typeof part === 'string' ? Buffer.from(part) : part)));
    this.bytes(['-c', 'pack.compression=1', 'fast-import', '--quiet', '--force', '--depth=0'], { input });
    return this;
  }

  /** Stores an object exactly as given, however odd. */
  write(type, input) {
    return this.bytes(['hash-object', '-w', '--literally', '-t', type, '--stdin'], { input })
      .toString()
      .trim();
  }

  /** Makes main a commit of this tree, however odd. */
  commitTree(tree, ...parents) {
    const id = this.gitAt(
      NOW,
      'commit-tree',
      ...parents.flatMap((parent) => ['-p', parent]),
      '-m',
      'Odd',
      tree,
    );
    this.git('update-ref', 'refs/heads/main', id.toString().trim());
  }

  hook(name, script) {
    mkdirSync(join(this.gitDir(), 'hooks'), { recursive: true });
    writeFileSync(join(this.gitDir(), 'hooks', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }

  gitDir() {
    return this.git('rev-parse', '--absolute-git-dir');
  }

  /** Without the records, which `records` gives. */
  refs(...prefixes) {
    const all = Object.entries(this.allRefs(...prefixes));
    return Object.fromEntries(all.filter(([ref]) => !ref.startsWith(RECORDS)));
  }

  records() {
    return this.allRefs(RECORDS);
  }

  allRefs(...prefixes) {
    return Object.fromEntries(
      this.lines('for-each-ref', '--format=%(refname) %(objectname)', ...prefixes).map((line) =>
        line.split(' '),
      ),
    );
  }

  branches() {
    return this.refs('refs/heads');
  }

  hiddenRefs() {
    return Object.keys(this.refs('refs/backup-rotator'));
  }

  /** A line in git's log format for each commit, oldest first. */
  log(branch, format) {
    return this.lines('log', '--author-date-order', '--reverse', `--format=${format}`, branch, '--');
  }

  /** The days of a branch's backups, such as "2025-06-15". */
  days(branch) {
    return this.log(branch, '%at').map((time) => iso(Number(time)).slice(0, 10));
  }

  has(id) {
    return !this.bytes(['cat-file', '--batch-check'], { input: id }).includes('missing');
  }

  /** The bytes that its objects take on disk. */
  size() {
    const objects = join(this.gitDir(), 'objects');
    return filesUnder(objects).reduce((sum, path) => sum + statSync(join(objects, path)).size, 0);
  }
}
