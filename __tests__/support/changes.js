import { pathsIn } from './backups.js';
import { origin } from './world.js';

/** A dump in which each night up to this one has changed one row in 500, all over. */
export const scattered = (dump, night) =>
  dump
    .split('\n')
    .map((row, number) =>
      number % 500 < night ? `${row.slice(0, 20)} changed on night ${(number % 500) + 1}` : row,
    )
    .join('\n');

/** With 200 of these, the manifest is stored like a file. */
export const manyFiles = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, number) => [`site/${number % 20}/${number}.txt`, `page ${number}`]),
  );

export const changesIn = (file, repo = origin, branch = 'main') =>
  pathsIn(repo, branch).filter((path) => path.startsWith(`${file}.parts/changes/`));

/** How long a file's chain is. */
export const changesOf = (...file) => changesIn(...file).length;
