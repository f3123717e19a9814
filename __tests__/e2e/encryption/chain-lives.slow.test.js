import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { KEY, newAgeKey, readFiles, rows } from '../../support/backups.js';
import { changesOf, manyFiles, scattered } from '../../support/changes.js';
import { RELEASES, unpackRelease } from '../../support/releases.js';
import { testWith } from '../../support/tools.js';
import { daysAfter, folder, KIB, machine, Repo, writeFiles } from '../../support/world.js';

// CHAIN_LIVES=30 runs thirty lives, and CHAIN_LIVES=7-7 only that one.
const [last, first = 1] = (process.env.CHAIN_LIVES ?? '2').split('-').map(Number).reverse();
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
const TIERS = ['--tiers', 'daily: 4 days, weekly: 3 weeks'];

/** A nightly job with a mirror, whose dump and manifest are mostly stored as changes. */
class Life {
  day = 0;
  keys = [KEY];
  /** By time: the files of each backup. */
  stored = new Map();
  longestChain = 0;
  log = [];

  constructor(splitOver) {
    Object.assign(this, { splitOver, dump: rows(300 * KIB), home: folder() });
    [this.primary, this.mirror] = ['primary', 'mirror'].map((name) => Repo.create(join(this.home, name)));
  }

  /** `mayFail` matches the problems that are in order. */
  async run(args, { remote = this.primary, mayFail = /^$/, project } = {}) {
    const all = [
      ...args,
      '--source',
      'main',
      '--remote',
      remote.path,
      '--now',
      daysAfter(this.day),
      '--json',
    ];
    const { stdout, stderr } = await machine.cli(all, {
      project,
      env: { BACKUP_ROTATOR_KEY: this.keys.join('\n') },
    });
    this.log.push(
      `day ${this.day}: ${args.join(' ')}\n${stderr.match(/^(error|warning).*/gm)?.join('\n') ?? ''}`,
    );
    const report = JSON.parse(stdout);
    expect(report.problems.filter((problem) => !mayFail.test(problem))).toEqual([]);
    return report;
  }

  async night(command = ['backup', ...TIERS, '--mirror', this.mirror.path], options = {}) {
    const files = { ...manyFiles(220 + ++this.day), 'db.sql': scattered(this.dump, this.day) };
    await this.run([...command, writeFiles(folder(), files), '--split-over', this.splitOver], options);
    this.stored.set(daysAfter(this.day), files);
    this.longestChain = Math.max(this.longestChain, changesOf('db.sql', this.primary));
  }

  async kept(remote) {
    return (await this.run(['list'], { remote })).backups;
  }

  async expectEveryBackup(repo) {
    const remote = repo.cloneTo(join(folder(), 'clone'), '--mirror', '--no-local');
    for (const { id, time } of await this.kept(remote)) {
      const to = join(folder(), 'restored');
      await this.run(['restore', '--at', id, '--to', to], { remote });
      expect(readFiles(to)).toEqual(this.stored.get(time));
    }
    // The earlier release signs nothing.
    await this.run(['verify', '--full', '--signer', 'none'], { remote });
  }
}

const STEPS = {
  async 'rows come and go'(life, pick) {
    const at = pick % life.dump.length;
    life.dump = life.dump.slice(0, at) + rows(2 * (pick % 9000), pick) + life.dump.slice(at + (pick % 7000));
  },
  async 'a block moves'(life, pick) {
    const at = pick % life.dump.length;
    life.dump = life.dump.slice(at, at + 20 * KIB) + life.dump.slice(0, at) + life.dump.slice(at + 20 * KIB);
  },
  undo: (life) => life.run(['undo'], { mayFail: /undo point|moved since|to undo/ }),
  pin: (life) => life.run(['pin', `day-${life.day}`]),
  async forget(life, pick) {
    const others = (await life.kept()).filter(({ pins }) => pins.length === 0);
    if (others.length < 2) return;
    const flags = [
      '--at',
      others[pick % others.length].id,
      '--mirror',
      life.mirror.path,
      '--undo-window',
      '0',
    ];
    await life.run(['forget', ...flags], { mayFail: /stored as changes to it/ });
  },
  async 'a new key'(life) {
    life.keys.unshift((await newAgeKey()).key);
  },
  async recovery(life) {
    rmSync(life.primary.path, { recursive: true });
    Repo.create(life.primary.path);
    await life.run(['rotate', '--recover-from', life.mirror.path]);
  },
  'an earlier release': (life) =>
    life.night(['snapshot', '--encrypt'], { project: unpackRelease(RELEASES.at(-1), folder()) }),
};

const story = fc.record({
  splitOver: fc.constantFrom('8MiB', '32KiB'),
  // Every step comes once, in any order.
  steps: fc.shuffledSubarray(Object.keys(STEPS), { minLength: Object.keys(STEPS).length }),
  pick: fc.nat(),
});

testWith('the history of this project').each(seeds)(
  'in life %i, every kept backup of a chain comes back from a fresh clone',
  async (seed) => {
    const [{ splitOver, steps, pick }] = fc.sample(story, { seed, numRuns: 1, unbiased: true });
    const life = new Life(splitOver);
    try {
      await life.night();
      for (const step of steps) {
        await life.night();
        await STEPS[step](life, pick + life.day);
        await life.night();
      }
      for (const repo of [life.primary, life.mirror]) await life.expectEveryBackup(repo);
      expect(life.longestChain).toBeGreaterThan(1);
    } catch (error) {
      throw new Error(`${life.log.join('')}\n${error.message}`, { cause: error });
    }
  },
);
