import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { backupJob, KEY, newAgeKey, pathsIn, restore, restored } from '../../support/backups.js';
import { noise } from '../../support/repo.js';
import { testWith } from '../../support/tools.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  origin,
  runAction,
  seconds,
  writeFiles,
} from '../../support/world.js';

const TIERS = 'main: 2 days, daily: 3 days, weekly: 8 weeks';
const timeOf = (number) => daysAfter(number - 8);
let www;
beforeEach(() => {
  www = writeFiles(folder(), { page: 'page' });
});
function night(number, inputs, keys = { key: KEY }) {
  writeFiles(www, { log: `night ${number}` });
  return runAction(backupJob({ ...keys, path: www, tiers: TIERS, now: timeOf(number), ...inputs }));
}
const commit = (number, files) => origin.add([backupAt(timeOf(number), files)]);

test('a restore leaves out what people have committed, unless it is named, preserved or a workflow', async () => {
  await night(7);
  commit(7.2, { 'cgi/shell.php': 'planted', 'notes.txt': 'ours', '.github/job.yml': 'job' });
  await night(8, { preserve: 'notes.txt', strict: true });
  const own = { log: 'night 8', page: 'page', 'notes.txt': 'ours', '.github/job.yml': 'job' };
  const { files, report } = await restore({ key: KEY, strict: true });
  expect([files, report.notices]).toEqual([own, [expect.stringMatching(/^Left out .*: cgi\/shell\.php\./)]]);
  expect(await restored({ key: KEY, files: 'cgi\npage' })).toEqual({ page: 'page' });
  expect(await restored({ key: KEY, files: 'cgi/shell.php' })).toEqual({ 'cgi/shell.php': 'planted' });
  expect(await restored({ key: KEY, signer: 'none' })).toEqual({ ...own, 'cgi/shell.php': 'planted' });
});

