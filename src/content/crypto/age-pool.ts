import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { maxBy, sumOf } from '../../base/collections.js';
import type { Results } from './age-worker.js';
import { type AgeTask, runAgeTask } from './age.js';

/** It lies beside the bundle's chunks. See scripts/bundle.js. */
const WORKER_FILE = 'age-worker.js';
/** Each takes about 40 MiB. */
const MOST_WORKERS = 2;
/** With fewer small files, a worker saves less than its start costs. With fewer parts, git keeps the other cores busy. */
const TASKS_BEFORE_WORKERS = 512;
/** Work is counted in bytes. A task's key exchange takes about as long as this many. */
const COST_OF_A_TASK = 64 * 1024;
/** Small tasks share a message. */
const COST_OF_A_BATCH = 16 * COST_OF_A_TASK;
/** The main thread also reads, hashes and writes, so it takes a smaller share. */
const MAIN_SHARE = 1 / 2;

interface Job {
  task: AgeTask;
  settle: (result: Buffer | Promise<Buffer>) => void;
}

const workers: AgeWorker[] = [];
let tasksSoFar = 0;
let mainLoad = 0;

/** Runs a task on the least busy thread. A small run starts no worker. */
export function runInPool(task: AgeTask): Promise<Buffer> {
  if (++tasksSoFar === TASKS_BEFORE_WORKERS) startWorkers();
  // Large parts leave up to 70 MiB of garbage in each thread that handles them, so only one worker does.
  const isLarge = ('most' in task ? task.most : task.bytes.length) > COST_OF_A_TASK;
  const ready = workers.slice(0, isLarge ? 1 : undefined).filter(({ isReady }) => isReady);
  const worker = maxBy(ready, ({ load }) => -load);
  if (worker && worker.load * MAIN_SHARE <= mainLoad) return worker.run(task);
  mainLoad += costOf(task);
  return runAgeTask(task).finally(() => (mainLoad -= costOf(task)));
}

function startWorkers(): void {
  const wanted = Math.min(availableParallelism() - 1, MOST_WORKERS);
  const file = join(dirname(fileURLToPath(import.meta.url)), WORKER_FILE);
  try {
    while (workers.length < wanted) workers.push(new AgeWorker(file));
  } catch {
    // Where no further thread may start, the work is only slower.
  }
}

function costOf({ bytes }: AgeTask): number {
  return COST_OF_A_TASK + bytes.length;
}

/**
 * What fails on a worker is done again on the main thread. So a worker that dies loses nothing, and the error for
 * a damaged part is the same wherever it was met.
 */
class AgeWorker {
  isReady = false;
  /** The cost of its unfinished tasks. */
  load = 0;
  private readonly thread: Worker;
  private readonly unsent: Job[] = [];
  /** It answers in order. Its first answer is to no task. */
  private readonly sent: Job[][] = [[]];

  constructor(file: string) {
    this.thread = new Worker(file);
    this.thread.on('message', (results: Results) => {
      this.isReady = true;
      this.finish(this.sent.shift() ?? [], results);
    });
    // An error is followed by the exit.
    this.thread.on('error', () => undefined);
    this.thread.on('exit', () => {
      this.isReady = false;
      this.finish([...this.sent.splice(0).flat(), ...this.unsent.splice(0)], []);
    });
    this.thread.unref();
  }

  run(task: AgeTask): Promise<Buffer> {
    return new Promise((settle) => {
      if (this.load === 0) this.thread.ref();
      this.load += costOf(task);
      if (this.unsent.push({ task, settle }) === 1) setImmediate(this.send);
      if (sumOf(this.unsent, (job) => costOf(job.task)) >= COST_OF_A_BATCH) this.send();
    });
  }

  private readonly send = (): void => {
    const jobs = this.unsent.splice(0);
    if (jobs.length === 0) return;
    this.sent.push(jobs);
    // Without a copy of its own, a slice would take all of its underlying buffer along.
    const tasks = jobs.map(({ task }) => ({ ...task, bytes: new Uint8Array(task.bytes) }));
    this.thread.postMessage(
      tasks,
      tasks.map(({ bytes }) => bytes.buffer),
    );
  };

  private finish(jobs: readonly Job[], results: Results): void {
    for (const [index, { task, settle }] of jobs.entries()) {
      const result = results[index];
      settle(result ? Buffer.from(result.buffer, result.byteOffset, result.length) : runAgeTask(task));
      this.load -= costOf(task);
    }
    // An idle worker must not keep the process alive.
    if (this.load === 0) this.thread.unref();
  }
}
