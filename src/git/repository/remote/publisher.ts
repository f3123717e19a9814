import type { Advice } from '../../../base/advice.js';
import { chunks, isDefined } from '../../../base/collections.js';
import { Failure, isDamage, messageOf } from '../../../base/failure.js';
import type { Observer } from '../../../base/observer.js';
import { byteSize, listOf } from '../../../base/words.js';
import { diagnose } from '../../hosts/refusals/diagnose.js';
import { withRejectedPaths } from '../../hosts/refusals/rejected-paths.js';
import { isCutOff, isFault, type RemoteFault } from '../../hosts/refusals/remote-fault.js';
import { creation, deletion, HIDDEN, type RefChange, shortRef } from '../../plumbing/refs.js';
import type { Scratch } from '../../plumbing/scratch.js';
import { temporaryCarrier } from '../carrier.js';
import { RefsMoved } from '../refs-moved.js';
import type { Publication } from '../repository.js';
import type { Connection } from './connection.js';
import { LARGEST_PUSH, SMALLEST_LIMIT, Stages, tipsOf } from './in-stages.js';
import { attemptPush, PartlyPushed, pushAndConfirm, type PushOptions } from './push.js';

const REFS_PER_PUSH = 100;

type Attempt = Publication & Pick<PushOptions, 'mayBeTooLarge' | 'onBytes'>;

/** Pushes a publication, and works around features that the remote lacks. No fallback can lose a backup. */
export class Publisher {
  constructor(
    private readonly scratch: Scratch,
    private readonly connection: Connection,
    private readonly observer: Observer,
    private readonly advice: Advice,
  ) {}

  async publish(publication: Publication): Promise<void> {
    try {
      await (publication.newFiles ? this.publishFiles(publication) : this.publishAtOnce(publication));
    } catch (error) {
      throw await withRejectedPaths(this.scratch, tipsOf(publication), error);
    }
  }

  /** A host may refuse a push that is too large, or just hang up. Either way, the files then go in stages. */
  private async publishFiles(publication: Publication): Promise<void> {
    const stages = new Stages(this.scratch, this.connection, this.observer, publication);
    const bytes = await stages.bytesAtMost();
    let refusal: RemoteFault | undefined;
    if (bytes <= LARGEST_PUSH) {
      const mayBeTooLarge = bytes >= SMALLEST_LIMIT;
      const onBytes = (sent: number): void => {
        this.observer.tick(`Sent ${byteSize(sent)} of at most ${byteSize(Math.max(sent, bytes))}`, {
          done: sent,
          total: bytes,
        });
      };
      try {
        await this.publishAtOnce({ ...publication, mayBeTooLarge, onBytes });
        return;
      } catch (error) {
        if (isFault(error, 'too-large')) refusal = error;
        else if (!mayBeTooLarge || !isCutOff(error)) throw error;
      }
    }
    try {
      await this.publishAtOnce(await this.sendAhead(stages, publication, refusal));
    } finally {
      await this.discard(stages.leftOver());
    }
  }

  /** Returns what is left to publish. That is all of it if stages are no help and the host has not refused its size. */
  private async sendAhead(
    stages: Stages,
    publication: Publication,
    refusal: RemoteFault | undefined,
  ): Promise<Publication> {
    if (!refusal && !(await stages.mayHelp())) return publication;
    const { carrier, changes } = publication;
    // The stages bring a carrier of their own. One that is to stay, such as an undo point, goes as a plain change.
    const staying = carrier?.temporary === false ? [creation(carrier.ref, carrier.id)] : [];
    try {
      return {
        ...publication,
        changes: [...staying, ...changes],
        carrier: await stages.sendAhead(),
        newFiles: { asDeltas: false },
      };
    } catch (error) {
      if (!isFault(error, 'hidden-refs')) throw error;
      if (!refusal) return publication;
      throw new Failure(
        `${refusal.message} It cannot go in several pushes, as the host refuses refs under ${HIDDEN}.`,
      );
    }
  }

  private async publishAtOnce(publication: Attempt): Promise<void> {
    const { carrier } = publication;
    try {
      const left = await this.push(publication);
      await this.discard(carrier?.temporary ? [...left, deletion(carrier.ref, carrier.id)] : left);
    } catch (error) {
      if (error instanceof PartlyPushed) await this.keepOrTakeBack(publication, error);
      else await this.publishWithLess(publication, error);
    }
  }

  /** Leaves out one optional thing that may have caused the refusal, and tries again. */
  private async publishWithLess(publication: Attempt, error: unknown): Promise<void> {
    const { carrier, newFiles, obsolete = [], records = [] } = publication;
    const { label } = this.connection;
    const isCarrierOptional = carrier?.temporary === true;
    const mayBeHiddenRef = isFault(error, 'hidden-refs', 'unexplained');
    if (newFiles?.asDeltas && (isFault(error, 'not-offered') || isDamage(error))) {
      await this.publishWhole(publication, error);
    } else if (mayBeAbout(error, records)) {
      await this.publishAtOnce({ ...publication, records: [] });
      if (!isCarrierOptional) this.observer.notice(`${label} did not take the record of the policy.`);
    } else if (obsolete.length > 0 && mayBeHiddenRef) {
      await this.publishAtOnce({ ...publication, obsolete: [] });
      await this.discard(obsolete);
    } else if (isCarrierOptional && mayBeHiddenRef) {
      await this.publishAtOnce({ ...publication, carrier: undefined });
      this.observer.notice(`${label} refuses refs under ${HIDDEN}, so file content had to be sent again.`);
    } else {
      throw error;
    }
  }

