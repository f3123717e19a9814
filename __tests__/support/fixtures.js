import { join } from 'node:path';
import { PROJECT } from './run.js';
import { origin } from './world.js';

// Each fixture is what a release stored. Never write one anew.
export const fixture = (name) => join(PROJECT, '__tests__', 'fixtures', name);
export const load = (name) => origin.git('fetch', '-q', fixture(`${name}.bundle`), 'refs/*:refs/*');
export const dump = (rows) => Array.from({ length: rows }, (_, row) => `row ${row + 1}\n`).join('');
