// @ts-check
import * as backup from './backup.js';
import * as rotation from './rotation.js';

export const SCENARIOS = { ...rotation.SCENARIOS, ...backup.SCENARIOS };
export const TARGETS = [...rotation.TARGETS, ...backup.TARGETS];
