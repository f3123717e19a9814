import type { Report } from './report.js';

export interface Diagnostic {
  level: 'notice' | 'warning' | 'error';
  text: string;
}

/** A report's diagnostics, the most severe last. Among several reports, each says which repository it is about. */
export function diagnosticsOf(report: Report, among: readonly Report[]): Diagnostic[] {
  const prefix = among.length > 1 ? `${report.repository ?? ''}: ` : '';
  const levels = { notice: report.notices, warning: report.warnings, error: report.problems };
  return (['notice', 'warning', 'error'] as const).flatMap((level) =>
    levels[level].map((text) => ({ level, text: prefix + text })),
  );
}
