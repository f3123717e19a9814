import { isDefined } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { RECORDS } from '../../git/plumbing/refs.js';
import { tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { type AppliedRecord, applyRecord } from '../../rules/policy/apply-record.js';
import { matchSourceCase, type ResolvedPolicy, resolvePolicy } from '../../rules/policy/policy.js';
import { NO_RECORD, renamedRecord, type SetupRecord } from '../../rules/policy/record.js';
import { buildTier, type Tier } from '../../rules/policy/tier.js';
import { calendarOf, type Clock } from '../../rules/time/calendar.js';
import { findPolicyFiles, readPolicyFiles } from './policy-files.js';
import type { RepositoryState } from '../state/repository-state.js';
import type { Session } from '../../commands/session.js';
import { refuseUncommittedPolicy } from './work-tree-policy.js';

const SOURCE_KEEPS = '2 days';

/** A policy as one run applies it: with its prefix, and with the time zones that its periods are in. */
export interface RunPolicy extends ResolvedPolicy, AppliedRecord {
  /** For planning. Times are still read and shown by the clock of the options. */
  clock: Clock;
  /** As it stands in the repository. */
  record: SetupRecord | undefined;
  /** Whether the recorded tiers stand in, as none were given. */
  isRecorded: boolean;
}

/**
 * With `orRecorded`, the recorded tiers stand in where none are given and no conf file is found. With `asInWorkTree`,
 * it fails where the user sees other conf files than those that count.
 */
export async function loadPolicy(
  session: Session,
  state: RepositoryState,
  { orRecorded = false, asInWorkTree = false } = {},
): Promise<RunPolicy> {
  const { source, tips, refs } = state;
  const broken = state.brokenRecords.get(source);
  if (broken !== undefined) {
    throw new Failure(
      `The record ${RECORDS}${source} cannot be read: ${broken} Upgrade this tool. Or delete that ref, and set ${theInput('timezone')} and ${theInput('prefix')} again.`,
    );
  }
  const recorded = (recordOf(session, state) ?? NO_RECORD).tiers;
  const branches = [...tips.keys()];
  const listed = matchSourceCase(session.options.tiers, source, branches);
  const places = [source, refs.defaultBranch ?? source].map((branch) => tipOf(state, branch));
  const found = await findPolicyFiles(session, source, places.filter(isDefined), recorded);
  // An inline duration replaces the conf file, which then need not even be sound.
  for (const { name, settings } of listed) if (settings.keep) found.delete(name);
  const files = await readPolicyFiles(session, found);
  if (asInWorkTree) await refuseUncommittedPolicy(session, state, files);
  const stated = resolvePolicy({ listed, source, branches, files, recorded, oneOff: isOneOff(session) });
  const policy = session.rotatesSource ? withSourceTier(stated, state, recorded) : stated;
  for (const warning of policy.warnings) session.observer.warn(warning);
  if (!orRecorded || policy.tiers.length > 0) return applied(session, state, policy);
  const tiers = recorded.filter(({ name }) => !policy.dropped.includes(name));
  return { ...applied(session, state, { ...policy, tiers, leftOut: [] }), isRecorded: true };
}

/** Nothing frees space unless the source is rotated too. That is safe to begin unasked only where no person has committed to it. */
function withSourceTier(
  policy: ResolvedPolicy,
  state: RepositoryState,
  recorded: readonly Tier[],
): ResolvedPolicy {
  const { source } = state;
  const isOnSource = ({ name, branch }: Tier): boolean => name === source || branch === source;
  const isStated = [...policy.tiers, ...policy.leftOut].some(isOnSource) || policy.dropped.includes(source);
  if (policy.tiers.length === 0 || isStated) return policy;
  const place = 'the default';
  const isOnlySnapshots = branchHistory(state, source).backups.every(({ snapshot }) => snapshot);
  const usual = buildTier(source, { keep: { value: SOURCE_KEEPS, written: SOURCE_KEEPS, place } }, place);
  const tier =
    recorded.find(({ name }) => name === source) ??
    (isOnlySnapshots ? { ...usual, isInline: true } : undefined);
  return tier ? { ...policy, tiers: [tier, ...policy.tiers] } : policy;
}

/** For commands that expire nothing. A broken conf file must not stand between a user and their backups. */
export async function loadPolicyIfSound(session: Session, state: RepositoryState): Promise<RunPolicy> {
  try {
    return await loadPolicy(session, state, { orRecorded: true });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    session.observer.warn(
      `The policy could not be read, so its branches were taken from the record and their history. ${error.message}`,
    );
    return applied(session, state, { tiers: [], leftOut: [], warnings: [], dropped: [], usesRecord: true });
  }
}

/** The source's record. If it was renamed since, this has the rename, which whoever stores it records. */
export function recordOf(
  { options }: Session,
  { records, source, sets }: RepositoryState,
): SetupRecord | undefined {
  const former = sets.formerNameOf(source);
  if (former === undefined) return records.get(source);
  return renamedRecord(records.get(former) ?? NO_RECORD, former, source, options.clock.now);
}

function applied(session: Session, state: RepositoryState, policy: ResolvedPolicy): RunPolicy {
  const { options } = session;
  const { source, tips, records } = state;
  const { now } = options.clock;
  const record = recordOf(session, state);
  const result = applyRecord(policy, record, {
    source,
    tips,
    now,
    reusesName: [...records].some(
      ([other, { formerly }]) => formerly.has(source) && !record?.formerly.has(other),
    ),
    prefix: options.prefix,
    zone: options.timezone?.timezone,
    oneOff: isOneOff(session),
  });
  return {
    ...policy,
    ...result,
    record,
    isRecorded: false,
    clock: { now, calendar: calendarOf(result.zone) },
  };
}

/** The branches that some run of this policy rotates. */
export function tierBranchesOf({ known }: RunPolicy): string[] {
  return known.map(({ branch }) => branch);
}

function isOneOff({ options }: Session): boolean {
  return 'oneOff' in options && options.oneOff === true;
}
