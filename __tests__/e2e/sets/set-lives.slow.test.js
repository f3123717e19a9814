import fc from 'fast-check';
import { Job } from '../../support/set-lives/job.js';
import { Site } from '../../support/set-lives/site.js';
import { jobSetUp, startJob, steps } from '../../support/set-lives/steps.js';

// SET_LIVES=100 runs a hundred lives, and SET_LIVES=37-37 only that one.
const [last, first = 1] = (process.env.SET_LIVES ?? '3').split('-').map(Number).reverse();
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
const NAMES = ['alpha', 'beta', 'gamma'];

const life = fc.record({
  defaultBranch: fc.constantFrom('main', 'alpha'),
  isWorkTree: fc.constantFrom(false, false, true),
  setUps: fc.array(jobSetUp, { minLength: 2, maxLength: 3 }),
  // Several runs of commands, since one may be empty.
  chapters: fc.array(fc.commands(steps, { maxCommands: 12, size: 'max' }), { minLength: 4, maxLength: 4 }),
});

async function live({ setUps, chapters, ...place }) {
  const site = new Site(place);
  try {
    for (const [index, setUp] of setUps.entries()) await startJob(site, new Job(NAMES[index], setUp));
    for (const commands of chapters) await fc.asyncModelRun(() => ({ model: site, real: site }), commands);
  } catch (error) {
    throw new Error(`${site.log.join('\n')}\n${error.message}`, { cause: error });
  }
}

// Shrinking would run each life hundreds of times. The log of commands shows what happened instead.
test.each(seeds)('life %i of several sources with a mirror', (seed) =>
  fc.assert(fc.asyncProperty(life, live), {
    seed,
    numRuns: 1,
    unbiased: true,
    endOnFailure: true,
    includeErrorInReport: true,
  }),
);
