import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { backupJob, KEY, newAgeKey, restore, restored } from '../../support/backups.js';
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
function night(number, inputs) {
  writeFiles(www, { log: `night ${number}` });
  return runAction(backupJob({ key: KEY, path: www, tiers: TIERS, now: timeOf(number), ...inputs }));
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
  expect((await night(8)).report.warnings).toEqual([expect.stringMatching(/not signed by this job's key/)]);
  expect(await restored({ key: KEY, signer: 'none' })).toEqual({ log: 'night 8', page: 'page' });
});

test("a person's commit as a tier's base does not take the place of that day's backup", async () => {
  for (const number of [2, 3]) await night(number);
  commit(3.2, { 'README.md': 'Ours' });
  for (const number of [4, 5, 6, 7]) await night(number, { 'max-age': 'forever' });
  expect((await restored({ key: KEY, at: timeOf(3.3) })).log).toBe('night 3');
  await night(8);
  expect(origin.log('daily', '%at')).not.toContain(String(seconds(timeOf(3))));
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

  test('where a person has merged from a clone that was a night behind', async () => {
    for (const number of [6.5, 7]) await night(number, job);
    const later = origin.git('rev-parse', 'main');
    const readme = `100644 blob ${origin.write('blob', 'Ours')}\tREADME.md\n`;
    const person = `A <a@example.com> ${seconds(timeOf(7.2))} +0000`;
    const withReadme = (files, ...parents) => {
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
    const own = withReadme('main~', origin.git('rev-parse', 'main~'));
    origin.git('update-ref', 'refs/heads/main', withReadme('main', own, later));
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
