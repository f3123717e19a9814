// Bundles the action into dist/ and the command line into dist/cli/.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const BUNDLES = { dist: 'src/action/index.ts', 'dist/cli': 'src/cli/index.ts' };
// Types are checked by `npm run typecheck`.
const FLAGS = ['--transpile-only', '--no-cache'];

const root = fileURLToPath(new URL('..', import.meta.url));
const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');

/** @param {string} folder A package's folder, from the project's root. */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const file = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(root, folder, file), 'utf8').trim() : ''}\n`;
}

/** @param {[out: string, entry: string]} bundle */
async function build([out, entry]) {
  const stats = join(root, out, 'stats.json');
  await promisify(execFile)(
    process.execPath,
    [ncc, 'build', entry, '--out', out, '--stats-out', stats, ...FLAGS],
    { cwd: root },
  );
  // ncc's own --license lists only the packages of one chunk.
  const modules = readFileSync(stats, 'utf8').matchAll(
    /"name": ?"\.\/((?:node_modules\/(?:@[^/"]+\/)?[^/"]+\/)+)/g,
  );
  const folders = [...new Set(Array.from(modules, ([, folder = '']) => folder))].sort();
  writeFileSync(join(root, out, 'licenses.txt'), folders.map(licenceOf).join('\n\n'));
  rmSync(stats);
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
await Promise.all(Object.entries(BUNDLES).map(build));
