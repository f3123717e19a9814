import { chmodSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { restored, rows, snapshot, STORAGE_MODES } from '../../support/backups.js';
import { UNPRIVILEGED } from '../../support/run.js';
import {
  expectRefusal,
  folder,
  host,
  KIB,
  origin,
  runAction,
  runCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(100 * KIB);

/** Options under which a line is added to a file in the middle of each of the first reads of it. */
function writingDuringReads(file, times) {
  const script = join(folder(), 'writer.cjs');
  writeFileSync(
    script,
    `const fs = require('node:fs');
    const [file, read] = [${JSON.stringify(file)}, fs.readSync];
    let left = ${times};
    fs.readSync = (descriptor, ...rest) => {
      const length = read(descriptor, ...rest);
      if (fs.fstatSync(descriptor).ino === fs.statSync(file).ino && left-- > 0) fs.appendFileSync(file, 'more\\n');
      return length;
    };`,
  );
  return { env: { NODE_OPTIONS: `--require "${script}"` } };
}

/** The folder is listed before the host is first asked, and read after that. */
const afterListing = (change) =>
  host.on(
    () => true,
    () => void change(),
  );

describe.each(STORAGE_MODES)('%s', (_, packing, reading) => {
  const inputs = (path, more) => ({ command: 'snapshot', path, ...packing, ...more });

  test('exclude takes .gitignore patterns, and an excluded folder is not entered', async () => {
    const kept = { 'db.sql': DUMP, 'keep.tmp': 'kept', 'logs/cache': 'a file' };
    const path = writeFiles(folder(), { ...kept, 'a.tmp': 'x', 'logs/b.tmp': 'x', 'cache/c': 'x' });
    chmodSync(join(path, 'cache'), 0);
    const exclude = '# scratch\n*.tmp\n!keep.tmp\ncache/';
    const { report } = await runAction(inputs(path, { exclude }), UNPRIVILEGED).finally(() =>
      chmodSync(join(path, 'cache'), 0o700),
    );
    expect([report.warnings, await restored(reading)]).toEqual([[], kept]);
  });

  test('a file that changes while it is read is read again', async () => {
    const path = writeFiles(folder(), { 'db.sql': DUMP });
    await runAction(inputs(path), writingDuringReads(join(path, 'db.sql'), 2));
    expect(await restored(reading)).toEqual({ 'db.sql': `${DUMP}more\nmore\n` });
  });

  test('a file that changed since it was listed is stored at its new size', async () => {
    const path = writeFiles(folder(), { 'grows.sql': 'start', 'shrinks.sql': DUMP });
    const files = { 'grows.sql': DUMP, 'shrinks.sql': 'rest' };
    afterListing(() => writeFiles(path, files));
    const { report } = await runAction(inputs(path));
    expect(await restored(reading)).toEqual(files);
    expect(report).toMatchObject({
      bytes: DUMP.length + 4,
      warnings: [expect.stringMatching(/^shrinks\.sql shrank/)],
    });
  });

  test('files that keep changing, vanish or cannot be read fail the snapshot, or with best-effort are named', async () => {
    const prepare = () => {
      const path = writeFiles(folder(), { 'db.sql': DUMP, gone: 'x', 'live.log': DUMP, locked: 'x' });
      chmodSync(join(path, 'locked'), 0);
      afterListing(() => rmSync(join(path, 'gone')));
      return [path, { ...writingDuringReads(join(path, 'live.log'), Infinity), ...UNPRIVILEGED }];
    };
    let [path, options] = prepare();
    await expectRefusal(inputs(path), /gone .*live\.log .*locked .*exclude .*best-effort/, options);

    [path, options] = prepare();
    const { report } = await runAction(inputs(path, { 'best-effort': true }), options);
    expect(report.skipped).toEqual([
      { path: 'gone', reason: 'it has vanished' },
      { path: 'live.log', reason: 'it changed while it was read' },
      { path: 'locked', reason: expect.stringContaining('EACCES') },
    ]);
    expect(report.warnings.map((warning) => warning.split(' ')[0])).toEqual(['gone', 'live.log', 'locked']);
    expect(await restored(reading)).toEqual({ 'db.sql': DUMP });
  });

  test('path may be one file', async () => {
    await runAction(inputs(join(writeFiles(folder(), { 'db.sql': DUMP, other: 'x' }), 'db.sql')));
    expect(await restored(reading)).toEqual({ 'db.sql': DUMP });
  });

  test('only a symlink that leads out of the folder gets a warning', async () => {
    const path = writeFiles(folder(), { 'sub/db.sql': DUMP });
    symlinkSync('sub/db.sql', join(path, 'inside'));
    symlinkSync('../../elsewhere', join(path, 'sub/outside'));
    const { report } = await runAction(inputs(path));
    expect(report.warnings).toEqual([
      expect.stringMatching(/for sub\/outside, .*its target is not backed up/),
    ]);
  });
});

test('--exclude may be repeated, and excluding everything is refused', async () => {
  const path = writeFiles(folder(), { 'a.tmp': 'x', 'b.log': 'x', 'db.sql': 'dump' });
  await runCli(origin, ['snapshot', path, '--exclude', '*.tmp', '--exclude', './b.log']);
  expect(await restored()).toEqual({ 'db.sql': 'dump' });
  await expectRefusal({ command: 'snapshot', path, exclude: '*' }, /holds no file that is not excluded/);
});

describe('in the action', () => {
  test('an input that the command does not take gets a warning', async () => {
    const { report } = await snapshot({ 'db.sql': 'dump' }, { 'max-age': '1 day' });
    expect(report.warnings).toEqual([expect.stringMatching(/^snapshot does not take the input max-age/)]);
  });

  test.each([
    ['encrpyt', 'encrypt'],
    ['encryption', 'encrypt'],
    ['excludes', 'exclude'],
    ['perfix', 'prefix'],
    ['soruce', 'source'],
  ])('%s is refused as a slip for %s', async (slip, meant) => {
    const path = writeFiles(folder(), { 'db.sql': 'dump' });
    await expectRefusal({ command: 'snapshot', path, [slip]: 'true' }, `Did you mean ${meant}?`);
  });
});
