import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { backup, flagsOf, STORAGE_MODES } from '../../support/backups.js';
import { changesIn, diff, FIRST, on, SECOND } from '../../support/diffs.js';
import { UNPRIVILEGED } from '../../support/run.js';
import { folder, host, KIB, origin, runAction, runCli, writeFiles } from '../../support/world.js';

describe.each(STORAGE_MODES)('%s', (mode, storing, reading) => {
  test('show names the files, and diff what came, changed and went, and neither downloads one', async () => {
    const first = await backup({ 'db.sql': FIRST, gone: 'x', 'shop/same': 'same' }, on(-1, storing));
    const second = await backup({ 'db.sql': SECOND, 'shop/new': 'new', 'shop/same': 'same' }, storing);

    const shown = await host.measure(() => runAction({ command: 'show', ...reading }));
    const small = { type: 'file', split: false, encrypted: mode === 'encrypted', carriedOver: false };
    expect(shown.report.files).toEqual([
      { ...small, path: 'db.sql', bytes: SECOND.length, split: mode !== 'plain' },
      { ...small, path: 'shop/new', bytes: 3 },
      { ...small, path: 'shop/same', bytes: 4 },
    ]);
    expect(shown.summary).toContain('shop/same');

    const compared = await host.measure(() => diff(reading));
    const state = (bytes) => ({ type: 'file', bytes });
    expect(compared.report).toMatchObject({
      from: { id: first.outputs['backup-id'] },
      backup: { id: second.outputs['backup-id'] },
      changes: [
        { path: 'db.sql', change: 'changed', before: state(FIRST.length), after: state(SECOND.length) },
        { path: 'gone', change: 'removed', before: state(1), after: null },
        { path: 'shop/new', change: 'added', before: null, after: state(3) },
      ],
    });
    expect(compared.log).toContain('3 files differ: 1 added, 1 changed, 1 removed.');
    expect(Math.max(shown.downloaded, compared.downloaded)).toBeLessThan(32 * KIB);

    // Where the blobs are at hand, every size is known.
    const local = await runCli(origin, ['show', '--at', 'yesterday', 'shop', '--json', ...flagsOf(reading)]);
    expect(local.report.files).toMatchObject([{ path: 'shop/same', bytes: 4 }]);
    expect(changesIn(await runCli(origin, ['diff', 'shop', '--json', ...flagsOf(reading)]))).toEqual([
      'added shop/new',
    ]);
  });

  test('show names what was skipped or carried over, and diff warns that a skipped file only seems removed', async () => {
    const inputs = { ...storing, preserve: 'roles.sql' };
    await backup({ 'db.sql': 'old', locked: 'x', 'roles.sql': 'roles' }, on(-1, inputs));
    const path = writeFiles(folder(), { 'db.sql': 'newer', locked: 'x' });
    chmodSync(join(path, 'locked'), 0);
    await runAction({ command: 'snapshot', path, 'best-effort': true, ...inputs }, UNPRIVILEGED);

    const { report, log } = await runAction({ command: 'show', ...reading });
    expect(report).toMatchObject({
      files: [
        { path: 'db.sql', bytes: 5, carriedOver: false },
        { path: 'roles.sql', carriedOver: true },
      ],
      skipped: [{ path: 'locked', reason: expect.stringContaining('EACCES') }],
    });
    expect(log).toMatch(/roles\.sql.*carried over[^]*Skipped.*\nlocked/);
    const compared = await diff(reading);
    expect(changesIn(compared)).toEqual(['changed db.sql', 'removed locked']);
    expect(compared.report.warnings).toEqual([expect.stringMatching(/skipped locked/)]);
  });
});
