import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { origin } from './world.js';

/** A small push leaves each object in a file of its own. */
function objectFile(path, backup = 'main') {
  const id = origin.git('rev-parse', `${backup}:${path}`);
  const file = join(origin.path, 'objects', id.slice(0, 2), id.slice(2));
  chmodSync(file, 0o644);
  return file;
}

export function rot(...place) {
  const bytes = readFileSync(objectFile(...place));
  const at = Math.min(30, bytes.length - 8);
  writeFileSync(objectFile(...place), bytes.fill('X', at, at + 4));
}

export const lose = (...place) => rmSync(objectFile(...place));
