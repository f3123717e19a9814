import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  backup,
  backupJob,
  KEY,
  newAgeKey,
  pathsIn,
  RECIPIENT,
  restore,
  restored,
  rows,
  snapshot,
} from '../../support/backups.js';
import { manyFiles } from '../../support/changes.js';
import { allObjects, backupsIn } from '../../support/copies.js';
import { fixture, load } from '../../support/fixtures.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  isPush,
  MIB,
  nightly,
  NOW,
  origin,
  reply,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

let copy;
beforeEach(() => {
  copy = host.create('acme/copy');
});
const copying = (inputs) => ({ command: 'copy', destination: copy.url, ...inputs });
const night = (number, inputs, files = { 'db.sql': `night ${number}` }) =>
  backup(files, { key: KEY, now: daysAfter(number - 4), ...inputs });

/** Each backup of the copy restores as the original does. */
async function expectSame({ source = '', old, key, signer = '' }) {
  const backups = await backupsIn(origin, { source });
  expect(await backupsIn(copy, { source })).toEqual(backups);
  for (const { id: at } of backups) {
    expect(await restored({ repository: copy.url, source, key, at })).toEqual(
      await restored({ source, key: old, at, signer }),
    );
  }
}

describe('plain commits', () => {
  const POLICY = {
    'main.conf': 'KEEP=2\nFREQUENCY=daily\nBRANCH=main\n',
    'daily.conf': 'KEEP=4\n',
    '.github/workflows/job.yml': 'on: push\n',
  };
  beforeEach(async () => {
    const backups = nightly(8);
    Object.assign(backups[0].files, POLICY, { 'secret.txt': 'SECRET', 'large.sql': rows(9 * MIB) });
    origin.add(backups);
    await runAction({ tiers: 'main: 2 days, daily' });
  });

  test('come out encrypted, but for the policy and workflows', async () => {
    await runAction(copying({ key: KEY }));
    await expectSame({ old: 'none', key: KEY });
    const { key: other } = await newAgeKey();
    expect((await allObjects(copy, other)).text).not.toMatch(/SECRET|dump of/);
    expect(pathsIn(copy)).toEqual(
      expect.arrayContaining(['daily.conf', '.github/workflows/job.yml', 'db.sql.age']),
    );
    expect((await runAction({ repository: copy.url, tiers: 'main: 2 days, daily' })).report.changed).toBe(
      false,
    );
  });

  test('stay commits of their authors without a key', async () => {
    await runAction(copying({ exclude: 'secret.txt' }));
    expect(copy.log('daily', '%an %at %s')).toEqual(origin.log('daily', '%an %at %s'));
    expect(pathsIn(copy)).toEqual(pathsIn().filter((path) => path !== 'secret.txt'));
    expect((await allObjects(copy, KEY)).text).not.toContain('SECRET');
  });
});

test.each([
  ['format-1', 'none'],
  ['split', 'none'],
  ['encrypted', fixture('encrypted.key')],
])('the backups of an earlier release are copied: %s', async (name, old) => {
  load(name);
  await runAction(copying({ key: old, 'new-key': KEY, recipients: 'none' }));
  await expectSame({ old, key: KEY });
});

test('write-only backups of an earlier release stay write-only, and the job goes on there', async () => {
  load('write-only');
  const [key, jobKey] = [fixture('write-only.key'), fixture('write-only-job.key')];
  const [recipients] = readFileSync(key, 'utf8').match(/age1\w+/);
  const storing = { 'write-only': true, recipients };
  await expectRefusal(copying({ key: jobKey, ...storing }), /only writes/, { repo: copy });
  expect((await runAction(copying({ key, 'new-key': jobKey, ...storing }))).report.verified).toBe(true);
  await expectSame({ old: key, key });

  const there = { repository: copy.url };
  const { files, report } = await restore({ ...there, key });
  expect(report.skipped).toEqual([expect.objectContaining({ path: 'GIT~1/config' })]);
  await expectRefusal({ command: 'restore', ...there, key: jobKey, path: folder() }, /only writes/, {
    repo: copy,
  });
  await snapshot(files, { ...there, ...storing, key: jobKey, strict: true, now: daysAfter(1) });
  expect(await restored({ ...there, key })).toEqual(files);
});

