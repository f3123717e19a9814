import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, newAgeKey, RECIPIENT, restore, rows, STORAGE_MODES } from '../../support/backups.js';
import { CRM_LOST, GOOD, night, TIERS } from '../../support/nights.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  origin,
  Repo,
  runAction,
  runCli,
  tryAction,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const saying = (pattern) => [expect.stringMatching(pattern)];
const daysOf = (...days) => days.map((day) => daysAfter(day).slice(0, 10));

test('an alarm outlasts months, while the tiers and the mirror are still fed, and a good backup ends it', async () => {
  const mirror = host.create('acme/mirror');
  const job = { mirrors: mirror.url };
  for (const day of [-80, -79]) await night(day, GOOD, job);
  for (const day of [-78, -70, -1]) {
    expect(await night(day, CRM_LOST, job)).toEqual(
      saying(
        /^Backup \w{10} of .* is not good: "crm.sql" went from 3.9 KiB to 300 bytes\. If that .* volatile input\. The last good backup is \w{10} of 2025-03-28 12:00, [^.]* `command: accept`.*$/,
      ),
    );
  }
  expect([origin.days('daily').length, mirror.days('backups').length]).toEqual([5, 5]);
  expect(await night(0, GOOD, { ...job, strict: true })).toEqual([]);
  expect(origin.days('daily')).toHaveLength(3);
});

test("no command expires a backup under an alarm, also after a person's commit, in a clone or through trimmer", async () => {
  for (const day of [-3, -2]) await night(day);
  await night(-1, CRM_LOST);
  origin.add([backupAt(daysAfter(0), { 'README.md': 'Our backups' })], 'backups');
  const clone = origin.cloneTo(folder(), '--branch=backups');
  const later = ['backups: 1 hour keep-last=1', '--source', 'backups', '--now', daysAfter(30), '--json'];
  for (const [repo, args, options] of [
    [undefined, ['rotate', ...later, '--remote', origin.url, '--one-off']],
    [undefined, [...later, '--remote', origin.url], { bin: 'trimmer' }],
    [clone, ['rotate', ...later]],
  ]) {
    const { status, report } = await tryCli(repo, args, options);
    expect([status, report.expired, report.alarms]).toEqual([1, 0, saying(/git backup-rotator accept/)]);
  }
  expect([origin.days('backups').length, clone.days('backups').length]).toEqual([4, 4]);
});

test("one source's alarm holds up no other", async () => {
  const blog = { source: 'blog', prefix: 'blog-' };
  await night(-9);
  await night(-8, CRM_LOST);
  for (const day of [-6, -4, -2, 0]) expect(await night(day, GOOD, blog)).toEqual([]);
  expect(origin.days('blog-daily')).toEqual(daysOf(-2, 0));
});

describe.each(STORAGE_MODES)('stored %s', (_, storing, reading) => {
  test('a dump that shrinks beside a large folder is noticed, and one that is renamed is no loss', async () => {
    const site = Array.from({ length: 30 }, (_, index) => [`page-${index}`, rows(2000, index)]);
    const beside = (day, bytes, name = 'shop-1.sql') =>
      night(day, Object.fromEntries(site), {
        ...storing,
        'from-command': `${name}: printf %${bytes}s ${day}.`,
      });
    await beside(-3, 9000);
    expect(await beside(-2, 300)).toEqual(saying(/"shop-1.sql" went from 8.8 KiB to 300 bytes/));
    await expectRefusal({ command: 'restore', path: folder(), ...reading }, /`at: \w{10}`.*`at: \w{10}`/);
    expect(await beside(-1, 9000, 'shop-2.sql')).toEqual([]);
  });

  test("a backup that is not good does not take the place of its month's last good one", async () => {
    const job = { ...storing, tiers: `${TIERS}, monthly: forever` };
    for (const day of [-60, -17, -16]) await night(day, GOOD, job);
    await night(-15, CRM_LOST, job);
    for (const day of [-14, -1]) await night(day, GOOD, job);
    expect(origin.days('monthly')).toEqual(daysOf(-60, -16, -15, -1));

    const [warning] = (await restore({ ...reading, at: '2025-05' })).report.warnings;
    const { report } = await restore({ ...reading, at: /not good.*`at: (\w+)`/.exec(warning)[1] });
    expect(report).toMatchObject({ backup: { time: daysAfter(-16) }, warnings: [] });
    expect((await runAction({ command: 'list', source: 'backups' })).log).toMatch(/05-31 .*\(not good\)/);
  });
});

