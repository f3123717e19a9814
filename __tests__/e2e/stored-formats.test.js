import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../support/run.js';
import { folder, origin, runAction } from '../support/world.js';

// Written by version 1: 21 backups with three conf files, one pin, and one rotation. Never write it anew.
const FORMAT_1 = join(PROJECT, '__tests__', 'fixtures', 'format-1.bundle');

test('a repository that version 1 rotated opens whole, and the same plan still gives the same ids', async () => {
  origin.git('fetch', '-q', FORMAT_1, 'refs/*:refs/*');
  const stored = origin.refs();
  expect((await runAction()).report).toMatchObject({ changed: false, kept: 8, undoPointsHeld: 1 });

  const path = folder();
  await runAction({ command: 'restore', at: 'launch', path });
  expect(readFileSync(join(path, 'db.sql'), 'utf8')).toBe('dump of 2025-06-02T03:00:00Z\n');

  await runAction({ command: 'undo' });
  expect(origin.days('main')).toHaveLength(21);
  await runAction();
  expect(origin.refs()).toEqual(stored);
});
