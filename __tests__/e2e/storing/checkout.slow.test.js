import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import {
  afterwards,
  backupAt,
  daysAfter,
  folder,
  localRepo,
  nightly,
  origin,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

(existsSync('/dev/shm') ? test : test.skip)('the temporary folder may be on another disk', async () => {
  const TMPDIR = mkdtempSync('/dev/shm/rotator-test-');
  afterwards(() => rmSync(TMPDIR, { recursive: true }));
  expect(statSync(TMPDIR).dev).not.toBe(statSync(origin.path).dev);
  await runCli(origin.add(nightly(9)), ['rotate', 'main: 2 days'], { env: { TMPDIR } });
  await runCli(origin, ['restore', '--to', folder()], { env: { TMPDIR } });
  expect(origin.days('main')).toHaveLength(3);
});

function checkedOut(backups) {
  const repo = localRepo().add(backups);
  repo.git('reset', '-q', '--hard');
  return repo;
}

describe("a snapshot that takes a person's files off the disk", () => {
  const project = () => checkedOut([backupAt(daysAfter(-1), { 'app.js': 'app' })]);
  const args = () => [
    'snapshot',
    writeFiles(folder(), { 'db.sql': 'data' }),
    '--source',
    'main',
    '--no-metadata',
  ];

  test('names the command that brings them back', async () => {
    const repo = project();
    const [, command] = /run `git (.*?)` there/.exec((await runCli(repo, args())).stderr);
    repo.git(...command.split(' '));
    expect(readdirSync(repo.path).sort()).toEqual(['.git', 'app.js']);
  });

  test.each([
    ['y', 0, 'db.sql'],
    ['', 1, 'app.js'],
  ])('asks first on a terminal, where the answer "%s" ends with %i', async (answer, expected, file) => {
    const repo = project();
    const wrap = [
      'bash',
      '-c',
      `echo '${answer}' | SHELL=bash script -qec "$(printf '%q ' "$@")" /dev/null`,
      'bash',
    ];
    const { status, stdout } = await tryCli(repo, args(), { wrap });
    expect([status, readdirSync(repo.path).sort()]).toEqual([expected, ['.git', file]]);
    expect(stdout).toMatch(/removes app\.js .*Go on\? \[y\/N\]/);
  });
});
