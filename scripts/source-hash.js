// Tells whether dist/ was made from the present source. File times cannot: a checkout sets them in any order.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const HASH_FILE = 'dist/source.sha256';
/** What decides the bundle besides src/. */
export const BUILD_FILES = ['package-lock.json', 'scripts/bundle.js', 'tsconfig.json'];

/** @param {string} root The project's folder. */
export function sourceHash(root) {
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `src/${path.replaceAll('\\', '/')}`);
  // A checkout on Windows may differ in its line endings alone.
  const files = [...BUILD_FILES, ...sources.sort()].map((path) => [
    path,
    readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n'),
  ]);
  return createHash('sha256').update(JSON.stringify(files)).digest('hex');
}

/** @param {string} root */
export function requireCurrentBundle(root) {
  const file = join(root, HASH_FILE);
  if (existsSync(file) && readFileSync(file, 'utf8').trim() === sourceHash(root)) return;
  throw new Error(
    'dist/ was not made from the present src/. Run "npm run bundle", and then the tests again.',
  );
}
