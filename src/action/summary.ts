import * as core from '@actions/core';
import { isDefined } from '../base/collections.js';
import { type Block, sentence } from '../report/blocks.js';
import { describe } from '../report/describe.js';
import { diagnosticsOf } from '../report/diagnostics.js';
import { toHtml } from '../report/html.js';
import type { Report } from '../report/report.js';
import { verdictOf } from '../report/verdict.js';

const SUMMARY_BYTES = 1024 * 1024;
const LEVELS = { notice: 'ℹ️ Note', warning: '⚠️ Warning', error: '❌ Error' };

/** GitHub drops a summary that is too large altogether, so the tables shrink until it fits. */
export async function writeSummary(reports: readonly Report[], mostRows: number): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const verdict = [verdictOf(reports)].filter(isDefined).map(sentence);
  const html = toHtml([...reports.flatMap((report) => blocksOf(report, reports, mostRows)), ...verdict]);
  const fits = Buffer.byteLength(html) <= SUMMARY_BYTES;
  if (!fits && mostRows > 1) return writeSummary(reports, Math.floor(mostRows / 2));
  await core.summary
    .addRaw(fits ? html : toHtml([sentence('Too much for a summary: see the log and the JSON report.')]))
    .write();
}

function blocksOf(report: Report, among: readonly Report[], mostRows: number): Block[] {
  const diagnostics = diagnosticsOf(report, among).map(({ level, text }) =>
    sentence(`${LEVELS[level]}: ${text}`),
  );
  const result = report.finished ? describe(report, { mostRows, isLog: false }) : [];
  return [...result.slice(0, 1), ...diagnostics.reverse(), ...result.slice(1)];
}
