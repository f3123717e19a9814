import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KEY, newAgeKey, readFiles } from '../backups.js';
import { backupAt, folder, iso, localRepo, machine, Repo, seconds, writeFiles } from '../world.js';

const READER = await newAgeKey();

/** The flags of a snapshot, by how a job stores its dump. The dump is in `path`, and in the variable DUMP. */
export const STORAGE = {
  plain: (path) => [path, '--no-encrypt'],
  // Such a job commits with plain git where it can.
  git: (path) => [path, '--no-encrypt'],
  encrypted: (path) => [path, '--encrypt', '--split-over', '1KiB'],
  'write-only': () => [
    ...['--from-command', 'db.sql: printf %s "$DUMP"', '--split-over', '1KiB'],
    ...['--encrypt', '--write-only', '--recipient', READER.recipient],
  ],
};

/** A primary and a mirror with several jobs, driven through the real command line. */
export class Site {
  jobs = [];
  now = seconds('2024-01-20T02:00:00Z');
  isMirrorOnline = true;
  isWiped = false;
  /** Every command so far, for the message of a failure. */
  log = [];
  /** By tip: the backup ids in its history. */
  histories = new Map();

  /** In a work tree, commands run without a remote, and some branch is checked out. */
  constructor({ defaultBranch, isWorkTree }) {
    Object.assign(this, { isWorkTree, defaultBranch: isWorkTree ? 'main' : defaultBranch });
    this.mirror = Repo.create(join(folder(), 'mirror'));
    this.createPrimary();
  }

  createPrimary() {
    if (this.primary) rmSync(this.primary.path, { recursive: true });
    this.primary = Repo.create(this.primary?.path ?? join(folder(), 'primary'), {
      branch: this.defaultBranch,
      bare: !this.isWorkTree,
    });
    if (this.defaultBranch === 'main') this.primary.add([backupAt(this.now, { 'README.md': 'Our jobs' })]);
  }

  async run(args, env = {}) {
    // A command that was copied from a message names the remote already.
    const remote = args.includes('--remote') || this.isWorkTree ? [] : ['--remote', this.primary.path];
    const common = [...remote, '--now', iso(this.now), '--json'];
    const { status, stdout, stderr } = await machine.cli([...args, ...common], {
      ...(this.isWorkTree && { cwd: this.primary.path }),
      env: { BACKUP_ROTATOR_KEY: KEY, ...env },
    });
    const errors = stderr.match(/^error: .{0,300}/gm) ?? [];
    this.log.push(
      [`${iso(this.now)} ${args.join(' ')} => ${status}`, ...errors]
        .join('\n')
        .replaceAll(dirname(dirname(this.mirror.path)), ''),
    );
    return JSON.parse(stdout || `{"ok":false,"problems":${JSON.stringify([stderr])}}`);
  }

  /** The arguments of a command for one job. */
  argsFor(job, command, { mirror = true } = {}) {
    const path = this.mirror.path + (this.isMirrorOnline ? '' : '-offline');
    return [
      command,
      '--source',
      job.name,
      '--prefix',
      job.prefix || 'none',
      ...(mirror ? ['--mirror', path] : []),
    ];
  }

  async snapshot(job, { broken = false } = {}) {
    const { primary } = this;
    if (job.ownBranch && !primary.branches()[`refs/heads/${job.name}`]) {
      primary.add([backupAt(this.now - 1, { '.github/workflows/backup.yml': job.name })], job.name);
      primary.git('branch', job.ownBranch, job.name);
    }
    if (job.layout === 'source without history') primary.git('update-ref', '-d', `refs/heads/${job.name}`);
    const dump = `${job.mark} ${this.now}\n`.repeat(broken ? 1 : 60);
    if (job.pulls) return this.pullAndCommit(job, dump);
    const path = writeFiles(folder(), { 'db.sql': dump });
    const report = await this.run(['snapshot', '--source', job.target, ...STORAGE[job.storage](path)], {
      DUMP: dump,
    });
    job.backups.set(report.backup?.id, { time: this.now, dump });
    if (report.ok) return;
    // Beside other jobs, one may well pause for months.
    expect(report.problems).toEqual([
      expect.stringMatching(broken ? /is not good/ : /is not good: it comes \d+ days/),
    ]);
    await this.accept(job);
  }

