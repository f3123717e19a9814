import { join } from 'node:path';
import { PROJECT } from '../../support/run.js';
import {
  backupAt,
  DAY,
  folder,
  host,
  MIB,
  nightly,
  NOW,
  origin,
  Repo,
  runAction,
  seconds,
  writeFiles,
} from '../../support/world.js';

const ENGINES = ['rebase', 'fast-import'];
const raw = (repo, id) => repo.bytes(['cat-file', 'commit', id]).toString('latin1');
const header = (text, name) => new RegExp(`^${name} (.*)$`, 'm').exec(text)[1];
const messageOf = (text) => text.slice(text.indexOf('\n\n') + 2);

/** Holds each commit of the branches against its original, and returns how many were rewritten. */
function expectFaithfulSurvivors(repo, ...branches) {
  const rewritten = repo.lines('rev-list', '--committer=git-backup-rotator', ...branches);
  for (const id of rewritten) {
    const copy = raw(repo, id);
    const original = raw(repo, [...copy.matchAll(/^Backup-Id: (\w+)$/gm)].at(-1)[1]);
    expect(header(copy, 'tree')).toBe(header(original, 'tree'));
    expect(header(copy, 'author')).toBe(header(original, 'author'));
    expect(messageOf(copy).startsWith(messageOf(original))).toBe(true);
  }
  return rewritten.length;
}

/** What public backup repositories are full of. Returns the ids of the commits by name. */
function addOddHistory(repo) {
  const blob = repo.write('blob', 'data');
  const tree = (...entries) =>
    repo
      .bytes(['mktree', '--missing'], { input: entries.join('\n') + '\n' })
      .toString()
      .trim();
  const dump = (version) => `100644 blob ${repo.write('blob', `dump ${version}`)}\tdb.sql`;
  const oddFiles = [
    `120000 blob ${blob}\tlatest`,
    `160000 commit ${'1'.repeat(blob.length)}\tvendor`,
    `100755 blob ${blob}\tREADME`,
    `100644 blob ${blob}\treadme`,
  ];
  const ids = {};
  let [tip, files] = [];
  const commit = (
    name,
    daysAgo,
    {
      parents = tip ? [tip] : [],
      entries,
      author = 'Job <job@example.com>',
      zone = '+0000',
      lag = 0,
      headers = '',
      message = `${name}\n`,
    } = {},
  ) => {
    if (entries) files = tree(...entries);
    const time = seconds(NOW) - daysAgo * DAY;
    const lines = [
      `tree ${files}`,
      ...parents.map((id) => `parent ${id}`),
      `author ${author} ${time} ${zone}`,
      `committer Job <job@example.com> ${time + lag * DAY} +0000`,
    ];
    tip = ids[name] = repo.write(
      'commit',
      Buffer.concat([Buffer.from(`${lines.join('\n')}\n${headers}\n`), Buffer.from(message)]),
    );
  };

  commit('first root', 400, { entries: [dump(0)] });
  for (let day = 399; day > 375; day--) commit(`empty ${day}`, day);
  for (let n = 0; n < 7; n++) commit(`same second ${n}`, 40, { entries: [dump(n + 1)] });
  commit('own side', 30, { entries: [dump(10)] });
  commit('pulled side', 29, { parents: [ids['same second 6']], entries: [dump(11)] });
  commit('git pull', 28, { parents: [ids['own side'], tip] });
  commit('second root', 27, { parents: [], entries: [dump(12)] });
  commit('joined', 26, { parents: [ids['git pull'], tip] });
  commit('backwards', 900, { entries: [dump(13)], zone: '-0930' });
  commit('committed months later', 25, { lag: 120, entries: [dump(14), ...oddFiles] });
  commit('no email', 24, { author: 'cron <>' });
  commit('no name', 23.5, { author: ' <cron@example.com>' });
  commit('dotted name', 23.2, { author: 'Backups Inc. <ops@example.com>' });
  commit('no message', 23, { message: '' });
  commit('cr and emoji', 22, {
    message: '💾 Backup\r\n\r\nline\rline  \n\n\n',
    entries: [dump(15), ...oddFiles.slice(1)],
  });
  commit('hashes', 21.5, {
    message: '# not a comment\n\n# ------------------------ >8 ------------------------\nstill here',
  });
  commit('latin-1', 21.2, {
    message: Buffer.from('Sicherung M\xe4rz\n', 'latin1'),
    headers: 'encoding ISO-8859-1\n',
  });
  commit('not utf-8', 21.1, { message: Buffer.from([0x42, 0xff, 0xfe, 0x0a]) });
  commit('signed', 21, {
    headers: 'gpgsig -----BEGIN PGP SIGNATURE-----\n \n iQEz\n -----END PGP SIGNATURE-----\n',
  });
  commit('forged trailer', 20, {
    message: `Backup\n\nBackup-Id: ${ids['first root']}\nBackup-Source: main\n`,
  });
  commit('newest', 1, { entries: [dump(16), ...oddFiles] });
  repo.git('update-ref', 'refs/heads/main', tip);
  repo.gitAt(NOW, 'tag', '-am', 'Old', 'v1', ids['empty 390']);
  return ids;
}

