import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backup, restore, rows, snapshot, SPLIT } from '../../support/backups.js';
import { changesIn, diff, FIRST } from '../../support/diffs.js';
import { LFS_ATTRIBUTES, serveLfs } from '../../support/lfs.js';
import { testWith } from '../../support/tools.js';
import {
  anotherHost,
  aroundGit,
  backupAt,
  basic,
  daysAfter,
  expectRefusal,
  filesUnder,
  folder,
  host,
  KIB,
  localRepo,
  nightly,
  noise,
  NOW,
  origin,
  runAction,
  runCli,
  TOKEN,
  tryAction,
} from '../../support/world.js';

const test = testWith('git-lfs');

const tiers = 'main: 2 days';
const content = (night) => noise(100 * KIB, night);
const isRestored = (path, night) => readFileSync(join(path, 'db.bin')).equals(content(night));
let lfs, path;

beforeEach(() => {
  lfs = serveLfs(host);
  origin.add(
    nightly(6, {
      files: (night) => ({ '.gitattributes': LFS_ATTRIBUTES, 'db.bin': lfs.store(content(night)) }),
    }),
  );
  path = folder();
});

test('rotation leaves pointers as they are, and says that it frees no LFS storage', async () => {
  const pointer = origin.git('show', 'main:db.bin');
  const { log } = await runAction({ tiers });
  expect([origin.git('show', 'main:db.bin'), host.requests.filter(({ url }) => url.includes('lfs'))]).toEqual(
    [pointer, []],
  );
  expect(log).toMatch(/::notice::.*frees no LFS storage/);
});

test('restore gives the real content, from a remote and from a clone', async () => {
  await runAction({ command: 'restore', path, at: 'yesterday' }, { env: { GIT_LFS_SKIP_SMUDGE: '1' } });
  expect(isRestored(path, 4)).toBe(true);

  const [clone, to] = [origin.cloneTo(folder()), folder()];
  clone.git('remote', 'set-url', 'origin', origin.url);
  await runCli(clone, ['restore', '--to', to]);
  expect(isRestored(to, 5)).toBe(true);
});

test('a pointer is never passed off as the file', async () => {
  const env = aroundGit(`[ "$1" = lfs ] && { echo "git: 'lfs' is not a git command." >&2; exit 1; }`);
  await expectRefusal(
    { command: 'restore', path: folder() },
    /db\.bin could not be restored.*git-lfs is not installed/,
    { env },
  );
  lfs.objects.clear();
  await expectRefusal({ command: 'restore', path }, /db\.bin could not be restored.*Object does not exist/);
  expect(filesUnder(path)).toEqual(['.gitattributes']);
});

test('verify with full checks the real content', async () => {
  const verify = { command: 'verify', tiers, full: true };
  expect((await runAction(verify)).report.content.lfsObjects).toBe(6);
  lfs.objects.delete([...lfs.objects.keys()][0]);
  await expectRefusal(verify, /1 large file could not be checked/);
});

test('verify does not count lost content as checked where two pointers name it', async () => {
  const pointer = lfs.store(content('lost'));
  origin.add([backupAt(NOW, { 'a.bin': pointer, 'b.bin': pointer.replaceAll('\n', '\r\n') })]);
  lfs.objects.delete([...lfs.objects.keys()].at(-1));
  const { report } = await expectRefusal({ command: 'verify', tiers, full: true }, /1 large file could not/);
  expect(report.content.lfsObjects).toBe(6);
});

test('a mirror gets the real content, or no branch', async () => {
  const offsite = await anotherHost({ token: 'offsite-password' });
  const mirror = offsite.create('mirror');
  const { status, log } = await tryAction({ tiers, mirrors: mirror.urlWithPassword });
  expect([status, mirror.refs(), log]).toEqual([
    1,
    {},
    expect.stringMatching(/::error::.*git-lfs could not send it/),
  ]);

  const mirrored = serveLfs(offsite);
  await runAction({ tiers, mirrors: mirror.urlWithPassword });
  expect(mirrored.objects.size).toBe(3);
  lfs.objects.clear();
  await runAction({ command: 'restore', repository: mirror.urlWithPassword, path });
  expect(isRestored(path, 5)).toBe(true);
});

