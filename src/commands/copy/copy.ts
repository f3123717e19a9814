import { isDefined } from '../../base/collections.js';
import { explainStep, Failure } from '../../base/failure.js';
import { NONE, theInput } from '../../base/front-end.js';
import { shortHash } from '../../base/short-hash.js';
import { count, listOf } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import { isAboutTheRepository, setUpFiles } from '../../content/format/set-up-files.js';
import { lastSnapshotOf, treeOf } from '../../content/format/snapshot-tree.js';
import { listPaths, readablePath } from '../../git/plumbing/paths.js';
import { requireInput } from '../../inputs/options.js';
import type { CopyResult } from '../../report/results/copy.js';
import type { Catalog } from '../../rules/history/catalog.js';
import { type Commit, nameOf } from '../../rules/history/commit.js';
import { readCatalog } from '../../sets/backups/catalog.js';
import { knownSources } from '../../sets/source/other-sources.js';
import { type Session, withSession } from '../session.js';
import { Trust } from '../shared/trust.js';
import { refusePublicRepository } from '../snapshot/public-repository.js';
import { verifyContent } from '../verify/content.js';
import { copyCommit } from './copy-commit.js';
import { copyTree } from './copy-tree.js';
import { Destination } from './destination.js';
import { Exclusion } from './exclusion.js';
import { keysOfCopy } from './keys.js';
import { surveyOriginals, tipsOf } from './originals.js';

/** Writes a source's kept backups into an empty repository. Nothing of the original's objects goes there as it is. */
export async function copy(session: Session<'copy'>): Promise<CopyResult> {
  const { options, observer } = session;
  const location = requireInput(
    options.destination,
    `copy needs an empty repository to write to. Name it with ${theInput('destination')}.`,
  );
  const old = await Keyring.loadIfGiven(options.key);
  const { state, catalog } = await readCatalog(session);
  const { source } = state;
  const exclusion = new Exclusion(
    options.exclude.filter((line) => !line.startsWith('#')),
    session.scratch.idOf('blob'),
  );
  const { originals, newest } = await surveyOriginals(session, { state, catalog, keys: old, exclusion });
  const own = await keysOfCopy(session, old, newest);

  const settings = shortHash(
    source,
    JSON.stringify([options.exclude, own?.manifestRecipients, own?.signingKeys[0]?.signer]),
  );
  const tips = tipsOf(state, catalog);
  if (own) await tellOfLateCommits(session, source, tips.get(source));
  const set = { source, tips, pins: catalog.pins, record: state.records.get(source) };
  // Each step has a scratch repository of its own, so that the disk holds one backup's new parts at most.
  const inDestination = <T>(work: (destination: Destination) => Promise<T>): Promise<T> =>
    withSession(location, { ...options, command: 'copy', source }, session, (there) =>
      work(new Destination(there, settings, set)),
    );
  const { done, isFinished, label } = await inDestination(async (destination) => {
    if (!own) {
      await refusePublicRepository(
        options,
        [destination.session.repository],
        'Or push a clone there with git.',
      );
    }
    return { ...(await destination.check(catalog.forgotten)), label: destination.session.repository.label };
  });
  const missing = isFinished ? [] : originals.filter(({ backup }) => !done.has(backup.backupId));
  const others = knownSources(state).filter((other) => other !== source);
  if (others.length > 0) {
    observer.warn(
      `Only ${source} is copied. Before you delete this repository, copy ${listOf(others)} too, each to a repository of its own.`,
    );
  }
  const result: CopyResult = {
    command: 'copy',
    source,
    destination: label,
    changed: !options.dryRun && !isFinished,
    backups: catalog.entries.length,
    resumed: originals.length - missing.length,
    branches: [...tips.keys()],
    pins: [...catalog.pins.keys()],
    leftOut: [...exclusion.paths].sort().map(readablePath),
    recipients: own?.recipients ?? [],
    hasNewKey: options.newKey !== undefined,
    verified: false,
  };
  if (options.dryRun) return result;

  try {
    const copying = { session, source, originals, keys: { old, own }, exclusion, seen: new Map() };
    for (const original of missing) {
      observer.progress(
        `Copying ${originals.indexOf(original) + 1} of ${count(originals.length, 'backup')}: ${nameOf(original.backup, options.clock)}`,
      );
      await inDestination(async (destination) => {
        const store = { ...destination.session, observer: { ...observer, progress: () => undefined } };
        const base = await destination.base(own, original.backup.snapshot ? undefined : original.snapshot);
        const copied = await copyTree(copying, original, { store, base });
        await destination.add(await copyCommit(copying, original, copied));
      });
    }
    await inDestination((destination) => destination.finish(session.graph));
  } catch (error) {
    throw new Failure(
      explainStep(error),
      'The original is unchanged, and the copy is not finished. The same command goes on with it.',
    );
  }
  const verified = await inDestination((destination) => verifyCopy(session, destination.session, catalog));
  return { ...result, verified };
}

/** Files that no snapshot has carried over yet may be data, so they are encrypted. */
async function tellOfLateCommits(
  { scratch, graph, observer, options }: Session<'copy'>,
  source: string,
  tip: Commit | undefined,
): Promise<void> {
  const last = tip && lastSnapshotOf(graph, tip);
  if (!tip || tip.snapshot || !last?.snapshot || last.snapshot.encrypted) return;
  const known = new Set((await treeOf(scratch, last)).entries.map(({ path }) => path));
  const isSetUp = setUpFiles(options.tiers, source);
  const late = (await treeOf(scratch, tip)).entries.filter(
    ({ path }) => !known.has(path) && !isSetUp(path) && !isAboutTheRepository(path),
  );
  if (late.length === 0) return;
  observer.warn(
    `These were committed after the last snapshot, so the copy encrypts them as data, and its next night leaves them out: ${listPaths(late, 5)}. Commit again there any that should stay.`,
  );
}

/** Reads the copy back as a restore would, and returns whether it is sound. */
async function verifyCopy(
  { options, observer }: Session<'copy'>,
  there: Session,
  original: Catalog,
): Promise<boolean> {
  const problems: string[] = [];
  // The new key of a write-only job opens no file, but the one that read the original may.
  const key = [
    options.newKey,
    options.newKey === undefined || options.writeOnly ? options.key : undefined,
  ].filter(isDefined);
  const session = {
    ...there,
    options: {
      ...options,
      source: original.source,
      key: key.join('\n') || undefined,
      signer: options.signer === NONE ? NONE : undefined,
    },
    observer: { ...observer, problem: (text: string) => problems.push(text) },
  } as const;
  try {
    const keys = await Keyring.loadIfGiven(session.options.key);
    const { state, catalog } = await readCatalog(session);
    const places = ({ entries }: Catalog): string =>
      JSON.stringify(
        entries
          .map(({ backup, branches, pins }) => [
            backup.backupId,
            backup.time,
            branches.toSorted(),
            pins.toSorted(),
          ])
          .sort(),
      );
    if (places(catalog) !== places(original)) problems.push('It lists other backups than the original.');
    const trust = await Trust.of(session, state, catalog, keys);
    trust.report();
    await verifyContent(session, catalog, { keys, trust });
  } catch (error) {
    problems.push(explainStep(error));
  }
  for (const problem of problems) {
    observer.problem(`The copy did not pass its check, so keep the original. ${problem}`);
  }
  return problems.length === 0;
}
