import { isDefined, unique } from '../base/collections.js';
import { explain, Failure, messageOf } from '../base/failure.js';
import { BRANCHES, RECORDS, type RefChange, TAGS } from '../git/refs.js';
import { branchesOfSet, buildCatalog } from '../history/catalog.js';
import type { Commit } from '../history/commit.js';
import { historyOf } from '../history/history.js';
import type { MirrorResult } from '../report/results/common.js';
import { temporaryCarrier } from '../repository/carrier.js';
import type { RemoteRepository } from '../repository/remote/remote-repository.js';
import { loadPolicyIfSound } from '../session/policy.js';
import { readRefs, readRefState } from '../session/repository-state.js';
import { retryOnRefChange, type Session } from '../session/session.js';
import { guardMirror, type Primary } from './guard.js';
import { gatherContent } from './send-content.js';

interface Deliberate {
  source: string;
  /** The backups that this run has just folded away. */
  expired?: ReadonlySet<string>;
  /** The pin that this run has just removed. */
  removal?: RefChange | undefined;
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
      const updated = await retryOnRefChange(session, () => updateMirror(session, mirror, state, deliberate));
      results.push({ name: mirror.label, status: updated ? 'updated' : 'unchanged' });
    } catch (error) {
      const why = error instanceof Failure && !error.changedSomething ? messageOf(error) : explain(error);
      observer.problem(`The mirror ${mirror.label} was not updated. ${why}`);
      results.push({ name: mirror.label, status: 'failed' });
    }
  }
  return results;
}

async function readPrimary(session: Session, { source, expired = new Set() }: Deliberate): Promise<Primary> {
  const state = { ...(await retryOnRefChange(session, () => readRefState(session))), source };
  const policy = await loadPolicyIfSound(session, state);
  return { state, policy, expired, catalog: buildCatalog(state, branchesOfSet(state, source, policy)) };
}

async function updateMirror(
  session: Session,
  mirror: RemoteRepository,
  primary: Primary,
  { removal }: Deliberate,
): Promise<boolean> {
  const { state, catalog } = primary;
  const refs = await mirror.listRefs();
  // The source comes last: until the tiers have them, it holds the only copy of the newest backups.
  const wanted = [
    ...[...catalog.pins.keys()].map((name) => TAGS + name),
    ...[...catalog.histories.keys()].reverse().map((name) => BRANCHES + name),
  ];
  const changes: RefChange[] = wanted
    .map((ref) => ({ ref, from: refs.ids.get(ref), to: state.targets.get(ref) }))
    .filter(({ from, to }) => from !== to);
  if (removal && refs.ids.get(removal.ref) === removal.from) changes.push(removal);
  const ref = RECORDS + state.source;
  const record = { ref, from: refs.ids.get(ref), to: state.refs.ids.get(ref) };
  const records = record.to !== undefined && record.to !== record.from ? [record] : [];
  if (changes.length === 0) {
    await mirror.publish({ changes, records });
    return false;
  }

  const refState = await readRefs(session, mirror, refs);
  await guardMirror(session, primary, mirror, refState, changes);
  const mirrorTips = [refState.tips.get(state.source), ...refState.targets.values()].filter(isDefined);
  const sent = changes.map(({ to }) => to).filter(isDefined);
  const parents = twinsOnMirror(session, sent, mirrorTips);
  const carrier =
    parents.length > 0 && sent.length > 0 ? temporaryCarrier(session.scratch, parents) : undefined;
  const revisions = [...sent, ...(carrier ? [carrier.id] : []), ...parents.map((id) => `^${id}`)];
  await gatherContent(session, mirror, revisions);
  // Between parts or ciphertext, deltas would cost a download of the backup before, and save little.
  const isChunked = catalog.entries.at(-1)?.backup.snapshot?.stats !== undefined;
  await mirror.publish({ changes, carrier, records, newFiles: { asDeltas: !isChunked } });
  return true;
}

/**
 * The mirror's commits that spare a push from sending files again: its tips, and those with the trees that
 * are being sent. The first is the base for deltas, so it is the source's tip.
 */
function twinsOnMirror({ graph }: Session, sent: readonly string[], mirrorTips: readonly string[]): string[] {
  const backupsOn = (tips: readonly string[]): Commit[] =>
    unique(tips).flatMap((tip) => historyOf(graph, tip).backups);
  const onMirror = backupsOn(mirrorTips);
  const alreadyThere = new Set(onMirror);
  const byTree = new Map(onMirror.map(({ tree, id }) => [tree, id]));
  const twins = backupsOn(sent)
    .filter((commit) => !alreadyThere.has(commit))
    .map(({ tree }) => byTree.get(tree));
  return unique([...mirrorTips.filter((id) => graph.has(id)), ...twins.filter(isDefined)]);
}
