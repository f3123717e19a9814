import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, newAgeKey, pathsIn, restored } from '../../support/backups.js';
import { commit, night, timeOf, www } from '../../support/peoples-nights.js';
import { noise } from '../../support/repo.js';
import { expectRefusal, host, origin, runAction, writeFiles } from '../../support/world.js';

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
