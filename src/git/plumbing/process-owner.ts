import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import { errorCode } from '../../base/failure.js';

const HOST = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const DAY_MS = 86_400_000;

/** Marks a folder or lock as this process's, so that a later run can tell whether it was left behind. */
export const OWNER = `${HOST}-${process.pid}`;

export function isAbandoned(owner: string, modifiedMs: number): boolean {
  const [host, pid] = owner.split('-');
  // Process ids are reused, and those of another machine say nothing here.
  if (Date.now() - modifiedMs > DAY_MS) return true;
  if (host !== HOST) return false;
  if (owner === OWNER) return modifiedMs < performance.timeOrigin - 1000;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}
