import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { KEY } from '../../support/backups.js';
import { withOnly } from '../../support/databases.js';
import { NODE, PROJECT, runProgram } from '../../support/run.js';
import { hasTools } from '../../support/tools.js';
import { MANY_FILES, watchWorkers } from '../../support/workers.js';
import { blocksIn } from '../../support/workflow.js';
import { backupAt, folder, localRepo, machine, nightly, NOW, writeFiles } from '../../support/world.js';

const manifest = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));

async function run(command, cwd, bin = [], env = {}) {
  const PATH = [...bin, dirname(NODE), process.env.PATH].join(delimiter);
  const result = await runProgram(command, {
    cwd,
    env: { ...machine.env, ...env, PATH, npm_config_offline: 'true', npm_config_update_notifier: 'false' },
  });
  if (result.status !== 0) throw new Error(result.log);
  return result.stdout;
}

/** The project as a fresh clone has it: without node_modules. */
function freshClone() {
  const clone = localRepo();
  cpSync(PROJECT, clone.path, {
    recursive: true,
    filter: (path) => !/^[\\/]?(node_modules|\.git)$/.test(path.slice(PROJECT.length)),
  });
  return clone;
}

const PACKAGES = {
  'npm pack': async () => {
    const destination = folder();
    return join(
      destination,
      (await run(['npm', 'pack', '--silent', '--pack-destination', destination], PROJECT)).trim(),
    );
  },
  'a git URL': () => {
    const clone = freshClone();
    clone.git('add', '.');
    clone.git('commit', '-qm', 'Release');
    return `git+${decodeURI(pathToFileURL(clone.path).href)}`;
  },
};

test.each(Object.keys(PACKAGES))('installed from %s, both commands work with no build step', async (kind) => {
  const prefix = folder();
  const [install] = /^npm install .*(?= github:)/m.exec(readFileSync(join(PROJECT, 'README.md'), 'utf8'));
  await run([...install.split(' '), '--prefix', prefix, await PACKAGES[kind]()], folder());
  const bin = [join(prefix, 'bin')];
  const repo = localRepo({ bare: true }).add([
    backupAt('2025-01-01T00:00:00Z', { 'daily.conf': 'export KEEP=10' }),
    ...nightly(20),
  ]);

  await run(['trimmer', 'daily', '--now', NOW], repo.path, bin);
  await run(['git', 'backup-rotator', 'rotate', 'main: 2 days', '--now', NOW], repo.path, bin);
  expect([repo.days('daily').length, repo.days('main').length]).toEqual([11, 3]);
  expect(await run(['git-backup-rotator', '--version'], repo.path, bin)).toBe(`${manifest.version}\n`);
  expect(await run(['trimmer', '--help'], repo.path, bin)).toMatch(
    /Examples:\n {2}trimmer daily[^]*Exit codes:/,
  );

  if (hasTools('man-db')) {
    if (kind === 'a git URL' || parseInt(await run(['npm', '--version'], PROJECT)) >= 12) {
      rmSync(join(prefix, 'share'), { recursive: true, force: true });
      const link = blocksIn('docs/commands.md', 'sh').find((code) => code.includes('man1'));
      await run(['sh', '-ec', link + link], folder(), [], { npm_config_prefix: prefix });
    }
    const page = await run(['git', 'backup-rotator', '--help'], repo.path, bin, { LANG: 'C' });
    expect(page).toMatch(
      /NAME\n +git-backup-rotator - [^]*restore \[options\][^]*--into <URL>[^]*EXIT CODES/,
    );
  }

  if (kind !== 'npm pack') return;
  const { env, seen } = watchWorkers();
  const snapshot = ['snapshot', writeFiles(folder(), MANY_FILES), '--encrypt', '--key', KEY];
  await run(['git-backup-rotator', ...snapshot], localRepo({ bare: true }).path, bin, env);
  expect(seen().results).toBeGreaterThan(0);
});

test('npm start works in a fresh clone, with no install', async () => {
  const { path } = freshClone();
  const output = await run(['npm', 'start'], path);
  expect(output).toMatch(/The host sees:[^]*\.age[^]*Chose backup[^]*All 30 orders are back/);
  expect(Number(/(\d+) of 6 backups are kept/.exec(output)[1])).toBeLessThan(6);
  expect(output.includes('orders_restored')).toBe(spawnSync('sqlite3', ['-version']).status === 0);

  const { env } = withOnly('sh');
  const plain = await runProgram([NODE, 'scripts/demo.js'], { cwd: path, env: { ...machine.env, ...env } });
  expect([plain.status, plain.log]).toEqual([0, expect.stringMatching(/a folder[^]*All 30 orders are back/)]);
});

/** The bundle's files that a command loads. */
async function chunksLoadedBy(start) {
  const coverage = folder();
  await start({ env: { NODE_V8_COVERAGE: coverage } });
  return readdirSync(coverage)
    .flatMap((name) => JSON.parse(readFileSync(join(coverage, name), 'utf8')).result)
    .filter(({ url }) => url.startsWith(pathToFileURL(join(PROJECT, 'dist')).href))
    .map(({ url }) => readFileSync(new URL(url), 'utf8'));
}

test('each front end loads only the packages that it needs at its start', async () => {
  const packagesIn = (chunks) =>
    ['@actions/core', 'commander', 'age-encryption', '@octokit/core'].filter((name) =>
      chunks.some((chunk) => chunk.includes(`MODULE: ./node_modules/${name}/`)),
    );
  const cli = await chunksLoadedBy((options) => machine.cli(['--version'], options));
  const action = await chunksLoadedBy((options) => machine.action({ command: 'unknown' }, options));
  expect(packagesIn(cli)).toEqual(['commander']);
  expect(packagesIn(action)).toEqual(['@actions/core']);
});

test('no module is in the bundle twice, and the packages of every chunk have their licence', () => {
  const read = (name) => readFileSync(join(PROJECT, 'dist', name), 'utf8');
  const modules = readdirSync(join(PROJECT, 'dist')).flatMap(
    (name) => read(name).match(/(?<=CONCATENATED MODULE: )\.\/.*|^\/\*\*\*\/ \d+:$/gm) ?? [],
  );
  expect(modules.length).toBeGreaterThan(100);
  expect(modules.filter((name, index) => modules.indexOf(name) !== index)).toEqual([]);
  for (const name of ['@actions/core', 'commander', 'age-encryption', '@octokit/core', 'undici']) {
    expect(read('licenses.txt')).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
});
