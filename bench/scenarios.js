// @ts-check
import * as backup from './backup.js';
import * as rotation from './rotation.js';

export const SCENARIOS = { ...backup.SCENARIOS, ...rotation.SCENARIOS };
