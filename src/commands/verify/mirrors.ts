import { explainStep } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { count, listOf } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import type { MirrorCheck } from '../../report/results/verify.js';
import { branchesOfSet, buildCatalog, type Catalog } from '../../rules/history/catalog.js';
import { backupIds, nameOf } from '../../rules/history/commit.js';
import type { Policy } from '../../rules/policy/policy.js';
import type { Clock } from '../../rules/time/calendar.js';
import { checkMirrorsAreCopies } from '../../sets/mirrors/places.js';
import { readRefState, type RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { Trust } from '../shared/trust.js';
import { verifyContent } from './content.js';

interface Primary {
  /** Without forgotten backups, which no mirror is sent. */
  state: RepositoryState;
  policy: Policy;
  keys: Keyring | undefined;
}

/** Holds each mirror to the primary's branches and pins, and with `full` reads its own copy of every backup. */
export async function verifyMirrors(session: Session<'verify'>, primary: Primary): Promise<MirrorCheck[]> {
  const { mirrors, observer, options, advice } = session;
  checkMirrorsAreCopies(session);
  const checks: MirrorCheck[] = [];
  for (const mirror of mirrors) {
    const problems: string[] = [];
    // Its warnings would repeat those about the primary.
    const own = {
      ...observer,
      notice: () => undefined,
      warn: () => undefined,
      problem: (text: string) => problems.push(text),
    };
    // In a scratch repository of its own, or the primary's objects would stand in for those that it lacks.
    const onlyThere = await session
      .reopen((fresh) => verifyMirror({ ...fresh, options, observer: own }, primary), mirror)
      .catch((error: unknown) => {
        problems.push(explainStep(error));
        return [];
      });
    for (const problem of problems) observer.problem(`The mirror ${mirror.label}: ${problem}`);
    for (const other of options.isSourceStated ? [] : onlyThere) {
      observer.warn(
        `The mirror ${mirror.label} has the source ${other}, and this repository does not. If it was lost here, take it back with ${advice.command('rotate', { source: other, 'recover-from': mirror.address })}.`,
      );
    }
    checks.push({ name: mirror.label, status: problems.length > 0 ? 'failed' : 'sound' });
  }
  return checks;
}

/** Returns the recorded sources of which the primary has nothing. */
async function verifyMirror(session: Session<'verify'>, { state, policy, keys }: Primary): Promise<string[]> {
  const { source, records, tips } = state;
  const there = { ...(await retryOnRefChange(session, () => readRefState(session))), source };
  const ours = buildCatalog(state, branchesOfSet(state, policy));
  const theirs = buildCatalog(there, [...ours.histories.keys()]);
  const lacks = lacksOf(theirs, ours, session.options.clock);
  if (lacks.length > 0) {
    session.observer.problem(
      `It lacks ${listOf(lacks)}. Check that the job names this mirror. The job's next run sends what is missing. If it is the mirror of other sources only, name those with ${theInput('source')}.`,
    );
  }
  const trust = await Trust.of(session, there, theirs, keys);
  if (theirs.entries.length > 0) trust.report();
  if (session.options.full && theirs.entries.length > 0) {
    await verifyContent(session, theirs, { keys, trust });
  }
  return [...there.records.keys()].filter(
    (other) => !records.has(other) && !tips.has(other) && !there.sets.isOldName(other),
  );
}

function lacksOf(mirror: Catalog, primary: Catalog, clock: Clock): string[] {
  const onBranches = [...primary.histories].flatMap(([branch, backups]) => {
    const held = backupIds(mirror.histories.get(branch) ?? []);
    if (held.size === 0) return `the branch ${branch}`;
    const missing = backups.filter(({ backupId }) => !held.has(backupId));
    const last = missing.at(-1);
    return last ? `${count(missing.length, 'backup')} of ${branch} (up to ${nameOf(last, clock)})` : [];
  });
  const pins = [...primary.pins].filter(([name, pin]) => mirror.pins.get(name)?.backupId !== pin.backupId);
  return [...onBranches, ...pins.map(([name]) => `the pin ${name}`)];
}
