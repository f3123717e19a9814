import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, writeFiles } from './world.js';

/** Enough for a worker thread to start, and to get some of them even on a busy machine. */
export const MANY_FILES = Object.fromEntries(
  Array.from({ length: 2000 }, (_, n) => [`pages/${n}`, `page ${n}\n`.repeat(n % 400 ? 1 : 9000)]),
);

/**
 * An environment in which Node sees two cores, and counts its worker threads and their results.
 * With `kill`, a worker is stopped as soon as it is sent work.
 */
export function watchWorkers({ kill = false } = {}) {
  const place = folder();
  const counts = join(place, 'counts');
  const script = `
    const seen = { started: 0, results: 0 };
    require('node:os').availableParallelism = () => 2;
    require('node:module').syncBuiltinESMExports();
    process.on('worker', (worker) => {
      seen.started++;
      const emit = worker.emit.bind(worker);
      worker.emit = (name, value) => {
        if (name === 'message') seen.results += value.filter(Boolean).length;
        return emit(name, value);
      };
      if (${kill}) worker.postMessage = () => (seen.killed = Boolean(worker.terminate()));
    });
    if (require('node:worker_threads').isMainThread) {
      process.on('exit', () => require('node:fs').writeFileSync(${JSON.stringify(counts)}, JSON.stringify(seen)));
    }`;
  writeFiles(place, { 'watch.cjs': script });
  return {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(join(place, 'watch.cjs'))}` },
    seen: () => JSON.parse(readFileSync(counts, 'utf8')),
  };
}
