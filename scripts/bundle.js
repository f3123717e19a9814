// Bundles src/entries.ts into dist/, in one run of ncc, so that all entries share their chunks.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HASH_FILE, sourceHash } from './source-hash.js';

/** Files in dist/ that start an export of src/entries.ts. */
const STARTERS = { 'index.js': 'action', 'age-worker.js': 'ageWorker' };

const root = fileURLToPath(new URL('..', import.meta.url));
const ncc = createRequire(import.meta.url)('@vercel/ncc');

/** @param {string} folder A package's folder, from the project's root. */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  const file = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(root, folder, file), 'utf8').trim() : ''}\n`;
}

/**
 * ncc's own --license lists only the packages of one chunk.
 * @param {Iterable<{ resource?: string }>} modules
 */
function licencesOf(modules) {
  const folders = Array.from(modules, ({ resource = '' }) => {
    const path = resource.slice(root.length).replaceAll('\\', '/');
    return /^(?:node_modules\/(?:@[^/]+\/)?[^/]+\/)+/.exec(path) ?? [];
  });
  return [...new Set(folders.flat())].sort().map(licenceOf).join('\n\n');
}

/**
 * V8 parses a module's wrapper twice if it is an arrow function, and once if it is a function in parentheses.
 * @param {string} code
 */
function withEagerModules(code) {
  return code.replace(/^\/\*\*\*\/ \((\([\w, ]*\)) => \{$/gm, '/***/ (function $1 {');
}

process.chdir(root);
// Taken first, so that an edit during the build leaves the bundle stale.
const hash = sourceHash(root);
const { code, assets, stats } = await ncc(join(root, 'src/entries.ts'), {
  filename: 'entries.js',
  cache: false,
  // Types are checked by `npm run typecheck`.
  transpileOnly: true,
  quiet: true,
});

/** @type {Record<string, string | Buffer>} */
const files = {
  'entries.js': code,
  'licenses.txt': licencesOf(stats.compilation.modules),
  ...Object.fromEntries(
    Object.entries(assets).map(([name, { source }]) => [
      name,
      name.endsWith('.js') ? withEagerModules(source.toString()) : source,
    ]),
  ),
};
for (const [name, entry] of Object.entries(STARTERS)) {
  files[name] = `import { ${entry} } from './entries.js';\n\nawait ${entry}();\n`;
}
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const [name, content] of Object.entries(files)) writeFileSync(join('dist', name), content);
writeFileSync(HASH_FILE, `${hash}\n`);
