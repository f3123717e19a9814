import { statSync } from 'node:fs';
import { join } from 'node:path';
import { backup, restore, STORAGE_MODES } from '../../support/backups.js';
import { KIB, MIB } from '../../support/world.js';

test.each(STORAGE_MODES)('long runs of zeros become holes, %s', async (_, packing, reading) => {
  const zeros = '\0'.repeat(2 * MIB + 7);
  const files = { 'disk.img': `${zeros}middle${zeros}`, 'tail.img': `${zeros}end`, short: '\0' };
  await backup(files, { ...packing, 'split-over': packing['split-over'] ? '1 MiB' : 'never' });
  const result = await restore(reading);
  expect(Object.keys(files).map((name) => result.files[name] === files[name])).toEqual([true, true, true]);
  expect(statSync(join(result.path, 'disk.img')).blocks * 512).toBeLessThan(128 * KIB);
});
