import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST, pathsIn, snapshot } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  isPush,
  KIB,
  MIB,
  nightly,
  noise,
  NOW,
  origin,
  Repo,
  runAction,
  runCli,
  tryAction,
  writeFiles,
} from '../../support/world.js';

test('starts an empty repository on its default branch', async () => {
  const repo = host.create('acme/new', { branch: 'trunk' });
  const { outputs } = await snapshot(
    { 'db.sql': 'first' },
    { repository: repo.url, message: '# Nightly\n\nAll tables' },
  );
  expect(repo.branches()).toEqual({ 'refs/heads/trunk': outputs['backup-id'] });
  const [message, summary] = repo.git('log', '--format=%B').split('\n\nSnapshot-Summary: ');
  expect([message, JSON.parse(summary)]).toEqual([
    '# Nightly\n\nAll tables',
    {
      ...{ version: 1, storage: 'plain', manifest: true, files: 1, bytes: 5, added: expect.any(Number) },
      items: [
        {
          kind: 'folder',
          name: '',
          files: 1,
          bytes: 5,
          largest: [['db.sql', 5]],
          level: { files: 1, bytes: 5 },
        },
      ],
    },
  ]);
  expect(outputs).toMatchObject({ changed: 'true', 'backup-time': NOW });
});

test('stores every file as it is, whatever git would ignore or convert', async () => {
  const files = {
    '.gitignore': '*\n',
    '.gitattributes': '* text=auto eol=lf ident\n*.bin filter=lfs\n',
    'crlf.txt': 'a\r\nb\r\n$Id: kept $',
    'data.bin': noise(3 * MIB, 1),
    empty: '',
    'nested/code.c': 'inside another repository',
    'odd "name"\n\\ ü.txt': 'odd',
    'run.sh': '#!/bin/sh',
  };
  const path = writeFiles(folder(), files);
  Repo.create(join(path, 'nested'), { bare: false });
  chmodSync(join(path, 'run.sh'), 0o755);
  symlinkSync('/nowhere/at/all', join(path, 'link'));
  execFileSync('mkfifo', [join(path, 'pipe')]);
  writeFileSync(Buffer.from(`${path}/latin-\xe4`, 'latin1'), 'not UTF-8');
  const { report } = await tryAction({ command: 'snapshot', path });

  for (const [name, content] of Object.entries(files)) {
    expect(origin.bytes(['cat-file', 'blob', `main:${name}`]).equals(Buffer.from(content))).toBe(true);
  }
  expect(origin.git('ls-tree', '--format=%(objectmode)', 'main', 'link', 'run.sh')).toBe('120000\n100755');
  expect(pathsIn(origin)).toContain('"latin-\\344"');
  expect(report).toMatchObject({
    files: 10,
    problems: [expect.stringContaining('nested/.git')],
    warnings: [expect.stringContaining('pipe'), expect.stringContaining('leads out of the folder')],
  });
  origin.git('fsck', '--strict');
});

test('a first snapshot carries the policy and .github/ over, and removes the rest only from a stated source', async () => {
  const setUp = {
    '.github/workflows/backup.yml': 'on: push',
    'audit.conf': 'KEEP=forever',
    'daily.conf': 'KEEP=10',
    'weekly.conf': 'KEEP=8',
  };
  origin.add([backupAt(daysAfter(-1), { ...setUp, 'nginx.conf': 'server {}', 'old.sql': 'old' })]);
  const files = { 'new.sql': 'new', 'roles.sql': 'new' };
  await expectRefusal(
    { command: 'snapshot', path: writeFiles(folder(), files) },
    /would remove nginx.conf and old.sql.*source: main/,
  );
  const { report } = await snapshot(files, { source: 'main' });
  expect(pathsIn(origin)).toEqual([MANIFEST, ...Object.keys({ ...setUp, ...files })].sort());
  expect(report.warnings).toEqual([expect.stringContaining('removes nginx.conf and old.sql')]);
});

test('clones no history, and uploads a delta against the previous backup', async () => {
  const files = (night) => ({ 'db.sql': noise(MIB, night), 'constant.bin': noise(MIB, 'constant') });
  origin.add(nightly(10, { files }));
  const { uploaded, downloaded } = await host.measure(() =>
    snapshot({ ...files(9), 'db.sql': Buffer.concat([files(9)['db.sql'], Buffer.from('one more row')]) }),
  );
  expect(uploaded).toBeLessThan(16 * KIB);
  expect(downloaded).toBeLessThan(1.1 * MIB);
  expect(origin.days('main')).toHaveLength(11);
  origin.git('fsck', '--strict');
});

test('uploads no file again that has only moved', async () => {
  origin.add([backupAt(daysAfter(-1), { 'monday/db.sql': noise(MIB, 1) })]);
  const { uploaded } = await host.measure(() =>
    snapshot({ 'tuesday/db.sql': noise(MIB, 1) }, { source: 'main' }),
  );
  expect(uploaded).toBeLessThan(16 * KIB);
});

test('records a run that changed nothing', async () => {
  await snapshot({ 'db.sql': 'same' }, { now: daysAfter(-1) });
  const { report } = await snapshot({ 'db.sql': 'same' });
  expect([report.sameAsPrevious, origin.days('main')]).toEqual([true, ['2025-06-14', '2025-06-15']]);
});

test('lands on top of a rotation that rewrites the branch meanwhile', async () => {
  origin.add(nightly(9));
  host.on(isPush, async () => void (await runCli(origin, ['rotate', 'main: 2 days'])));
  await snapshot({ 'db.sql': 'newest' });
  expect([origin.days('main').length, origin.git('show', 'main:db.sql')]).toEqual([4, 'newest']);
});

test('goes to production where that is the source, or starts the branch that is named', async () => {
  origin.add(nightly(1)).add([backupAt(daysAfter(-1), { 'daily.conf': 'KEEP=3' })], 'production');
  await snapshot({ 'db.sql': 'a' });
  await snapshot({ 'db.sql': 'b' }, { source: 'data' });
  expect(['main', 'production', 'data'].map((branch) => origin.days(branch).length)).toEqual([1, 2, 1]);
});

test('changes nothing in a dry run', async () => {
  const { outputs } = await snapshot({ 'db.sql': 'a' }, { 'dry-run': true });
  expect([outputs.changed, origin.refs()]).toEqual(['false', {}]);
});

test('refuses a folder that is empty or missing', async () => {
  const path = folder();
  mkdirSync(join(path, 'only', 'folders'), { recursive: true });
  await expectRefusal({ command: 'snapshot', path }, /holds no file/);
  await expectRefusal({ command: 'snapshot', path: join(path, 'missing') }, /is not a folder/);
});

test("names a file over GitHub's limit that is not to be split", async () => {
  const path = writeFiles(folder(), { 'dumps/huge.sql': '' });
  truncateSync(join(path, 'dumps/huge.sql'), 101 * MIB);
  const { report } = await runAction({ command: 'snapshot', path, 'split-over': 'never', 'dry-run': true });
  expect(report.warnings).toEqual([
    expect.stringMatching(/limit of 100 MiB.*dumps\/huge\.sql \(101\.0 MiB\)/),
  ]);
});
