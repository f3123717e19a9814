/** Hears what a run has to say besides its result. */
export interface Observer {
  /** Worth knowing; nothing is wrong. */
  notice(message: string): void;
  /** Something may be wrong; the run goes on. */
  warn(message: string): void;
  /** Something is wrong; the run goes on, and fails at its end. */
  problem(message: string): void;
  /** A step has begun. */
  progress(message: string): void;
  /** How far the step has got. Each call replaces the last. */
  tick(message: string): void;
}

/** Ticks come by the thousand. The first waits too, so that a short step shows none. */
export function atMostEvery(seconds: number, show: (message: string) => void): (message: string) => void {
  let last = performance.now();
  return (message) => {
    if (performance.now() - last < seconds * 1000) return;
    last = performance.now();
    show(message);
  };
}
