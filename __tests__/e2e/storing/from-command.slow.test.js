import {
  ENCRYPTED,
  MANIFEST,
  readingOf,
  restored,
  rows,
  snapshot,
  SPLIT,
  STORAGE_MODES,
} from '../../support/backups.js';
import { DUMP, inputs, textOf } from '../../support/from-command.js';
import {
  host,
  isPush,
  KIB,
  machine,
  MIB,
  origin,
  reply,
  runAction,
  writeFiles,
} from '../../support/world.js';

describe.each(STORAGE_MODES)('%s', (_, storing, reading) => {
  test('each command runs in turn, and its output is stored beside the folder', async () => {
    const lines = '# the shop\ndb/shop.sql: cat dump; touch done\nroles.sql: ls done | tr a-z A-Z';
    const { report } = await snapshot({ 'logo.svg': '<svg/>' }, { 'from-command': lines, ...storing });
    expect(report).toMatchObject({ files: 3, bytes: DUMP.length + 11, warnings: [] });
    expect(await restored(reading)).toEqual({
      'db/shop.sql': DUMP,
      'logo.svg': '<svg/>',
      'roles.sql': 'DONE\n',
    });
  });

  test('a lost race and a retried push do not run the command again', async () => {
    await runAction(inputs('db.sql: cat dump', storing));
    // The winner lacks the parts that the loser took over from the first backup.
    host.on(isPush, async () => void (await snapshot({ 'db.sql': 'the winner' }, storing)));
    let pushes = 0;
    host.on(
      (request) => request.url.endsWith('=git-receive-pack') && ++pushes === 3,
      (request, response) => reply(response, 503),
    );
    await runAction(inputs('db.sql: echo run >> runs; cat dump runs', storing));
    expect([textOf('runs'), origin.days('main').length, pushes > 3]).toEqual(['run\n', 3, true]);
    expect(await restored(reading)).toEqual({ 'db.sql': `${DUMP}run\n` });
  });
});

test.each([
  ['in parts', SPLIT, 200 * KIB],
  ['in encrypted parts', ENCRYPTED, 200 * KIB],
  ['whole, just under split-over', { 'split-over': '6 MiB' }, 5 * MIB],
  ['whole and encrypted, just under split-over', { ...ENCRYPTED, 'split-over': '6 MiB' }, 5 * MIB],
  ['in parts, just over split-over', { 'split-over': '5 MiB' }, 5 * MIB + 2],
])('the same bytes give the same blobs as from a file: %s', async (_, storing, size) => {
  const dump = rows(size);
  writeFiles(machine.workspace, { dump });
  await runAction(inputs('db.sql: cat dump', storing));
  const { report } = await snapshot({ 'db.sql': dump }, storing);
  const changed = origin.lines('diff', '--name-only', 'main~', 'main');
  expect([report.sameAsPrevious, changed]).toEqual([true, [expect.stringContaining(MANIFEST)]]);
  expect((await restored(readingOf(storing)))['db.sql'] === dump).toBe(true);
});
