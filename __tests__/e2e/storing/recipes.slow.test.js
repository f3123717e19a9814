import { execFileSync } from 'node:child_process';
import { appendFileSync, linkSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { KEY, pathsIn, readFiles, restored, rows } from '../../support/backups.js';
import { startMonitor } from '../../support/monitor.js';
import { NODE, PROJECT, runProgram } from '../../support/run.js';
import { testWith } from '../../support/tools.js';
import { blocksIn } from '../../support/workflow.js';
import {
  expectRefusal,
  runAction,
  filesUnder,
  folder,
  host,
  KIB,
  machine,
  MIB,
  writeFiles,
} from '../../support/world.js';

/** Runs the first block of shell on a page that holds these words. */
async function follow(page, words) {
  const bin = folder();
  symlinkSync(join(PROJECT, 'bin', 'git-backup-rotator.js'), join(bin, 'git-backup-rotator'));
  const script = blocksIn(page, 'sh').find((code) => code.includes(words));
  const result = await runProgram(['bash', '-eo', 'pipefail', '-c', script.replace('/var/www', 'www')], {
    cwd: machine.workspace,
    env: { ...machine.env, GITHUB_TOKEN: host.token, PATH: [bin, dirname(NODE), machine.env.PATH].join(':') },
  });
  expect(result).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
}

/** Node can neither set nor read an extended attribute, but tar can. */
function addPageWithAttribute(site) {
  const from = writeFiles(folder(), { 'labelled.html': 'labelled' });
  const input = execFileSync('tar', [
    '-c',
    '--format=posix',
    '--pax-option=SCHILY.xattr.user.label:=draft',
    '-C',
    from,
    'labelled.html',
  ]);
  execFileSync('tar', ['-x', '--xattrs', '-C', site], { input, stdio: 'pipe' });
}

const hasAttribute = (site) =>
  execFileSync('tar', ['-c', '--xattrs', '-C', site, 'labelled.html']).includes('user.label=draft');

test('a folder as one tar file hides names, keeps hard links and attributes, and makes for small nights', async () => {
  const pages = Array.from({ length: 200 }, (_, page) => [`pages/${page}.html`, rows(80 * KIB, page)]);
  const site = writeFiles(join(machine.workspace, 'www'), Object.fromEntries(pages));
  linkSync(join(site, 'pages/0.html'), join(site, 'index.html'));
  addPageWithAttribute(site);
  writeFiles(machine.workspace, { 'backup.key': KEY });
  const first = await host.measure(() => follow('docs/snapshots.md', 'tar --create'));

  // During the day every page is read, and one is edited.
  execFileSync('touch', ['-a', ...filesUnder(site)], { cwd: site });
  appendFileSync(join(site, 'pages/100.html'), 'a new line\n');
  const next = await host.measure(() => follow('docs/snapshots.md', 'tar --create'));
  expect([first.uploaded > 7 * MIB, next.uploaded < 2 * MIB]).toEqual([true, true]);
  expect(pathsIn().filter((path) => !path.startsWith('site.tar.parts/'))).toEqual([
    '.backup-rotator/manifest.json.age',
  ]);

  await follow('docs/snapshots.md', 'tar --extract');
  const back = join(machine.workspace, 'restored');
  expect(readFiles(back)).toEqual(readFiles(site));
  expect(statSync(join(back, 'index.html')).ino).toBe(statSync(join(back, 'pages/0.html')).ino);
  // Some file systems have no extended attributes.
  expect(hasAttribute(back)).toBe(hasAttribute(site));
});

test.each([
  ['one key', '--output backup.key'],
  ['the two keys of a write-only job', '--output job.key'],
])("the manual's lines for %s store and restore", async (_, words) => {
  writeFiles(machine.workspace, { 'dump/db.sql': 'rows' });
  await follow('docs/encryption.md', words);
  expect(readFiles(join(machine.workspace, 'restored'))).toEqual({ 'db.sql': 'rows' });
  expect(pathsIn()).toContain('db.sql.age');
});

testWith('curl')("the manual's download is stored, and a page of error is not", async () => {
  const [{ with: inputs }] = parse(
    blocksIn('docs/snapshots.md', 'yaml').find((code) => code.includes('curl')),
  );
  const from = async (status) => ({
    env: { PRICES_URL: (await startMonitor((response) => response.writeHead(status).end('[1]'))).url },
  });
  await runAction(inputs, await from(200));
  expect(await restored()).toEqual({ 'prices.json': '[1]' });
  await expectRefusal(inputs, /503/, await from(503));
});
