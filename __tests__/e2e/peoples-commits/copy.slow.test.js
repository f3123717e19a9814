import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { KEY, newAgeKey, pathsIn, restore, restored } from '../../support/backups.js';
import { commit, night, timeOf, www } from '../../support/peoples-nights.js';
import { testWith } from '../../support/tools.js';
import { expectRefusal, folder, host, origin, runAction, seconds, writeFiles } from '../../support/world.js';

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
