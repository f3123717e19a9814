import type { Report } from './report.js';

export interface Diagnostic {
  level: 'notice' | 'warning' | 'error';
  text: string;
}

/** A report's diagnostics, the most severe last. Among several reports, each says which repository and source it is about. */
export function diagnosticsOf(report: Report, among: readonly Report[]): Diagnostic[] {
  const hasSibling = among.some((other) => other !== report && other.repository === report.repository);
  const source = hasSibling && 'source' in report ? ` (source: ${report.source ?? ''})` : '';
  const prefix = among.length > 1 ? `${report.repository ?? ''}${source}: ` : '';
  const levels = { notice: report.notices, warning: report.warnings, error: report.problems };
  return (['notice', 'warning', 'error'] as const).flatMap((level) =>
    levels[level].map((text) => ({ level, text: prefix + text })),
  );
}