test("skipped files raise no alarm, and such a backup does not take a whole one's place", async () => {
  const job = { tiers: `${TIERS}, monthly: forever`, 'best-effort': true };
  for (const day of [-60, -17, -16]) await night(day, GOOD, job);
  expect(await night(-15, { ...GOOD, 'GIT~1': 'a name that git forbids' }, job)).toEqual([]);
  for (const day of [-14, -1]) await night(day, GOOD, job);
  expect(origin.days('monthly')).toEqual(daysOf(-60, -16, -15, -1));
});

test('a drop among failed steps is still measured from the last good backup', async () => {
  const sized = (day, bytes, step) =>
    night(day, { 'shop.sql': rows(bytes) }, { 'from-command': `f: ${step}; echo a` });
  await sized(-13, 40_000, 'true');
  expect(await sized(-12, 22_000, 'false')).toEqual(saying(/step of the command for f failed/));
  expect(await sized(-1, 12_000, 'true')).toEqual(saying(/went from 39.1 KiB to 11.7 KiB/));
});

test.each([
  ['an empty folder beside a dump', {}, { 'from-command': 'db.sql: seq 9' }, /holds no file/],
  ['only empty files', { 'db.sql': '' }, {}, /only empty files/],
  ['a nested repository', { ...GOOD, 'theme/.git/HEAD': 'ref' }, {}, /lacks "theme\/.git"/],
])('%s is not good on the first night', async (_, files, inputs, message) => {
  const [alarm] = await night(0, files, inputs);
  expect(alarm).toMatch(message);
  expect(alarm).toContain('no good backup yet');
});

test('a link to a folder outside is a lack, until that folder is stored too', async () => {
  const [site, uploads] = [writeFiles(folder(), GOOD), writeFiles(folder(), { photo: 'of a cat' })];
  symlinkSync(uploads, join(site, 'uploads'));
  expect(await night(-1, {}, { path: site })).toEqual(saying(/only the link "uploads"/));
  expect(await night(0, {}, { path: `site: ${site}\nuploads: ${uploads}` })).toEqual([]);
});

test('what is volatile may shrink or go from its first night on, and the rest is still watched', async () => {
  const cache = Object.fromEntries([1, 2, 3, 4].map((index) => [`cache/${index}`, rows(90_000, index)]));
  await night(-3, { ...GOOD, ...cache }, { 'from-command': 'queue.json: seq 900' });
  const job = { volatile: 'cache/\nqueue.json' };
  expect(await night(-2, GOOD, job)).toEqual([]);
  expect(await night(-1, { ...GOOD, ...cache }, job)).toEqual([]);
  expect(await night(0, { ...CRM_LOST, ...cache }, job)).toEqual(saying(/"crm.sql"/));
});

test('a key may be changed with the old one below it, but a recipient may not be dropped', async () => {
  const [{ key }, spare] = [await newAgeKey(), await newAgeKey()];
  await night(-4, GOOD, { key: KEY, recipients: spare.recipient });
  expect(await night(-3, GOOD, { key: `${key}\n${KEY}`, recipients: spare.recipient })).toEqual([]);
  expect(await night(-2, GOOD, { key, recipients: spare.recipient })).toEqual([]);
  expect(await night(-1, GOOD, { key, recipients: RECIPIENT })).toEqual(saying(/lacked a key or recipient/));
});

test('a full path in volatile is refused', async () => {
  const path = writeFiles(folder(), GOOD);
  await expectRefusal({ command: 'snapshot', path, volatile: `${path}/cache` }, /write "\/cache"/);
});

test.each(['mirrors', 'recover-from'])(
  'after the loss of the primary, a backup is judged beside the last good one of %s',
  async (input) => {
    const mirror = host.create('acme/mirror').url;
    const job = { key: KEY, tiers: 'backups: 1 day keep-last=1', mirrors: mirror };
    for (const day of [-9, -8]) await night(day, GOOD, job);
    for (const ref of Object.keys(origin.allRefs())) origin.git('update-ref', '-d', ref);
    const path = writeFiles(folder(), CRM_LOST);
    const after = { ...job, mirrors: '', [input]: mirror, now: daysAfter(-7) };
    expect((await tryAction({ command: 'backup', path, ...after })).report.alarms).toContainEqual(
      expect.stringMatching(/"crm.sql".*last good backup is \w+ of 2025-06-07/),
    );
    await tryAction({ source: 'backups', 'recover-from': mirror, now: daysAfter(-6) });
    expect(await night(0, CRM_LOST, job)).toHaveLength(1);
    expect(origin.days('backups')).toEqual(daysOf(-9, -8, -7, 0));
  },
);

