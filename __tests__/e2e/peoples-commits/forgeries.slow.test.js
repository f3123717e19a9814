import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, pathsIn, restore, restored } from '../../support/backups.js';
import { commit, night, timeOf, www } from '../../support/peoples-nights.js';
import { expectRefusal, folder, origin, runAction, seconds, writeFiles } from '../../support/world.js';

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

test("an application's conf file of an unsigned plain night does not stay in the clear as a policy", async () => {
  writeFiles(www, { 'app.conf': 'password old' });
  await night(6.5);
  writeFiles(www, { 'app.conf': 'password new' });
  symlinkSync('app.conf', join(www, 'main.conf'));
  await expect(night(7, { encrypt: false }, {})).rejects.toThrow('lacked a key');
  await runAction({ command: 'accept' });
  rmSync(join(www, 'main.conf'));
  commit(7.2, { 'weekly.conf': 'KEEP=99\n' });
  const { report } = await night(8);
  expect(report.warnings).toContainEqual(expect.stringMatching(/do not carry over.*app\.conf/));
  expect(pathsIn().filter((path) => !path.endsWith('.age'))).toEqual(['weekly.conf']);
  expect((await restored({ key: KEY }))['app.conf']).toBe('password new');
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
