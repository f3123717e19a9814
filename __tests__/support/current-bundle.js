import { fileURLToPath } from 'node:url';
import { requireCurrentBundle } from '../../scripts/source-hash.js';

// Jest runs this before each test file that uses the bundle.
requireCurrentBundle(fileURLToPath(new URL('../..', import.meta.url)));
