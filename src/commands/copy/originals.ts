import { Failure } from '../../base/failure.js';
import { NONE, theInput, withValue } from '../../base/front-end.js';
import { count, listOf, shortId } from '../../base/words.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { Manifest } from '../../content/format/manifest.js';
import { findManifest, isEncrypted, lastSnapshotOf } from '../../content/format/snapshot-tree.js';
import { type Contents, readContents } from '../../content/read/contents.js';
import { quotePath } from '../../git/plumbing/paths.js';
import { listTree } from '../../git/plumbing/trees.js';
import type { Catalog } from '../../rules/history/catalog.js';
import { backupIds, type Commit, type Graph, nameOf } from '../../rules/history/commit.js';
import { reachableFrom } from '../../rules/history/history.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { Trust } from '../shared/trust.js';
import type { Exclusion } from './exclusion.js';

/** A commit whose files are to be copied. All commits with its backup id share the result. */
export interface Original {
  backup: Commit;
  /** Itself, or the snapshot that a person's commit builds on. */
  snapshot: Commit | undefined;
  isAccepted: boolean;
  /** False for the code and policy of a source whose backups are made on a tier. */
  isBackup: boolean;
  maySign: boolean;
  /** For a person's commit from before the first signature that is pinned, or all that is left of its night. */
  standsAlone: boolean;
}

/** The commits that the set's branches and pins point to, by ref's short name. */
export function tipsOf(
  { tips, graph, source }: RepositoryState,
  { histories }: Catalog,
): Map<string, Commit> {
  const branches = [...tips].filter(([name]) => name === source || histories.has(name));
  return new Map(branches.flatMap(([name, id]) => [graph.get(id) ?? []].flat().map((tip) => [name, tip])));
}

export async function openOriginal(
  session: Session<'copy'>,
  backup: Commit,
  keys: Keyring | undefined,
): Promise<Contents & { encrypted: boolean; manifestId: string | undefined }> {
  const entries = await listTree(session.scratch.git, backup.tree, { recursive: true });
  const title = `backup ${nameOf(backup, session.options.clock)}`;
  return {
    ...(await readContents(session, { backup, entries, title }, keys)),
    encrypted: isEncrypted(backup, entries),
    manifestId: findManifest(backup, entries)?.id,
  };
}

/** Opens every backup, oldest first, and refuses all that would stop the copy half-way or make it wrong. */
export async function surveyOriginals(
  session: Session<'copy'>,
  {
    state,
    catalog,
    keys,
    exclusion,
  }: { state: RepositoryState; catalog: Catalog; keys: Keyring | undefined; exclusion: Exclusion },
): Promise<{ originals: Original[]; newest: Manifest | undefined }> {
  const { options, observer, graph } = session;
  const { entries } = catalog;
  if (entries.length === 0) throw new Failure('The repository holds no backup.');
  refuseSome(
    session,
    entries.map(({ backup }) => backup).filter(({ backupId }) => catalog.forgotten.has(backupId)),
    'was forgotten, and has come back',
  );
  // Even where nothing is to be refused, nothing in doubt is signed.
  const signer = options.signer === NONE ? undefined : options.signer;
  const trust = await Trust.of({ ...session, options: { ...options, signer } }, state, catalog, keys);
  const inDoubt = new Set(trust.unvouched().map(({ backup }) => backup));

  const doubted = new Set(trust.doubted().map(({ backup }) => backup));

  const listed = backupIds(entries.map(({ backup }) => backup));
  const reached = [...tipsOf(state, catalog).values()].flatMap((tip) => [...reachableFrom(graph, tip)]);
  const others = new Map(
    reached.filter(({ backupId }) => !listed.has(backupId)).map((one) => [one.backupId, one]),
  );
  const accepted = backupIds(entries.filter(({ isAccepted }) => isAccepted).map(({ backup }) => backup));
  const all = [...[...others.values()].reverse(), ...entries.map(({ backup }) => backup)];
  let newest: Manifest | undefined;
  const originals: Omit<Original, 'maySign'>[] = [];
  const pinned = backupIds([...catalog.pins.values()]);
  // Below the oldest signed backup that is kept, only its manifest shows that a commit came after a signature.
  const standsAlone = (backup: Commit, writer: Commit | undefined, manifest: Manifest | undefined): boolean =>
    !doubted.has(backup) && manifest?.signer === undefined && (pinned.has(backup.backupId) || !writer);
  const writerOf = finderOfWriters();
  for (const [done, backup] of all.entries()) {
    observer.tick(`Opened ${done} of ${count(all.length, 'backup')}`, { done, total: all.length });
    const { files, manifest, encrypted, manifestId } = await openOriginal(session, backup, keys);
    const writer = writerOf(backup, manifestId);
    const snapshot = snapshotOf(graph, { backup, writer }, encrypted ? originals : []);
    exclusion.note(snapshot, files);
    const isExcluded = exclusion.matcherFor(snapshot);
    const damaged = files.find(({ path, damage }) => damage !== undefined && !isExcluded(path));
    if (damaged) {
      refuseSome(session, [backup], `has a damaged ${quotePath(damaged.path)}: ${damaged.damage ?? ''}`);
    }
    if (trust.isStripped(backup, manifest)) inDoubt.add(backup);
    else if (backup.snapshot && !inDoubt.has(backup)) newest = manifest;
    originals.push({
      backup,
      snapshot,
      isAccepted: accepted.has(snapshot?.backupId ?? ''),
      isBackup: listed.has(backup.backupId),
      standsAlone: standsAlone(backup, writer, manifest),
    });
  }
  if (options.signer !== NONE) {
    refuseSome(
      session,
      [...inDoubt],
      'is not known to be signed by the job',
      ` If the job has had several keys, give the signer of each as ${theInput('signer')}. To copy it unsigned, use ${withValue('signer', NONE)}.`,
    );
  }
  exclusion.refuseIfInDoubt();
  return { originals: originals.map((one) => ({ ...one, maySign: !inDoubt.has(one.backup) })), newest };
}

/** Is asked of each backup, oldest first, and gives the last snapshot so far that has its manifest. */
function finderOfWriters(): (backup: Commit, manifestId: string | undefined) => Commit | undefined {
  const writers = new Map<string | undefined, Commit>();
  return (backup, manifestId) => {
    if (backup.snapshot && manifestId !== undefined) writers.set(manifestId, backup);
    return writers.get(manifestId);
  };
}

/**
 * A person's commit builds on the `writer` of its manifest. That need not lie just below it, once a rotation has put the
 * sides of a merge in one line, and it may be left only on a tier.
 */
function snapshotOf(
  graph: Graph,
  { backup, writer }: { backup: Commit; writer: Commit | undefined },
  earlier: readonly Omit<Original, 'maySign'>[],
): Commit | undefined {
  return (
    writer ??
    lastSnapshotOf(graph, backup) ??
    earlier.findLast((one) => one.isBackup && one.snapshot)?.snapshot
  );
}

function refuseSome(
  { options, advice }: Session<'copy'>,
  backups: readonly Commit[],
  finding: string,
  orElse = '',
): void {
  const [first, ...more] = backups;
  if (!first) return;
  const others =
    more.length > 0
      ? ` So it is with ${listOf(
          more.map((backup) => nameOf(backup, options.clock)),
          3,
        )}.`
      : '';
  throw new Failure(
    `Backup ${nameOf(first, options.clock)} ${finding}.${others} Remove it first, with ${advice.command('forget', { at: shortId(first.backupId) })}.${orElse}`,
  );
}
