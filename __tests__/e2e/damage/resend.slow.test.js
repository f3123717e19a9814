import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  backup,
  ENCRYPTED,
  failingSnapshot,
  KEY,
  pathsIn,
  readingOf,
  restored,
  rows,
  snapshot,
  SPLIT,
  STORAGE_MODES,
  VOLATILE,
} from '../../support/backups.js';
import { lose, rot } from '../../support/damage.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  KIB,
  origin,
  reply,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const files = { 'db.sql': rows(64 * KIB), 'etc/roles.sql': rows(KIB, 'roles') };

describe.each([
  ['rotted', rot],
  ['gone missing', lose],
])('where an object has %s on the host', (_, damage) => {
  test.each(STORAGE_MODES)(
    'verify names resend, which stores a sound backup, and so does the next night: %s',
    async (_, storing, reading) => {
      await backup(files, storing);
      damage(pathsIn().find((path) => path.startsWith('db.sql')));
      await expectRefusal({ command: 'verify', full: true, ...reading }, /resend: true/);
      await backup(files, { ...storing, resend: true });
      expect(await restored(reading)).toEqual(files);
      await backup(files, storing);
      expect(await restored(reading)).toEqual(files);
    },
  );

  test.each([
    ['manifest.json', SPLIT],
    ['manifest.json.age', ENCRYPTED],
  ])("tonight's backup does without the previous %s, even if no file changed", async (name, storing) => {
    await backup(files, storing);
    damage(`.backup-rotator/${name}`);
    const { report } = await backup(files, storing);
    expect(report.warnings).toEqual([expect.stringMatching(/manifest.*is damaged/)]);
    expect(await restored(readingOf(storing))).toEqual(files);
    expect((await backup(files, storing)).report.warnings).toEqual([]);
    expect(await restored(readingOf(storing))).toEqual(files);
  });

  test('a file that has changed since is sent whole, with a warning', async () => {
    await backup(files);
    damage('db.sql');
    const tonight = { ...files, 'db.sql': `${files['db.sql']}one more row\n` };
    const { report } = await backup(tonight);
    expect(report.warnings).toEqual([expect.stringContaining('earlier backup is damaged')]);
    expect(await restored()).toEqual(tonight);
  });
});

test.each(STORAGE_MODES)(
  'resend names a damaged file that cannot carry over: %s',
  async (_, storing, reading) => {
    const preserving = { ...storing, preserve: 'full.sql' };
    await backup({ ...files, 'full.sql': rows(40 * KIB, 'full') }, preserving);
    rot(pathsIn().find((path) => path.startsWith('full.sql')));
    expect(await failingSnapshot(files, { ...preserving, resend: true })).toContainEqual(
      expect.stringMatching(/full.sql does not carry over.*damaged/),
    );
    expect(await restored({ ...reading, at: 'today' })).toEqual(files);
  },
);

test.each([
  ['plain', {}, {}],
  ['encrypted', {}, ENCRYPTED],
  ['encrypted from the resend on', ENCRYPTED, ENCRYPTED],
])('the list of damaged blobs outlasts nights of other content: %s', async (_, atResend, later) => {
  await backup(files);
  rot('db.sql');
  await backup(files, { ...atResend, resend: true });
  for (const row of ['one', 'two']) await backup({ ...files, 'db.sql': files['db.sql'] + row }, later);
  origin.add([backupAt(daysAfter(0), { 'README.md': 'by a person' })]);
  await backup(files, { encrypt: false, key: KEY });
  expect(await restored()).toMatchObject(files);
});

