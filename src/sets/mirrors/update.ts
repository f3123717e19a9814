import { isDefined } from '../../base/collections.js';
import { explainStep, Failure, isDamage } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import { shortId } from '../../base/words.js';
import { fileOfPart } from '../../content/format/layout.js';
import { BRANCHES, RECORDS, type RefChange, type RefListing, TAGS } from '../../git/plumbing/refs.js';
import { listTree } from '../../git/plumbing/trees.js';
import { temporaryCarrier } from '../../git/repository/carrier.js';
import { recordChange } from '../../git/repository/records.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import type { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import type { Publication } from '../../git/repository/repository.js';
import { branchesOfSet, buildCatalog } from '../../rules/history/catalog.js';
import { backupIds, type Commit, nameOf } from '../../rules/history/commit.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import type { SetupRecord } from '../../rules/policy/record.js';
import { withoutForgotten } from '../backups/forgotten/keep-out.js';
import { StatsReader } from '../backups/stats-reader.js';
import { loadPolicyIfSound } from '../policy/policy.js';
import type { SetOptions, SetReader } from '../reader.js';
import { readRefs, readRefState, type RefState, type RepositoryState } from '../state/repository-state.js';
import { describeDisputes } from './disputes.js';
import { type Dispute, findDisputes, type Primary } from './guard.js';
import { checkMirrorsAreCopies } from './places.js';
import { forgottenOnMirror, isTierThere, knowsMore, recordForMirror, wouldCutTierOff } from './record.js';
import { gatherContent } from './send-content.js';
import { sharedCommits } from './shared-commits.js';

const IF_DAMAGED =
  ' A damaged backup on the primary holds the mirror up until it expires, or forget removes it.';

export interface MirrorResult {
  name: string;
  status: 'updated' | 'unchanged' | 'failed';
}

/** A set's repository, with the mirrors that a run was given. */
export interface Mirrored extends SetReader {
  mirrors: RemoteRepository[];
  options: SetOptions & { dryRun: boolean };
}

interface Intent {
  source: string;
  /** The backups that this run has just folded away or forgotten. */
  expired?: ReadonlySet<string>;
  /** Set where the primary's record has gone back to an earlier one. A mirror's own may be older still, and stays. */
  goesBack?: boolean;
  /** A first step on each mirror. It tells whether it changed anything there. */
  prepare?: ((mirror: RemoteRepository) => Promise<boolean>) | undefined;
  /** A last look at each mirror. It gives an error if the mirror is not as it should be. */
  check?: (mirror: RemoteRepository) => Promise<string | undefined>;
}

/** Brings each mirror to where the primary is now. One that fails is a problem, and stops no other. */
export async function updateMirrors(reader: Mirrored, intent: Intent): Promise<MirrorResult[]> {
  const { mirrors, options, observer } = reader;
  checkMirrorsAreCopies(reader);
  if (mirrors.length === 0 || options.dryRun) return [];
  let primary: Promise<Primary> | undefined;
  const results: MirrorResult[] = [];
  for (const mirror of mirrors) {
    try {
      const state = await (primary ??= readPrimary(reader, intent));
      observer.progress(`Mirroring to ${mirror.label}`);
      const prepared = await retryOnRefChange(reader, async () => intent.prepare?.(mirror));
      const update = await retryOnRefChange(reader, () => updateMirror(reader, mirror, state, intent));
      const problems = [...update.problems, await intent.check?.(mirror)].filter(isDefined);
      for (const message of problems) observer.problem(message);
      const status = update.updated || prepared ? 'updated' : 'unchanged';
      results.push({ name: mirror.label, status: problems.length > 0 ? 'failed' : status });
    } catch (error) {
      observer.problem(
        `The mirror ${mirror.label} was not updated. ${explainStep(error)}${isDamage(error) ? IF_DAMAGED : ''}`,
      );
      results.push({ name: mirror.label, status: 'failed' });
    }
  }
  return results;
}

async function readPrimary(reader: SetReader, { source, expired = new Set() }: Intent): Promise<Primary> {
  const stored = { ...(await retryOnRefChange(reader, () => readRefState(reader))), source };
  const policy = await loadPolicyIfSound(reader, stored);
  const { state } = await withoutForgotten(reader, stored, forgottenIds(policy.record, reader.graph), policy);
  return { state, policy, expired, catalog: buildCatalog(state, branchesOfSet(state, policy)) };
}

/** A wiped primary has lost its list of forgotten backups, and an old clone may have brought one back there. */
async function withoutForgottenOnMirror(
  reader: SetReader,
  primary: Primary,
  mirror: RefState,
  label: string,
): Promise<Primary> {
  const { policy, catalog } = primary;
  const forgotten = forgottenOnMirror(primary.state, policy.record, mirror);
  if ([...forgotten].every((id) => catalog.forgotten.has(id))) return primary;
  const { state, returned } = await withoutForgotten(reader, primary.state, forgotten, policy);
  for (const { backup } of returned) {
    reader.observer.warn(
      `The record on ${label} lists backup ${nameOf(backup, reader.options.clock)} as forgotten, so it was not sent there. ` +
        `To take it off the primary too, use ${reader.advice.command('forget', { at: shortId(backup.backupId) })}.`,
    );
  }
  return { ...primary, state, catalog: { ...buildCatalog(state, branchesOfSet(state, policy)), forgotten } };
}

