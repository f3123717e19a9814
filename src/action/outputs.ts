import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as core from '@actions/core';
import { temporaryFolder } from '../base/temporary-folder.js';
import { toJson } from '../report/json.js';
import type { FinishedReport, Report } from '../report/report.js';
import type { BackupSummary } from '../report/results/common.js';
import type { RotateResult } from '../report/results/rotate.js';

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
  return {
    changed,
    ...(backup && { 'backup-id': backup.id, 'backup-time': backup.time }),
    ...(first.command === 'forget' && { 'undo-point': first.undoPoint ?? '' }),
    ...(first.command === 'restore' && first.loaded && { tables: first.loaded.tables ?? '' }),
    ...outputsOfRotations(reports.flatMap(rotationOf)),
  };
}

function rotationOf(report: FinishedReport): RotateResult[] {
  if (report.command === 'backup') return report.rotation ? [report.rotation] : [];
  return report.command === 'rotate' ? [report] : [];
}

function outputsOfRotations(rotations: readonly RotateResult[]): Record<string, unknown> {
  if (rotations.length === 0) return {};
  return {
    kept: rotations.reduce((sum, { kept }) => sum + kept, 0),
    expired: rotations.reduce((sum, { expired }) => sum + expired, 0),
    'undo-point': rotations.flatMap(({ undoPoint }) => undoPoint ?? []).join('\n'),
  };
}

function backupOf(report: FinishedReport): BackupSummary | undefined {
  if (report.command === 'pin') return report.added?.backup;
  return 'backup' in report ? (report.backup ?? undefined) : undefined;
}
