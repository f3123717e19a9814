import { groupBy, unique } from '../base/collections.js';
import { fileOfPart, isInOwnFolder, PARTS } from '../content/format/layout.js';
import { sizesOf } from '../git/objects.js';
import { walkTrees } from '../git/trees.js';
import type { Commit, FileSize } from '../history/commit.js';
import type { Repository } from '../repository/repository.js';
import { type Branch, droughtSearches, findDroughts, newestBackups } from '../retention/empty-streak.js';
import {
  backupsToCompare,
  FEW_FILES,
  holdingsOf,
  HOLLOW_BYTES,
  type Inventory,
  type Judged,
  SOLID_BYTES,
} from '../retention/last-good.js';
import { keepFor } from '../retention/verdict.js';
import type { Session } from './session.js';
import { isAboutTheRepository, setUpFiles } from './set-up-files.js';

interface SizedBlob extends FileSize {
  id: string;
}

/** Larger trees are only counted, so that one of many tiny files costs no download. */
const MOST_FILES_SIZED = 2 * FEW_FILES;
/** Up to this many backups, one fetch for all is cheaper than looking at the survivors first. */
const FEW_BACKUPS = 200;

/** Learns what the rules for broken backups need to know. It fetches no file of SOLID_BYTES or more. */
export class Inspector {
  readonly inventory = new Map<string, { files: number; sizes?: SizedBlob[] | undefined }>();
  private readonly sized = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly source: string,
    private readonly holderOf: (backup: Commit) => Repository = () => session.repository,
  ) {}

  /** For `keepLastGood`. `also` are further backups to know in full. */
  async compare(judged: readonly Judged[], also: readonly Commit[] = []): Promise<Inventory> {
    const compared = judged.flatMap(backupsToCompare);
    await this.count([...compared, ...also]);
    const kept = new Set(
      judged.flatMap(({ backups, verdicts }) => backups.filter((_, at) => verdicts[at]?.keep)),
    );
    const first = compared.length > FEW_BACKUPS ? compared.filter((backup) => kept.has(backup)) : compared;
    await this.measure([...first, ...also]);
    const hasHollowFile = (backup: Commit): boolean =>
      holdingsOf(backup, this.inventory)?.sizes?.some(({ size }) => size <= HOLLOW_BYTES) ?? false;
    if (first.some(hasHollowFile)) await this.measure(compared);
    return this.inventory;
  }

  /** For `completePlan`, or without `comparing`, for `findDroughts` alone. */
  async inspect(judged: readonly Branch[], { comparing = true } = {}): Promise<Inventory> {
    await this.compare(comparing ? judged : [], newestBackups(judged));
    const searched = droughtSearches(judged, this.inventory).flatMap(({ backups }) => backups);
    await this.count(searched);
    await this.measure(searched);
    return this.inventory;
  }

  /** Where the last of these backups has next to nothing in it: the last one that has content. */
  async lastWithContent(backups: readonly Commit[]): Promise<Commit | undefined> {
    const kept = keepFor(this.source, 'window');
    const line = [{ origin: this.source, backups, verdicts: backups.map(() => kept) }];
    return findDroughts(line, await this.inspect(line, { comparing: false }))[0]?.good;
  }

  /** The part of `inspect` that needs no network, for a caller that has other work to do during the rest. */
  async prepare(judged: readonly Branch[]): Promise<void> {
    await this.count([...judged.flatMap(backupsToCompare), ...newestBackups(judged)]);
  }

  private async count(backups: readonly Commit[]): Promise<void> {
    const { scratch, options } = this.session;
    const unknown = backups.filter((backup) => !holdingsOf(backup, this.inventory));
    const isSetUp = setUpFiles(options.tiers, this.source);
    const emptyBlob = scratch.idOf('blob');
    const present = new Map<string, SizedBlob>();
    const partCounts = new Map<string, number>();
    let files = 0;
    const put = (path: string, id: string | undefined): void => {
      const old = present.get(path)?.id;
      files += Number(id !== undefined && id !== emptyBlob) - Number(old !== undefined && old !== emptyBlob);
      if (id === undefined) present.delete(path);
      else present.set(path, { path, id, size: id === emptyBlob ? 0 : Infinity });
    };
    await walkTrees(scratch, unique(unknown.map(({ tree }) => tree)), {
      onChange: ({ path, before, after }) => {
        if (isSetUp(path) || isInOwnFolder(path)) return;
        const whole = fileOfPart(path);
        if (whole === undefined) {
          put(path, after);
          return;
        }
        const parts =
          (partCounts.get(whole) ?? 0) + Number(after !== undefined) - Number(before !== undefined);
        partCounts.set(whole, parts);
        put(whole + PARTS, parts > 0 ? '' : undefined);
      },
      onTree: (tree) => {
        const few = present.size <= MOST_FILES_SIZED ? [...present.values()] : undefined;
        const data = few?.filter(({ path }) => !isAboutTheRepository(path));
        this.inventory.set(tree, { files, sizes: data?.length ? data : few });
      },
    });
  }

  private async measure(backups: readonly Commit[]): Promise<void> {
    const blobsOf = ({ tree }: Commit): SizedBlob[] =>
      this.inventory.get(tree)?.sizes?.filter(({ id, size }) => id !== '' && size === Infinity) ?? [];
    const wanted = backups.filter((backup) => !this.sized.has(backup.tree) && blobsOf(backup).length > 0);
    for (const [repository, own] of groupBy(wanted, this.holderOf)) {
      await repository.fetchSmallBlobs(unique(own.map(({ tree }) => tree)), SOLID_BYTES);
    }
    const blobs = unique(wanted.flatMap(blobsOf));
    const sizes = await sizesOf(
      this.session.scratch.git,
      blobs.map(({ id }) => id),
    );
    for (const blob of blobs) blob.size = sizes.get(blob.id) ?? Infinity;
    for (const { tree } of wanted) this.sized.add(tree);
  }
}