test('a backup that the mirror could not judge sets no standard, and accept waits for the recovery', async () => {
  const mirrors = host.create('acme/mirror').url;
  await night(-3, GOOD, { mirrors });
  for (const ref of Object.keys(origin.allRefs())) origin.git('update-ref', '-d', ref);
  const job = { command: 'backup', path: writeFiles(folder(), CRM_LOST), encrypt: false, tiers: TIERS };
  const alarmsOf = async (day, inputs) =>
    (await tryAction({ ...job, now: daysAfter(day), ...inputs })).report.alarms;
  expect(await alarmsOf(-2, { mirrors: join(folder(), 'offline') })).toEqual(saying(/could not be read/));
  await expectRefusal(
    { command: 'accept', source: 'backups', mirrors: join(folder(), 'offline') },
    /may have one to pin, could not be read.*If it is lost, leave it out/,
  );
  await expectRefusal({ command: 'accept', source: 'backups', mirrors }, /only on the mirror.*recover-from/);
  expect(await alarmsOf(-1, { mirrors, 'recover-from': mirrors })).toEqual(saying(/"crm.sql"/));
  const { pin } = (await runAction({ command: 'accept', source: 'backups', mirrors })).report;
  expect(pin.backup.time).toBe(daysAfter(-3));
});

test('two jobs whose folders share only the form of their names raise an alarm', async () => {
  const photos = (first) => writeFiles(folder(), { [`IMG_${first}.jpg`]: rows(900, first) });
  await night(-1, {}, { path: `photos: ${photos(1000)}` });
  expect(await night(0, {}, { path: `scans: ${photos(7000)}` })).toEqual(saying(/it lacks "photos"/));
});

test('a dry run foresees the alarm, and raises none', async () => {
  await night(-1);
  expect(await night(0, CRM_LOST, { 'dry-run': true })).toEqual(saying(/"crm.sql"/));
  await runAction({ command: 'verify', source: 'backups' });
});

test('a good night says in a few lines what was stored, what it added, and what is kept', async () => {
  const path = writeFiles(folder(), GOOD);
  const args = ['backup', path, '--no-encrypt', '--tiers', TIERS, '--remote', origin.url];
  for (const day of [-4, -3, -2, -1]) await runCli(undefined, [...args, '--now', daysAfter(day)]);
  writeFiles(path, { 'new.sql': rows(8000, 2) });
  const { stdout, log } = await runCli(undefined, args);
  expect(stdout).toMatch(/Stored 3 files .*\n.*added 4\.\d KiB .*\n.*backups kept, 1 expired/);
  expect(log.trim().split('\n').length).toBeLessThanOrEqual(12);
});

test('a mirror that is named twice counts once, and the repository itself is none', async () => {
  const { url } = host.create('acme/mirror');
  await night(-3, GOOD, { mirrors: `acme/mirror\n${url}/` });
  expect(await night(-2, GOOD, { mirrors: url })).toEqual([]);
  const path = join(folder(), 'backups.git');
  Repo.create(path);
  const inputs = { command: 'backup', path: writeFiles(folder(), GOOD), encrypt: false, tiers: TIERS };
  const itself = expect.stringContaining('is the repository itself');
  const problemsOf = async (more) => (await tryAction({ ...inputs, ...more })).report.problems;
  expect(await problemsOf({ mirrors: origin.url })).toEqual([
    expect.stringContaining('has no mirror'),
    itself,
  ]);
  expect(await problemsOf({ repository: path, mirrors: `file://${path}` })).toEqual([itself]);
  const alone = { command: 'snapshot', path: inputs.path, source: 'backups', mirrors: origin.url };
  expect((await tryAction({ ...alone, 'dry-run': true })).report.problems).toEqual([itself]);
});

test('a mirror that is gone is told of once, and a trim by hand changes nothing about that', async () => {
  const mirrors = host.create('acme/mirror').url;
  await night(-4, GOOD, { mirrors });
  await runAction({ source: 'backups', tiers: 'daily: 9 days', 'one-off': true });
  expect(await night(-3)).toEqual([expect.stringContaining('has no mirror, where the last one had 1')]);
  expect(await night(-2)).toEqual([]);
  await night(-1, GOOD, { mirrors });
  expect((await runAction({ source: 'backups', tiers: TIERS })).report.warnings).toContainEqual(
    expect.stringContaining('no mirror'),
  );
});
