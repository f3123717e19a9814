/** Lets a few tasks run side by side, and hands their results on in the order in which they were begun. */
export class InOrder {
  private readonly unfinished: Promise<void>[] = [];
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly width: number) {}

  add<T>(task: Promise<T>, take: (result: T) => void): void {
    const taken = this.last.then(async () => {
      take(await task);
      void this.unfinished.shift();
    });
    // A failure surfaces through `room` or `done`, which may be asked only later.
    for (const promise of [task, taken]) promise.catch(() => undefined);
    this.unfinished.push((this.last = taken));
  }

  /** What to wait for before adding more, so that memory stays bounded. */
  room(): Promise<void> | undefined {
    return this.unfinished.at(-this.width);
  }

  done(): Promise<void> {
    return this.last;
  }
}
