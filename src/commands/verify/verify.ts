import { Failure } from '../../base/failure.js';
import { inputName, theInput, withValue } from '../../base/front-end.js';
import { count, isoTime, listOf } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import { listUndoPoints } from '../../git/repository/undo-points.js';
import type { TierCheck, VerifyResult } from '../../report/results/verify.js';
import { policySentence, summariseBackup, verdictOfEntry } from '../../report/summaries.js';
import {
  gapBeforeNewest,
  newestPlausible,
  staleness,
  stoppedSnapshots,
} from '../../rules/alarms/freshness.js';
import { type Alarm, describeAlarm } from '../../rules/alarms/standing.js';
import type { Catalog, CatalogEntry } from '../../rules/history/catalog.js';
import { backupIds, type Commit, nameOf } from '../../rules/history/commit.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import { branchHistory } from '../../rules/history/history.js';
import { judgeBranches } from '../../rules/plan/plan.js';
import { refuseSharedTiers, resolveTierBranches } from '../../rules/plan/tier-branches.js';
import { howToDrop, isOnlyRecorded } from '../../rules/policy/apply-record.js';
import { type Policy, requireTiers } from '../../rules/policy/policy.js';
import { auditTiers, type Gap, type TierAudit } from '../../rules/retention/audit.js';
import { roughSeconds } from '../../rules/time/duration.js';
import { catalogOf } from '../../sets/backups/catalog.js';
import { withoutForgotten } from '../../sets/backups/forgotten/keep-out.js';
import { StatsReader } from '../../sets/backups/stats-reader.js';
import { loadPolicy, tierBranchesOf } from '../../sets/policy/policy.js';
import { readStateOfSet } from '../../sets/source/chosen-set.js';
import { knownSources } from '../../sets/source/other-sources.js';
import { SeveralSources } from '../../sets/source/several-sources.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { warnOfBrokenBackups } from '../shared/broken-backups.js';
import { complaintOfIdleKey } from '../shared/caveats.js';
import { warnOfReturned } from '../shared/forgotten.js';
import { clientsFor } from '../shared/load-dump.js';
import { testLoad } from '../shared/test-load.js';
import { Trust } from '../shared/trust.js';
import { alarmsOfSound } from '../shared/verdicts.js';
import { verifyContent } from './content.js';
import { verifyMirrors } from './mirrors.js';

/** Long enough for a monthly drill to see it. */
const NEWS_DAYS = 35;

export async function verify(session: Session<'verify'>): Promise<VerifyResult> {
  const { options } = session;
  const { clock, full } = options;
  const keys = await Keyring.loadIfGiven(options.key);
  const stored = await retryOnRefChange(session, () => readStateOfSet(session));
  const others = options.isSourceStated ? [] : knownSources(stored).filter((one) => one !== stored.source);
  if (options.source === undefined && others.length > 0) {
    const all = [stored.source, ...others];
    throw new SeveralSources(session.repository.label, all, { jobs: all, usual: stored.source });
  }
  const isOneOfSeveral = others.length > 0;
  const policy = await loadPolicy(session, stored, { orRecorded: true });
  // No tier is to take a forgotten backup, so none lacks it.
  const { state, ...found } = await withoutForgotten(
    session,
    stored,
    forgottenIds(policy.record, session.graph),
    policy,
  );
  await warnOfReturned(session, found, tierBranchesOf(policy));
  if (policy.tiers.length === 0) checkWithoutPolicy(session, state, policy);
  // The tiers of a source that was deleted are an archive. Nothing feeds them, so they can lack nothing.
  const audited = state.tips.has(state.source) ? policy : { ...policy, tiers: [], leftOut: [] };
  const tierBranches = resolveTierBranches(state, audited, state.source, policy.clock);
  refuseSharedTiers(state, tierBranches);
  const audits = auditTiers(tierBranches, policy.clock);
  const judged = judgeBranches(tierBranches, state.source, policy.clock);
  const statsByTree = await new StatsReader(session, state.source).readFor(judged, { comparing: false });
  warnOfBrokenBackups(session, judged, statsByTree);
  for (const audit of audits) {
    const isUnlisted =
      policy.isRecorded || policy.known.filter(isOnlyRecorded).some(({ name }) => name === audit.tier.name);
    reportAudit(session, audit, isUnlisted ? ` ${howToDrop(audit.tier)}` : '');
  }
  const catalog = await catalogOf(session, stored, policy);
  if (keys) await checkKeyIsUsed(session, stored, catalog, isOneOfSeveral);
  const trust = await Trust.of(session, stored, catalog, keys);
  trust.report();
  tellOfVerdicts(session, alarmsOfSound(stored, catalog, trust.sound()), trust.sound());
  const backups = [...catalog.histories.values()].flat();
  const newest = newestPlausible(backups, clock.now);
  checkAge(session, state, catalog, policy);
  return {
    command: 'verify',
    source: state.source,
    policy:
      audited === policy
        ? policySentence(audits.map(({ tier }) => tier))
        : 'The source is retired, so no policy applies.',
    newest: newest ? summariseBackup(newest) : null,
    tiers: audits.map(summariseAudit),
    content: full ? await verifyContent(session, catalog, { keys, trust }) : null,
    testLoads: await testNewest(session, { catalog, sound: trust.sound() }, keys, isOneOfSeveral),
    mirrors: await verifyMirrors(session, { state, policy, keys }),
  };
}

