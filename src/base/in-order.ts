/** A task that holds this many bytes has a weight of one. */
const WHOLE_TASK_BYTES = 256 * 1024;
const LEAST_WEIGHT = 1 / 32;

/** The weight of a task that holds these bytes. Many small ones may run in the place of a large one. */
export function weightOf(bytes: number): number {
  return Math.min(1, Math.ceil(bytes / WHOLE_TASK_BYTES / LEAST_WEIGHT) * LEAST_WEIGHT || LEAST_WEIGHT);
}

/** Lets a few tasks run side by side, and hands their results on in the order in which they were begun. */
export class InOrder {
  private readonly unfinished: { taken: Promise<void>; weight: number }[] = [];
  private load = 0;
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly width: number) {}

  add<T>(task: Promise<T>, take: (result: T) => void, weight = 1): void {
    const taken = this.last.then(async () => {
      take(await task);
      this.unfinished.shift();
      this.load -= weight;
    });
    // A failure surfaces through `room` or `done`, which may be asked only later.
    for (const promise of [task, taken]) promise.catch(() => undefined);
    this.unfinished.push({ taken: (this.last = taken), weight });
    this.load += weight;
  }

  /** What to wait for before adding more, so that memory stays bounded. */
  room(): Promise<void> | undefined {
    let { load } = this;
    if (load < this.width) return undefined;
    return this.unfinished.find(({ weight }) => (load -= weight) < this.width)?.taken;
  }

  done(): Promise<void> {
    return this.last;
  }
}
