import { commitBytes, ROTATOR } from './commit-format.js';
import type { Scratch } from './scratch.js';

interface OwnCommit {
  message: string;
  time: number;
  parents?: readonly string[];
  /** By default the empty one. */
  tree?: string;
}

/** Writes a commit that is no backup, such as a carrier or a record. */
export function writeOwnCommit(
  scratch: Scratch,
  { message, time, parents = [], tree = scratch.writeObject('tree', Buffer.alloc(0)) }: OwnCommit,
): string {
  const stamp = `${ROTATOR} ${Math.ceil(time)} +0000`;
  const content = { tree, parents, author: stamp, committer: stamp, message: [Buffer.from(message)] };
  return scratch.writeObject('commit', commitBytes(content));
}
