/** How much of a step is done, in any unit. */
export interface Share {
  done: number;
  total: number;
}

/** A run's log. It is only written to, so no decision can hang on it. */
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
  tick(message: string, share?: Share): void;
  /** Shows a line of the report now, instead of at the end. Only the command line can. */
  announce?(kind: 'result' | 'notice' | 'warning', message: string): void;
  /** Asks whether to go on. Only there on a terminal. */
  confirm?: ((question: string) => Promise<boolean>) | undefined;
}

/** An observer whose notices and warnings are also shown at once. */
export function announcing(observer: Observer): Observer {
  return {
    ...observer,
    notice: (message) => {
      observer.notice(message);
      observer.announce?.('notice', message);
    },
    warn: (message) => {
      observer.warn(message);
      observer.announce?.('warning', message);
    },
  };
}

/** Throttles ticks, which come by the thousand. The first is delayed too, so that a short step shows none. */
export function atMostEvery(seconds: number, show: Observer['tick']): Observer['tick'] {
  let last = performance.now();
  return (message, share) => {
    if (performance.now() - last < seconds * 1000) return;
    last = performance.now();
    show(message, share);
  };
}
