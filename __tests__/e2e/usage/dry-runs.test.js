import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { backup, MANIFEST, pathsIn, readFiles, rows, SPLIT } from '../../support/backups.js';
import { UNPRIVILEGED } from '../../support/run.js';
import {
  aroundGit,
  backupAt,
  daysAfter,
  folder,
  KIB,
  localRepo,
  nightly,
  origin,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

/** Expects both a dry run and the real one to stop with this message, and with one status. */
async function bothRefuse(repo, args, message, options) {
  const dry = await tryCli(repo, [...args, '--dry-run'], options);
  const real = await tryCli(repo, args, options);
  for (const { status, stderr } of [dry, real]) {
    expect([status > 0 && status, stderr]).toEqual([real.status, expect.stringMatching(message)]);
  }
}

test('a dry run of restore refuses what cannot be written', async () => {
  await backup({ 'sub/a': 'a' });
  const place = writeFiles(folder(), { file: '' });
  mkdirSync(join(place, 'shut'), { mode: 0o555 });
  await bothRefuse(origin, ['restore', '--stdout', 'sub'], /is a folder or a link/);
  await bothRefuse(origin, ['restore', '--to', join(place, 'file/new')], /ENOTDIR.*A file stands where/);
  symlinkSync('nowhere', join(place, 'link'));
  await bothRefuse(origin, ['restore', '--to', join(place, 'link')], /no link in the path leads nowhere/);
  await bothRefuse(
    origin,
    ['restore', '--to', join(place, 'shut/new')],
    /Cannot write to .*EACCES/,
    UNPRIVILEGED,
  );
  await runCli(origin, ['restore', '--to', join(place, 'shut'), '--dry-run'], UNPRIVILEGED);
  chmodSync(join(place, 'shut'), 0o755);
});

test('a dry run of restore refuses a file that lacks a part', async () => {
  await backup({ 'db.sql': rows(64 * KIB) }, { ...SPLIT, now: daysAfter(-1) });
  origin.add([backupAt(daysAfter(0), { [pathsIn().at(-1)]: 'other' })]);
  for (const args of [
    ['--to', folder()],
    ['--stdout', 'db.sql'],
  ]) {
    await bothRefuse(origin, ['restore', ...args], /db.sql is damaged/);
  }
});

test('a dry run refuses to change a checkout, and leaves its index alone', async () => {
  const repo = localRepo().add(nightly(5));
  repo.git('reset', '-q', '--hard');
  await bothRefuse(repo, ['forget', '--at', repo.git('rev-parse', 'main')], /would change its files/);

  await runCli(repo, ['rotate', 'daily: 9 days']);
  repo.git('switch', '-q', 'daily');
  repo.add([backupAt(daysAfter(0.01))]);
  await bothRefuse(repo, ['rotate', 'daily: 9 days', '--source', 'main'], /daily is checked out/);

  repo.git('switch', '-q', 'main');
  const [name] = Object.keys(readFiles(repo.path)).filter((path) => !path.startsWith('.git'));
  const args = ['snapshot', writeFiles(folder(), { [name]: 'tonight' })];
  utimesSync(join(repo.path, name), 1, 1);
  const index = readFileSync(join(repo.path, '.git/index'));
  await runCli(repo, [...args, '--dry-run']);
  expect(readFileSync(join(repo.path, '.git/index'))).toEqual(index);
  writeFiles(repo.path, { [name]: 'an edit' });
  await bothRefuse(repo, args, /changes that would be lost/);
});

test('a dry run refuses a name that git cannot have beside another', async () => {
  origin.add(nightly(3)).git('tag', 'kept');
  const remote = ['--remote', origin.url];
  await bothRefuse(undefined, ['pin', 'kept/one', ...remote], /cannot have both kept\/one and kept/);
  await bothRefuse(
    undefined,
    ['snapshot', writeFiles(folder(), { a: '1' }), '--source', 'main/x', ...remote],
    /cannot have both|name clashes/,
  );
});

test("only a folder that a run has made is the tool's own, and a dry run removes none", async () => {
  await backup({ a: 'a' });
  const out = folder();
  const env = aroundGit(`[ -n "$(ls '${out.replaceAll("'", "'\\''")}')" ] && kill -KILL $PPID && exit 1`);
  await tryCli(origin, ['restore', '--to', out], { env });
  const [left] = readdirSync(out);
  await runCli(origin, ['restore', '--to', out, '--dry-run']);
  expect(readdirSync(out)).toEqual([left]);

  // Of the same form, and as old as an abandoned one.
  const lookalike = `${left.slice(0, -6)}mine00`;
  writeFiles(out, { [`${lookalike}/notes`]: 'mine', [`${left}.txt`]: 'mine too' });
  utimesSync(join(out, lookalike), 1, 1);
  await runCli(origin, ['snapshot', out, '--volatile', 'a']);
  expect(pathsIn().sort()).toEqual([MANIFEST, `${lookalike}/notes`, `${left}.txt`].sort());
  await runCli(origin, ['restore', '--to', out, '--force', '--at', origin.git('rev-parse', 'main^')]);
  expect(readdirSync(out).sort()).toEqual(['a', lookalike, `${left}.txt`].sort());
});
