import { sumOf, unique } from '../base/collections.js';
import { withValue } from '../base/front-end.js';
import { count, listOf } from '../base/words.js';
import type { Report } from './report.js';

/** The last line of a `verify`, over all its repositories and sources. Undefined for other commands. */
export function verdictOf(reports: readonly Report[]): string | undefined {
  if (reports[0]?.command !== 'verify') return undefined;
  const failed = reports.filter(({ ok }) => !ok);
  if (failed.length > 0) {
    const among = reports.length > 1 ? `, in ${failed.length} of ${count(reports.length, 'source')}` : '';
    return `Verification FAILED: ${count(
      sumOf(failed, ({ problems }) => problems.length),
      'problem',
    )}${among}.`;
  }
  const results = reports.flatMap((report) => (report.finished && report.command === 'verify' ? report : []));
  const mirrors = unique(results.flatMap((result) => result.mirrors.map(({ name }) => name)));
  const locked = sumOf(results, ({ content }) => content?.locked ?? 0);
  const warnings = sumOf(reports, (report) => report.warnings.length);
  const checked = [
    count(results.length, 'source'),
    ...(mirrors.length > 0 ? [count(mirrors.length, 'mirror')] : []),
  ];
  const depth = results.every(({ content }) => content)
    ? `Every file was read${locked > 0 ? `, but those of ${count(locked, 'backup')} were not decrypted` : ''}.`
    : `No ${results.some(({ testLoads }) => testLoads.length > 0) ? 'other ' : ''}file was read: for that, use ${withValue('full')}.`;
  return `Verification passed for ${listOf(checked)}${warnings > 0 ? `, with ${count(warnings, 'warning')}` : ''}. ${depth}`;
}