test('a night takes nothing over from a commit that has altered a stored file', async () => {
  await night(7);
  commit(7.2, { 'page.age': 'forged', 'shell.php': 'planted' });
  expect((await night(8)).report.warnings).toEqual([
    expect.stringMatching(/not signed by this job's key/),
    expect.stringMatching(/do not carry over.*shell\.php/),
  ]);
  expect(await restored({ key: KEY, signer: 'none' })).toEqual({ log: 'night 8', page: 'page' });
});

test.each([
  ['alters a file', { 'page.age': 'forged', planted: 'planted' }],
  [
    'deletes the manifest and the policy',
    { '.backup-rotator/manifest.json.age': null, 'daily.conf': null, planted: 'planted' },
  ],
])(
  'what was committed before a commit that %s stays, and the files of that one are named',
  async (_, forgery) => {
    const [job, tiers] = ['.github/workflows/job.yml', 'main: 2 days, daily'];
    await night(2);
    commit(2.2, { 'daily.conf': 'KEEP=1\n', oops: 'oops' });
    await night(3, { tiers, 'max-age': 'forever' });
    commit(3.2, { 'daily.conf': 'KEEP=365\n', [job]: 'on: push\n', 'README.md': 'Ours', oops: null });
    commit(3.3, forgery);
    const { report } = await night(8, { tiers });
    expect(report.warnings).toContainEqual(expect.stringMatching(/do not carry over.*: planted\.$/));
    expect(['daily.conf', job, 'README.md'].map((path) => origin.git('show', `main:${path}`))).toEqual([
      'KEEP=365',
      'on: push',
      'Ours',
    ]);
    expect(pathsIn().filter((path) => /oops|planted/.test(path))).toEqual([]);
    expect(origin.log('daily', '%at')).toContain(String(seconds(timeOf(3))));
  },
);

test('a preserved file outlives a commit that deletes the manifest', async () => {
  writeFiles(www, { kept: 'kept', a: 'a', b: 'b' });
  await night(7, { preserve: 'kept' });
  rmSync(join(www, 'kept'));
  commit(7.2, { '.backup-rotator/manifest.json.age': null });
  await night(8, { preserve: 'kept' });
  expect((await restored({ key: KEY })).kept).toBe('kept');
});

describe('deleting a preserved file with git', () => {
  const job = { preserve: 'keep/', 'split-over': '1MiB', strict: true };
  const piecesOf = (name) => pathsIn().filter((path) => path.startsWith(`keep/${name}`));
  const deleting = (paths) => Object.fromEntries(paths.map((path) => [path, null]));
  beforeEach(() => {
    writeFiles(www, { 'keep/small': 'small', 'keep/large': noise(3 << 20), 'keep/stays': 'stays' });
    writeFiles(www, { ballast: noise(9 << 20, 2), ...Object.fromEntries([...'abcdef'].map((n) => [n, n])) });
  });

  test.each([
    ['that carried over', { key: KEY }, true],
    ['that the folder had last night', { key: KEY }, false],
    ['that is split but not encrypted', {}, true],
  ])('gets rid of one %s, and nothing fails', async (_, keys, isCarried) => {
    await night(6.5, job, keys);
    if (!isCarried) await night(7, job, keys);
    rmSync(join(www, 'keep'), { recursive: true });
    if (isCarried) await night(7, job, keys);
    commit(7.2, deleting([...piecesOf('small'), ...piecesOf('large')]));
    const verify = () => runAction({ command: 'verify', full: true, strict: true, ...keys });
    const keptAt = (at) => restored({ ...keys, at, files: 'keep' });
    await verify();
    expect(await keptAt(origin.git('rev-parse', 'main'))).toEqual({ 'keep/stays': 'stays' });
    const { report } = await night(8, job, keys);
    expect(report.notices).toContainEqual(expect.stringMatching(/deleted them: keep\/large.*keep\/small/));
    expect(await keptAt(timeOf(8))).toEqual({ 'keep/stays': 'stays' });
    expect(Object.keys(await keptAt(timeOf(7.1)))).toHaveLength(3);
    await verify();
    for (const [name, renewal] of Object.entries({ same: {}, new: { 'new-key': (await newAgeKey()).key } })) {
      const destination = host.create(`acme/${name}`).url;
      expect((await runAction({ command: 'copy', destination, ...keys, ...renewal })).report.verified).toBe(
        true,
      );
    }
  });

  test.each([
    ['an encrypted', { key: KEY }, 'small'],
    ['a split', {}, 'large'],
  ])('a revert that brings back the pieces of %s file fails the night', async (_, keys, name) => {
    await night(6, job, keys);
    rmSync(join(www, 'keep'), { recursive: true });
    const pieces = piecesOf(name).map((path) => [path, origin.bytes(['show', `main:${path}`])]);
    commit(6.2, deleting(piecesOf(name)));
    await night(7, job, keys);
    commit(7.2, { ...Object.fromEntries(pieces), 'keep/own.age': 'ours' });
    const failure = await night(7.5, job, keys).catch(({ message }) => message);
    expect(failure).toMatch(new RegExp(`::error::A commit has moved or brought back keep/${name}`));
    expect(failure).not.toContain('own.age');
    await night(8, job, keys);
  });

  test.each([
    ['a part of it', () => piecesOf('large').slice(1)],
    ['a file that is not preserved', () => ['page.age']],
  ])('excuses no commit that deletes %s', async (_, paths) => {
    await night(7, job);
    commit(7.2, deleting(paths()));
    await expectRefusal({ command: 'verify', key: KEY }, /is not signed/);
    await expectRefusal({ command: 'verify', full: true, key: KEY, signer: 'none' }, /is missing/);
  });
});

test.each([
  ['a plain namesake', { 'kept.age': null, kept: 'planted' }],
  ['a folder with the name of a stored file', { 'page/notes': 'ours' }],
])('%s does not cost a preserved file', async (_, files) => {
  writeFiles(www, { kept: 'kept', a: 'a', b: 'b' });
  await night(7, { preserve: 'kept' });
  rmSync(join(www, 'kept'));
  commit(7.2, files);
  await night(8, { preserve: 'kept' });
  expect((await restored({ key: KEY })).kept).toBe('kept');
});

test('a workflow that is deleted after a forgery stays so, and a policy comes back', async () => {
  const job = '.github/workflows/job.yml';
  await night(7);
  commit(7.1, { [job]: 'on: push\n', 'daily.conf': 'KEEP=365\n' });
  commit(7.2, { 'page.age': 'forged' });
  commit(7.3, { [job]: null, 'daily.conf': null });
  const { report } = await night(8);
  expect(pathsIn().filter((path) => !path.endsWith('.age'))).toEqual(['daily.conf']);
  expect(report.warnings.join('\n')).toMatch(/Check who changed.*job\.yml\.\n.*come back.*daily\.conf/);
});

test("a pin takes the snapshot below a person's commit, and restores when that has expired", async () => {
  const job = { tiers: 'main: 1 day, daily: 2 days', 'max-age': 'forever' };
  for (const number of [1, 2]) await night(number, job);
  commit(2.2, { 'README.md': 'Ours' });
  await runAction({ command: 'pin', name: 'before' });
  for (const number of [5, 6, 7, 8]) await night(number, job);
  expect((await restored({ key: KEY, at: 'before' })).log).toBe('night 2');
});

test.each([
  ['plain', {}],
  ['encrypted', { key: KEY }],
])(
  "the last %s snapshot is not forgotten from under a person's commit, and the advice keeps their file",
  async (_, keys) => {
    writeFiles(www, { a: 'a', b: 'b', c: 'c' });
    await night(6, {}, keys);
    writeFiles(www, { '.env': 'SECRET' });
    await night(7, {}, keys);
    rmSync(join(www, '.env'));
    const from = origin.git('rev-parse', 'main');
    commit(7.2, { NOTES: 'Ours' });
    const at = origin.git('rev-parse', 'main');
    await expectRefusal({ command: 'forget', at: from }, new RegExp(`has .*\\.env.*at: ${at.slice(0, 10)}`));
    await night(7.5, {}, keys);
    await runAction({ command: 'forget', from, at });
    await night(8, { strict: true }, keys);
    expect(pathsIn().filter((path) => /env|NOTES/.test(path))).toEqual(['NOTES']);
    await runAction({ command: 'verify', ...keys });
  },
);

test("nor is it forgotten down to a person's commit whose own snapshot is gone", async () => {
  await night(6, {}, {});
  writeFiles(www, { '.env': 'SECRET' });
  await night(7, {}, {});
  const first = origin.git('rev-parse', 'main');
  commit(7.2, { NOTES: 'Ours' });
  await night(7.5, {}, {});
  const second = origin.git('rev-parse', 'main');
  await runAction({ command: 'forget', at: first });
  await expectRefusal({ command: 'forget', at: second }, /has \.env and log from a snapshot/);
});

test('a copy that encrypts names the files that no snapshot has carried over yet', async () => {
  await night(7, {}, {});
  commit(7.2, { NOTES: 'Ours', 'README.md': 'Ours' });
  const { report } = await runAction({
    command: 'copy',
    destination: host.create('acme/copy').url,
    'new-key': KEY,
  });
  expect(report.warnings).toEqual([expect.stringContaining('leaves them out: NOTES.')]);
});

test("a copy does not sign a person's commit whose signed snapshot has expired", async () => {
  const [copy, job] = [
    host.create('acme/copy'),
    { tiers: 'main: 1 day, daily: 2 days', 'max-age': 'forever' },
  ];
  for (const number of [1, 2]) await night(number, job);
  commit(2.2, { 'README.md': 'Ours' });
  await runAction({ command: 'pin', name: 'kept', at: origin.git('rev-parse', 'main') });
  for (const number of [4, 5, 6, 7, 8]) await night(number, job);
  await runAction({ command: 'copy', destination: copy.url, key: KEY });
  for (const { url } of [origin, copy]) {
    await expect(restore({ repository: url, key: KEY, at: 'kept' })).rejects.toThrow(
      "this is a person's commit",
    );
  }
});

test("a person's pinned commit from before the first signature counts in the copy too", async () => {
  const [copy, { recipient, key }] = [host.create('acme/copy'), await newAgeKey()];
  for (const number of [6.5, 7]) await night(number, { 'write-only': true, recipients: recipient }, {});
  commit(7.2, { 'README.md': 'Ours' });
  await runAction({ command: 'pin', name: 'kept' });
  await runAction({
    command: 'copy',
    destination: copy.url,
    key,
    'new-key': KEY,
    'write-only': false,
    recipients: 'none',
  });
  const { files, report } = await restore({ repository: copy.url, key: KEY, files: 'log\nREADME.md' });
  expect([files, report.notices]).toEqual([{ log: 'night 7', 'README.md': 'Ours' }, []]);
});

test("a README or a policy is a person's own file even if the folder has one, and other namesakes are not", async () => {
  writeFiles(www, { 'README.md': 'The site', 'nginx.conf': 'theirs' });
  await night(7);
  commit(7.2, { 'README.md': 'Ours', 'nginx.conf': 'ours' });
  await night(7.5);
  await runAction({ command: 'verify', key: KEY });
  expect(await restored({ key: KEY })).toMatchObject({ 'README.md': 'The site', 'nginx.conf': 'theirs' });
  commit(7.7, { page: 'planted' });
  await expectRefusal({ command: 'verify', key: KEY }, /is not signed/);
});

test("a person's commit as a tier's base does not take the place of that day's backup", async () => {
  for (const number of [2, 3]) await night(number);
  commit(3.2, { 'README.md': 'Ours' });
  for (const number of [4, 5, 6, 7]) await night(number, { 'max-age': 'forever' });
  expect((await restored({ key: KEY, at: timeOf(3.3) })).log).toBe('night 3');
  await night(8);
  expect(origin.log('daily', '%at')).not.toContain(String(seconds(timeOf(3))));
});

/** Merges a README that was committed on the night before the last. */
function mergeReadme({ made = 7.2, isPullRequest = false } = {}) {
  const later = origin.git('rev-parse', 'main');
  const readme = `100644 blob ${origin.write('blob', 'Ours')}\tREADME.md\n`;

  const withReadme = (number, files, ...parents) => {
    const person = `A <a@example.com> ${seconds(timeOf(number))} +0000`;
    const input = `${origin.git('ls-tree', files)}\n${readme}`;
    const tree = origin.bytes(['mktree'], { input }).toString().trim();
    const lines = [
      `tree ${tree}`,
      ...parents.map((id) => `parent ${id}`),
      `author ${person}`,
      `committer ${person}`,
    ];
    return origin.write('commit', `${lines.join('\n')}\n\nReadme\n`);
  };
  const own = withReadme(made, 'main~', origin.git('rev-parse', 'main~'));
  origin.git(
    'update-ref',
    'refs/heads/main',
    withReadme(7.2, 'main', ...(isPullRequest ? [later, own] : [own, later])),
  );
}

test('a merged commit that a copy has encrypted does not seem replayed after a rotation', async () => {
  const [copy, job] = [host.create('acme/copy'), { tiers: 'daily: 10 days, weekly: 8 weeks' }];
  for (const number of [5, 6, 7]) await night(number, job, {});
  mergeReadme({ made: 6.5, isPullRequest: true });
  await night(8, job, {});
  await runAction({ command: 'copy', destination: copy.url, 'new-key': KEY });
  for (const number of [9, 10]) {
    await night(number, { ...job, repository: copy.url });
    await runAction({ command: 'verify', repository: copy.url, key: KEY, now: timeOf(number) });
  }
});

describe('a copy passes its check', () => {
  const test = testWith('sqlite3');
  let job;
  beforeEach(() => {
    const file = join(folder(), 'app.db');
    execFileSync('sqlite3', [file, 'CREATE TABLE t AS SELECT 1']);
    job = { database: `sqlite:${file}` };
  });
  async function expectSoundCopy() {
    const [copy, { key }] = [host.create('acme/copy'), await newAgeKey()];
    const { report } = await runAction({ command: 'copy', destination: copy.url, key: KEY, 'new-key': key });
    expect(report.verified).toBe(true);
    expect(await restored({ repository: copy.url, key, files: 'README.md' })).toEqual({
      'README.md': 'Ours',
    });
    return copy;
  }

  test("where the snapshot below a person's commit is only on a tier", async () => {
    await night(-2, job);
    commit(6, { 'README.md': 'Ours' });
    for (const number of [7, 8]) {
      await night(number, { ...job, tiers: 'main: 3 backups keep-last=3, daily: 30 days' });
    }
    expect(origin.log('main', '%at')).not.toContain(String(seconds(timeOf(-2))));
    await expectSoundCopy();
  });

  test('and keeps a workflow and a policy that the folder has too', async () => {
    const names = ['.github/workflows/job.yml', 'daily.conf'];
    writeFiles(www, { [names[0]]: 'folder', [names[1]]: 'KEEP=2\n', 'README.md': 'Ours' });
    await night(7, job);
    commit(7.2, { [names[0]]: 'branch', [names[1]]: 'KEEP=30\n', 'README.md': 'Theirs' });
    await night(8, { ...job, tiers: 'main: 2 days, daily' });
    const copy = await expectSoundCopy();
    expect(names.map((name) => copy.git('show', `main:${name}`))).toEqual(['branch', 'KEEP=30']);
    expect(pathsIn(copy)).toEqual(pathsIn(origin));
  });

  test.each([
    ['', [6.5, 7]],
    [', and a rotation has rewritten that', [4, 5, 6.5, 7]],
  ])('where a person has merged from a clone that was a night behind%s', async (_, nights) => {
    for (const number of nights) await night(number, { ...job, 'max-age': 'forever' });
    mergeReadme();
    await night(8, job);
    await expectSoundCopy();
  });
});

test('a mirror that was kept after a copy is told from a forgery', async () => {
  const [mirror, copy] = ['acme/mirror', 'acme/copy'].map((name) => host.create(name));
  await night(7, { mirrors: mirror.url });
  await runAction({ command: 'pin', name: 'launch', mirrors: mirror.url });
  await runAction({ command: 'copy', destination: copy.url, key: KEY });
  mirror.git(
    'fetch',
    '-qf',
    copy.git('rev-parse', '--absolute-git-dir'),
    'refs/heads/*:refs/heads/*',
    '--no-tags',
  );
  await expectRefusal(
    { command: 'verify', repository: copy.url, mirrors: mirror.url, key: KEY },
    /two versions.*replace it with an empty one/,
    { repo: copy },
  );
});

test('list names the other paths at which a name is stored', async () => {
  writeFiles(www, { '.env': 'SECRET' });
  await night(7);
  await night(8, { path: `www: ${www}\netc: ${writeFiles(folder(), { conf: 'conf' })}` });
  const { report } = await runAction({ command: 'list', files: '.env', key: KEY });
  expect([report.held, report.notices]).toEqual([
    { by: 1, of: 2 },
    [expect.stringMatching(/elsewhere too.*www\/\.env/)],
  ]);
});
