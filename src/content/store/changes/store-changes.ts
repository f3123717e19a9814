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
import type { Store } from '../../read/contents.js';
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
  /** By id, the bytes that each new blob takes up. */
  packed: ReadonlyMap<string, number>;
}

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
  const { store, writer, storage, base } = changing;
  const { keys } = storage;
  if (!keys || keys.writeOnly) return [...inParts];
  const [earlierFiles, files] = [filesToBuildOn(base, storage), withStoredSizes(changing, inParts)];
  const [earlierOf, newParts] = [finderOfEarlier(earlierFiles, files), newPartsOf(changing, keys)];
  const chained = new Map<ChunkedFile, Pick<ChunkedFile, 'parts' | 'chain'>>();
  const changes: ChangeWriter[] = [];
  for (const file of files) {
    const earlier = file.chain || file.carried ? undefined : earlierOf(file);
    if (earlier?.sha256 === file.sha256) {
      if (earlier.chain && hasRoom(file)) chained.set(file, { parts: earlier.parts, chain: earlier.chain });
    } else if (earlier) {
      const plan = await planChange(file, earlier, newParts, { isAtHand: file.path === MANIFEST });
      if (plan && hasRoom(file))
        changes.push(new ChangeWriter(plan, newParts, () => new Spool(store.scratch.newPath(), keys)));
    }
  }
  try {
    const suspects = await writeChanges(changing, keys, changes);
    for (const change of changes) {
      const { plan, written } = change;
      if (!written) continue;
      const { parts, chain } = plan.earlier;
      const name = nameOfChange((chain?.changes.length ?? 0) + 1, base.time);
      const added = {
        name,
        ...(await writer.addCiphertext(written.spool)),
        size: written.size,
        gives: plan.file.size,
      };
      chained.set(plan.file, {
        // Left at the file's own name, last night's one piece could be taken for the file.
        parts: parts.map((part) => ({ ...part, name: part.name ?? nameParts(parts, [])[0] })),
        chain: {
          changes: [...(chain?.changes ?? []), added],
          pieces: change.pieces(),
          forgets: base.forgets,
        },
      });
    }
    const stored = files.map((file) => ({ ...file, ...chained.get(file) }));
    if (suspects.length > 0) await refuseDamaged(store, suspects, stored);
    return stored;
  } finally {
    for (const change of changes) await change.giveUp();
  }
}

/** A later night must know how much a file takes up, and no tree tells that without a download. */
function withStoredSizes({ base, packed }: Changing, files: readonly ChunkedFile[]): ChunkedFile[] {
  const { files: listed = [], storedAs = [] } = base.manifest ?? {};
  const known = new Map(
    listed.concat(storedAs).flatMap(({ parts }) => parts.map(({ id, stored }) => [id, stored])),
  );
  const sized = (part: Part): Part => ({ ...part, stored: packed.get(part.id) ?? known.get(part.id) });
  return files.map((file) => (file.size < WORTH_A_CHANGE ? file : { ...file, parts: file.parts.map(sized) }));
}

/** Returns the plans that damage has stopped. */
async function writeChanges(
  { store, packed }: Changing,
  keys: Keyring,
  changes: readonly ChangeWriter[],
): Promise<Plan[]> {
  const damaged = new Set<ChangeWriter>();
  const comparing = changes.filter(({ wanted }) => wanted.length > 0);
  const moved = changes.flatMap(({ plan }) =>
    plan.windows.flatMap(({ after }) => within(plan.file.parts, after)),
  );
  try {
    await store.repository.fetchBlobs(moved.map(({ id }) => id).filter((id) => !packed.has(id)));
    for (const change of changes) if (change.wanted.length === 0) await change.advance();
    if (comparing.length > 0)
      store.observer.progress(`Comparing ${count(comparing.length, 'file')} with the last backup`);
    const wanted = comparing.map((change) => ({
      file: change.plan.earlier,
      positions: change.wanted,
      take: (piece: Buffer) => change.advance(piece),
      onDamage: () => damaged.add(change),
    }));
    await readPieces(store, wanted, { keys, verb: 'Compared' });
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
      if (!plain || createHash('sha256').update(plain).digest('hex') !== sha256)
        throw new UnreadablePart('A part is damaged.');
      return plain;
    },
  };
}
