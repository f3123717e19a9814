import { RELEASES, unpackRelease } from '../../support/releases.js';
import { PROJECT } from '../../support/run.js';
import { testWith } from '../../support/tools.js';
import { backupAt, daysAfter, folder, machine, nightly, Repo } from '../../support/world.js';

const NIGHTS = 14;
/** In a work tree, this night's run finds a scratch branch checked out. */
const SCRATCH_NIGHT = 8;
const RENAME_NIGHT = 5;

/**
 * The layouts of docs/layouts.md. `on` are the branches that get a backup each night, and the first is HEAD. `conf` is
 * committed on production. `runs` gives the arguments of each night's rotations.
 */
const LAYOUTS = {
  fed: { on: ['production'], conf: 'KEEP=5\n', runs: () => [['daily']] },
  'the source is a tier too': {
    on: ['main'],
    runs: () => [['main: 2 days', 'daily: 5 days', 'weekly: 3 weeks']],
  },
  'backups on the tier itself': { on: ['daily'], conf: 'KEEP=5\nSOURCE=daily\n', runs: () => [['daily']] },
  'backups on the tier, as the original tool has them': {
    on: ['daily'],
    conf: 'KEEP=5\nFREQUENCY=daily\n',
    runs: () => [['daily']],
  },
  'one branch': { on: ['main'], runs: () => [['daily: 5 days branch=main', 'weekly: forever branch=main']] },
  'a source without history': { on: ['main'], keepsHistory: false, runs: () => [['daily: 5 days']] },
  cascade: { on: ['main'], runs: () => [['main: 2 days', 'daily: 5 days', 'weekly: 3 weeks source=daily']] },
  'several sources': {
    on: ['shop', 'blog'],
    runs: (sources) =>
      sources.map((name) => [`${name}: 2 days`, 'daily: 5 days', '--source', name, '--prefix', `${name}-`]),
  },
  'a renamed source': {
    on: ['main'],
    renamedTo: 'trunk',
    runs: ([name]) => [[`${name}: 2 days`, 'daily: 5 days']],
  },
};

/** The breaks of CHANGELOG.md that touch these layouts. Each gives its upgrade step for a night, as further arguments. */
const BREAKS = {
  'a renamed source': (night) => (night === RENAME_NIGHT ? ['--renamed-from', 'main'] : []),
};

/** By night: the exit codes, and the branches of the repository and of its mirror. */
async function live(project, { on, conf, keepsHistory = true, renamedTo, runs }, isWorkTree, upgrade) {
  const repo = Repo.create(folder(), { bare: !isWorkTree, branch: on[0] });
  const mirror = Repo.create(folder());
  if (conf) {
    repo.add([backupAt(daysAfter(-30), { 'daily.conf': conf })], 'production');
    if (on[0] !== 'production') repo.git('branch', on[0], 'production');
  }
  const branches = [...on];
  const nights = [];
  for (let night = 1; night <= NIGHTS; night++) {
    const now = daysAfter(night - 1);
    if (renamedTo && night === RENAME_NIGHT) repo.git('branch', '-m', on[0], (branches[0] = renamedTo));
    for (const [index, branch] of branches.entries()) {
      if (!keepsHistory) repo.git('update-ref', '-d', `refs/heads/${branch}`);
      const files = (number) => ({ 'db.sql': `dump ${index} of night ${night}.${number}\n` });
      repo.add(nightly(night === 1 && keepsHistory ? 12 : 1, { until: now, files }), branch);
    }
    if (isWorkTree) {
      repo.git('checkout', '-qf', ...(night === SCRATCH_NIGHT ? ['-b', 'scratch'] : []), branches[0]);
    }

    const statuses = [];
    for (const args of runs(branches)) {
      const place = isWorkTree ? [] : ['--remote', repo.path];
      const options = { project, bin: 'trimmer', ...(isWorkTree && { cwd: repo.path }) };
      statuses.push(
        (
          await machine.cli(
            [...args, ...(upgrade?.(night) ?? []), ...place, '--mirror', mirror.path, '--now', now],
            options,
          )
        ).status,
      );
    }
    nights.push({ night, statuses, branches: repo.branches(), mirror: mirror.branches() });
  }
  return nights;
}

const cases = Object.keys(LAYOUTS).flatMap((layout) =>
  ['a work tree', 'a remote'].map((place) => [layout, place]),
);

testWith('the history of this project').each(cases)(
  'two weeks go as with the last release: %s, in %s',
  async (layout, place) => {
    const [today, released] = await Promise.all(
      [PROJECT, unpackRelease(RELEASES.at(-1), folder())].map((project) =>
        live(
          project,
          LAYOUTS[layout],
          place === 'a work tree',
          project === PROJECT ? BREAKS[layout] : undefined,
        ),
      ),
    );
    expect(today.at(-1).statuses.filter((status) => status !== 0)).toEqual([]);
    expect(today).toEqual(released);
  },
);
