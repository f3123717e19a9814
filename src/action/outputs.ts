import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as core from '@actions/core';
import { temporaryFolder } from '../git/scratch-folder.js';
import { toJson } from '../report/json.js';
import type { FinishedReport, Report } from '../report/report.js';
import type { BackupSummary } from '../report/results/common.js';

export async function setOutputs(reports: readonly Report[]): Promise<void> {
  const outputs = outputsOf(reports.filter((report) => report.finished));
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  const path = join(temporaryFolder(), `backup-rotator-report-${randomUUID()}.json`);
  await writeFile(path, toJson(reports));
  core.setOutput('report', path);
}

function outputsOf(reports: readonly FinishedReport[]): Record<string, unknown> {
  const [first] = reports;
  if (!first) return {};
  const changed = reports.some((report) => 'changed' in report && report.changed);
  if (first.command === 'discover') {
    return { changed, matrix: first.matrix, count: first.repositories.length };
  }
  const backup = backupOf(first);
  const undoPoint = first.command === 'forget' ? { 'undo-point': first.undoPoint ?? '' } : {};
  const tables = first.command === 'restore' && first.loaded ? { tables: first.loaded.tables ?? '' } : {};
  if (backup) return { changed, 'backup-id': backup.id, 'backup-time': backup.time, ...undoPoint, ...tables };

  const rotations = reports.filter((report) => report.command === 'rotate');
  if (rotations.length === 0) return { changed };
  return {
    changed,
    kept: rotations.reduce((sum, { kept }) => sum + kept, 0),
    expired: rotations.reduce((sum, { expired }) => sum + expired, 0),
    'undo-point': rotations.flatMap(({ undoPoint }) => undoPoint ?? []).join('\n'),
  };
}

function backupOf(report: FinishedReport): BackupSummary | undefined {
  if (report.command === 'pin') return report.added?.backup;
  return 'backup' in report ? report.backup : undefined;
}
