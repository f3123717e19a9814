import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_FILES, HASH_FILE, requireCurrentBundle } from '../../scripts/source-hash.js';
import { PROJECT, runProgram } from '../support/run.js';
import { folder } from '../support/world.js';

/** The project with one test of each kind, on a machine that lacks a tool and whose apt-get only takes notes. */
function smallProject() {
  const root = folder();
  const copied = ['src', 'scripts', '__tests__/support', 'package.json', 'jest.config.js', HASH_FILE];
  for (const path of [...copied, 'docs/formats.md', ...BUILD_FILES]) {
    cpSync(join(PROJECT, path), join(root, path), { recursive: true });
  }
  symlinkSync(join(PROJECT, 'node_modules'), join(root, 'node_modules'));
  for (const kind of ['unit', 'e2e']) {
    mkdirSync(join(root, '__tests__', kind));
    writeFileSync(join(root, '__tests__', kind, 'one.test.js'), `test('one', () => {});`);
  }
  const bin = folder();
  writeFileSync(join(bin, 'sqlite3'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  writeFileSync(join(bin, 'apt-get'), `#!/bin/sh\necho "$@" >> "${bin}/calls"\n`, { mode: 0o755 });
  const env = { PATH: `${bin}:${process.env.PATH}`, HOME: bin, npm_config_update_notifier: 'false' };
  return {
    root,
    npm: (...args) => runProgram(['npm', ...args, '--runInBand'], { cwd: root, env }),
    aptCalls: () => (existsSync(join(bin, 'calls')) ? readFileSync(join(bin, 'calls'), 'utf8') : ''),
  };
}

test('only a run of all tests installs tools, and only as root on Debian', async () => {
  const { npm, aptCalls } = smallProject();
  for (const args of [['e2e/one'], ['-t', 'one']]) expect((await npm('test', '--', ...args)).status).toBe(0);
  expect(aptCalls()).toBe('');

  expect((await npm('test', '--')).status).toBe(0);
  expect(/^install .*sqlite3/m.test(aptCalls())).toBe(
    process.getuid() === 0 && existsSync('/etc/debian_version'),
  );
});

test('after a change to src/ the quick tests run, install nothing, and the others ask for a new bundle', async () => {
  const { root, npm, aptCalls } = smallProject();
  appendFileSync(join(root, 'src/entries.ts'), '// changed\n');

  const quick = await npm('run', 'test:quick', '--');
  expect([quick.status, aptCalls()]).toEqual([0, '']);
  expect(quick.log).toMatch(/1 passed, 1 total/);
  const stale = await npm('test', '--', 'e2e');
  expect(stale.status).toBe(1);
  expect(stale.log).toContain('Run "npm run bundle"');
});

test.each([
  ['a new source file', (root) => writeFileSync(join(root, 'src/new.ts'), '')],
  ['a deleted source file', (root) => rmSync(join(root, 'src/cli/index.ts'))],
  ['another version of a package', (root) => appendFileSync(join(root, 'package-lock.json'), '\n')],
  ['a deleted dist/', (root) => rmSync(join(root, 'dist'), { recursive: true })],
])('%s makes the bundle stale, and a newer file time does not', (_, change) => {
  const { root } = smallProject();
  utimesSync(join(root, HASH_FILE), 0, 0);
  requireCurrentBundle(root);
  change(root);
  expect(() => requireCurrentBundle(root)).toThrow('npm run bundle');
});