async function testNewest(
  session: Session<'verify'>,
  { catalog, sound }: { catalog: Catalog; sound: readonly CatalogEntry[] },
  keys: Keyring | undefined,
  mayLackDumps: boolean,
): Promise<VerifyResult['testLoads']> {
  const { testLoad: servers } = session.options;
  // A person's commit on top does not say which files are dumps.
  const newest = sound.findLast(({ backup }) => backup.snapshot) ?? sound.at(-1);
  if (servers.length === 0 || !newest) return [];
  const clients = clientsFor(session, keys);
  const { loads, problems } = await testLoad(session, catalog, newest, {
    servers,
    clients,
    keys,
    mayLackDumps,
  });
  for (const problem of problems) session.observer.problem(problem);
  return loads;
}

/** Nothing can mend an earlier backup, so only an alarm that stands fails the check. */
function tellOfVerdicts(
  { observer, options: { clock }, advice }: Session<'verify'>,
  alarms: readonly Alarm[],
  entries: readonly CatalogEntry[],
): void {
  for (const alarm of alarms) observer.problem(describeAlarm(alarm, clock, advice));
  const told = backupIds(alarms.map(({ suspect }) => suspect));
  const earlier = entries.filter(
    (entry) => verdictOfEntry(entry) === 'not good' && !told.has(entry.backup.backupId),
  );
  if (earlier.length === 0) return;
  const names = listOf(earlier.map(({ backup }) => nameOf(backup, clock)).reverse(), 3);
  observer.notice(`${count(earlier.length, 'earlier backup is', 'earlier backups are')} not good: ${names}.`);
}

/** Where the job has never run, the files of the default branch would pass for backups. */
function checkWithoutPolicy(
  { options, observer }: Session<'verify'>,
  state: RepositoryState,
  policy: Policy,
): void {
  const { source, sets } = state;
  const hasSnapshots = branchHistory(state, source).backups.some(({ snapshot }) => snapshot);
  // Of plain commits, nothing else would be checked.
  if (!hasSnapshots && !options.full && !options.maxAge) requireTiers(policy, source);
  if (!sets.isSource(source) && !options.isSourceStated) {
    throw new Failure(
      `No backup was found: ${source} has no snapshot and no policy, and was never rotated. Check that the job has run. ` +
        `If its commits are the backups, use ${withValue('source', source)}.`,
    );
  }
  observer.warn(`No policy was found, so no tier was checked. Set ${theInput('tiers')} as for rotate.`);
}

/** Among several sources, the key need only be that of one. */
async function checkKeyIsUsed(
  session: Session<'verify'>,
  state: RepositoryState,
  { source, entries }: Catalog,
  isOneOfSeveral: boolean,
): Promise<void> {
  const complaint = await complaintOfIdleKey(
    session,
    source,
    entries.map(({ backup }) => backup),
  );
  if (complaint === undefined) return;
  const all = [...state.tips.keys()].flatMap((branch) => branchHistory(state, branch).backups);
  if (isOneOfSeveral && (await complaintOfIdleKey(session, source, all)) === undefined) {
    session.observer.notice(`The backups of ${source} are not encrypted.`);
  } else session.observer.problem(complaint);
}

function checkAge(
  { options: { maxAge, clock }, observer, advice }: Session<'verify'>,
  { source, tips, refs }: RepositoryState,
  { entries, histories }: Catalog,
  { tiers }: Policy,
): void {
  if (!maxAge) {
    // A source whose branch was deleted is retired.
    const complaint = tips.has(source) ? stoppedSnapshots(entries, tiers, clock) : undefined;
    if (complaint !== undefined) observer.problem(complaint);
    return;
  }
  const backups = [...histories.values()].flat();
  const complaint = staleness(newestPlausible(backups, clock.now), maxAge, inputName('max-age'), clock);
  if (complaint !== undefined) observer.problem(complaint);
  const gap = gapBeforeNewest(
    backups,
    maxAge,
    clock,
    listUndoPoints(refs).length > 0 ? advice.command('undo') : undefined,
  );
  if (gap !== undefined) observer.warn(gap);
}

function reportAudit({ observer, options }: Session<'verify'>, audit: TierAudit, ifUnwanted: string): void {
  const { tier, exists, overdue, waiting, gaps, period } = audit;
  const { calendar } = options.clock;
  const some = (backups: readonly Commit[]): string => {
    const names = backups.map((backup) => nameOf(backup, options.clock));
    return `${count(backups.length, 'backup')} that its policy keeps (${listOf(names, 3)})`;
  };
  if (!exists) {
    observer.problem(`${tier.name} has no branch ${tier.branch}. Run rotate to create it.${ifUnwanted}`);
  } else if (overdue.length > 0) {
    observer.problem(
      `${tier.name} lacks ${some(overdue)}. Check that rotate still runs, and with this policy.${ifUnwanted}`,
    );
  } else if (waiting.length > 0) observer.notice(`The next rotation adds to ${tier.name} ${some(waiting)}.`);
  if (gaps.length > 0) {
    const total = gaps.reduce((sum, { periods }) => sum + periods, 0);
    const describe = ({ start, periods }: Gap): string =>
      `${count(periods, period)} from ${calendar.format(start)}`;
    // Nothing can fill a gap, so an old one is no cause for alarm.
    const newsSince =
      options.clock.now - roughSeconds({ days: NEWS_DAYS }) - roughSeconds({ [`${period}s`]: 1 });
    observer[gaps.some(({ end }) => end >= newsSince) ? 'warn' : 'notice'](
      `${tier.name} has no backup for ${count(total, period)}: ${listOf(gaps.map(describe).reverse(), 5)}.`,
    );
  }
}

function summariseAudit({ tier, held, overdue, waiting, period, gaps }: TierAudit): TierCheck {
  return {
    name: tier.name,
    branch: tier.branch,
    held,
    missing: overdue.map(summariseBackup),
    waiting: waiting.length,
    period,
    gaps: gaps.map(({ start, end, periods }) => ({ from: isoTime(start), until: isoTime(end), periods })),
  };
}
