// @ts-check
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  backupAt,
  daysAfter,
  HOUR,
  MIB,
  nightly,
  noise,
  NOW,
  README_POLICY,
  seconds,
} from '../__tests__/support/repo.js';
import { NODE, PROJECT } from '../__tests__/support/run.js';
import { action, cloneAndCheckout, filterRepo, floor, OURS, squashingRebase } from './contenders.js';

/** @import { Repo } from '../__tests__/support/repo.js' */
/** @import { Scenario, Target } from './types.js' */

/** @param {number} nights */
const dumps = (nights) =>
  Array.from(nightly(nights), ({ time }, night) => backupAt(time, { 'db.sql': noise(MIB, night) }));
/** @type {(branch: string, backups: number) => Scenario['check']} */
const holds =
  (branch, backups) =>
  ({ repo }) =>
    assert.equal(Number(repo.git('rev-list', '--count', branch)), backups);
/** As a host keeps its repositories. @param {Repo} repo */
const pack = (repo) => repo.git('repack', '-adfq');

/** @type {(backups: number, tiers: string, check: Scenario['check'], rounds: number) => Omit<Scenario, 'title'>} */
function hourly(backups, tiers, check, rounds) {
  return {
    rounds,
    prepare: (repo) =>
      pack(
        repo.add(
          Array.from({ length: backups }, (_, n) => backupAt(seconds(NOW) - (backups - 1 - n) * HOUR)),
        ),
      ),
    contenders: [action({ tiers }), floor],
    check,
  };
}

/** @param {number} backups */
const withTiers = (backups) => ({
  title: `The first rotation of ${backups.toLocaleString('en')} hourly backups into five tiers`,
  ...hourly(backups, README_POLICY, holds('daily', 242), 3),
});

/** @param {number} backups */
const nearlyAllKept = (backups) => ({
  title: `${backups.toLocaleString('en')} hourly backups, all but 8 kept and rewritten`,
  ...hourly(backups, `main: ${backups - 10} hours`, holds('main', backups - 8), 3),
});

/** @type {(where: string, pathOf: (n: number) => string) => Scenario} */
const wide = (where, pathOf) => ({
  title: `A tree of 50,000 files ${where}, 302 backups, 300 kept`,
  rounds: 5,
  prepare(repo) {
    /** @param {number} night */
    const changed = (night) =>
      Array.from({ length: night === 0 ? 50_000 : 20 }, (_, n) => (night * 7919 + n * 2503) % 50_000);
    /** @param {number} night */
    const files = (night) =>
      Object.fromEntries(changed(night).map((n) => [pathOf(n), `${n} on night ${night}`]));
    pack(repo.add(nightly(302).map(({ time }, night) => backupAt(time, files(night)))));
    assert.equal(repo.lines('ls-tree', '-r', 'main').length, 50_000);
  },
  contenders: [action({ tiers: 'main: 299 days' }), floor],
  check: holds('main', 300),
});

/** @type {Record<string, Scenario>} */
export const SCENARIOS = {
  night: {
    title: "One night's rotation of 200 dumps of 1 MiB, 198 kept",
    rounds: 7,
    // As on any night but the first, there is also an old undo point to delete.
    prepare(repo) {
      const rotate = [
        'rotate',
        'main: 196 days',
        '--now',
        daysAfter(-3),
        '--remote',
        repo.add(dumps(201)).path,
      ];
      execFileSync(NODE, [join(PROJECT, 'bin', 'git-backup-rotator.js'), ...rotate], { stdio: 'pipe' });
    },
    contenders: [
      action({ tiers: 'main: 197 days' }),
      floor,
      { ...squashingRebase(2), rounds: 3 },
      { ...filterRepo(198), rounds: 3 },
    ],
    check: holds('main', 198),
  },
  restore: {
    title: 'Restoring one of 200 dumps of 1 MiB',
    rounds: 3,
    prepare: (repo) => repo.add(dumps(200)),
    contenders: [
      action({ command: 'restore', at: '3 weeks ago', path: '.' }),
      cloneAndCheckout('main~21'),
      cloneAndCheckout('main~21', '--filter=blob:none'),
    ],
    check: ({ cwd }) => assert.ok(readFileSync(join(cwd, 'db.sql')).equals(noise(MIB, 178))),
  },
  wide: wide('in 250 folders', (n) => `pages/${n % 250}/${n}.json`),
  flat: { ...wide('in one folder', (n) => `${n}.json`), rounds: 3 },
  'tiers-10k': withTiers(10_000),
  'tiers-100k': withTiers(100_000),
  'kept-10k': nearlyAllKept(10_000),
  'kept-100k': nearlyAllKept(100_000),
};

/** @type {Target[]} */
export const TARGETS = [
  {
    name: 'night: times as fast as the faster peer',
    needs: ['night'],
    value: (of) =>
      Math.min(...[squashingRebase(0), filterRepo(0)].map(({ name }) => of('night', name).seconds)) /
      of('night', OURS).seconds,
  },
  ...['night', 'wide', 'flat'].map(
    /** @returns {Target} */ (name) => ({
      name: `${name}: times the floor`,
      needs: [name],
      value: (of) => of(name).seconds / of(name, 'floor').seconds,
      most: name === 'night' ? 2.5 : 5,
    }),
  ),
  ...['tiers', 'kept'].flatMap(
    /** @returns {Target[]} */ (kind) => {
      const [small, large] = [`${kind}-10k`, `${kind}-100k`];
      return [
        {
          name: `${large}: times as long as 10,000`,
          needs: [small, large],
          value: (of) => of(large).seconds / of(small).seconds,
          most: 12,
        },
        { name: `${large}: peak MiB`, needs: [large], value: (of) => of(large).peakMiB, most: 512 },
      ];
    },
  ),
];