  /** The bases of the deltas could not be fetched, so the files are sent whole. */
  private async publishWhole(publication: Attempt, error: unknown): Promise<void> {
    await this.publishAtOnce({ ...publication, newFiles: { asDeltas: false } });
    if (!isDamage(error)) return;
    this.observer.warn(
      `A file of an earlier backup is damaged, so changed files were sent whole to ${this.connection.label}. Find it with ${this.advice.command('verify', { full: true })}.`,
    );
  }

  /** A push that arrived in part may stay if it lacks only optional refs. */
  private async keepOrTakeBack({ changes, carrier }: Publication, partial: PartlyPushed): Promise<void> {
    const needed = [...changes, ...(carrier?.temporary === false ? [carrier] : [])];
    const arrived = new Set(partial.arrived.map(({ ref }) => ref));
    if (!needed.every(({ ref }) => arrived.has(ref))) await this.takeBack(partial);
    this.observer.notice(`${this.connection.label} refuses refs under ${HIDDEN}.`);
  }

  async discard(deletions: readonly RefChange[]): Promise<void> {
    const { connection } = this;
    for (const batch of chunks(deletions, REFS_PER_PUSH)) {
      let left = batch;
      await connection
        .persist(async () => {
          const result = await attemptPush(connection, left, { atomic: false });
          if (result.status === 0) return;
          // Another run may have deleted them already.
          const { ids } = await connection.listRefs(connection.pushName);
          left = left.filter(({ ref, from }) => ids.get(ref) === from);
          const refs = left.map(({ ref }) => ref);
          if (left.length > 0) throw diagnose(connection.label, result, refs);
        })
        .catch((error: unknown) => {
          if (!(error instanceof Failure)) throw error;
          this.observer.warn(`${error.message} The next rotation tries again to delete these refs.`);
        });
    }
  }

  /** Returns the obsolete refs that are still to be deleted. */
  private async push(publication: Attempt): Promise<readonly RefChange[]> {
    const { changes, carrier, obsolete = [], records = [], newFiles, mayBeTooLarge, onBytes } = publication;
    const options = { deltas: newFiles?.asDeltas ?? false, mayBeTooLarge, onBytes };
    const hidden = carrier ? [creation(carrier.ref, carrier.id)] : [];
    const all = [...hidden, ...changes, ...records, ...obsolete.slice(0, REFS_PER_PUSH)];
    if (all.length === 0) return [];
    try {
      await pushAndConfirm(this.connection, all, { ...options, atomic: all.length > 1 });
      return obsolete.slice(REFS_PER_PUSH);
    } catch (error) {
      if (!isFault(error, 'no-atomic')) throw error;
      this.observer.notice(
        `${this.connection.label} has no atomic push, so refs were pushed one by one, the source last.`,
      );
      await this.pushOneByOne(changes, hidden, { ...options, atomic: false });
      for (const record of records) await this.publish({ changes: [], records: [record] });
      return obsolete;
    }
  }

  private async pushOneByOne(
    changes: readonly RefChange[],
    hidden: readonly RefChange[],
    options: PushOptions,
  ): Promise<void> {
    const cleanUp: RefChange[] = [];
    const done: string[] = [];
    try {
      if (hidden.length > 0) {
        // A carrier saves content only within its own push, so all new commits are sent in that one.
        const staged = temporaryCarrier(this.scratch, changes.map(({ to }) => to).filter(isDefined));
        await pushAndConfirm(this.connection, [...hidden, creation(staged.ref, staged.id)], options);
        cleanUp.push(deletion(staged.ref, staged.id));
      }
      for (const change of changes) {
        await pushAndConfirm(this.connection, [change], options);
        done.push(shortRef(change.ref));
      }
    } catch (error) {
      if (!(error instanceof Failure) || done.length === 0) throw error;
      const state = `Only ${listOf(done)} changed. No backup was lost, and the next run finishes the job.`;
      throw new (error instanceof RefsMoved ? RefsMoved : Failure)(error.message, state);
    } finally {
      await this.discard(cleanUp);
    }
  }

  private async takeBack({ fault, arrived }: PartlyPushed): Promise<never> {
    const reversed = arrived.map(({ ref, from, to }) => ({ ref, from: to, to: from }));
    await pushAndConfirm(this.connection, reversed, { atomic: true, negotiate: true }).catch(
      (error: unknown) => {
        const before = listOf(
          arrived.map(({ ref, from }) => `${shortRef(ref)} (was ${from ?? 'not there'})`),
          Infinity,
        );
        throw new Failure(
          fault.message,
          `It did update ${before}, and that could not be taken back: ${messageOf(error)}`,
        );
      },
    );
    throw fault;
  }
}

/** Whether the records may have caused a refusal. One with a known cause must name them. */
function mayBeAbout(error: unknown, records: readonly RefChange[]): boolean {
  if (isFault(error, 'refused')) return records.some(({ ref }) => error.output.includes(ref));
  return records.length > 0 && isFault(error, 'hidden-refs', 'unexplained');
}
