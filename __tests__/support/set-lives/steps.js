import fc from 'fast-check';
import { backupAt, DAY, HOUR } from '../repo.js';
import { expectNoLoss, expectNoReturn, takeStock } from './checks.js';
import { Job, LAYOUTS } from './job.js';
import { runOrTakeWayOut } from './refusals.js';
import { STORAGE } from './site.js';

const texts = (tiers) => tiers.map(({ text }) => text);
const UNDO_WINDOW = 2 * DAY;
const SCRATCH = 'a-try';

const wantedOf = (site, job) => site.idsOf(job).filter((id) => job.isWanted(id));
const isWhole = (site) => !site.isWiped;
const hasHistory = (job) => !job.ownBranch && job.layout !== 'source without history';

export const jobSetUp = fc.record({
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
  hasPrefix: fc.boolean(),
  storage: fc.constantFrom(...Object.keys(STORAGE)),
});

async function rotate(site, job, step, extra = []) {
  const argsOf = () => [...site.argsFor(job, 'rotate'), ...texts(job.tiers()), ...extra];
  const report = await runOrTakeWayOut(site, job, argsOf, step);
  job.isNew = false;
  return report;
}

export async function startJob(site, job) {
  site.jobs.push(Object.assign(job, { isNew: true }));
  site.now += HOUR;
  await site.snapshot(job);
  await rotate(site, job);
}

async function night(site, job, step) {
  site.now += step.days * DAY;
  await site.snapshot(job, step);
  job.canUndo = true;
  if (!(await rotate(site, job, step)).undoPoint) job.canUndo = false;
}