test.each([
  ['the same key', {}],
  ['a new key', { 'new-key': KEY }],
])("an earlier release's dumps, failed step and forgotten backup stay so with %s", async (_, inputs) => {
  load('format-4');
  const old = fixture('format-4.key');
  const there = { repository: copy.url, key: inputs['new-key'] ?? old };
  const { report } = await runAction(copying({ key: old, ...inputs }));
  expect(report).toMatchObject({ backups: 4, verified: true, warnings: [] });
  await expectSame({ old, key: there.key });
  expect(copy.records()).toEqual(origin.records());

  const factsIn = async (place) => {
    const { backups } = (await runAction({ command: 'list', ...place })).report;
    return backups.map(({ id, bytes, verdict, mayLack }) => ({ id, bytes, verdict, mayLack }));
  };
  expect(await factsIn(there)).toEqual(await factsIn({ key: old }));
  const forgetting = { command: 'forget', repository: copy.url, at: '2025-06-13' };
  expect((await runAction(forgetting)).report).toMatchObject({ wasForgotten: true, changed: false });
  const { files, path } = await restore(there);
  expect(Object.keys(files).map((name) => statSync(join(path, name)).mode & 0o777)).toEqual(
    Array(4).fill(0o600),
  );

  const mirror = host.create('acme/mirror');
  const next = { ...there, mirrors: mirror.url, now: daysAfter(1) };
  await runAction({ command: 'backup', ...next, path, tiers: 'daily, monthly', strict: true });
  await runAction({ command: 'verify', ...next, full: true });
  expect([copy.days('daily').length, mirror.branches()]).toEqual([5, copy.branches()]);
});

test('it goes on after an interruption, but not with other settings', async () => {
  for (const number of [1, 2, 3]) {
    await night(number, {}, { ...manyFiles(250), 'db.sql': `night ${number}`, '.env': 'SECRET' });
  }
  let pushes = 0;
  host.on(
    (request) => isPush(request) && ++pushes > 2,
    (_, response) => reply(response, 403),
    Infinity,
  );
  const inputs = copying({ key: KEY, exclude: '.env' });
  expect((await tryAction(inputs)).report.problems).toEqual([
    expect.stringMatching(/not finished.*same command goes on/),
  ]);
  expect(copy.branches()).toEqual({});

  host.handlers.length = 0;
  await expectRefusal(copying({ key: KEY }), /unfinished copy with other keys or patterns/, { repo: copy });
  await night(4, {}, manyFiles(250));
  expect((await runAction(inputs)).report).toMatchObject({ backups: 4, resumed: 2, verified: true });
});

test('it signs nothing that is in doubt', async () => {
  await night(1);
  await snapshot({ 'db.sql': 'forged' }, { 'write-only': true, recipients: RECIPIENT });
  await expectRefusal(copying({ key: KEY }), /not known to be signed by the job.*forget/, { repo: copy });
  await runAction(copying({ key: KEY, signer: 'none' }));
  expect(await restored({ repository: copy.url, key: KEY })).toEqual({ 'db.sql': 'night 1' });
});

test('with a spare key, it signs no backup of a new signer, however many there are', async () => {
  const [spare, other] = [await newAgeKey(), await newAgeKey()];
  await night(1, { recipients: spare.recipient });
  const theirs = { key: other.key, recipients: `${spare.recipient} ${RECIPIENT}` };
  for (const now of [daysAfter(-1), NOW]) await snapshot({ 'db.sql': 'forged' }, { ...theirs, now });
  await expectRefusal(copying({ key: spare.key, recipients: 'none' }), /not known to be signed by the job/, {
    repo: copy,
  });
});

