// Bundles the action into dist/ and the command line into dist/cli/.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const BUNDLES = { dist: 'src/action/index.ts', 'dist/cli': 'src/cli/index.ts' };
// Types are checked by `npm run typecheck`.
const FLAGS = ['--transpile-only', '--no-cache', '--license', 'licenses.txt'];

const root = fileURLToPath(new URL('..', import.meta.url));
const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');

rmSync(join(root, 'dist'), { recursive: true, force: true });
await Promise.all(
  Object.entries(BUNDLES).map(([out, entry]) =>
    promisify(execFile)(process.execPath, [ncc, 'build', entry, '--out', out, ...FLAGS], { cwd: root }),
  ),
);