/** What can happen in a life. `when` says whether it can happen now. `step.excuse` names backups that may go. */
const STEPS = {
  night: { weight: 7, run: night },
  'broken night': { run: (site, job, step) => night(site, job, { ...step, broken: true }) },
  'one-off trim': {
    weight: 2,
    when: isWhole,
    async run(site, job, { pick, mirror, excuse }) {
      const trimmed = job.tiers({ [['daily', 'monthly'][pick % 2]]: 1 }).at(-1);
      const others = job
        .tiers()
        .filter(({ name, branch }) => name !== trimmed.name && branch === trimmed.branch);
      const [all, record] = [site.idsOf(job), site.primary.records()];
      const doomed = all.filter(
        (id) => ![trimmed, ...others].some((tier) => job.keeps(tier, id, all, site.now)),
      );
      const elsewhere = [...site.held(job)].flatMap(([branch, ids]) =>
        branch === trimmed.branch ? [] : ids,
      );
      for (const id of doomed) if (!elsewhere.includes(id)) excuse(id, { onMirror: mirror });
      if (mirror) {
        for (const id of site.held(job, site.mirror).get(trimmed.branch) ?? []) {
          excuse(id, { onPrimary: false });
        }
      }

      const argsOf = () => [
        ...site.argsFor(job, 'rotate', { mirror }),
        '--one-off',
        `${trimmed.text} keep-last=1`,
      ];
      job.canUndo = Boolean((await runOrTakeWayOut(site, job, argsOf)).undoPoint);
      if (!mirror || !job.isMirrored) job.mayDisagree = true;
      expect(site.primary.records()).toEqual(record);
    },
  },
  'add a tier': {
    when: (site, job) => isWhole(site) && !job.days.weekly,
    async run(site, job, step) {
      job.days.weekly = 28;
      await rotate(site, job, step);
    },
  },
  'drop a tier': {
    when: (site, job) => isWhole(site) && job.days.weekly,
    async run(site, job, step) {
      const { branch } = job.tiers().find(({ name }) => name === 'weekly');
      delete job.days.weekly;
      const deletes = step.pick % 2 === 0 && branch !== job.target;
      if (deletes) {
        site
          .held(job)
          .get(branch)
          ?.forEach((id) => step.excuse(id, { onMirror: false }));
        site.primary.git('branch', '-D', branch);
        job.mayDisagree = true;
      }
      await rotate(site, job, step, deletes ? [] : ['weekly: none']);
      const verifying = ['verify', '--source', job.name, '--max-age', 'forever'];
      expect((await site.run(verifying, { BACKUP_ROTATOR_KEY: undefined })).problems).toEqual([]);
    },
  },
  rename: {
    when: (site, job) => isWhole(site) && !job.ownBranch,
    async run(site, job, step) {
      const name = `${job.name}x`;
      site.primary.git('branch', '-m', job.name, name);
      if (site.defaultBranch === job.name) site.defaultBranch = name;
      const stated = ['--renamed-from', job.name];
      job.formerNames.push(job.name);
      job.name = name;
      // Nobody has said so yet, so the run changes nothing, and names the rename.
      const refs = site.primary.allRefs();
      const { problems } = await site.run([...site.argsFor(job, 'rotate'), ...texts(job.tiers())]);
      expect([problems, site.primary.allRefs()]).toEqual([[expect.stringContaining('--renamed-from')], refs]);
      await rotate(site, job, step, stated);
    },
  },
  fork: {
    when: (site, job) => isWhole(site) && hasHistory(job) && site.jobs.length < 4,
    async run(site, job, { setUp }) {
      const layout = setUp.layout === 'backups on the tier' ? 'fed' : setUp.layout;
      const fork = new Job(`fork${site.jobs.length}`, { ...setUp, layout, storage: job.storage });
      fork.backups = new Map(job.backups);
      site.primary.git('branch', fork.name, job.name);
      await startJob(site, fork);
    },
  },
  retire: {
    when: (site, job) =>
      isWhole(site) &&
      job.target !== site.defaultBranch &&
      site.jobs.filter((one) => !one.isRetired).length > 1,
    run(site, job, { excuse }) {
      if (!job.ownBranch) {
        site
          .held(job)
          .get(job.name)
          .forEach((id) => excuse(id, { onMirror: false }));
      }
      site.primary.git('update-ref', '-d', `refs/heads/${job.name}`);
      // Otherwise this could be a rename.
      site.primary.git('update-ref', '-d', `refs/heads/${SCRATCH}`);
      job.isRetired = true;
    },
  },
  "a person's commit": {
    when: (site, job) => isWhole(site) && job.layout !== 'source without history',
    async run(site, job, step) {
      const { dump } = job.backups.get(site.held(job).get(job.target).at(-1));
      site.primary.add([backupAt(site.now, { 'README.md': `Written at ${site.now}` })], job.target);
      job.backups.set(site.primary.git('rev-parse', `refs/heads/${job.target}`), {
        time: site.now,
        dump,
        isPersons: true,
      });
      await rotate(site, job, step);
    },
  },
  pin: {
    when: (site, job) => isWhole(site) && wantedOf(site, job).length > 0,
    async run(site, job, { pick }) {
      const [ids, name] = [wantedOf(site, job), `pin-${site.now}`];
      const id = ids[pick % ids.length];
      job.pins.set(name, id);
      await runOrTakeWayOut(site, job, () => [...site.argsFor(job, 'pin'), name, '--at', id]);
    },
  },
  forget: {
    weight: 3,
    when: (site, job) => isWhole(site) && wantedOf(site, job).length > 1,
    async run(site, job, { pick, mirror }) {
      const wanted = wantedOf(site, job);
      const id = wanted[pick % wanted.length];
      await runOrTakeWayOut(site, job, () => [...site.argsFor(job, 'forget', { mirror }), '--at', id]);
      expect(site.idsOf(job)).not.toContain(id);
      expect(site.idsOf(job)).toEqual(expect.arrayContaining(wanted.filter((other) => other !== id)));
      if (!mirror || !site.isMirrorOnline) job.mayDisagree = true;
      job.canUndo = true;
    },
  },
  undo: {
    weight: 2,
    when: (site, job) => isWhole(site) && site.now + HOUR <= job.undoUntil,
    async run(site, job, { mirror }) {
      const before = wantedOf(site, job);
      const { undone, warnings } = await runOrTakeWayOut(site, job, () =>
        site.argsFor(job, 'undo', { mirror }),
      );
      expect(site.idsOf(job)).toEqual(expect.arrayContaining(before));
      if (undone[0].command !== 'forget') return;
      expect(warnings.join()).toContain('goes back past the forget');
      for (const id of job.lastForgotten) {
        job.forgotten.delete(id);
        job.unforgotten.add(id);
      }
    },
  },
  'a run by hand on another branch': {
    weight: 3,
    when: (site) => isWhole(site) && site.isWorkTree,
    async run(site, job, { pick }) {
      const { primary } = site;
      const onTier = job.ownBranch && pick % 2 === 0;
      primary.git('checkout', '-qf', ...(onTier ? [] : ['-B', SCRATCH]), job.target);
      const refs = primary.allRefs();
      const report = await site.run(['rotate', '--prefix', job.prefix || 'none', ...texts(job.tiers())]);
      if (onTier) primary.git('checkout', '-qB', SCRATCH);
      const live = site.jobs.filter(({ isRetired }) => !isRetired);
      const idsOn = (branch) => site.historyOf(primary, primary.git('rev-parse', `refs/heads/${branch}`));
      const isListed = job.tiers().some(({ branch }) => branch === job.name);
      // The checkout could be the new name of a source whose newest backup it holds, as a fork holds its parent's.
      const parents = live.filter(({ name }) => idsOn(SCRATCH).includes(idsOn(name).at(-1)));
      if (onTier || (live.length === 1 && (isListed || parents.length === 0))) {
        expect([report.problems, report.source]).toEqual([[], job.name]);
      } else {
        const named =
          isListed || parents.length === 0
            ? `several sources: .*\\b${job.name}\\b`
            : `may go on from the source (${parents.map(({ name }) => name).join('|')})\\b`;
        expect(report.problems).toEqual([expect.stringMatching(new RegExp(`${named}.*--source`))]);
        expect(primary.allRefs()).toEqual(refs);
      }
    },
  },
  'the mirror goes offline or comes back': {
    run: (site) => void (site.isMirrorOnline = !site.isMirrorOnline),
  },
  wipe: {
    when: (site) => isWhole(site) && site.jobs.every((job) => job.isMirrored),
    run(site, _, { excuse }) {
      for (const job of site.jobs) {
        for (const id of job.backups.keys()) excuse(id, { onMirror: false });
        const unheard = [...job.forgotten.keys()].filter((id) => !job.forgotten.get(id).reachedMirror);
        for (const id of [...unheard, ...job.unforgotten].filter(
          (one) => !job.forgotten.get(one)?.reachedMirror,
        )) {
          job.forgotten.delete(id);
          job.inDoubt.add(id);
        }
        Object.assign(job, { mayDisagree: true, undoUntil: 0 });
      }
      site.createPrimary();
      site.isWiped = true;
    },
  },
  recover: {
    weight: 3,
    when: (site) => site.isWiped,
    async run(site, _, { pick }) {
      Object.assign(site, { isWiped: false, isMirrorOnline: true });
      for (const job of site.jobs) await recover(site, job, pick % 2 === 0 || job.isRetired);
    },
  },
};

