import { isDefined } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { RECORDS } from '../../git/plumbing/refs.js';
import { tipOf } from '../../rules/history/commit.js';
import { branchHistory } from '../../rules/history/history.js';
import { type AppliedRecord, applyRecord } from '../../rules/policy/apply-record.js';
import { matchSourceCase, type ResolvedPolicy, resolvePolicy } from '../../rules/policy/policy.js';
import { NO_RECORD, type SetupRecord } from '../../rules/policy/record.js';
import { buildTier, type Tier } from '../../rules/policy/tier.js';
import { calendarOf, type Clock } from '../../rules/time/calendar.js';
import type { SetReader } from '../reader.js';
import type { RepositoryState } from '../state/repository-state.js';
import { findPolicyFiles, readPolicyFiles } from './policy-files.js';
import { refuseUncommittedPolicy, type UsersClone } from './work-tree-policy.js';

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
 * With `orRecorded`, the recorded tiers stand in where none are given and no conf file is found. With `workTree`,
 * it fails where the user sees other conf files there than those that count.
 */
export async function loadPolicy(
  reader: SetReader,
  state: RepositoryState,
  { orRecorded = false, workTree }: { orRecorded?: boolean; workTree?: UsersClone | undefined } = {},
): Promise<RunPolicy> {
  const { source, tips, refs } = state;
  const broken = state.brokenRecords.get(source);
  if (broken !== undefined) {
    throw new Failure(
      `The record ${RECORDS}${source} cannot be read: ${broken} Upgrade this tool. Or delete that ref, and set ${theInput('timezone')} and ${theInput('prefix')} again.`,
    );
  }
  const recorded = (state.records.get(source) ?? NO_RECORD).tiers;
  const branches = [...tips.keys()];
  const listed = matchSourceCase(reader.options.tiers, source, branches);
  const places = [source, refs.defaultBranch ?? source].map((branch) => tipOf(state, branch));
  const found = await findPolicyFiles(reader, source, places.filter(isDefined), recorded);
  // An inline duration replaces the conf file, which then need not even be sound.
  for (const { name, settings } of listed) if (settings.keep) found.delete(name);
  const files = await readPolicyFiles(reader, found);
  if (workTree) await refuseUncommittedPolicy(reader, workTree, state, files);
  const stated = resolvePolicy({
    listed,
    source,
    branches,
    files,
    recorded,
    oneOff: reader.options.oneOff === true,
  });
  const policy = reader.rotatesSource ? withSourceTier(stated, state, recorded) : stated;
  for (const warning of policy.warnings) reader.observer.warn(warning);
  if (!orRecorded || policy.tiers.length > 0) return applied(reader, state, policy);
  const tiers = recorded.filter(({ name }) => !policy.dropped.includes(name));
  return { ...applied(reader, state, { ...policy, tiers, leftOut: [] }), isRecorded: true };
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
export async function loadPolicyIfSound(reader: SetReader, state: RepositoryState): Promise<RunPolicy> {
  try {
    return await loadPolicy(reader, state, { orRecorded: true });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    reader.observer.warn(
      `The policy could not be read, so its branches were taken from the record and their history. ${error.message}`,
    );
    return applied(reader, state, { tiers: [], leftOut: [], warnings: [], dropped: [], usesRecord: true });
  }
}

function applied(reader: SetReader, state: RepositoryState, policy: ResolvedPolicy): RunPolicy {
  const { options } = reader;
  const { source, tips, records } = state;
  const { now } = options.clock;
  const record = records.get(source);
  const result = applyRecord(policy, record, {
    source,
    tips,
    now,
    prefix: options.prefix,
    zone: options.timezone?.timezone,
    oneOff: reader.options.oneOff === true,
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
