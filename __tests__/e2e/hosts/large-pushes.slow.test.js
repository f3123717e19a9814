import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backup, ENCRYPTED, readingOf, restored, rows, SPLIT } from '../../support/backups.js';
import {
  aroundGit,
  expectRefusal,
  folder,
  host,
  isPush,
  KIB,
  nightly,
  noise,
  origin,
  reply,
  runAction,
  writeFiles,
} from '../../support/world.js';

const LIMIT = 100 * KIB;
const files = { 'db.sql': rows(600 * KIB) };

function limitPushes(repo) {
  repo.git('config', 'receive.maxInputSize', String(LIMIT));
  repo.git('config', 'core.logAllRefUpdates', 'true');
}

test.each([
  ['split', SPLIT],
  ['encrypted', ENCRYPTED],
])('a %s snapshot over the limit goes in several pushes, and the branch moves once', async (_, inputs) => {
  limitPushes(origin);
  await backup(files, inputs);
  expect([origin.lines('reflog', 'main').length, origin.hiddenRefs()]).toEqual([1, []]);
  expect(await restored(readingOf(inputs))).toEqual(files);
});

test('the same where a proxy answers 413', async () => {
  const isLarge = (request) => isPush(request) && Number(request.headers['content-length']) > LIMIT;
  host.on(isLarge, (_, response) => reply(response, 413), Infinity);
  await backup(files, SPLIT);
  expect(await restored()).toEqual(files);
});

test("a mirror's first fill goes in several pushes, and each branch moves once", async () => {
  const mirror = host.create('acme/mirror');
  limitPushes(mirror);
  origin.add(nightly(12, { files: (night) => ({ 'db.bin': noise(40 * KIB, night) }) }));
  await runAction({ tiers: 'main: 2 days, daily: 10 days', mirrors: mirror.url });
  expect(mirror.refs()).toEqual(origin.branches());
  expect(mirror.lines('reflog', 'daily')).toHaveLength(1);
  mirror.git('fsck', '--strict');
});

test('a recovery that goes in several pushes keeps its undo point, its pins and its record', async () => {
  const mirror = host.create('acme/mirror');
  mirror.add(nightly(12, { files: (night) => ({ 'db.bin': noise(40 * KIB, night) }) }));
  await runAction({ repository: mirror.url, command: 'pin', name: 'launch' });
  await runAction({ repository: mirror.url, tiers: 'main: 2 days, daily: 10 days' });
  limitPushes(origin);
  const { report, log } = await runAction({ 'recover-from': mirror.url });
  expect(log).toContain('Sending in several pushes');
  expect(origin.allRefs('refs/heads', 'refs/tags')).toEqual(mirror.allRefs('refs/heads', 'refs/tags'));
  expect([origin.hiddenRefs(), origin.records()]).toEqual([[report.undoPoint], mirror.records()]);
});

test('one file over the limit changes nothing, and the error names split-over', async () => {
  limitPushes(origin);
  const path = writeFiles(folder(), { 'a.txt': 'goes first', ...files });
  await expectRefusal({ command: 'snapshot', path }, /larger than the host allows.*split-over/);
});

/** Hangs up on pushes over the limit. Returns their sizes. */
function hangUpOver(limit) {
  const cut = [];
  host.on(
    (request) => isPush(request) && Number(request.headers['content-length']) > limit,
    (request, response) => {
      cut.push(Number(request.headers['content-length']));
      // With nothing sent at all, curl would repeat the request by itself.
      response.writeHead(200).write('0', () => response.socket.destroy());
      return true;
    },
    Infinity,
  );
  return cut;
}

test('a host that hangs up on a large push gets it in stages, and never the same push again', async () => {
  const cut = hangUpOver(LIMIT);
  const { log } = await backup(files, SPLIT);
  expect([await restored(), origin.hiddenRefs()]).toEqual([files, []]);
  expect(cut.map((size, index) => size < (cut[index - 1] ?? Infinity) * 0.6)).toEqual([true, true]);
  expect(log).toMatch(/Sending in several pushes: [\d.]+ KiB of [\d.]+ KiB done/);
});

test('a large push that is cut off once is sent again whole, if the host takes no stages', async () => {
  origin.git('config', 'receive.hideRefs', 'refs/backup-rotator');
  host.on(isPush, (_, response) => reply(response, 502));
  await backup(files, SPLIT);
  expect(await restored()).toEqual(files);
});

test('a push that git expects to be over 1.5 GiB goes in stages without being tried', async () => {
  // A sparse file makes the scratch repository's packs look large, and each blob is said to take 100 MiB.
  const env = aroundGit(`
    [ "$1" != write-tree ] || truncate -s 2G "$GIT_DIR/objects/pack/large.pack"
    case "$*" in *objectsize:disk*) real_git "$@" | sed 's/ blob .*/ blob 104857600/'; exit;; esac`);
  origin.hook('pre-receive', `cut -d' ' -f3 | grep -v refs/backup-rotator >> pushed || echo stage >> pushed`);
  await backup(files, SPLIT, { env });
  const pushed = readFileSync(join(origin.path, 'pushed'), 'utf8');
  expect([pushed, await restored()]).toEqual([
    expect.stringMatching(/^(stage\n){2,}refs\/heads\/main\n/),
    files,
  ]);
});

test('a rotation leaves the stages of a push that may still be running, and deletes those of a day ago', async () => {
  origin.add(nightly(9));
  const stage = (name, hoursAgo) => {
    const id = origin.gitAt(
      Math.floor(Date.now() / 1000) - hoursAgo * 3600,
      'commit-tree',
      '-m',
      'Stage',
      'main^{tree}',
    );
    origin.git('update-ref', `refs/backup-rotator/transfer/stages-${name}`, id.toString().trim());
  };
  stage('running', 2);
  stage('killed', 25);
  await runAction({ tiers: 'main: 2 days', 'undo-window': 0 });
  expect(origin.hiddenRefs()).toEqual(['refs/backup-rotator/transfer/stages-running']);
});
