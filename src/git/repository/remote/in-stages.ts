import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { isDefined, sumOf, unique } from '../../../base/collections.js';
import type { Observer } from '../../../base/observer.js';
import { byteSize } from '../../../base/words.js';
import { isCutOff, isFault } from '../../hosts/refusals/remote-fault.js';
import { listObjects, sizesOf } from '../../plumbing/objects.js';
import { writeOwnCommit } from '../../plumbing/own-commit.js';
import { deletion, type RefChange, STAGES } from '../../plumbing/refs.js';
import { asLines } from '../../plumbing/run.js';
import type { Scratch } from '../../plumbing/scratch.js';
import { MODE, writeTree } from '../../plumbing/trees.js';
import { packBytes } from '../blob-batches.js';
import { temporaryCarrier } from '../carrier.js';
import type { Publication } from '../repository.js';
import type { Connection } from './connection.js';
import { pushAndConfirm, type PushOptions } from './push.js';

interface Blob {
  id: string;
  size: number;
}

/** GitHub takes 2 GB. A push over this is not even tried. */
export const LARGEST_PUSH = 1.5 * 2 ** 30;
const LARGEST_STAGE = 2 ** 30;
/** No host's limit is lower, so a smaller push that breaks off has met a network fault. */
export const SMALLEST_LIMIT = 256 * 1024;

/** The commits that a publication sends. */
export function tipsOf({ changes, carrier }: Publication): string[] {
  return [...changes.map(({ to }) => to), carrier?.id].filter(isDefined);
}

/**
 * For a publication that is too large for one push: sends its files ahead, under a hidden ref that grows stage by
 * stage. The branches then move in one small push. No host tells its limit, so a stage is halved until it fits.
 */
export class Stages {
  private readonly ref = STAGES + randomBytes(8).toString('hex');
  private readonly commits: string[] = [];
  private blobs: Promise<Blob[]> | undefined;

  constructor(
    private readonly scratch: Scratch,
    private readonly connection: Connection,
    private readonly observer: Observer,
    private readonly publication: Publication,
  ) {}

  /** An upper bound for the size of one push. On an ordinary night it takes no process and no request. */
  async bytesAtMost(): Promise<number> {
    const bound = this.scratch.borrowsObjects
      ? await this.diskUsage()
      : packBytes(join(this.scratch.gitDir, 'objects'));
    return bound <= LARGEST_PUSH ? bound : bytesOf(await this.blobsToSend());
  }

  /** Whether there is enough to send that its size may be the trouble, in more than one piece. */
  async mayHelp(): Promise<boolean> {
    const blobs = await this.blobsToSend();
    return blobs.length > 1 && bytesOf(blobs) >= SMALLEST_LIMIT;
  }

  /** Returns the carrier with which the publication leaves out what was sent. */
  async sendAhead(): Promise<NonNullable<Publication['carrier']>> {
    let left = await this.blobsToSend();
    const total = bytesOf(left);
    let [budget, largestTaken] = [Math.min(LARGEST_STAGE, total / 2), 0];
    while (left.length > 0) {
      let bytes = 0;
      const stage = left.filter(({ size }, index) => (bytes += size) <= budget || index === 0);
      const sent = total - bytes;
      this.observer.progress(`Sending in several pushes: ${byteSize(sent)} of ${byteSize(total)} done`);
      // A size that the host has taken before is tried again as it is, so that a poor line does not shrink the stages.
      const mayBeTooLarge = stage.length > 1 && bytesOf(stage) > Math.max(largestTaken, SMALLEST_LIMIT / 4);
      const onBytes = (more: number): void => {
        this.observer.tick(`Sent ${byteSize(Math.min(total, sent + more))} of ${byteSize(total)}`, {
          done: sent + more,
          total,
        });
      };
      try {
        await this.push(stage, { atomic: false, mayBeTooLarge, onBytes });
        left = left.slice(stage.length);
        largestTaken = Math.max(largestTaken, bytesOf(stage));
      } catch (error) {
        if (!(mayBeTooLarge && isCutOff(error)) && !(stage.length > 1 && isFault(error, 'too-large'))) {
          throw error;
        }
        budget = bytesOf(stage) / 2;
      }
    }
    return temporaryCarrier(this.scratch, [...this.commits, this.publication.carrier?.id].filter(isDefined));
  }

  /** The deletion of the hidden ref, where it was made. */
  leftOver(): RefChange[] {
    return this.commits.slice(-1).map((id) => deletion(this.ref, id));
  }

  private async diskUsage(): Promise<number> {
    const there = this.publication.changes.flatMap(({ from }) => (from === undefined ? [] : [`^${from}`]));
    const args = [
      'rev-list',
      '--objects',
      '--disk-usage',
      '--missing=allow-any',
      '--ignore-missing',
      '--stdin',
    ];
    const [bytes] = await this.scratch.git.lines(args, {
      input: asLines([...tipsOf(this.publication), ...there]),
    });
    return Number(bytes);
  }

  private blobsToSend(): Promise<Blob[]> {
    return (this.blobs ??= this.listBlobs());
  }

  private async listBlobs(): Promise<Blob[]> {
    const { git } = this.scratch;
    const tips = tipsOf(this.publication);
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

  private async push(blobs: readonly Blob[], options: PushOptions): Promise<void> {
    const tree = await writeTree(
      this.scratch,
      blobs.map(({ id }) => ({ id, path: id, mode: MODE.file })),
    );
    const from = this.commits.at(-1);
    const parents = this.commits.slice(-1);
    const to = writeOwnCommit(this.scratch, { tree, parents, message: 'Stage\n', time: Date.now() / 1000 });
    await pushAndConfirm(this.connection, [{ ref: this.ref, from, to }], options);
    this.commits.push(to);
  }
}

function bytesOf(blobs: readonly Blob[]): number {
  return sumOf(blobs, ({ size }) => size);
}
