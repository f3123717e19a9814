import { createHash } from 'node:crypto';
import { required, unique } from '../../../base/collections.js';
import { Failure, isDamage } from '../../../base/failure.js';
import { withValue } from '../../../base/front-end.js';
import { count } from '../../../base/words.js';
import { readObjects } from '../../../git/plumbing/objects.js';
import { listPaths } from '../../../git/plumbing/paths.js';
import { decrypt } from '../../crypto/encryption.js';
import type { Keyring } from '../../crypto/keys.js';
import { MANIFEST, nameOfChange } from '../../format/layout.js';
import { blobsInTree, type ChunkedFile, type Part } from '../../format/manifest.js';
import { nameParts } from '../../format/part-names.js';
import type { Store } from '../../read/store.js';
import { findDamaged } from '../../read/damage.js';
import { readPieces } from '../../read/read-pieces.js';
import type { BlobWriter } from '../blob-writer.js';
import { Spool } from '../spool.js';
import type { Base, StorageOptions } from '../storage.js';
import { ChangeWriter } from './change-writer.js';
import { filesToBuildOn, finderOfEarlier } from './earlier.js';
import { type NewParts, type Plan, planChange, within, WORTH_A_CHANGE } from './plan.js';

export interface Changing {
  store: Store;
  writer: BlobWriter;
  storage: StorageOptions;
  base: Omit<Base, 'fixed'>;
  /** That of the new backup. */
  time: number;
  /** By id, the bytes that each new blob takes up. */
  packed: ReadonlyMap<string, number>;
}

type Chained = Pick<ChunkedFile, 'parts' | 'chain'>;

/** The new backup took over blobs that have turned out to be damaged. It must be made again without them. */
export class MetDamage extends Failure {
  constructor(readonly ids: readonly string[]) {
    super('The previous backup is damaged in the repository.');
  }
}

class UnreadablePart extends Failure {
  override readonly isDamage = true;
}

/**
 * Gives these files again, each as a change to last night's where that is worth it. They have all been stored in parts
 * here, so whatever stands in the way of a change leaves a sound backup. `hasRoom` says whose parts may get a folder.
 */
export async function storeChanges(
  changing: Changing,
  inParts: readonly ChunkedFile[],
  hasRoom: (file: ChunkedFile) => boolean,
): Promise<ChunkedFile[]> {
  const { store, storage, base } = changing;
  const { keys } = storage;
  if (!keys || keys.writeOnly) return [...inParts];
  const files = withHistory(changing, inParts);
  const [earlierOf, newParts] = [
    finderOfEarlier(filesToBuildOn(base, storage), files),
    newPartsOf(changing, keys),
  ];
  const newSpool = (): Spool => new Spool(store.scratch.newPath(), keys);
  const chained = new Map<ChunkedFile, Chained | undefined>();
  const changes: ChangeWriter[] = [];
  for (const file of files.filter(({ chain, carried }) => !chain && !carried)) {
    const earlier = earlierOf(file);
    if (!earlier) continue;
    if (earlier.sha256 !== file.sha256) {
      const plan = await planChange(file, earlier, newParts, { isAtHand: file.path === MANIFEST });
      if (plan && hasRoom(file)) changes.push(new ChangeWriter(plan, newParts, newSpool));
    } else if (earlier.chain && hasRoom(file)) {
      chained.set(file, { parts: earlier.parts, chain: earlier.chain });
    }
  }
  try {
    const suspects = await writeChanges(changing, keys, changes);
    for (const change of changes) chained.set(change.plan.file, await addChange(changing, change));
    const stored = files.map((file) => ({ ...file, ...chained.get(file) }));
    await refuseDamaged(store, suspects, stored);
    return stored;
  } finally {
    for (const change of changes) await change.giveUp();
  }
}

/** Undefined for one that was given up. */
async function addChange({ writer, base }: Changing, change: ChangeWriter): Promise<Chained | undefined> {
  const { plan, written } = change;
  if (!written) return undefined;
  const { parts, chain, since = base.time } = plan.earlier;
  const earlier = chain?.changes ?? [];
  const name = nameOfChange(earlier.length + 1, since);
  const added = {
    name,
    ...(await writer.addCiphertext(written.spool)),
    size: written.size,
    gives: plan.file.size,
  };
  return {
    // Left at the file's own name, last night's one piece could be taken for the file.
    parts: parts.map((part) => ({ ...part, name: part.name ?? nameParts(parts, [])[0] })),
    chain: { changes: [...earlier, added], pieces: change.pieces(), forgets: base.forgets },
  };
}