describe('what one source has found damaged', () => {
  test.each([
    ['a small file', files, {}],
    ['a file too large to be held whole', { 'db.sql': rows(5 * KIB * KIB) }, {}],
    ['a part', files, SPLIT],
  ])('is avoided by a new source, and by one that had it too: %s', async (_, content, storing) => {
    await backup(content, storing);
    await backup(content, { ...storing, source: 'old' });
    rot(pathsIn().find((path) => path.startsWith('db.sql')));
    await backup(content, { ...storing, source: 'main', resend: true });
    for (const source of ['new', 'old']) {
      await backup(content, { ...storing, source });
      expect(await restored({ source })).toEqual(content);
    }
  });

  test("is avoided by a first backup, also behind a person's commit", async () => {
    await backup(files);
    rot('db.sql');
    await backup(files, { resend: true });
    origin.commitTree('main^{tree}', 'main');
    const path = writeFiles(folder(), files);
    await runAction({ command: 'backup', path, encrypt: false, tiers: 'daily: 3 days', prefix: 'new-' });
    expect(await restored({ source: 'backups' })).toEqual(files);
  });
});

describe('a file returns to content that is damaged only in an older backup', () => {
  const changed = { ...files, 'db.sql': rows(64 * KIB, 'changed') };

  test.each([
    ['on the night of the resend', []],
    ['on a later night', [changed]],
  ])('%s', async (_, before) => {
    await backup(files);
    await backup(changed);
    rot('db.sql', 'main~1');
    for (const [night, content] of [...before, files].entries()) {
      await backup(content, { resend: night === 0 });
    }
    expect(await restored()).toEqual(files);
  });

  test('which only a tier still holds', async () => {
    await backup(files, { now: '2025-01-31T02:00:00Z' });
    for (const day of [5, 6, 7, 8]) await backup(changed, { now: `2025-03-0${day}T02:00:00Z` });
    const now = '2025-03-09T02:00:00Z';
    await runAction({ tiers: 'main: 2 days, monthly: forever', now });
    expect(origin.git('log', '--format=%as', 'main')).not.toContain('2025-01');
    rot('db.sql', origin.git('rev-list', '--max-parents=0', 'monthly'));
    const { report } = await backup(files, { resend: true, now });
    expect(report.warnings).toContainEqual(expect.stringContaining('1 damaged object'));
    expect(await restored()).toEqual(files);
  });
});

test.each([
  ['snapshot', {}],
  ['backup', { encrypt: false, source: 'main', tiers: 'daily: 3 days' }],
])(
  '%s tells of damage that only a removed backup had, and a second resend gets past it',
  async (command, job) => {
    await backup(files);
    const first = origin.git('rev-parse', 'main');
    await backup({ ...files, 'db.sql': rows(64 * KIB, 'changed') });
    await runAction({ command: 'forget', at: first });
    rot('db.sql', first);
    const inputs = { command, path: writeFiles(folder(), files), resend: true, ...job };
    const { status, report } = await tryAction(inputs);
    expect([status, report.problems]).toEqual([1, [expect.stringMatching(/cannot be restored.*once more/)]]);
    await runAction(inputs);
    expect(await restored()).toEqual(files);
  },
);

test.each([0.3, 0.5, 0.8])(
  'damage at %d of a pack is known as such, and resend gets past it',
  async (share) => {
    const numbers = { big: Array.from({ length: 100_000 }, (_, row) => `${row}\n`).join('') };
    await backup(numbers, SPLIT);
    origin.git('gc', '-q');
    const packs = join(origin.path, 'objects', 'pack');
    const pack = join(
      packs,
      readdirSync(packs).find((name) => name.endsWith('.pack')),
    );
    const bytes = readFileSync(pack);
    const at = Math.floor(bytes.length * share);
    chmodSync(pack, 0o644);
    writeFileSync(pack, bytes.fill('X', at, at + 8));
    expect((await expectRefusal({ command: 'verify', full: true }, /resend: true/)).log).not.toContain(
      'address',
    );
    await backup(numbers, { ...SPLIT, resend: true });
    expect(await restored()).toEqual(numbers);
  },
);

