import { isDeepStrictEqual } from 'node:util';
import { isDefined } from '../base/collections.js';
import { explain, Failure, messageOf } from '../base/failure.js';
import { BRANCHES, isHidden, RECORDS, type RefChange, TAGS } from '../git/refs.js';
import { branchesOfSet, buildCatalog } from '../history/catalog.js';
import type { MirrorResult } from '../report/results/common.js';
import { mergeRecords } from '../policy/record.js';
import { temporaryCarrier } from '../repository/carrier.js';
import { recordChange } from '../repository/records.js';
import { isDamage } from '../repository/remote/refusals.js';
import type { RemoteRepository } from '../repository/remote/remote-repository.js';
import type { Publication } from '../repository/repository.js';
import { loadPolicyIfSound } from '../session/policy.js';
import { readRefs, readRefState, type RefState, type RepositoryState } from '../session/repository-state.js';
import { retryOnRefChange, type Session } from '../session/session.js';
import { describeDisputes } from './disputes.js';
import { type Dispute, findDisputes, type Primary } from './guard.js';
import { gatherContent } from './send-content.js';
import { sharedCommits } from './shared-commits.js';

const IF_DAMAGED =
  ' A damaged backup on the primary holds the mirror up until it expires, or forget removes it.';

interface Deliberate {
  source: string;
  /** The backups that this run has just folded away or forgotten. */
  expired?: ReadonlySet<string>;
  /** The pin or the record that this run has just deleted. */
  removals?: readonly RefChange[];
  /** A first step on each mirror. It tells whether it changed anything there. */
  prepare?: (mirror: RemoteRepository) => Promise<boolean>;
}

/** Brings each mirror to where the primary is now. One that fails is a problem, and stops no other. */
export async function updateMirrors(session: Session, deliberate: Deliberate): Promise<MirrorResult[]> {
  const { mirrors, options, observer } = session;
  if (mirrors.length === 0 || options.dryRun) return [];
  let primary: Promise<Primary> | undefined;
  const results: MirrorResult[] = [];
  for (const mirror of mirrors) {
    try {
      const state = await (primary ??= readPrimary(session, deliberate));
      observer.progress(`Mirroring to ${mirror.label}`);
      const prepared = await retryOnRefChange(session, async () => deliberate.prepare?.(mirror));
      const { updated, disputes } = await retryOnRefChange(session, () =>
        updateMirror(session, mirror, state, deliberate),
      );
      for (const message of describeDisputes(session, state, mirror, disputes)) observer.problem(message);
      const status = updated || prepared ? 'updated' : 'unchanged';
      results.push({ name: mirror.label, status: disputes.length > 0 ? 'failed' : status });
    } catch (error) {
      const why = error instanceof Failure && !error.changedSomething ? messageOf(error) : explain(error);
      observer.problem(
        `The mirror ${mirror.label} was not updated. ${why}${isDamage(error) ? IF_DAMAGED : ''}`,
      );
      results.push({ name: mirror.label, status: 'failed' });
    }
  }
  return results;
}

async function readPrimary(session: Session, { source, expired = new Set() }: Deliberate): Promise<Primary> {
  const state = { ...(await retryOnRefChange(session, () => readRefState(session))), source };
  const policy = await loadPolicyIfSound(session, state);
  return { state, policy, expired, catalog: buildCatalog(state, branchesOfSet(state, policy)) };
}

