import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { backup, ENCRYPTED, KEY, readingOf, restore, restored, rows, SPLIT } from '../../support/backups.js';
import { expectRefusal, folder, KIB, origin, runAction, writeFiles } from '../../support/world.js';

const DUMP = { 'db.sql': rows(KIB) };

/** The snapshot names the path and fails. With best-effort it stores the rest, and a restore says what is missing. */
async function expectOnlyThatFileLost(path, name, storing = {}) {
  const { log } = await expectRefusal({ command: 'snapshot', path, ...storing }, name);
  expect([log.includes('best-effort'), log.includes('Free some space')]).toEqual([true, false]);
  const stored = await runAction({ command: 'snapshot', path, 'best-effort': true, ...storing });
  const { files, report } = await restore(storing.encrypt && { key: KEY });
  expect(files).toEqual(DUMP);
  for (const { skipped, warnings } of [stored.report, report]) {
    expect([skipped.map(({ path }) => path), warnings]).toEqual([[name], [expect.stringContaining(name)]]);
  }
}

test('a .gitmodules that is a symlink costs only that link', async () => {
  const path = writeFiles(folder(), DUMP);
  symlinkSync('db.sql', join(path, '.gitmodules'));
  await expectOnlyThatFileLost(path, '.gitmodules');
});

test.each([
  ['GIT~1/config', {}],
  ['copy/git~1/config', ENCRYPTED],
  ['.git./config', {}],
])('the name %s, which git forbids, costs only that file', async (name, storing) => {
  await expectOnlyThatFileLost(writeFiles(folder(), { ...DUMP, [name]: 'odd' }), name, storing);
});

describe('on a host that checks objects', () => {
  const BAD_URL = '[submodule "theme"]\n\tpath = theme\n\turl = -upload-pack\n';
  beforeEach(() => origin.git('config', 'receive.fsckObjects', 'true'));

  test.each([
    ['shop/.gitmodules', BAD_URL],
    ['shop/.gitattributes', `# ${'long '.repeat(500)}\n`],
    ['shop/.gitmodules/inside', 'a folder of that name'],
  ])('a faulty %s costs only that file', async (name, content) => {
    await expectOnlyThatFileLost(writeFiles(folder(), { ...DUMP, [name]: content }), name);
  });

  test('an encrypted one is stored', async () => {
    await backup({ '.gitmodules': BAD_URL }, ENCRYPTED);
    expect(await restored({ key: KEY })).toEqual({ '.gitmodules': BAD_URL });
  });
});

test.each([
  ['.age', 252, ENCRYPTED, 'small'],
  ['.parts', 250, SPLIT, rows(40 * KIB)],
])(
  'a name that %s makes too long to check out gets a warning, and restores',
  async (_, length, storing, content) => {
    const files = { ['x'.repeat(length)]: content, ['y'.repeat(length - 1)]: content };
    const { report } = await backup(files, storing);
    expect(report.warnings).toEqual([expect.stringMatching(/name of x+ is over 255 bytes/)]);
    expect(await restored(readingOf(storing))).toEqual(files);
  },
);
