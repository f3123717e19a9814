import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rows } from './backups.js';
import { KIB, machine, writeFiles } from './world.js';

export const DUMP = rows(200 * KIB);
export const inputs = (lines, more) => ({ command: 'snapshot', 'from-command': lines, ...more });
export const inWorkspace = (name) => join(machine.workspace, name);
export const textOf = (name) => readFileSync(inWorkspace(name), 'utf8');

// Each test gets a file "dump" for its commands to print.
beforeEach(() => writeFiles(machine.workspace, { dump: DUMP }));