/** A later night must know how much a file takes up and how old its content is. No tree tells that. */
function withHistory({ base, packed, time }: Changing, files: readonly ChunkedFile[]): ChunkedFile[] {
  const { files: listed = [], storedAs = [] } = base.manifest ?? {};
  const earlier = listed.concat(storedAs);
  const sizes = new Map(earlier.flatMap(({ parts }) => parts.map(({ id, stored }) => [id, stored])));
  const times = new Map(earlier.map(({ sha256, since }) => [sha256, since ?? base.time]));
  const sized = (part: Part): Part => ({ ...part, stored: packed.get(part.id) ?? sizes.get(part.id) });
  return files.map((file) =>
    file.size < WORTH_A_CHANGE
      ? file
      : { ...file, parts: file.parts.map(sized), since: times.get(file.sha256) ?? time },
  );
}

/** Returns the plans that damage has stopped. */
async function writeChanges(
  { store, packed }: Changing,
  keys: Keyring,
  changes: readonly ChangeWriter[],
): Promise<Plan[]> {
  if (changes.length === 0) return [];
  const damaged = new Set<ChangeWriter>();
  const comparing = changes.filter(({ wanted }) => wanted.length > 0);
  const moved = changes.flatMap(({ plan }) =>
    plan.windows.flatMap(({ after }) => within(plan.file.parts, after)),
  );
  try {
    await store.repository.fetchBlobs(moved.map(({ id }) => id).filter((id) => !packed.has(id)));
    for (const change of changes) if (change.wanted.length === 0) await change.advance();
    if (comparing.length > 0) {
      store.observer.progress(`Comparing ${count(comparing.length, 'file')} with the last backup`);
    }
    const wanted = comparing.map((change) => ({
      file: change.plan.earlier,
      positions: change.wanted,
      take: (piece: Buffer) => change.advance(piece),
      onDamage: () => damaged.add(change),
    }));
    await readPieces(store, wanted, { keys, verb: 'Compared', smallBatches: true });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    // Git stops at the first damaged object, and a change may have been written before its own was met.
    if (isDamage(error)) for (const change of changes) damaged.add(change);
    else {
      for (const change of changes) await change.giveUp();
      store.observer.notice(
        `Changed files are stored anew, as the last backup could not be read. ${error.message}`,
      );
    }
  }
  for (const change of damaged) await change.giveUp();
  return [...damaged].map(({ plan }) => plan);
}

/** Says what is damaged, and makes sure that the new backup has none of it. */
async function refuseDamaged(
  store: Store,
  suspects: readonly Plan[],
  stored: readonly ChunkedFile[],
): Promise<void> {
  if (suspects.length === 0) return;
  const idsOf = (files: readonly ChunkedFile[]): string[] =>
    unique(files.flatMap(blobsInTree).map(({ id }) => id));
  const earlier = suspects.map((plan) => plan.earlier);
  const damaged = new Set(await findDamaged(store, idsOf(earlier)));
  const spoiled = earlier.filter((file) => idsOf([file]).some((id) => damaged.has(id)));
  store.observer.warn(
    `The last backup's ${listPaths(spoiled.length > 0 ? spoiled : earlier)} is damaged in the repository, so this one stores it anew. ` +
      `To see which backups that spoils, run verify with ${withValue('full')}.`,
  );
  if (idsOf(stored).some((id) => damaged.has(id))) throw new MetDamage([...damaged]);
}

function newPartsOf({ store, writer, base, packed }: Changing, keys: Keyring): NewParts {
  const known = new Set(base.entries.map(({ id }) => id));
  return {
    costOf: ({ id }) => (known.has(id) ? 0 : (packed.get(id) ?? 0)),
    async read({ id, size, sha256 }: Part) {
      const ciphertext = writer.readBack(id) ?? (await readObjects(store.scratch.git, [id])).get(id);
      const plain = await decrypt(keys, required(ciphertext, 'a part'), size).catch(() => undefined);
      // A part that has only moved was fetched from the host.
      if (!plain || createHash('sha256').update(plain).digest('hex') !== sha256) {
        throw new UnreadablePart('A part is damaged.');
      }
      return plain;
    },
  };
}
