// @ts-check
// Snapshots, restores and checks, most of them beside restic.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { daysAfter, noise, Repo, writeFiles } from '../__tests__/support/repo.js';
import { NODE, PROJECT } from '../__tests__/support/run.js';
import { action, farAway, RESTIC, restic, resticsNight, script } from './contenders.js';
import { writeDump } from './dump.js';
import { shell } from './postgres.js';

/** @import { Scenario } from './types.js' */
/** @typedef {(folder: string, night: number) => unknown} Writer */
/** @typedef {Record<string, string>} Inputs */
/** @typedef {{ nights: number, inputs: Inputs, prepare: Scenario['prepare'] }} Stored */

const KEY = { key: '$DATA/key' };
const SPLIT = { 'split-over': '8 MiB' };
const ENCRYPTED = { ...SPLIT, ...KEY, encrypt: 'true' };
export const CLI = join(PROJECT, 'bin', 'git-backup-rotator.js');
export const STEADY_TIERS = 'main: 2 days, daily: 7 days, weekly: 4 weeks, monthly: forever';
export const STEADY_SPLIT = '256 KiB';

/** @param {string} program @param {string[]} args */
const run = (program, ...args) =>
  execFileSync(program, args, {
    stdio: 'pipe',
    env: { ...process.env, RESTIC_PASSWORD: 'bench' },
  }).toString();
/** @param {string} data */
const writeKey = (data) => run('sh', '-c', '"$0" "$1" keygen > "$2"', NODE, CLI, join(data, 'key'));

/** @type {(scale: number) => Writer} */
const dump = (scale) => (folder, night) => writeDump(join(folder, 'db.sql'), night, scale);
export const writeSteadyDump = dump(0.01);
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
 * Stores some nights with both tools, and packs the remote as a host would. The last night's files stay in
 * data/last, and the next night's wait in data/files.
 * @type {(write: Writer, inputs: Inputs, nights: number) => Stored}
 */
const stored = (write, inputs, nights) => ({
  nights,
  inputs,
  prepare(repo, data) {
    const [files, store] = [join(data, 'files'), join(data, 'restic')];
    mkdirSync(files);
    writeKey(data);
    run('restic', '--no-cache', '-r', store, 'init');
    const flags = Object.entries(inputs).map(([name, value]) => `--${name}=${value.replace('$DATA', data)}`);
    for (let night = 0; night < nights; night++) {
      write(files, night);
      run(NODE, CLI, 'snapshot', files, '--remote', repo.path, '--now', daysAfter(night - nights), ...flags);
      run('restic', '--no-cache', '-r', store, 'backup', files);
    }
    renameSync(files, join(data, 'last'));
    mkdirSync(files);
    write(files, nights);
    repo.git('gc', '--quiet', '--prune=now');
  },
});

/** @type {(title: string, stored: Stored) => Scenario} */
const snapshot = (title, { nights, inputs, prepare }) => ({
  title,
  rounds: 3,
  prepare,
  // Without --force, restic would not read files whose times are unchanged.
  contenders: [
    action({ command: 'snapshot', path: '$DATA/files', ...inputs }),
    restic('backup --force "$DATA/files"'),
  ],
  check({ repo, cwd, data, restic: store, contender }) {
    if (contender.name === RESTIC) {
      assert.equal(
        JSON.parse(run('restic', '--no-cache', '-r', store, 'snapshots', '--json')).length,
        nights + 1,
      );
      return;
    }
    assert.equal(Number(repo.git('rev-list', '--count', 'main')), nights + 1);
    const key = inputs.key ? ['--key', join(data, 'key')] : [];
    run(NODE, CLI, 'restore', '--remote', repo.path, '--to', join(cwd, 'back'), ...key);
    run('diff', '-rq', join(cwd, 'back'), join(data, 'files'));
  },
});

/** @type {(inputs: Inputs) => Inputs} */
const keyFor = (inputs) => (inputs.key ? KEY : {});