test('a secret that older nights have under another name must be named too', async () => {
  const www = writeFiles(folder(), {
    'index.html': 'page',
    '.github/a.yml': 'a',
    '.env': 'SECRET 1',
    'old.txt': 'SECRET 2',
  });
  await runAction(backupJob({ key: KEY, path: www, now: daysAfter(-2) }));
  writeFiles(www, { '.env': 'SECRET 2' });
  await runAction(
    backupJob({
      key: KEY,
      path: `www: ${www}\netc: ${writeFiles(folder(), { conf: 'conf' })}`,
      now: daysAfter(-1),
    }),
  );
  await expectRefusal(copying({ key: KEY, exclude: 'www/.env' }), /\.env.*old\.txt.* would stay/, {
    repo: copy,
  });
  await runAction(copying({ key: KEY, exclude: '.env\n!old.txt' }));
});

test('a small folder with workflows raises no alarm in its copy', async () => {
  const path = writeFiles(folder(), { a: 'a', b: 'b', c: 'c', '.env': 'SECRET', '.github/a.yml': 'd' });
  await runAction(backupJob({ key: KEY, path, now: daysAfter(-1) }));
  await runAction(copying({ key: KEY, exclude: '.env' }));
  await runAction(backupJob({ key: KEY, path, exclude: '.env', repository: copy.url }));
});

test("a person's README, a preserved file and an alarm stay what they were", async () => {
  await night(1, { preserve: 'kept.sql' }, { 'db.sql': rows(2000), 'kept.sql': 'kept' });
  origin.add([backupAt(daysAfter(-2.5), { 'README.md': 'Ours' })]);
  await tryAction(
    backupJob({ key: KEY, preserve: 'kept.sql', path: writeFiles(folder(), { 'db.sql': '' }), now: NOW }),
  );
  const { key } = await newAgeKey();
  await runAction(copying({ key: KEY, 'new-key': key }));
  await expectSame({ old: KEY, key });
  const there = { repository: copy.url, key };
  await expectRefusal({ command: 'restore', path: folder(), ...there }, /is not good/, { repo: copy });
  const { files } = (await runAction({ command: 'show', ...there })).report;
  expect(files.map(({ path, encrypted, carriedOver }) => [path, encrypted, carriedOver])).toEqual([
    ['README.md', false, true],
    ['db.sql', true, false],
    ['kept.sql', true, true],
  ]);
});

test('of several folders, a pattern counts as in the job, whose next night raises no alarm', async () => {
  const www = writeFiles(folder(), { 'index.html': 'page', 'private/big': rows(50_000) });
  const job = { key: KEY, path: `www: ${www}\netc: ${writeFiles(folder(), { conf: 'conf' })}` };
  await runAction(backupJob({ ...job, now: daysAfter(-1) }));
  expect((await runAction(copying({ key: KEY, exclude: '/private' }))).report.leftOut).toEqual([
    'www/private/big',
  ]);
  await runAction(backupJob({ ...job, repository: copy.url, exclude: '/private', strict: true }));
});

test('who may open the copy is never guessed', async () => {
  const [reader, job] = [await newAgeKey(), await newAgeKey()];
  await night(1, { 'write-only': true, recipients: reader.recipient });
  const inputs = copying({ key: reader.key, 'new-key': job.key });
  await expectRefusal(inputs, /are write-only/, { repo: copy });
  await runAction({ ...inputs, 'write-only': true, recipients: reader.recipient });
  await expectSame({ old: reader.key, key: reader.key });
  await expectRefusal(
    { command: 'restore', repository: copy.url, key: job.key, path: folder() },
    /only writes/,
    { repo: copy },
  );

  await night(2, { source: 'blog', recipients: reader.recipient });
  await expectRefusal(copying({ source: 'blog', key: KEY }), `also encrypted for ${reader.recipient}`, {
    repo: copy,
  });
});
