import type { Store } from '../read/store.js';
import { alignParts, joinStretches, type Range, type Stretch, widen } from './align-parts.js';
import {
  compareStretch,
  type Comparison,
  type Hunk,
  isBinary,
  LONGEST_STRETCH,
  type Obstacle,
  type Sides,
  type Versions,
} from './compare-stretch.js';

/** The hunks of one stretch, and the bytes and lines that come before it. */
export interface Excerpt {
  offsets: Sides;
  /** Undefined where those parts were never read, and no manifest has their counts. */
  linesBefore: Sides | undefined;
  hunks: Hunk[];
}

type Compared = Comparison & { stretch: Stretch };

const SIDES = ['before', 'after'] as const;

/** Compares two versions of a file line by line, and reads only the parts that differ and their neighbours. */
export class FileComparison {
  private readonly differing: readonly Stretch[];

  constructor(
    private readonly store: Store,
    private readonly versions: Versions,
  ) {
    this.differing = alignParts(
      versions.before.partNames,
      versions.after.partNames,
      (stretch) => !this.isTooLarge(stretch),
    );
  }

  /** The blobs that `run` reads first. A caller can fetch those of many files at once. */
  firstBlobs(): string[] {
    return SIDES.flatMap((side) => this.versions[side].blobsIn(this.firstPart(side)));
  }

  async run(): Promise<Excerpt[] | Obstacle> {
    if (await this.startsAsBinary()) return 'binary';
    if (this.differing.some((stretch) => this.isTooLarge(stretch))) return 'too large';
    await this.fetch(this.differing);

    const waiting = this.differing.toReversed();
    const done: Compared[] = [];
    for (let stretch, step = 1; (stretch = waiting.pop());) {
      const comparison = await compareStretch(this.store.scratch, this.versions, stretch);
      if (typeof comparison === 'string') return comparison;
      const toStart = comparison.reachesStart && !this.startsFile(stretch);
      const toEnd = comparison.reachesEnd && !this.endsFile(stretch);
      if (toStart || toEnd) {
        const parts = { atStart: toStart ? step : 0, atEnd: toEnd ? step : 0 };
        const wider = this.takeInNeighbours(stretch, parts, done, waiting);
        if (this.isTooLarge(wider)) return 'too large';
        await this.fetch([wider]);
        waiting.push(wider);
        // A line can be far longer than a part.
        step *= 2;
      } else {
        done.push({ stretch, ...comparison });
        step = 1;
      }
    }
    return this.placeInFile(done);
  }

  /** Between stretches both versions have the same parts, so either manifest may give their lines. */
  private placeInFile(compared: readonly Compared[]): Excerpt[] {
    const { before, after } = this.versions;
    const sum = { before: 0, after: 0 };
    let next = 0;
    return compared.map(({ stretch, hunks, lines }) => {
      for (const shift = stretch.after.start - stretch.before.start; next < stretch.before.start; next++) {
        const common = before.linesOfPart(next) ?? after.linesOfPart(next + shift) ?? NaN;
        for (const side of SIDES) sum[side] += common;
      }
      const linesBefore = Number.isNaN(sum.before) ? undefined : { ...sum };
      for (const side of SIDES) sum[side] += lines[side];
      next = stretch.before.end;
      return { offsets: this.offsetsOf(stretch), linesBefore, hunks };
    });
  }

  /** Where the common parts run out on a side, the stretch there is taken off its list and joined with this one. */
  private takeInNeighbours(
    stretch: Stretch,
    wanted: { atStart: number; atEnd: number },
    done: { stretch: Stretch }[],
    waiting: Stretch[],
  ): Stretch {
    const [previous, next] = [done.at(-1)?.stretch, waiting.at(-1)];
    const roomAtStart = stretch.before.start - (previous?.before.end ?? 0);
    const roomAtEnd = (next?.before.start ?? this.versions.before.partNames.length) - stretch.before.end;
    let wider = widen(stretch, {
      atStart: Math.min(wanted.atStart, roomAtStart),
      atEnd: Math.min(wanted.atEnd, roomAtEnd),
    });
    if (previous && wanted.atStart > roomAtStart) {
      done.pop();
      wider = joinStretches(previous, wider);
    }
    if (next && wanted.atEnd > roomAtEnd) {
      waiting.pop();
      wider = joinStretches(wider, next);
    }
    return wider;
  }

  /** One part tells that a file is binary, and then the others need not be fetched. */
  private async startsAsBinary(): Promise<boolean> {
    let found = false;
    for (const side of SIDES.filter((each) => this.versions[each].isSplit)) {
      await this.versions[side].read(this.firstPart(side), (chunk) => (found ||= isBinary(chunk)));
    }
    return found;
  }

  private firstPart(side: keyof Versions): Range {
    const { start = 0, end = 0 } = this.differing[0]?.[side] ?? {};
    return { start, end: Math.min(end, start + 1) };
  }

  private fetch(stretches: readonly Stretch[]): Promise<void> {
    const blobs = stretches.flatMap((stretch) =>
      SIDES.flatMap((side) => this.versions[side].blobsIn(stretch[side])),
    );
    // Progress would land between the lines of the patch.
    return this.store.repository.fetchBlobs(blobs, { onBytes: () => undefined });
  }

  private isTooLarge(stretch: Stretch): boolean {
    return SIDES.some((side) => this.versions[side].bytesIn(stretch[side]) > LONGEST_STRETCH);
  }

  private startsFile(stretch: Stretch): boolean {
    return SIDES.every((side) => stretch[side].start === 0);
  }

  private endsFile(stretch: Stretch): boolean {
    return SIDES.every((side) => stretch[side].end === this.versions[side].partNames.length);
  }

  private offsetsOf(stretch: Stretch): Sides {
    const offsetOf = (side: keyof Versions): number =>
      this.versions[side].bytesIn({ start: 0, end: stretch[side].start });
    return { before: offsetOf('before'), after: offsetOf('after') };
  }
}
