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
 * committed on production. `runs` gives the arguments of each night's rotations, and `since` the first release that can.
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
    since: '4c58721',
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

const ON_THE_TIER = ['backups on the tier itself', 'backups on the tier, as the original tool has them'];
const WITHOUT_CONF = ['the source is a tier too', 'one branch', 'cascade', 'a renamed source'];

/**
 * Where today's result differs from a release's on purpose, and the first night on which it does. Exit codes must still
 * agree, unless the row has `exitsDiffer`. The first row that fits counts.
 */
const CORRECTED = [
  // It took the tier for the new name of production, and cut the two apart.
  { releases: ['2b1b19a'], layouts: ON_THE_TIER, night: 1, exitsDiffer: true },
  // Its guard took a cascade's folded backups for lost ones, and stopped updating the mirror.
  { releases: ['4c58721'], layouts: ['cascade'], night: 7, exitsDiffer: true },
  // It took the scratch branch for the new name of the source, and refused every later night.
  {
    releases: ['2b1b19a'],
    layouts: ['fed', ...WITHOUT_CONF],
    place: 'a work tree',
    night: SCRATCH_NIGHT,
    exitsDiffer: true,
  },
  // They took the scratch branch for the source, and made the real source a tier with copies of it.
  { releases: ['0357458', '4c58721'], layouts: WITHOUT_CONF, place: 'a work tree', night: SCRATCH_NIGHT },
  // It fed the tier from the scratch branch. Every later release refuses that run.
  {
    releases: ['0357458'],
    layouts: ['a source without history'],
    place: 'a work tree',
    night: SCRATCH_NIGHT,
    exitsDiffer: true,
  },
];

/** By night: the exit codes, and the branches of the repository and of its mirror. */
async function live(project, { on, conf, keepsHistory = true, renamedTo, runs }, isWorkTree) {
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
        (await machine.cli([...args, ...place, '--mirror', mirror.path, '--now', now], options)).status,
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
  'two weeks go as with every release: %s, in %s',
  async (layout, place) => {
    const releases = RELEASES.slice(RELEASES.indexOf(LAYOUTS[layout].since ?? RELEASES[0]));
    // UNDER_TEST=2b1b19a shows what this would have said of that commit.
    const underTest = process.env.UNDER_TEST ? unpackRelease(process.env.UNDER_TEST, folder()) : PROJECT;
    const projects = [underTest, ...releases.map((commit) => unpackRelease(commit, folder()))];
    const [today, ...earlier] = await Promise.all(
      projects.map((project) => live(project, LAYOUTS[layout], place === 'a work tree')),
    );
    expect(today.at(-1).statuses.filter((status) => status !== 0)).toEqual([]);

    for (const [index, release] of releases.entries()) {
      const theirs = earlier[index];
      const fits = (row) =>
        row.releases.includes(release) && row.layouts.includes(layout) && (row.place ?? place) === place;
      const { night = Infinity, exitsDiffer } = CORRECTED.find(fits) ?? {};
      const agreed = (nights) => ({
        release,
        nights: nights.slice(0, night - 1),
        statuses: exitsDiffer || nights.map(({ statuses }) => statuses),
      });
      expect(agreed(today)).toEqual(agreed(theirs));
      if (night <= NIGHTS) expect(today[night - 1]).not.toEqual(theirs[night - 1]);
    }
  },
);
