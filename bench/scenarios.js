// @ts-check
import * as backup from './backup.js';
import * as changes from './changes.js';
import * as database from './database.js';
import * as rotation from './rotation.js';

/** Those that store or read files. */
export const WITH_CONTENT = { ...changes.SCENARIOS, ...backup.SCENARIOS, ...database.SCENARIOS };
export const SCENARIOS = { ...WITH_CONTENT, ...rotation.SCENARIOS };