test('after actions/checkout, each request has one Authorization header, and the token is in no argument or file', async () => {
  const workspace = localRepo();
  workspace.git(
    'config',
    `http.${host.url}/.extraheader`,
    `AUTHORIZATION: basic ${basic('x-access-token', 'stale')}`,
  );
  const seen = join(folder(), 'seen');
  const env = aroundGit(`{ echo "$@"; [ "$1" != lfs ] || grep -rh "" "$TMPDIR" "$HOME"; } >> "${seen}"`);
  const options = { cwd: workspace.path, env };
  const mirror = host.create('acme/mirror');

  const runs = [
    await runAction({ command: 'restore', path }, options),
    await runAction({ command: 'verify', tiers, full: true }, options),
    await runAction({ tiers, mirrors: mirror.url }, options),
  ];
  expect([isRestored(path, 5), mirror.branches()]).toEqual([true, origin.branches()]);
  expect(
    Math.max(...host.requests.map((request) => request.headersDistinct.authorization?.length ?? 0)),
  ).toBe(1);
  const everything =
    readFileSync(seen, 'latin1') + runs.map(({ log }) => log.replace(/^::add-mask::.*/gm, '')).join();
  expect(everything).toMatch(/^lfs smudge/m);
  expect([TOKEN, basic('x-access-token', TOKEN)].filter((secret) => everything.includes(secret))).toEqual([]);
});

describe('a pointer that a snapshot stored is just bytes', () => {
  const expectWhole = async (files) => {
    const { files: got, report } = await restore();
    expect([got, report.warnings]).toEqual([files, []]);
    const mirror = host.create('acme/mirror');
    await runAction({ command: 'verify', tiers, full: true });
    const rotation = await runAction({ tiers, mirrors: mirror.url });
    expect([mirror.branches(), rotation.report.warnings]).toEqual([origin.branches(), []]);
  };
  let files;
  beforeEach(() => {
    const lost = lfs.store(content('lost'));
    lfs.objects.delete([...lfs.objects.keys()].at(-1));
    files = { '.gitattributes': LFS_ATTRIBUTES, 'lost.bin': lost, 'there.bin': lfs.store(content('there')) };
  });

  test('also once it carries over, and under a later commit by a person', async () => {
    await backup(files, { source: 'main', now: daysAfter(-0.2) });
    await backup({ 'db.sql': rows(KIB) }, { preserve: '*.bin\n.gitattributes', now: daysAfter(-0.1) });
    origin.add([backupAt(NOW, { 'new.bin': lfs.store(content('new')) })]);
    const real = (night) => content(night).toString('latin1');
    await expectWhole({ ...files, 'db.sql': rows(KIB), 'new.bin': real('new') });
  });

  test("but one that carries over from a person's commit stands for its content", async () => {
    await backup(files, { preserve: 'db.bin' });
    await expectWhole({ ...files, 'db.bin': content(5).toString('latin1') });
  });
});

test('a file that moves from Git LFS into parts is unchanged, and its pointer is not taken for its size', async () => {
  const pointer = lfs.store(Buffer.from(FIRST));
  origin.add([backupAt(daysAfter(-1), { '.gitattributes': LFS_ATTRIBUTES, 'db.bin': pointer })]);
  const { report } = await runCli(origin, ['show', 'db.bin', '--json']);
  expect(report.files).toMatchObject([{ bytes: null }]);
  await snapshot({ 'db.bin': FIRST }, { ...SPLIT, source: 'main' });
  expect(changesIn(await diff({ files: 'db.bin' }))).toEqual([]);
});
