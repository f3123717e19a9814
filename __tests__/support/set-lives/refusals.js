const DISPUTE = /the policy still keeps and the primary has lost/;

/** The arguments that a message gives between backticks, by how they start. */
function wayOut(message, start) {
  const [, text] = message.match(new RegExp(`\`(?:git backup-rotator )?(${start}[^\`]*)\``)) ?? [];
  expect([message, text]).toEqual([message, expect.any(String)]);
  return text.match(/(?:'[^']*'|\\'|[^ ])+/g).map((word) => word.replace(/'([^']*)'|\\(')/g, '$1$2'));
}

/**
 * Runs a command of a job. It may fail only where an earlier step gave it cause, and the way out that it names
 * must then work. `settle` says how to end a dispute with the mirror: by 'recovering', by 'forgetting', or 'later'.
 */
export async function runOrTakeWayOut(site, job, argsOf, { settle = 'later', excuse } = {}) {
  const report = await site.run(argsOf());
  const [problem, ...others] = report.problems;
  expect(others).toEqual([]);
  if (report.mirrors?.length > 0) job.isMirrored = report.ok;
  if (problem === undefined) return report;

  if (/would push those out/.test(problem)) {
    expect([problem, job.isNew && job.prefix === '']).toEqual([problem, true]);
    job.prefix = wayOut(problem, '--prefix')[1];
  } else if (/is pinned as/.test(problem)) {
    const args = wayOut(problem, 'pin');
    expect(job.pins.delete(args[2])).toBe(true);
    expect((await site.run([...args, '--mirror', site.mirror.path])).removed).toBe(args[2]);
  } else {
    const hadCause = site.isMirrorOnline
      ? job.mayDisagree && DISPUTE.test(problem)
      : /does not exist/.test(problem);
    expect([problem, hadCause]).toEqual([problem, true]);
    if (site.isMirrorOnline && settle !== 'later') await settleDispute(site, job, problem, settle, excuse);
    return report;
  }
  return runOrTakeWayOut(site, job, argsOf, { settle, excuse });
}

async function settleDispute(site, job, first, settle, excuse) {
  const rotation = [...site.argsFor(job, 'rotate'), ...job.tiers().map(({ text }) => text)];
  let problem = first;
  if (settle === 'recovering') {
    [problem] = (await site.run([...rotation, ...wayOut(first, '--recover-from')])).problems;
  }
  // Each error names the next backup to forget. Commits of the job's workflow count too.
  for (
    let left = 2 * job.backups.size;
    settle === 'forgetting' && DISPUTE.test(problem) && left > 0;
    left--
  ) {
    const report = await site.run(wayOut(problem, 'forget'));
    excuse(report.backup.id);
    [problem] = report.problems;
  }
  expect(problem).toBeUndefined();
  expect((await site.run(rotation)).problems).toEqual([]);
  Object.assign(job, { isMirrored: true, canUndo: false });
}
