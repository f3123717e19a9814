import { randomBytes } from 'node:crypto';
import { isDefined, sumOf, unique } from '../../base/collections.js';
import type { Observer } from '../../base/observer.js';
import { byteSize } from '../../base/words.js';
import { listObjects, sizesOf } from '../../git/objects.js';
import { writeOwnCommit } from '../../git/own-commit.js';
import { deletion, type RefChange, TRANSFERS } from '../../git/refs.js';
import { asLines } from '../../git/run.js';
import type { Scratch } from '../../git/scratch.js';
import { MODE, writeTree } from '../../git/trees.js';
import { temporaryCarrier } from '../carrier.js';
import type { Publication } from '../repository.js';
import type { Connection } from './connection.js';
import { pushAndConfirm } from './push.js';
import { isFault } from './refusals.js';

interface Blob {
  id: string;
  size: number;
}

/** Well under GitHub's 2 GB, so that the first stage is not refused too. */
const LARGEST_STAGE = 2 ** 30;

/**
 * For a publication that is too large for one push: sends its files ahead, under a hidden ref that grows stage by
 * stage. The branches then move in one small push. No host tells its limit, so a stage halves until it fits.
 */
export class Stages {
  private readonly ref = `${TRANSFERS}stages-${randomBytes(8).toString('hex')}`;
  private readonly commits: string[] = [];

  constructor(
    private readonly scratch: Scratch,
    private readonly connection: Connection,
    private readonly observer: Observer,
  ) {}

  /** Returns the carrier with which the publication leaves out what was sent. */
  async sendAhead({ changes, carrier }: Publication): Promise<NonNullable<Publication['carrier']>> {
    const tips = [...changes.map(({ to }) => to), carrier?.id].filter(isDefined);
    let left = await this.blobsToSend(tips);
    const total = sumOf(left, ({ size }) => size);
    let budget = Math.min(LARGEST_STAGE, total / 2);
    while (left.length > 0) {
      let bytes = 0;
      const stage = left.filter(({ size }, index) => (bytes += size) <= budget || index === 0);
      this.observer.progress(`Too large for one push; ${byteSize(bytes)} left to send in several`);
      try {
        await this.push(stage);
        left = left.slice(stage.length);
      } catch (error) {
        if (!isFault(error, 'too-large') || stage.length === 1) throw error;
        budget = sumOf(stage, ({ size }) => size) / 2;
      }
    }
    return temporaryCarrier(this.scratch, [...this.commits, carrier?.id].filter(isDefined));
  }

  /** The deletion of the hidden ref, where it was made. */
  leftOver(): RefChange[] {
    return this.commits.slice(-1).map((id) => deletion(this.ref, id));
  }

  private async blobsToSend(tips: readonly string[]): Promise<Blob[]> {
    const { git } = this.scratch;
    const { ids } = await this.connection.listRefs(this.connection.pushName);
    const there = [...(await sizesOf(git, unique(ids.values()))).keys()];
    const { all } = await listObjects(git, [...tips, ...there.map((id) => `^${id}`)]);
    const lines = await git.lines(
      ['cat-file', '--buffer', '--batch-check=%(objectname) %(objecttype) %(objectsize:disk)'],
      { input: asLines(all) },
    );
    return lines
      .map((line) => line.split(' '))
      .flatMap(([id = '', type, size]) => (type === 'blob' ? [{ id, size: Number(size) }] : []));
  }

  private async push(blobs: readonly Blob[]): Promise<void> {
    const tree = await writeTree(
      this.scratch,
      blobs.map(({ id }) => ({ id, path: id, mode: MODE.file })),
    );
    const from = this.commits.at(-1);
    const parents = this.commits.slice(-1);
    const to = writeOwnCommit(this.scratch, { tree, parents, message: 'Stage\n', time: Date.now() / 1000 });
    await pushAndConfirm(this.connection, [{ ref: this.ref, from, to }], { atomic: false });
    this.commits.push(to);
  }
}
