import { isDefined, required } from '../../../base/collections.js';
import { DeltaWriter } from '../../delta/delta-writer.js';
import { findCopies } from '../../delta/find-copies.js';
import type { Piece } from '../../format/manifest.js';
import type { Spool } from '../spool.js';
import { compared, type NewParts, type Plan, sizeOf, type Window, within } from './plan.js';

/** Writes one file's delta, window by window, as last night's pieces arrive. */
export class ChangeWriter {
  /** The positions of last night's pieces that it needs. */
  readonly wanted: number[];
  /** Set once the delta is whole, and worth storing. */
  written: { spool: Spool; size: number } | undefined;
  private readonly delta = new DeltaWriter();
  private readonly arrived: Buffer[] = [];
  private spool: Spool | undefined;
  /** How far it is: among the windows, last night's pieces and their bytes, and in the delta. */
  private readonly done = { windows: 0, pieces: 0, bytes: 0, delta: 0 };
  private readAhead: Promise<Buffer> | undefined;
  private isGivenUp = false;

  constructor(
    readonly plan: Plan,
    private readonly newParts: NewParts,
    private readonly newSpool: () => Spool,
  ) {
    const positions = [...plan.before.keys()];
    this.wanted = compared(plan).flatMap((window) => within(positions, window.before));
  }

  /** Goes on as far as it can, with the next of the wanted pieces if there is one. */
  async advance(piece?: Buffer): Promise<void> {
    const { plan, delta, done, arrived } = this;
    if (this.isGivenUp) return;
    if (piece) arrived.push(piece);
    for (let window; (window = plan.windows[done.windows]); done.windows++) {
      if (window.kind === 'compared' && arrived.length < window.before.end - window.before.start) return;
      this.copyUpTo(window.before.start);
      await this.addWindow(window);
      if (delta.literalBytes > plan.most.literal) return this.giveUp();
    }
    this.copyUpTo(plan.before.length);
    delta.end();
    const spool = await this.flush();
    if ((await spool.end()) > plan.most.stored) return this.giveUp();
    this.written = { spool, size: done.delta };
  }

  async giveUp(): Promise<void> {
    [this.isGivenUp, this.written] = [true, undefined];
    await this.spool?.remove();
  }

  /** Tonight's pieces, each with the parts that its bytes come from, through all the changes. */
  pieces(): Piece[] {
    const { before, after, windows } = this.plan;
    const sources: Piece['from'][] = [];
    let next = 0;
    for (const window of windows) {
      for (const { from } of before.slice(next, window.before.start)) sources.push(from);
      const ranges =
        window.kind === 'new'
          ? []
          : within(before, window.before)
              .map(({ from }) => from)
              .filter(isDefined);
      const all = ranges.flat();
      while (sources.length < window.after.end) {
        sources.push(all.length > 0 ? [Math.min(...all), Math.max(...all)] : undefined);
      }
      next = window.before.end;
    }
    for (const { from } of before.slice(next)) sources.push(from);
    return after.map((piece, position) => ({ ...piece, from: sources[position] }));
  }

  private async addWindow(window: Window): Promise<void> {
    const { plan, delta, done } = this;
    const oldSize = sizeOf(within(plan.before, window.before));
    if (window.kind === 'compared') {
      const bytes = await (this.readAhead ?? this.read(window));
      const next = plan.windows[done.windows + 1];
      this.readAhead = next?.kind === 'compared' ? this.read(next) : undefined;
      // A failure surfaces in its turn.
      this.readAhead?.catch(() => undefined);
      delta.add(bytes, findCopies(joined(this.arrived.splice(0)), bytes), done.bytes);
      await this.flush();
    } else {
      // Such a window may have any size.
      let copies = window.kind === 'appended' ? [{ from: 0, at: 0, length: oldSize }] : [];
      for (const part of within(plan.file.parts, window.after)) {
        delta.add(await this.newParts.read(part), copies, done.bytes);
        copies = [];
        await this.flush();
      }
    }
    [done.pieces, done.bytes] = [window.before.end, done.bytes + oldSize];
  }

  private async read({ after }: Window): Promise<Buffer> {
    return joined(
      await Promise.all(within(this.plan.file.parts, after).map((part) => this.newParts.read(part))),
    );
  }

  private copyUpTo(piece: number): void {
    const { done } = this;
    const size = sizeOf(this.plan.before.slice(done.pieces, piece));
    this.delta.copy(done.bytes, size);
    [done.pieces, done.bytes] = [piece, done.bytes + size];
  }

  private async flush(): Promise<Spool> {
    const bytes = this.delta.take();
    this.done.delta += bytes.length;
    await (this.spool ??= this.newSpool()).write(bytes);
    return this.spool;
  }
}

function joined(pieces: readonly Buffer[]): Buffer {
  return pieces.length === 1 ? required(pieces[0], 'a piece') : Buffer.concat(pieces);
}
