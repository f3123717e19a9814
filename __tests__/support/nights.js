import { rows } from './backups.js';
import { daysAfter, folder, tryAction, writeFiles } from './world.js';

export const GOOD = { 'shop.sql': rows(40_000), 'crm.sql': rows(4000, 1) };
export const CRM_LOST = { ...GOOD, 'crm.sql': rows(300) };
export const TIERS = 'daily: 1 day keep-last=1';

/** Gives the alarms of a night, and holds it to its exit status. */
export async function night(day, files = GOOD, inputs = {}) {
  const { status, report } = await tryAction({
    command: 'backup',
    path: writeFiles(folder(), files),
    ...(!inputs.key && { encrypt: false }),
    tiers: TIERS,
    now: daysAfter(day),
    ...inputs,
  });
  expect([status, report.problems]).toEqual([report.alarms?.length > 0 ? 1 : 0, report.alarms]);
  if (status === 1) expect(report.rotation.expired).toBe(0);
  return report.alarms;
}
