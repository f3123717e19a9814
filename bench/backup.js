// @ts-check
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { daysAfter, MIB, noise, writeFiles } from '../__tests__/support/repo.js';
import { NODE, PROJECT } from '../__tests__/support/run.js';
import { action, OURS, restic } from './contenders.js';
import { writeDump } from './dump.js';

/** @import { Scenario, Target } from './types.js' */
/** @typedef {(folder: string, night: number) => unknown} Writer */

const SPLIT = { 'split-over': '8 MiB' };
const ENCRYPTED = { ...SPLIT, encrypt: 'true', key: '$DATA/key' };
const CLI = join(PROJECT, 'bin', 'git-backup-rotator.js');

/** @param {string} program @param {string[]} args */
const run = (program, ...args) =>
  execFileSync(program, args, {
    stdio: 'pipe',
    env: { ...process.env, RESTIC_PASSWORD: 'bench' },
  }).toString();

/** @type {(scale: number) => Writer} */
const dump = (scale) => (folder, night) => writeDump(join(folder, 'db.sql'), night, scale);
/** @type {Writer} */
const smallFiles = (folder) =>
  writeFiles(
    folder,
    Object.fromEntries(
      Array.from({ length: 10_000 }, (_, n) => [
        `${n % 100}/${n}.json`,
        noise(500 + (n % 1000), n).toString('hex'),
      ]),
    ),
  );

/**
 * Stores some nights with both tools, packs the remote as a host would, and leaves the files of `leave` in data/files.
 * @type {(write: Writer, inputs: Record<string, string>, nights: number, leave?: number) => Scenario['prepare']}
 */
const afterNights =
  (write, inputs, nights, leave = nights) =>
  (repo, data) => {
    const [files, store] = [join(data, 'files'), join(data, 'restic')];
    mkdirSync(files);
    run('sh', '-c', '"$0" "$1" keygen > "$2"', NODE, CLI, join(data, 'key'));
    run('restic', '--no-cache', '-r', store, 'init');
    const flags = Object.entries(inputs).map(([name, value]) => `--${name}=${value.replace('$DATA', data)}`);
    for (let night = 0; night < nights; night++) {
      write(files, night);
      run(NODE, CLI, 'snapshot', files, '--remote', repo.path, '--now', daysAfter(night - nights), ...flags);
      run('restic', '--no-cache', '-r', store, 'backup', files);
    }
    if (leave === nights) write(files, leave);
    repo.git('gc', '--quiet', '--prune=now');
  };

/** @type {(title: string, write: Writer, inputs: Record<string, string>, nights: number) => Scenario} */
const night = (title, write, inputs, nights) => ({
  title,
  rounds: 5,
  prepare: afterNights(write, inputs, nights),
  // Without --force, restic would not read files whose times are unchanged.
  contenders: [
    action({ command: 'snapshot', path: '$DATA/files', ...inputs }),
    restic('backup --force "$DATA/files"'),
  ],
  check({ repo, cwd, data, restic: store, contender }) {
    if (contender.name !== OURS) {
      assert.equal(
        JSON.parse(run('restic', '--no-cache', '-r', store, 'snapshots', '--json')).length,
        nights + 1,
      );
      return;
    }
    assert.equal(Number(repo.git('rev-list', '--count', 'main')), nights + 1);
    run(NODE, CLI, 'restore', '--remote', repo.path, '--to', join(cwd, 'back'), '--key', join(data, 'key'));
    run('diff', '-rq', join(cwd, 'back'), join(data, 'files'));
  },
});

/** @type {(title: string, inputs: Record<string, string>, scale: number) => Scenario} */
const restore = (title, inputs, scale) => ({
  title,
  rounds: 5,
  prepare: afterNights(dump(scale), inputs, 3, 2),
  contenders: [
    action({ command: 'restore', path: '.', key: inputs.key ? '$DATA/key' : '' }),
    restic('restore latest --target .'),
  ],
  check: ({ cwd, data, contender }) =>
    run(
      'cmp',
      join(cwd, contender.name === OURS ? '' : join(data, 'files'), 'db.sql'),
      join(data, 'files', 'db.sql'),
    ),
});

/** @type {Record<string, Scenario>} */
export const SCENARIOS = {
  'first-split': night('The first night of a dump of 140 MiB, split', dump(1), SPLIT, 0),
  'next-split': { ...night('The next night, split', dump(1), SPLIT, 1), grows: true },
  'first-encrypted': night('The first night, split and encrypted', dump(1), ENCRYPTED, 0),
  'next-encrypted': { ...night('The next night, split and encrypted', dump(1), ENCRYPTED, 1), grows: true },
  'restore-split': restore('Restoring the last of three nights from a packed remote, split', SPLIT, 1),
  'restore-encrypted': restore('The same, encrypted', ENCRYPTED, 1),
  'small-files': night('10,000 unchanged files of 1 to 3 KB', smallFiles, {}, 1),
  'first-split-x10': {
    ...night('The first night of a dump ten times as large, split', dump(10), SPLIT, 0),
    rounds: 1,
  },
  'next-split-x10': { ...night('Its next night, split', dump(10), SPLIT, 1), rounds: 1 },
  'next-encrypted-x10': {
    ...night('Its next night, split and encrypted', dump(10), ENCRYPTED, 1),
    rounds: 1,
  },
  'restore-split-x10': { ...restore('Restoring it, split', SPLIT, 10), rounds: 1 },
};

/** @type {Record<string, number>} */
const TIMES_RESTIC = {
  'first-split': 4,
  'next-split': 2.5,
  'next-encrypted': 3,
  'restore-split': 5,
  'small-files': 1.5,
};
/** @type {Record<string, number>} */
const GROWTH = { 'next-split': 0.25, 'next-encrypted': 1.5 };

/** @type {Target[]} */
export const TARGETS = Object.keys(SCENARIOS).flatMap((name) => {
  const small = name.replace('-x10', '');
  /** @type {(what: string, value: Target['value'], most: number | undefined) => Target} */
  const target = (what, value, most) => ({ name: `${name}: ${what}`, needs: [name, small], value, most });
  return [
    name === small
      ? target('times restic', (of) => of(name).seconds / of(name, 'restic').seconds, TIMES_RESTIC[name])
      : target('times as long as the small dump', (of) => of(name).seconds / of(small).seconds, 12),
    target('peak MiB', (of) => of(name).peakMiB, 256),
    ...(name in GROWTH
      ? [
          target('MiB moved', (of) => of(name).moved / MIB, 16),
          target('growth, times restic', (of) => of(name).grown / of(name, 'restic').grown, GROWTH[name]),
        ]
      : []),
  ];
});