/** @type {(title: string, stored: Stored) => Scenario} */
const restore = (title, { inputs, prepare }) => ({
  title,
  rounds: 3,
  prepare,
  contenders: [
    action({ command: 'restore', path: '.', ...keyFor(inputs) }),
    restic('restore latest --target .'),
  ],
  check: ({ cwd, data, contender }) =>
    run('diff', '-rq', contender.name === RESTIC ? join(cwd, data, 'files') : cwd, join(data, 'last')),
});

/** @type {(title: string, stored: Stored, versions: number) => Scenario} */
const verify = (title, { inputs, prepare }, versions) => ({
  title,
  rounds: 3,
  prepare,
  contenders: [action({ command: 'verify', full: 'true', ...keyFor(inputs) }), restic('check --read-data')],
  check({ contender, report }) {
    if (contender.name === RESTIC) return;
    const { packedFiles, locked, damaged } = report().content;
    assert.deepEqual([packedFiles, locked, damaged], [versions, 0, []]);
  },
});

/** @type {(scenario: Scenario) => Scenario} */
const alsoFar = (scenario) => ({
  ...scenario,
  contenders: [...scenario.contenders, ...scenario.contenders.slice(0, 1).map(farAway)],
});

/** @type {Scenario['prepare']} */
function twoLargeDumps(_, data) {
  writeKey(data);
  for (const night of [0, 1]) {
    mkdirSync(join(data, `night-${night}`));
    dump(10)(join(data, `night-${night}`), night);
  }
}

/** @type {(title: string, inputs: Inputs) => Scenario} */
const tenfold = (title, inputs) => ({
  title,
  rounds: 1,
  isSequence: true,
  prepare: twoLargeDumps,
  contenders: [
    {
      ...action({ command: 'snapshot', path: '$DATA/night-0', now: daysAfter(-1), ...inputs }),
      name: 'first',
    },
    { ...action({ command: 'snapshot', path: '$DATA/night-1', ...inputs }), name: 'next' },
    { ...action({ command: 'restore', path: '.', ...keyFor(inputs) }), name: 'restore' },
  ],
  check: ({ cwd, data, contender }) =>
    contender.name !== 'restore' || run('diff', '-rq', cwd, join(data, 'night-1')),
});

/** @type {Scenario['prepare']} */
function tenNights(repo, data) {
  const files = join(data, 'files');
  mkdirSync(files);
  for (let night = -10; night < 0; night++) {
    const common = ['--remote', repo.path, '--now', daysAfter(night)];
    writeSteadyDump(files, night + 10);
    run(NODE, CLI, 'snapshot', files, '--split-over', STEADY_SPLIT, ...common);
    run(NODE, CLI, 'rotate', STEADY_TIERS, ...common);
  }
  writeSteadyDump(files, 10);
}

/** @type {(reach: typeof farAway) => Scenario} */
const steadyNight = (reach) => ({
  title: 'A steady night: a small split dump is stored, and four tiers are rotated',
  rounds: 3,
  isSequence: true,
  countsProcesses: true,
  prepare: tenNights,
  contenders: [
    {
      ...reach(action({ command: 'snapshot', path: '$DATA/files', 'split-over': STEADY_SPLIT })),
      name: 'snapshot',
    },
    { ...reach(action({ tiers: STEADY_TIERS })), name: 'rotate' },
  ],
  check: ({ repo, contender }) =>
    assert.equal(repo.days(contender.name === 'rotate' ? 'daily' : 'main').at(-1), daysAfter(0).slice(0, 10)),
});

export const NIGHT_TIERS = 'daily: 3 days';
const RESTICS_NIGHT = resticsNight('restic backup --force "$DATA/files"');

/** Makes a key, a mirror and restic's two repositories. Gives the variables that name those. @param {string} data */
export function setUpMirrors(data) {
  const mirror = Repo.create(join(data, 'mirror.git'));
  const stores = { RESTIC_REPOSITORY: join(data, 'restic'), RESTIC_MIRROR: join(data, 'restic-mirror') };
  const env = { ...stores, DATA: data, RESTIC_PASSWORD: 'bench', RESTIC_FROM_PASSWORD: 'bench' };
  writeKey(data);
  mirror.git('config', 'http.receivepack', 'true');
  mirror.git('config', 'uploadpack.allowFilter', 'true');
  shell(
    'restic --no-cache init; restic --no-cache --repo "$RESTIC_MIRROR" init --copy-chunker-params --from-repo "$RESTIC_REPOSITORY"',
    env,
  );
  return { mirror, env };
}