/** The source comes last: until the tiers have them, it holds the only copy of the newest backups. */
function changesFor({ state, catalog }: Primary, mirror: RefListing): RefChange[] {
  return [
    ...[...catalog.pins.keys()].map((name) => TAGS + name),
    ...[...catalog.histories.keys()].reverse().map((name) => BRANCHES + name),
  ]
    .map((ref) => ({ ref, from: mirror.ids.get(ref), to: state.targets.get(ref) }))
    .filter(({ from, to }) => to !== undefined && from !== to);
}

/** A ref in dispute stays as it is on the mirror. The rest is sent. */
async function updateMirror(
  reader: SetReader,
  mirror: RemoteRepository,
  whole: Primary,
  { source, goesBack = false }: Intent,
): Promise<{ updated: boolean; problems: string[] }> {
  const refs = await mirror.listRefs();
  const recordId = whole.state.refs.ids.get(RECORDS + source);
  const hasRecord = recordId === undefined || recordId === refs.ids.get(RECORDS + source);
  if (hasRecord && changesFor(whole, refs).length === 0) return { updated: false, problems: [] };

  const onMirror = await readRefs(reader, mirror, refs);
  if (wouldCutTierOff(whole.state, onMirror)) {
    throw new Failure(
      `There, ${source} is a tier of ${onMirror.sets.owningSource(source)}, which this repository lacks, and would be cut off from it. Use a clone of all branches, or rotate with ${withValue('repository', mirror.address)}.`,
    );
  }
  const primary = await withoutForgottenOnMirror(reader, whole, onMirror, mirror.label);
  const changes = changesFor(primary, refs);
  const onPrimary = backupIds(primary.catalog.entries.map(({ backup }) => backup));
  const stats = new StatsReader(reader, source, ({ backupId }) =>
    onPrimary.has(backupId) ? reader.repository : mirror,
  );
  const disputes =
    changes.length > 0
      ? await findDisputes(primary, onMirror, changes, (judged) => stats.compare(judged))
      : [];
  const problems = describeDisputes(reader, primary, mirror, onMirror, disputes);
  // Beside the branch that a renamed source left, the tiers and pins of a new source of that name would be misread.
  if (disputes.some(({ kind }) => kind === 'old-name')) return { updated: false, problems };
  const agreed = changes.filter(({ ref }) => !disputes.some((dispute) => dispute.ref === ref));

  const record = recordToSend(primary.state, onMirror, disputes, goesBack);
  const records = [record && recordChange(reader.scratch, refs, source, record)].filter(isDefined);
  await send(reader, primary, mirror, onMirror, { changes: agreed, records });
  return { updated: agreed.length > 0, problems };
}

/** Undefined where the mirror is to get none. */
function recordToSend(
  { records, source }: RepositoryState,
  onMirror: RefState,
  disputes: readonly Dispute[],
  goesBack: boolean,
): SetupRecord | undefined {
  const [ours, theirs] = [records.get(source), onMirror.records.get(source)];
  if (!ours || isTierThere(onMirror, source)) return undefined;
  // The record of a wiped primary must not replace the one that a recovery needs.
  const knowsLess = disputes.length > 0 && knowsMore(theirs, ours);
  const isDisputed = disputes.some(({ ref }) => ref === BRANCHES + source);
  return recordForMirror(ours, theirs, isDisputed || knowsLess || (goesBack && theirs !== undefined));
}

async function send(
  reader: SetReader,
  { state, catalog }: Primary,
  mirror: RemoteRepository,
  { tips, targets }: RefState,
  publication: Publication,
): Promise<void> {
  const sent = publication.changes.map(({ to }) => to).filter(isDefined);
  if (sent.length === 0) return mirror.publish(publication);
  const parents = sharedCommits(
    reader.graph,
    sent,
    [tips.get(state.source), ...targets.values()].filter(isDefined),
  );
  const carrier = parents.length > 0 ? temporaryCarrier(reader.scratch, parents) : undefined;
  await gatherContent(reader, mirror, [
    ...sent,
    ...(carrier ? [carrier.id] : []),
    ...parents.map((id) => `^${id}`),
  ]);
  // Between parts or ciphertext, deltas would cost a download of the backup before, and save little.
  const asDeltas = !(await isChunked(reader, catalog.entries.at(-1)?.backup));
  await mirror.publish({ ...publication, carrier, newFiles: { asDeltas } });
}

async function isChunked({ scratch }: SetReader, backup: Commit | undefined): Promise<boolean> {
  if (!backup?.snapshot?.hasManifest) return false;
  if (backup.snapshot.encrypted !== false) return true;
  const entries = await listTree(scratch.git, backup.tree, { recursive: true });
  return entries.some(({ path }) => fileOfPart(path) !== undefined);
}
