import { backupJob, KEY } from './backups.js';
import { backupAt, daysAfter, folder, origin, runAction, writeFiles } from './world.js';

// A folder's nights, numbered so that 8 is today, and what people commit between them.

const TIERS = 'main: 2 days, daily: 3 days, weekly: 8 weeks';
export const timeOf = (number) => daysAfter(number - 8);
export let www;
beforeEach(() => {
  www = writeFiles(folder(), { page: 'page' });
});
export function night(number, inputs, keys = { key: KEY }) {
  writeFiles(www, { log: `night ${number}` });
  return runAction(backupJob({ ...keys, path: www, tiers: TIERS, now: timeOf(number), ...inputs }));
}
export const commit = (number, files) => origin.add([backupAt(timeOf(number), files)]);
