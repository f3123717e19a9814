import { ENCRYPTED, KEY, restored, rows, snapshot, SPLIT } from '../support/backups.js';
import {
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
} from '../support/world.js';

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
  await snapshot(files, inputs);
  expect([origin.lines('reflog', 'main').length, origin.hiddenRefs()]).toEqual([1, []]);
  expect(await restored({ key: KEY })).toEqual(files);
});

test('the same where a proxy answers 413', async () => {
  const isLarge = (request) => isPush(request) && Number(request.headers['content-length']) > LIMIT;
  host.on(isLarge, (_, response) => reply(response, 413), Infinity);
  await snapshot(files, SPLIT);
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

test('one file over the limit changes nothing, and the error names split-over', async () => {
  limitPushes(origin);
  const path = writeFiles(folder(), { 'a.txt': 'goes first', ...files });
  await expectRefusal({ command: 'snapshot', path }, /larger than the host allows.*split-over/);
});
