/** What each job has in each repository, to compare with after a step. */
export const takeStock = (site) =>
  site.jobs.map((job) => ({ job, primary: site.idsOf(job), mirror: site.idsOf(job, site.mirror) }));

/** No backup leaves a repository that its job's policy keeps, unless it was forgotten or the step excused it. */
export function expectNoLoss(site, before, excused) {
  for (const { job, primary, mirror } of before) {
    const now = { primary: site.idsOf(job), mirror: site.idsOf(job, site.mirror) };
    const all = [...job.backups.keys()].filter((id) =>
      [primary, mirror, now.primary].some((ids) => ids.includes(id)),
    );
    const isKept = (id) => job.isRetired || job.tiers().some((tier) => job.keeps(tier, id, all, site.now));
    const lost = (ids, remaining, mayGo) =>
      ids.filter((id) => !remaining.includes(id) && !mayGo(id) && isKept(id));
    // A mirror lets a forgotten backup go only in a forget that names it.
    const mayLeaveMirror = (id) =>
      excused.mirror.has(id) || (job.forgotten.get(id)?.reachedMirror ?? !job.isWanted(id));
    expect({
      job: job.name,
      primary: lost(primary, now.primary, (id) => excused.primary.has(id) || !job.isWanted(id)),
      mirror: lost(mirror, [...now.mirror, ...now.primary], mayLeaveMirror),
    }).toEqual({ job: job.name, primary: [], mirror: [] });
  }
}

/** No forgotten backup is on a rotated branch, and none arrives on the mirror. */
export function expectNoReturn(site, before) {
  for (const { job, mirror } of before) {
    const isForgotten = (id) => job.forgotten.has(id);
    // A wiped primary has lost its list until the recovery.
    const rotated = site.isWiped ? [] : job.tiers().map(({ branch }) => branch);
    const unpulled = job.pulls ? rotated : [...(site.isWiped ? [] : site.held(job).keys())];
    const held = site.held(job);
    expect({
      job: job.name,
      primary: unpulled.flatMap((branch) => held.get(branch) ?? []).filter(isForgotten),
      mirror: site.idsOf(job, site.mirror).filter((id) => isForgotten(id) && !mirror.includes(id)),
    }).toEqual({ job: job.name, primary: [], mirror: [] });
  }
}