async function recover(site, job, withoutPolicy) {
  const [mirrored, mirrorRefs] = [site.idsOf(job, site.mirror), site.mirror.allRefs()];
  const all = [...mirrored, ...site.idsOf(job)];
  const tiers = withoutPolicy ? [] : texts(job.tiers());
  const args = [
    ...site.argsFor(job, 'rotate', { mirror: false }),
    '--recover-from',
    site.mirror.path,
    ...tiers,
  ];
  expect((await site.run(args)).problems).toEqual([]);
  expect(site.mirror.allRefs()).toEqual(mirrorRefs);

  const isKept = (id) => withoutPolicy || job.tiers().some((tier) => job.keeps(tier, id, all, site.now));
  const onOldName = job.formerNames.flatMap((name) => site.held(job, site.mirror).get(name) ?? []);
  const wanted = mirrored.filter((id) => isKept(id) && job.isWanted(id) && !onOldName.includes(id));
  expect(site.idsOf(job)).toEqual(expect.arrayContaining(wanted));
  // After a wipe, a dispute may have been settled by forgetting a backup that only the mirror had pinned.
  for (const [name, id] of job.pins) if (job.forgotten.has(id)) job.pins.delete(name);
  expect(site.primary.lines('tag')).toEqual(expect.arrayContaining([...job.pins.keys()]));
  if (job.isRetired) site.primary.git('update-ref', '-d', `refs/heads/${job.name}`);
  job.mayDisagree = job.inDoubt.size > 0;
}

/** One of fast-check's commands. The site is both the model and the real thing. */
class Step {
  constructor(name, choices) {
    Object.assign(this, { name, choices });
  }

  jobIn(site) {
    const live = site.jobs.filter(({ isRetired }) => !isRetired);
    return live[this.choices.job % live.length];
  }

  check(site) {
    const { when = () => true } = STEPS[this.name];
    return Boolean(when(site, this.jobIn(site)));
  }

  async run(site) {
    const job = this.jobIn(site);
    site.log.push(`--- ${this.name}, ${job.name} (${job.layout})`);
    const before = takeStock(site);
    const excused = { primary: new Set(), mirror: new Set() };
    const excuse = (id, { onPrimary = true, onMirror = true } = {}) => {
      if (onPrimary) excused.primary.add(id);
      if (onMirror) excused.mirror.add(id);
    };
    site.now += HOUR;
    job.canUndo = false;
    await STEPS[this.name].run(site, job, { ...this.choices, excuse });
    job.undoUntil = job.canUndo ? site.now + UNDO_WINDOW : 0;

    expectNoLoss(site, before, excused);
    expectNoReturn(site, before);
    site.expectNoPlainSecret();
    const { pick } = this.choices;
    await Promise.all([
      site.expectRestore(job),
      site.expectRestore(site.jobs[pick % site.jobs.length], pick >> 2),
    ]);
  }

  toString() {
    return this.name;
  }
}

const choices = fc.record({
  job: fc.nat(5),
  pick: fc.nat(999),
  days: fc.constantFrom(1, 1, 3, 9, 20),
  mirror: fc.boolean(),
  settle: fc.constantFrom('recovering', 'forgetting', 'later'),
  setUp: jobSetUp,
});

export const steps = Object.entries(STEPS).flatMap(([name, { weight = 1 }]) =>
  Array(weight).fill(choices.map((chosen) => new Step(name, chosen))),
);