  /** Without its pin, so that the record alone has to carry it through all that follows. */
  async accept(job) {
    const { problems, pin } = await this.run(['accept', '--source', job.name]);
    expect(problems).toEqual([]);
    expect((await this.run(['pin', pin.name, '--remove', '--source', job.name])).problems).toEqual([]);
  }

  /** A job that keeps its own clone, and merges each rewrite instead of following it. */
  pullAndCommit(job, dump) {
    const clone = (job.clone ??= localRepo());
    const [ref, { path }] = [`refs/heads/${job.target}`, this.primary];
    if (this.primary.branches()[ref]) {
      const flags = ['--no-rebase', '--no-edit', '--allow-unrelated-histories', '-Xours'];
      clone.gitAt(this.now - 1, 'pull', '-q', ...flags, path, ref);
      const [id, ...parents] = clone.git('log', '-1', '--format=%H %P').split(' ');
      if (parents.length > 1 && !job.backups.has(id)) {
        const merged = clone.bytes(['show', 'HEAD:db.sql']).toString();
        job.backups.set(id, { time: this.now - 1, dump: merged, parents });
      }
    }
    writeFiles(clone.path, { 'db.sql': dump });
    clone.git('add', '.');
    clone.gitAt(this.now, 'commit', '-qm', 'Backup');
    clone.git('push', '-q', path, `HEAD:${ref}`);
    job.backups.set(clone.git('rev-parse', 'HEAD'), { time: this.now, dump });
    this.log.push(`${iso(this.now)} git pull, commit and push to ${job.target}`);
  }

  /** The ids of the backups in a commit's history, oldest first. */
  historyOf(repo, tip) {
    if (!this.histories.has(tip)) {
      const lines = repo.log(tip, '%H %(trailers:key=Backup-Id,valueonly,separator=%x20)');
      this.histories.set(
        tip,
        lines.map((line) => line.trim().split(' ').at(-1)),
      );
    }
    return this.histories.get(tip);
  }

  refsHolding(repo, ids) {
    return Object.entries(repo.refs())
      .filter(([, tip]) => this.historyOf(repo, tip).some((id) => ids.includes(id)))
      .map(([ref]) => ref);
  }

  /** By branch: the ids of a job's backups in a repository, as git itself shows them. */
  held(job, repo = this.primary) {
    const existing = repo.branches();
    const idsOn = (branch) =>
      this.historyOf(repo, existing[`refs/heads/${branch}`]).filter((id) => job.backups.has(id));
    const branches = job.branches().filter((branch) => existing[`refs/heads/${branch}`]);
    return new Map(branches.map((branch) => [branch, idsOn(branch)]));
  }

  /** Oldest first. */
  idsOf(job, repo) {
    const ids = new Set([...this.held(job, repo).values()].flat());
    return [...job.backups.keys()].filter((id) => ids.has(id));
  }

  /** A restore by time gives exactly that job's last backup until then, and by default its newest. */
  async expectRestore(job, pick) {
    const ids = this.idsOf(job);
    if (ids.length === 0) return;
    const id = ids.at(pick === undefined ? -1 : pick % ids.length);
    const { time, dump, isPersons } = job.backups.get(id);
    const path = join(folder(), 'restored');
    const env = { BACKUP_ROTATOR_KEY: { 'write-only': READER.key, encrypted: KEY }[job.storage] };
    // With a key, a choice by time passes over what is not signed.
    const needsId = isPersons && env.BACKUP_ROTATOR_KEY;
    const at = needsId ? ['--at', id] : pick === undefined ? [] : ['--at', iso(time)];
    const report = await this.run(['restore', '--source', job.name, '--to', path, ...at], env);
    expect(report.problems).toEqual([]);
    expect([report.backup.id, readFiles(path)['db.sql']]).toEqual([id, dump]);
  }

  expectNoPlainSecret() {
    for (const repo of [this.primary, this.mirror]) {
      expect(repo.bytes(['cat-file', '--batch-all-objects', '--batch']).includes('secret data')).toBe(false);
    }
  }
}
