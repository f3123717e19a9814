import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { backup, ENCRYPTED, KEY, restore, rows, SPLIT } from '../../support/backups.js';
import {
  aroundGit,
  daysAfter,
  expectRefusal,
  folder,
  host,
  KIB,
  leftovers,
  machine,
  MIB,
  noise,
  origin,
  reply,
  runAction,
} from '../../support/world.js';

const isFetch = ({ url }) => url.endsWith('/git-upload-pack');

/** Git removes and renames files meanwhile. */
function bytesUnder(path) {
  try {
    const stats = statSync(path);
    return stats.isDirectory()
      ? readdirSync(path).reduce((sum, name) => sum + bytesUnder(join(path, name)), 0)
      : stats.size;
  } catch {
    return 0;
  }
}

test('a large restore comes in batches: a drop costs one, and the scratch folder holds three at most', async () => {
  const dump = noise(84 * MIB, 1);
  await backup({ 'db.bin': dump }, { 'split-over': '8 MiB' });
  let [mostOnDisk, drops] = [0, 0];
  host.on(
    isFetch,
    (request, response) => {
      mostOnDisk = Math.max(mostOnDisk, bytesUnder(machine.temp));
      // The first download after some have been read breaks off near its end.
      const write = response.write.bind(response);
      let sent = 0;
      response.write = (chunk) => {
        const drop = (sent += chunk.length) > 12 * MIB && mostOnDisk > 15 * MIB && drops === 0;
        if (!drop) return write(chunk);
        drops++;
        return response.socket.destroy();
      };
    },
    Infinity,
  );
  const path = folder();
  const { downloaded } = await host.measure(() => runAction({ command: 'restore', path }));
  expect([readFileSync(join(path, 'db.bin')).equals(dump), drops]).toEqual([true, 1]);
  expect(downloaded).toBeLessThan(100 * MIB);
  expect(mostOnDisk).toBeLessThan(66 * MIB);

  // A batch that is refused stops the others, and leaves nothing behind.
  host.requests = [];
  host.on(
    (request) => isFetch(request) && host.requests.length > 8,
    (_, response) => reply(response, 403),
    Infinity,
  );
  await expectRefusal({ command: 'restore', path: folder() }, /could not be read/);
  expect(leftovers()).toEqual([]);
});

test('files that share their parts are all restored, from one download', async () => {
  const dump = rows(400 * KIB);
  const files = Object.fromEntries(
    Array.from({ length: 5 }, (_, n) => [`${n}.sql`, `${'-- a\n'.repeat(n)}${dump}`]),
  );
  await backup({ ...files, 'latest.sql': files['4.sql'] }, SPLIT);
  expect((await restore()).files).toEqual({ ...files, 'latest.sql': files['4.sql'] });
});

test('verify reads each object once, in a few processes, however many files and backups share it', async () => {
  const small = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`pages/${n}`, `page ${n}`]));
  for (const night of [0, 1, 2]) {
    const dump = rows(100 * KIB, 'head') + rows(4 * KIB, night) + rows(100 * KIB, 'tail');
    await backup({ ...small, 'db.sql': dump }, { ...ENCRYPTED, now: daysAfter(night - 2) });
  }
  const [calls, asked] = [join(folder(), 'calls'), join(folder(), 'asked')];
  const env = aroundGit(
    `echo >> "${calls}"; [ "$1 $2" != "cat-file --batch" ] || { tee -a "${asked}" | real_git "$@"; exit; }`,
  );
  const { report } = await runAction({ command: 'verify', full: true, key: KEY }, { env });
  expect(report.content).toMatchObject({
    packedFiles: 303,
    damaged: [],
    objects: origin.lines('rev-list', '--objects', 'main').length,
  });
  expect(readFileSync(calls).length).toBeLessThan(40);
  const parts = new Set(origin.lines('ls-tree', '-r', '--object-only', 'main:db.sql.parts'));
  const read = readFileSync(asked, 'utf8').split('\n');
  expect(read.filter((id) => parts.has(id))).toHaveLength(parts.size);
});
