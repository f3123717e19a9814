import { freeSpaceIn } from './temporary-folder.js';

const UNCHANGED = 'Nothing was changed.';

/** A reason to stop. The message gives cause, place and way out; `state` says how things were left. */
export class Failure extends Error {
  /** Whether git gave up on a damaged object, here or on a host. It is set where the failure arises. */
  readonly isDamage: boolean = false;

  constructor(
    message: string,
    readonly state = UNCHANGED,
  ) {
    super(message);
  }

  get changedSomething(): boolean {
    return this.state !== UNCHANGED;
  }
}

/** A mistake in what the user wrote: an input, a flag or a conf file. */
export class BadInput extends Failure {}

export function isDamage(error: unknown): error is Failure & { isDamage: true } {
  return error instanceof Failure && error.isDamage;
}

/** Runs a parser, and puts the place that it was reading in front of its complaint. */
export function withErrorContext<T>(place: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof BadInput ? new BadInput(`${place}: ${error.message}`) : error;
  }
}

export function property(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}

export function errorCode(error: unknown): unknown {
  return property(error, 'code');
}

export function messageOf(error: unknown): string {
  const message = property(error, 'message');
  return typeof message === 'string' ? message : String(error);
}

/** For a step that failed after others had succeeded, where "nothing was changed" would be false. */
export function explainStep(error: unknown): string {
  return error instanceof Failure && !error.changedSomething ? error.message : explain(error);
}

/** An error's full message for the user, with the state that things are in. */
export function explain(error: unknown): string {
  if (error instanceof Failure) return `${error.message} ${error.state}`.trim();
  // An error that nobody foresaw may have come before or after a change, but changes are all or nothing.
  const path = property(error, 'path');
  const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(String(errorCode(error)));
  const wayOut = isFull ? ` ${freeSpaceIn(typeof path === 'string' ? path : undefined)}` : '';
  return `${messageOf(error)}.${wayOut} No branch was left half changed.`;
}