/** A ref in dispute stays as it is on the mirror. The rest is sent. */
async function updateMirror(
  session: Session,
  mirror: RemoteRepository,
  primary: Primary,
  { removals = [] }: Deliberate,
): Promise<{ updated: boolean; disputes: Dispute[] }> {
  const { state, catalog } = primary;
  const refs = await mirror.listRefs();
  const toMatch = (ref: string, to: string | undefined): RefChange => ({ ref, from: refs.ids.get(ref), to });
  // The source comes last: until the tiers have them, it holds the only copy of the newest backups.
  const wanted = [
    ...[...catalog.pins.keys()].map((name) => TAGS + name),
    ...[...catalog.histories.keys()].reverse().map((name) => BRANCHES + name),
  ].map((ref) => toMatch(ref, state.targets.get(ref)));
  const record = toMatch(RECORDS + state.source, state.refs.ids.get(RECORDS + state.source));
  const all = [...wanted, record]
    .filter(({ from, to }) => to !== undefined && from !== to)
    .concat(removals.filter(({ ref, from }) => refs.ids.get(ref) === from));
  const [changes, records] = [
    all.filter(({ ref }) => !isHidden(ref)),
    all.filter(({ ref }) => isHidden(ref)),
  ];
  if (changes.length === 0 && records.every(({ from, to }) => from === undefined || to === undefined)) {
    await mirror.publish({ changes, records });
    return { updated: false, disputes: [] };
  }

  const onMirror = await readRefs(session, mirror, refs);
  const disputes = changes.length > 0 ? await findDisputes(session, primary, mirror, onMirror, changes) : [];
  // Beside the branch that a renamed source left, the tiers and pins of a new source of that name would be misread.
  if (disputes.some(({ kind }) => kind === 'old-name')) return { updated: false, disputes };
  const isAgreed = (ref: string): boolean => !disputes.some((dispute) => dispute.ref === ref);
  const agreed = changes.filter(({ ref }) => isAgreed(ref));
  // The record of a wiped primary must not replace the one that a recovery needs.
  const keepsRecord =
    !isAgreed(BRANCHES + state.source) || (disputes.length > 0 && knowsMore(onMirror, state));
  const agreedRecords = keepsRecord ? [] : withFormerNames(session, state, onMirror, records);
  await send(session, primary, mirror, onMirror, { changes: agreed, records: agreedRecords });
  return { updated: agreed.length > 0, disputes };
}

/** The mirror's pins and old branches need the source's former names, even if the primary has lost those for good. */
function withFormerNames(
  { scratch }: Session,
  { records, source }: RepositoryState,
  mirror: RefState,
  changes: RefChange[],
): RefChange[] {
  const [ours, theirs] = [records.get(source), mirror.records.get(source)];
  if (!ours || !theirs) return changes;
  const { formerly } = mergeRecords(ours, theirs);
  if (formerly.size === ours.formerly.size) return changes;
  const others = changes.filter(({ ref }) => ref !== RECORDS + source);
  return [...others, recordChange(scratch, mirror.refs, source, { ...ours, formerly })].filter(isDefined);
}

/** Whether the mirror's record has a tier, a prefix, a time zone or a former name that the primary's lacks. */
function knowsMore(mirror: RefState, { records, source }: RepositoryState): boolean {
  const [ours, theirs] = [records.get(source), mirror.records.get(source)];
  if (!ours || !theirs) return false;
  return !isDeepStrictEqual({ ...mergeRecords(ours, theirs), sampledIn: ours.sampledIn }, ours);
}

async function send(
  session: Session,
  { state, catalog }: Primary,
  mirror: RemoteRepository,
  { tips, targets }: RefState,
  publication: Publication,
): Promise<void> {
  const sent = publication.changes.map(({ to }) => to).filter(isDefined);
  if (sent.length === 0) return mirror.publish(publication);
  const parents = sharedCommits(
    session.graph,
    sent,
    [tips.get(state.source), ...targets.values()].filter(isDefined),
  );
  const carrier = parents.length > 0 ? temporaryCarrier(session.scratch, parents) : undefined;
  await gatherContent(session, mirror, [
    ...sent,
    ...(carrier ? [carrier.id] : []),
    ...parents.map((id) => `^${id}`),
  ]);
  // Between parts or ciphertext, deltas would cost a download of the backup before, and save little.
  const isChunked = catalog.entries.at(-1)?.backup.snapshot?.stats !== undefined;
  await mirror.publish({ ...publication, carrier, newFiles: { asDeltas: !isChunked } });
}
