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
import { action, cloneAndCheckout, filterRepo, floor, squashingRebase } from './contenders.js';

/** @import { Repo } from '../__tests__/support/repo.js' */
/** @import { Scenario } from './types.js' */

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

/** @type {(backups: number) => Record<'tiers' | 'kept', Scenario>} */
function hourly(backups) {
  const common = {
    rounds: backups > 10_000 ? 1 : 3,
    /** @param {Repo} repo */
    prepare: (repo) =>
      pack(
        repo.add(
          Array.from({ length: backups }, (_, n) => backupAt(seconds(NOW) - (backups - 1 - n) * HOUR)),
        ),
      ),
  };
  const what = `${backups.toLocaleString('en')} hourly backups`;
  return {
    tiers: {
      ...common,
      title: `${what}, into five tiers`,
      contenders: [action({ tiers: README_POLICY }), floor],
      check: holds('daily', 242),
    },
    kept: {
      ...common,
      title: `${what}, all but 8 kept`,
      contenders: [action({ tiers: `main: ${backups - 10} hours` }), floor],
      check: holds('main', backups - 8),
    },
  };
}

const [tenThousand, hundredThousand] = [hourly(10_000), hourly(100_000)];

/** @type {(where: string, pathOf: (n: number) => string) => Scenario} */
const wide = (where, pathOf) => ({
  title: `50,000 files ${where}, 300 backups kept`,
  rounds: 3,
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
      { ...squashingRebase(2), rounds: 1 },
      { ...filterRepo(198), rounds: 1 },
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
  flat: { ...wide('in one folder', (n) => `${n}.json`), rounds: 1 },
  'tiers-10k': tenThousand.tiers,
  'kept-10k': tenThousand.kept,
  'tiers-100k': hundredThousand.tiers,
  'kept-100k': hundredThousand.kept,
};