test('a history with every oddity keeps its trees, authors and messages, with either engine', async () => {
  const repos = [];
  for (const engine of ENGINES) {
    const repo = host.create(`acme/${engine}`);
    const ids = addOddHistory(repo);
    const order = repo.log('main', '%H');
    const inputs = {
      repository: repo.url,
      engine,
      tiers: 'main: 35 days, archive: forever, monthly: forever',
    };
    const { report } = await runAction(inputs);

    const backupsOn = (branch) =>
      repo
        .lines('rev-list', '--reverse', branch)
        .map((id) => /^Backup-Id: (\w+)\n(?!.*^Backup-Id)/ms.exec(raw(repo, id))[1]);
    expect(report.engine).toBe(engine);
    expect(backupsOn('archive')).toEqual(order);
    expect(backupsOn('main')).toEqual(order.slice(order.indexOf(ids['same second 6'])));
    expect(expectFaithfulSurvivors(repo, '--branches')).toBeGreaterThan(order.length);
    expect(repo.lines('rev-list', '--merges', '--branches')).toEqual([]);
    expect(repo.git('rev-parse', 'v1^{commit}')).toBe(ids['empty 390']);
    expect(report.holders).toEqual([]);
    expect((await runAction(inputs)).outputs.changed).toBe('false');
    repos.push(repo);
  }
  expect(repos[0].refs()).toEqual(repos[1].refs());
});

test("a copy of this project's own repository rotates", async () => {
  // Exported and not cloned, since the checkout may be shallow or belong to another user.
  const env = { GIT_DIR: join(PROJECT, '.git') };
  const history = new Repo(PROJECT).bytes(['fast-export', 'HEAD'], { env });
  const input = Buffer.from(
    history.toString('latin1').replace(/^(commit|reset) (HEAD|refs\/heads\/\S+)$/gm, '$1 refs/heads/main'),
    'latin1',
  );
  origin.bytes(['fast-import', '--quiet'], { input });
  const tree = origin.git('rev-parse', 'main^{tree}');
  const commits = origin.log('main', '%H').length;

  await runAction({ tiers: 'main: 1 second keep-last=1, archive: forever, monthly: forever', now: '' });
  expect(origin.log('archive', '%H')).toHaveLength(commits);
  expect(origin.log('main', '%T')).toEqual([tree]);
  expect(expectFaithfulSurvivors(origin, 'monthly', 'main')).toBeGreaterThan(0);
  origin.git('fsck', '--strict');
});

test.each(ENGINES)('a message of 48 MB survives byte for byte with %s', async (engine) => {
  const message = Buffer.alloc(48 * MIB, '# a line of a very long log\n');
  origin.add([...nightly(5), { ...backupAt(NOW), message }]);
  const { summary } = await runAction({ tiers: 'main: 1 day', engine });
  const copy = origin.bytes(['cat-file', 'commit', 'main']);
  const start = copy.indexOf('\n\n') + 2;
  expect(copy.subarray(start, start + message.length).equals(message)).toBe(true);
  expect(copy.subarray(start + message.length).toString()).toMatch(/^\n+Backup-Id: \w+\n$/);
  expect(summary.length).toBeLessThan(10_000);
});

test('a tree that no index can hold is rotated all the same', async () => {
  origin.add(nightly(5));
  const tree = origin
    .bytes(['mktree'], { input: `040000 tree ${origin.write('tree', '')}\tempty\n` })
    .toString()
    .trim();
  origin.commitTree(tree, 'main');
  await runAction({ tiers: 'main: 1 day' });
  expect(origin.log('main', '%T')).toHaveLength(3);
  expect(origin.git('rev-parse', 'main^{tree}')).toBe(tree);
});

test.each(ENGINES)('a SHA-256 repository is filled, rotated with %s and restored', async (engine) => {
  const repo = host.create('acme/sha256', { format: 'sha256' });
  const on = { repository: repo.url, engine };
  const path = writeFiles(folder(), { 'db.sql': 'first' });
  await runAction({ ...on, command: 'snapshot', path, now: '2025-01-01' });
  repo.add(nightly(20));
  await runAction({ ...on, tiers: 'main: 2 days, yearly: forever' });
  expect(repo.days('yearly')).toEqual(['2025-01-01', '2025-06-15']);
  expect(expectFaithfulSurvivors(repo, '--branches')).toBe(5);
  const { outputs } = await runAction({
    ...on,
    command: 'restore',
    at: '2025-01-01',
    path: join(folder(), 'out'),
  });
  expect(outputs['backup-id']).toHaveLength(64);
});
