import { rows } from './backups.js';
import { daysAfter, KIB, runAction } from './world.js';

export const [FIRST, SECOND] = [rows(300 * KIB, 1), rows(301 * KIB, 2)];
export const on = (day, inputs) => ({ ...inputs, now: daysAfter(day) });
export const changesIn = ({ report }) => report.changes.map(({ change, path }) => `${change} ${path}`);
export const diff = (inputs) => runAction({ command: 'diff', ...inputs });