test.each([
  ['cannot filter', () => origin.git('config', 'uploadpack.allowFilter', 'false')],
  [
    'offers only refs',
    () => {
      origin.git('config', 'uploadpack.allowAnySHA1InWant', 'false');
      host.on(
        () => true,
        ({ headers }) => void delete headers['git-protocol'],
        Infinity,
      );
    },
  ],
])('a sound backup is not taken for a damaged one on a host that %s', async (_, limit) => {
  limit();
  await backup(files);
  const { report } = await backup({ ...files, more: 'rows' }, { resend: true });
  expect([report.warnings, report.problems]).toEqual([[], []]);
});

test('a damaged mirror is replaced, as verify advises', async () => {
  const [mirror, empty] = ['acme/mirror', 'acme/empty'].map((name) => host.create(name));
  await backup(files, { mirrors: mirror.url });
  const id = origin.git('rev-parse', 'main:db.sql');
  rmSync(join(mirror.path, 'objects', id.slice(0, 2), id.slice(2)));
  await expectRefusal(
    { command: 'verify', full: true, repository: mirror.url },
    /itself a mirror, replace it/,
  );
  await backup(files, { mirrors: empty.url });
  await runAction({ command: 'verify', full: true, repository: empty.url });
});

test.each(['', 'x'])(
  'a damaged file of %j, which cannot be cut, is refused, or skipped by name',
  async (content) => {
    const all = { ...files, short: content };
    await snapshot(all);
    rot('short');
    const path = writeFiles(folder(), all);
    await expectRefusal({ command: 'snapshot', path, resend: true }, /short.*damaged/);
    const { report } = await snapshot(all, { resend: true, 'best-effort': true });
    expect([report.skipped.map(({ path }) => path), await restored()]).toEqual([['short'], files]);
    await snapshot(all, ENCRYPTED);
    expect(await restored({ key: KEY })).toEqual(all);
  },
);

test.each([
  ['small', 'hello world\n'],
  ['large', rows(64 * KIB, 'large')],
])('after a resend, the damage to a %s file raises no alarm, and expires', async (_, content) => {
  const night = async (day, inputs) => {
    const path = writeFiles(folder(), { ...files, file: content, day: `${day}` });
    const tiers = 'daily: 3 days keep-last=1';
    const job = { command: 'backup', path, encrypt: false, tiers, now: daysAfter(day), ...inputs };
    return (await tryAction(job)).report.problems;
  };
  for (const day of [-30, -29]) await night(day);
  rot('file', 'backups');
  expect([await night(-28, { resend: true }), await night(-10), await night(0)]).toEqual([[], [], []]);
  expect(origin.days('daily')).not.toContain(daysAfter(-30).slice(0, 10));
});

test("an older backup's damaged tree does not stop a resend", async () => {
  await snapshot(files);
  await snapshot({ ...files, 'etc/roles.sql': 'other roles' }, VOLATILE);
  const tonight = { ...files, 'etc/roles.sql': 'new roles' };
  rot('etc', 'main~1');
  const { report } = await snapshot(tonight, { resend: true });
  expect(report.warnings).toEqual([expect.stringContaining('only the previous backup is checked')]);
  expect(origin.git('show', 'main:etc/roles.sql')).toBe('new roles');
});

test('a damaged tree stops the snapshot, and the error names the way out', async () => {
  await backup(files);
  rot('etc');
  const path = writeFiles(folder(), files);
  await expectRefusal({ command: 'snapshot', path, resend: true }, /new repository.*recover-from/);
});

test('a host that is only busy is not taken for a damaged one', async () => {
  const preserving = { ...SPLIT, preserve: 'db.sql' };
  await snapshot(files, preserving);
  let fetches = 0;
  const isFetch = ({ method, url }) => method === 'POST' && url.endsWith('/git-upload-pack');
  // The first fetch is that of the commit. Then the manifest's fails.
  host.on(isFetch, (request, response) => [2, 3].includes(++fetches) && reply(response, 503), 3);
  expect(
    (await snapshot({ 'etc/roles.sql': files['etc/roles.sql'] }, preserving)).report.carriedOver,
  ).toEqual(['db.sql']);
  expect(await restored()).toEqual(files);
});
