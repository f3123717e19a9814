// @ts-check
import * as backup from './backup.js';
import * as database from './database.js';
import * as rotation from './rotation.js';

export const SCENARIOS = { ...backup.SCENARIOS, ...database.SCENARIOS, ...rotation.SCENARIOS };
