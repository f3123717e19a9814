import { parentPort } from 'node:worker_threads';
import { required } from '../../base/collections.js';
import { type AgeTask, loadAge, runAgeTask } from './age.js';

/** A result for each task of a batch. One that failed has none. */
export type Results = (Uint8Array | undefined)[];

/** The body of a worker thread. It answers each batch of tasks in turn, after an empty answer that says it is ready. */
export async function serve(): Promise<void> {
  const port = required(parentPort ?? undefined, 'the main thread');
  await loadAge();
  let last = Promise.resolve();
  port.on('message', (tasks: AgeTask[]) => {
    const working = Promise.all(tasks.map((task) => runAgeTask(task).then(movable, () => undefined)));
    last = last.then(async () => {
      const results = await working;
      port.postMessage(
        results satisfies Results,
        results.flatMap((bytes) => bytes?.buffer ?? []),
      );
    });
  });
  port.postMessage([]);
}

/** Node's small buffers share their memory, which therefore cannot move to another thread. */
function movable(bytes: Buffer): Uint8Array<ArrayBuffer> {
  const { buffer, byteOffset, length } = bytes;
  const isOwn = length >= Buffer.poolSize && buffer instanceof ArrayBuffer;
  return isOwn ? new Uint8Array(buffer, byteOffset, length) : new Uint8Array(bytes);
}
