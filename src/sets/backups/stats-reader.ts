import { groupBy, unique } from '../../base/collections.js';
import { fileOfPart, isInOwnFolder, PARTS } from '../../content/format/layout.js';
import { isAboutTheRepository, setUpFiles } from '../../content/format/set-up-files.js';
import { sizesOf } from '../../git/plumbing/objects.js';
import { walkTrees } from '../../git/plumbing/trees.js';
import type { Repository } from '../../git/repository/repository.js';
import type { Commit } from '../../rules/history/commit.js';
import type { FileSize } from '../../rules/history/snapshot-facts.js';
import {
  CONTENT_BYTES,
  MOST_FILES_SIZED,
  NEARLY_EMPTY_BYTES,
  type StatsByTree,
  statsOf,
} from '../../rules/retention/broken.js';
import { type Branch, emptyStreakSearches, lastBackups } from '../../rules/retention/empty-streak.js';
import { backupsToCompare, type Judged } from '../../rules/retention/last-good.js';
import type { SetReader } from '../reader.js';

interface SizedBlob extends FileSize {
  id: string;
}

/** Up to this many backups, one fetch for all is cheaper than looking at the survivors first. */
const FEW_BACKUPS = 200;

/** Learns what the comparison of backups without a verdict needs to know. It fetches no file of CONTENT_BYTES or more. */
export class StatsReader {
  readonly statsByTree = new Map<string, { files: number; sizes?: SizedBlob[] | undefined }>();
  private readonly sized = new Set<string>();

  constructor(
    private readonly reader: SetReader,
    private readonly source: string,
    /** Where to fetch a backup's small files from. Undefined for one that was made here. */
    private readonly repositoryOf: (backup: Commit) => Repository | undefined = () => reader.repository,
  ) {}

  /** For `keepLastGood`. `also` are further backups to know in full. */
  async compare(judged: readonly Judged[], also: readonly Commit[] = []): Promise<StatsByTree> {
    const compared = judged.flatMap(backupsToCompare);
    await this.count([...compared, ...also]);
    const kept = new Set(
      judged.flatMap(({ backups, verdicts }) => backups.filter((_, at) => verdicts[at]?.keep)),
    );
    const first = compared.length > FEW_BACKUPS ? compared.filter((backup) => kept.has(backup)) : compared;
    await this.measure([...first, ...also]);
    if (first.some((backup) => this.hasNearlyEmptyFile(backup))) await this.measure(compared);
    return this.statsByTree;
  }

  /** For `completePlan`, or without `comparing`, for `findEmptyStreaks` and `lastBackups` alone. */
  async readFor(judged: readonly Branch[], { comparing = true } = {}): Promise<StatsByTree> {
    await this.compare(comparing ? judged : [], lastBackups(judged).flat());
    const searched = emptyStreakSearches(judged, this.statsByTree).flatMap(({ backups }) => backups);
    await this.count(searched);
    await this.measure(searched);
    return this.statsByTree;
  }

  /** For comparing the last of these backups with those before it. */
  async readLine(line: readonly Commit[]): Promise<StatsByTree> {
    const last = line.slice(-1);
    await this.count(line);
    await this.measure(last);
    // The sizes of earlier files matter only if one of this backup's is nearly empty.
    if (last.some((backup) => this.hasNearlyEmptyFile(backup))) await this.measure(line);
    return this.statsByTree;
  }

  /** The part of `readFor` that needs no network, for a caller that has other work to do during the rest. */
  async prepare(judged: readonly Branch[]): Promise<void> {
    await this.count([...judged.flatMap(backupsToCompare), ...lastBackups(judged).flat()]);
  }

  private hasNearlyEmptyFile(backup: Commit): boolean {
    return statsOf(backup, this.statsByTree)?.sizes?.some(({ size }) => size <= NEARLY_EMPTY_BYTES) ?? false;
  }

  private async count(backups: readonly Commit[]): Promise<void> {
    const { scratch, options } = this.reader;
    const unknown = backups.filter((backup) => !statsOf(backup, this.statsByTree));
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
        this.statsByTree.set(tree, { files, sizes: data?.length ? data : few });
      },
    });
  }

  private async measure(backups: readonly Commit[]): Promise<void> {
    const blobsOf = ({ tree }: Commit): SizedBlob[] =>
      this.statsByTree.get(tree)?.sizes?.filter(({ id, size }) => id !== '' && size === Infinity) ?? [];
    // What a snapshot recorded needs no download, which damage on the host could stop or falsify.
    for (const backup of backups) {
      const recorded = backup.snapshot?.sizes;
      if (!recorded) continue;
      for (const blob of blobsOf(backup)) {
        blob.size = recorded.find(({ path }) => path === blob.path)?.size ?? Infinity;
      }
    }
    // A snapshot with stats of its own may share its tree with a person's commit, which has yet to be measured.
    const wanted = backups.filter(
      (backup) => !backup.snapshot?.stats && !this.sized.has(backup.tree) && blobsOf(backup).length > 0,
    );
    for (const [repository, own] of groupBy(wanted, this.repositoryOf)) {
      await repository?.fetchSmallBlobs(unique(own.map(({ tree }) => tree)), CONTENT_BYTES);
    }
    const blobs = unique(wanted.flatMap(blobsOf));
    const sizes = await sizesOf(
      this.reader.scratch.git,
      blobs.map(({ id }) => id),
    );
    for (const blob of blobs) blob.size = sizes.get(blob.id) ?? Infinity;
    for (const { tree } of wanted) this.sized.add(tree);
  }
}
