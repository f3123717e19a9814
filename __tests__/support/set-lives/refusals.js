import { advised, allAdvised } from '../advice.js';

const LOST = /the policy still keeps and the primary has lost/;
const FORGOTTEN = /still holds \d+ backups? that w\w+ forgotten on the primary/;
const HELD_BY_OTHERS = /still holds what was forgotten, in (.*?)\. forget rewrites/;

const isDispute = (problem) => LOST.test(problem) || FORGOTTEN.test(problem);

/** Runs a command, and keeps track of what it forgets. Gives its report, without the error that a fork causes. */
async function run(site, job, args) {
  const report = await site.run(args);
  if (args[0] !== 'forget' || !report.finished) return report;
  const reachedMirror = args.includes(site.mirror.path);
  const ids = report.backups.map(({ id }) => id);
  for (const id of ids) job.forgotten.set(id, { reachedMirror });
  job.lastForgotten = ids;

  const held = report.problems.find((problem) => HELD_BY_OTHERS.test(problem));
  if (reachedMirror) {
    // The backup is nowhere on the mirror, or the run fails and names refs that are not this job's branches.
    const holders = site.refsHolding(site.mirror, ids);
    // A rename that the mirror has not heard of may have left a branch with nothing else. It has to be deleted.
    for (const args of allAdvised(held ?? '', 'git push')) {
      const isLeftBehind = job.formerNames.some((name) => args.at(-1) === `refs/heads/${name}`);
      if (!isLeftBehind) continue;
      expect(ids).toEqual(
        expect.arrayContaining(site.historyOf(site.mirror, site.mirror.refs()[args.at(-1)])),
      );
      site.primary.git(...args.slice(1));
    }
    expect(
      site
        .refsHolding(site.mirror, ids)
        .filter((ref) => job.branches().some((name) => ref === `refs/heads/${name}`)),
    ).toEqual([]);
    expect([holders, held !== undefined]).toEqual([holders, holders.length > 0]);
  }
  return { ...report, problems: report.problems.filter((problem) => problem !== held) };
}

/**
 * Runs a command of a job. It may fail only where an earlier step gave it cause, and the way out that it names
 * must then work. `settle` says how to end a dispute with the mirror: by 'recovering', by 'forgetting', or 'later'.
 */
export async function runOrTakeWayOut(site, job, argsOf, { settle = 'later' } = {}) {
  const report = await run(site, job, argsOf());
  const { problems } = report;
  const [problem] = problems;
  if (report.mirrors?.length > 0) job.isMirrored = problems.length === 0;
  if (problem === undefined) return report;

  if (/would push those out/.test(problem)) {
    expect([problem, job.isNew && job.prefix === '']).toEqual([problem, true]);
    job.prefix = advised(problem, '--prefix')[1];
  } else if (/is pinned as/.test(problem)) {
    const args = advised(problem, 'pin');
    expect(job.pins.delete(args[2])).toBe(true);
    const mirror = args.includes(site.mirror.path) ? [] : ['--mirror', site.mirror.path];
    expect((await site.run([...args, ...mirror])).removed).toBe(args[2]);
  } else {
    const hadCause = site.isMirrorOnline
      ? job.mayDisagree && problems.every(isDispute)
      : problems.length === 1 && /does not exist/.test(problem);
    expect([problems, hadCause]).toEqual([problems, true]);
    if (site.isMirrorOnline && settle !== 'later') await settleDisputes(site, job, problems, settle);
    return report;
  }
  return runOrTakeWayOut(site, job, argsOf, { settle });
}

async function settleDisputes(site, job, first, settle) {
  const rotation = [...site.argsFor(job, 'rotate'), ...job.tiers().map(({ text }) => text)];
  let problems = first;
  // Each error names the next backups to forget. Commits of the job's workflow count too.
  for (let left = 2 * job.backups.size + 2; problems.some(isDispute) && left > 0; left--) {
    const [problem] = problems;
    const recovers = settle === 'recovering' && LOST.test(problem);
    const args = recovers ? [...rotation, ...advised(problem, '--recover-from')] : advised(problem, 'forget');
    ({ problems } = await run(site, job, args));
  }
  expect(problems).toEqual([]);
  expect((await site.run(rotation)).problems).toEqual([]);
  Object.assign(job, { isMirrored: true, canUndo: false });
}
