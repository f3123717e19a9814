import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { runProgram } from '../../support/run.js';
import {
  folder,
  KIB,
  machine,
  nightly,
  noise,
  origin,
  Repo,
  runCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = 128 * KIB;
const dumps = nightly(12, { files: (night) => ({ 'db.sql': noise(DUMP, night) }) });
const ROTATE = ['rotate', 'main: 2 days', '--undo-window', '0', '--json'];
const dumpsIn = (repo) => Math.round(repo.size() / DUMP);

/** As if each push had been yesterday. */
function age(repo) {
  repo.hook('post-receive', 'find objects -type f -exec touch -d yesterday {} +');
  return repo;
}

async function follow(notices, cwd = folder()) {
  const [, command] = /run `(git .*)`/.exec(notices.join('\n'));
  expect(await runProgram(['sh', '-ec', command], { cwd, env: machine.env })).toMatchObject({ status: 0 });
}

test('a remote and a mirror that are paths shrink to what is kept', async () => {
  const remote = Repo.create(folder()).add(dumps);
  const mirror = remote.cloneTo(folder(), '--bare');
  for (const repo of [remote, mirror]) age(repo);
  const { report } = await runCli(null, [
    ...ROTATE,
    '--remote',
    remote.path,
    '--mirror',
    `file://${mirror.path}`,
  ]);
  expect([dumpsIn(remote), dumpsIn(mirror), report.notices]).toEqual([3, 3, []]);
  for (const repo of [remote, mirror]) repo.git('fsck', '--strict');
});

test.each([
  ['its objects may be those of a push that is still running', (repo) => repo],
  ['a push is arriving', (repo) => mkdirSync(join(age(repo).path, 'objects', 'tmp_objdir-incoming-abc'))],
  ['its owner keeps reflogs', (repo) => age(repo).git('config', 'core.logAllRefUpdates', 'true')],
  ['its owner keeps what is unreachable', (repo) => age(repo).git('config', 'gc.pruneExpire', 'never')],
])('nothing is deleted where %s, and the command that the run names frees the space', async (_, prepare) => {
  const remote = Repo.create(folder()).add(dumps);
  prepare(remote);
  const { report } = await runCli(null, [...ROTATE, '--remote', remote.path]);
  expect(dumpsIn(remote)).toBe(12);
  await follow(report.notices);
  expect(dumpsIn(remote)).toBe(3);
});

test("a local rotation frees what only a remote-tracking branch's reflog holds", async () => {
  const clone = origin.add(dumps).cloneTo(folder());
  const args = [...ROTATE, '--mirror', origin.url];
  await runCli(clone, args);
  clone.git('fetch', '-q');
  await runCli(clone, [...args, '--now', '2025-06-16T12:00:00Z'].with(1, 'main: 1 day keep-last=2'));
  expect(dumpsIn(clone)).toBe(3);
});

test("a rotation of a clone's remote says how to free that clone's reflogs", async () => {
  const clone = origin.add(dumps).cloneTo(folder());
  clone.git('remote', 'set-url', 'origin', origin.urlWithPassword);
  const args = [...ROTATE, '--remote', 'origin'];
  await runCli(clone, args);
  clone.git('fetch', '-q', origin.path, '+main:refs/remotes/origin/main');
  clone.git('reset', '-q', '--hard', 'origin/main');
  for (const stash of ['one', 'two']) {
    writeFiles(clone.path, { 'db.sql': stash });
    clone.git('stash');
  }
  await follow((await runCli(clone, args)).report.notices, clone.path);
  expect([dumpsIn(clone), clone.lines('stash', 'list').length]).toEqual([3, 2]);
});

test('forget names the command that deletes the files from a mirror that is a path', async () => {
  const mirror = origin.add(nightly(3)).cloneTo(folder(), '--bare');
  const blob = origin.git('rev-parse', 'main~:db.sql');
  const { report } = await runCli(null, [
    'forget',
    '--at',
    'yesterday',
    '--remote',
    origin.url,
    '--mirror',
    mirror.path,
    '--json',
  ]);
  expect(mirror.has(blob)).toBe(true);
  await follow(report.notices);
  expect(mirror.has(blob)).toBe(false);
});
