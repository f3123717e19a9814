import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireCurrentBundle } from '../../scripts/source-hash.js';

// Jest runs this before each test file. Only the unit tests do without the bundle.
if (basename(dirname(expect.getState().testPath)) !== 'unit') {
  requireCurrentBundle(fileURLToPath(new URL('../..', import.meta.url)));
}
