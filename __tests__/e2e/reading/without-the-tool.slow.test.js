import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backup, ENCRYPTED, KEY, MANIFEST, newAgeKey, rows } from '../../support/backups.js';
import { changesOf, manyFiles, scattered } from '../../support/changes.js';
import { runProgram } from '../../support/run.js';
import { testWith } from '../../support/tools.js';
import { blocksIn } from '../../support/workflow.js';
import { folder, KIB, machine, origin, writeFiles } from '../../support/world.js';

const [CLONE, CHECK_OUT, PLAIN, SPLIT, DECRYPT, SIGNATURE] = blocksIn('docs/without-the-tool.md', 'sh');
const DUMP = `$Id$\n${rows(200 * KIB)}`;
const OFFLINE = await newAgeKey();
const WRITE_ONLY = { ...ENCRYPTED, 'write-only': true, recipients: OFFLINE.recipient };

/** Follows the page where git converts line endings, as it does on Windows. */
async function follow(recipe, { key = KEY, env, files } = {}) {
  writeFiles(machine.home, { '.gitconfig': '[core]\nautocrlf = true\nsafecrlf = false\n' });
  const cwd = writeFiles(folder(), { 'backup.key': key, ...files });
  const script = (CLONE + CHECK_OUT + recipe)
    .replace('<repository>', origin.urlWithPassword)
    .replace('<id>', origin.git('rev-parse', 'main'));
  const result = await runProgram(['bash', '-ec', script], { cwd, env: { ...machine.env, ...env } });
  return { ...result, isWhole: readFileSync(join(cwd, 'restored/database.sql'), 'utf8') === DUMP };
}

const RESTORED = { status: 0, isWhole: true, stdout: expect.stringMatching(/\ndatabase\.sql: OK\n$/) };

testWith('age').each([
  ['plain', PLAIN, {}],
  ['split', SPLIT, { 'split-over': '16 KiB' }],
  ['write-only', DECRYPT, WRITE_ONLY, OFFLINE.key],
  ['whole and encrypted', DECRYPT, { encrypt: true, key: KEY }],
])(
  'a %s file comes back byte for byte, and the check notices if not',
  async (_, recipe, storing, key = KEY) => {
    await backup({ 'database.sql': DUMP, '.gitattributes': '* text eol=crlf ident\n' }, storing);
    expect(await follow(recipe, { key })).toMatchObject(RESTORED);

    const spoilt = recipe.replace(/^(?=test|sed)/m, 'echo >> database.sql\n');
    expect(await follow(spoilt, { key })).toMatchObject({
      status: 1,
      stdout: expect.not.stringContaining('OK'),
    });
  },
);

testWith('age', 'rdiff').each([
  ['in one piece', { key: KEY }],
  ['in parts', ENCRYPTED],
])('a file that began %s comes back through its changes, and so does the manifest', async (_, storing) => {
  const others = manyFiles(600);
  for (const night of [2, 1]) await backup({ ...others, 'database.sql': scattered(DUMP, night) }, storing);
  await backup({ ...others, 'database.sql': DUMP }, storing);
  expect([changesOf('database.sql'), changesOf(MANIFEST)]).toEqual([2, 2]);
  expect(await follow(DECRYPT)).toMatchObject(RESTORED);
});

testWith('age', 'openssh-server')(
  'ssh-keygen checks the signature, also after a rotation, and notices a wrong one',
  async () => {
    const { report } = await backup({ 'database.sql': DUMP }, { key: KEY, tiers: 'daily: 2 days' });
    origin.git('update-ref', 'refs/heads/main', 'daily');
    const check = (signer) => follow(DECRYPT + SIGNATURE, { files: { 'signer.pub': `${signer}\n` } });
    expect(await check(report.signer)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Good "git-backup-rotator" signature/m),
    });
    const { signer } = JSON.parse((await machine.cli(['keygen', '--json'])).stdout);
    expect((await check(signer)).status).toBe(255);
  },
);

testWith('locales')('the parts stay in order in a Danish locale, which sorts "aa" last', async () => {
  const locales = folder();
  execFileSync('localedef', ['-i', 'da_DK', '-f', 'UTF-8', join(locales, 'da_DK.UTF-8')]);
  const env = { LOCPATH: locales, LANG: 'da_DK.UTF-8' };
  const dump = DUMP + rows(400 * KIB, 1);
  await backup({ 'database.sql': dump }, { 'split-over': '1 KiB' });

  expect(await follow(SPLIT, { env })).toMatchObject({ status: 0, stdout: RESTORED.stdout });
  const withGlob = SPLIT.replace(/^.*xargs -0 cat/, 'cat database.sql.parts/*');
  expect(await follow(withGlob, { env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('sha256sum'),
  });
});