/** Five nights of both tools, each with a mirror. On the sixth, one backup expires. @type {Scenario['prepare']} */
function fiveNights(repo, data) {
  const files = join(data, 'files');
  const { mirror, env } = setUpMirrors(data);
  mkdirSync(files);
  for (let night = 0; night < 5; night++) {
    dump(1)(files, night);
    const flags = {
      remote: repo.path,
      mirror: mirror.path,
      key: join(data, 'key'),
      tiers: NIGHT_TIERS,
      now: daysAfter(night - 5),
    };
    run(NODE, CLI, 'backup', files, ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`));
    shell(RESTICS_NIGHT, env);
  }
  dump(1)(files, 5);
  for (const each of [repo, mirror]) each.git('gc', '--quiet', '--prune=now');
}

/** @type {Scenario} */
export const wholeNight = {
  title: '`backup`: an encrypted night, with rotation and a mirror',
  rounds: 3,
  isLinked: true,
  prepare: fiveNights,
  contenders: [
    action({ command: 'backup', path: '$DATA/files', ...KEY, tiers: NIGHT_TIERS, mirrors: '$MIRROR' }),
    script(RESTIC, RESTICS_NIGHT),
  ],
  check({ repo, mirror, restic: store, contender, report }) {
    if (contender.name === RESTIC) {
      assert.equal(
        JSON.parse(run('restic', '--no-cache', '-r', `${store}-mirror`, 'snapshots', '--json')).length,
        5,
      );
      return;
    }
    assert.deepEqual([report().rotation.expired, mirror.branches()], [1, repo.branches()]);
  },
};

/** @type {(scenario: Scenario) => Scenario} */
const linked = (scenario) => ({ ...scenario, isLinked: true });

const nothingYet = stored(dump(1), SPLIT, 0);
const [split, encrypted] = [stored(dump(1), SPLIT, 3), stored(dump(1), ENCRYPTED, 3)];
const encryptedFiles = stored(smallFiles, ENCRYPTED, 1);

/** @type {Record<string, Scenario>} */
export const SCENARIOS = {
  'first-split': snapshot('First snapshot of the dump, split', nothingYet),
  'first-encrypted': snapshot('The same, encrypted', { ...nothingYet, inputs: ENCRYPTED }),
  'next-split': { ...snapshot('Its fourth night, split', split), grows: true },
  'restore-split': alsoFar(restore('Restore of the third night', split)),
  'verify-split': verify('`verify --full` of three nights', split, 3),
  'link-night': linked(snapshot('A night of the encrypted dump', encrypted)),
  'link-restore': linked(restore('Its restore', encrypted)),
  'link-verify': linked(verify('`verify --full` of three nights', encrypted, 3)),
  'next-encrypted': { ...snapshot('Its fourth night, encrypted', encrypted), grows: true },
  'restore-encrypted': alsoFar(restore('Restore of the third night', encrypted)),
  'verify-encrypted': verify('`verify --full` of three nights', encrypted, 3),
  'link-backup': wholeNight,
  'next-files': snapshot('10,000 unchanged plain files', stored(smallFiles, {}, 1)),
  'first-files': snapshot('First snapshot of them, encrypted', stored(smallFiles, ENCRYPTED, 0)),
  'restore-files': restore('Their restore', encryptedFiles),
  'verify-files': verify('Their `verify --full`', encryptedFiles, 10_000),
  'split-x10': tenfold('Split', SPLIT),
  'encrypted-x10': tenfold('Encrypted', ENCRYPTED),
  steady: steadyNight((contender) => contender),
  'steady-far': steadyNight(farAway),
};
