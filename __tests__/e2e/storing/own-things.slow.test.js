import { chmodSync, chownSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  backup,
  flagsOf,
  pathsIn,
  readFiles,
  restored,
  rows,
  snapshot,
  STORAGE_MODES,
  VOLATILE,
} from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  filesUnder,
  folder,
  KIB,
  localRepo,
  origin,
  runAction,
  runCli,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const DUMP = { 'db.sql': rows(100 * KIB) };
const OWN = { 'README.md': 'About', 'scripts/dump.sh': 'pg_dump' };
const removals = ({ report }) => report.warnings.filter((warning) => warning.includes('removes'));

describe.each(STORAGE_MODES)('%s', (_, packing, reading) => {
  const snapshotIn = (repo, path, ...more) =>
    runCli(repo, ['snapshot', path, '--json', ...flagsOf(packing), ...more]);

  test('removing what a person committed is warned of, in a dry run too, and a dump that goes is not', async () => {
    origin.add([backupAt(daysAfter(-1), OWN)]);
    const warning = expect.stringMatching(
      /removes README\.md and scripts\/dump\.sh from main.*preserve.*source/,
    );
    expect(removals(await snapshot(DUMP, { ...packing, source: 'main', 'dry-run': true }))).toEqual([
      warning,
    ]);
    expect(removals(await snapshot({ ...DUMP, 'old.sql': 'x' }, { ...packing, source: 'main' }))).toEqual([
      warning,
    ]);
    expect(removals(await snapshot(DUMP, { ...packing, ...VOLATILE }))).toEqual([]);
  });

  test("preserve carries files over, night after night, and forgetting it is warned of where they are no person's", async () => {
    origin.add([backupAt(daysAfter(-1), OWN)]);
    const preserving = { ...packing, preserve: 'README.md\nscripts/' };
    expect(removals(await snapshot(DUMP, preserving))).toEqual([]);
    await snapshot(DUMP, preserving);
    expect(origin.git('show', 'main:scripts/dump.sh')).toBe('pg_dump');
    expect(await restored(reading)).toEqual({ ...OWN, ...DUMP });
    await snapshot({ ...DUMP, 'full.sql': 'rows' }, { ...packing, preserve: 'full.sql' });
    expect(removals(await snapshot(DUMP, { ...packing, ...VOLATILE }))).toEqual([
      expect.stringContaining('removes full.sql from'),
    ]);
    expect(await restored({ ...reading, signer: 'none' })).toEqual({ ...OWN, ...DUMP });
  });

  test('the CI files of other hosts carry over', async () => {
    const files = ['.forgejo/workflows/a.yml', '.gitea/workflows/a.yml', '.gitlab-ci.yml'];
    origin.add([backupAt(daysAfter(-1), Object.fromEntries(files.map((path) => [path, 'schedule'])))]);
    await backup(DUMP, packing);
    expect(pathsIn()).toEqual(expect.arrayContaining(files));
  });

  test('in a checkout, the warning names the files that would leave the disk', async () => {
    const repo = localRepo().add([backupAt(daysAfter(-1), OWN)]);
    repo.git('reset', '-q', '--hard');
    const result = await snapshotIn(repo, writeFiles(folder(), DUMP), '--source', 'main', '--dry-run');
    expect(removals(result)).toEqual([expect.stringMatching(/README\.md.*from the disk/)]);
    expect(readFileSync(join(repo.path, 'README.md'), 'utf8')).toBe('About');
  });

  test('a first snapshot in a new repository leaves the checkout in step', async () => {
    const repo = localRepo();
    await snapshotIn(repo, writeFiles(folder(), DUMP));
    expect([pathsIn(repo).length > 0, repo.git('status', '--porcelain')]).toEqual([true, '']);
  });

  test('"snapshot ." works whatever was deleted, and leaves the files as they are', async () => {
    const workflow = '.github/workflows/a.yml';
    const repo = localRepo().add([backupAt(daysAfter(-1), { ...DUMP, ...OWN, [workflow]: 'on: push' })]);
    repo.git('reset', '-q', '--hard');
    for (const path of ['.github', 'README.md']) rmSync(join(repo.path, path), { recursive: true });
    await snapshotIn(repo, '.');

    const left = { ...DUMP, 'scripts/dump.sh': 'pg_dump' };
    expect(filesUnder(repo.path).filter((path) => !path.startsWith('.git/'))).toEqual(Object.keys(left));
    expect(await restored({ ...reading, repository: repo.path })).toEqual(left);
  });

  test('restore with force makes no file readable to more people, and keeps its owner where none is recorded', async () => {
    await backup(DUMP, { ...packing, metadata: false });
    const path = writeFiles(folder(), { 'db.sql': 'old' });
    const file = join(path, 'db.sql');
    chmodSync(file, 0o640);
    if (process.getuid() === 0) chownSync(file, 1234, 5678);
    const { uid, gid, mode } = statSync(file);
    await runAction({ command: 'restore', path, force: true, ...reading });
    expect([readFiles(path), statSync(file)]).toEqual([DUMP, expect.objectContaining({ uid, gid, mode })]);
  });

  test('a symlink that cannot be created fails the restore, and costs no other file', async () => {
    await backup(DUMP, packing);
    origin.add([backupAt(daysAfter(0), { link: { mode: '120000', content: 'x'.repeat(5000) } })]);
    const path = folder();
    const { report } = await tryAction({
      command: 'restore',
      path,
      ...reading,
      at: origin.git('rev-parse', 'main'),
    });
    expect([readFiles(path), report.problems]).toEqual([
      DUMP,
      [expect.stringMatching(/symlink "link" .*could not be created/)],
    ]);
  });
});
