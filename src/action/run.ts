import * as core from '@actions/core';
import { messageOf } from '../base/failure.js';
import { atMostEvery } from '../base/observer.js';
import { shorten } from '../base/words.js';
import { execute } from '../commands/execute.js';
import { describe } from '../report/describe.js';
import { type Diagnostic, diagnosticsOf } from '../report/diagnostics.js';
import { asText, toLines } from '../report/plain-text.js';
import { verdictOf } from '../report/verdict.js';
import { readInputs } from './inputs.js';
import { setOutputs } from './outputs.js';
import { writeSummary } from './summary.js';

const MOST_ROWS = 2000;
const ANNOTATIONS_PER_LEVEL = 10;
const ANNOTATION_LENGTH = 4096;

export async function run(): Promise<void> {
  const { reports, exitCode } = await execute(readInputs, { progress: log, tick: atMostEvery(5, log) });
  for (const report of reports) {
    if (report.finished) {
      core.info(['', ...toLines(describe(report, { mostRows: MOST_ROWS })), ''].join('\n'));
    }
  }
  const diagnostics = reports.flatMap((report) => diagnosticsOf(report, reports));
  const note = (level: Diagnostic['level'], what: string) => (error: unknown) => {
    diagnostics.push({ level, text: `The ${what} could not be written: ${messageOf(error)}` });
  };
  await setOutputs(reports).catch(note('error', 'outputs'));
  await writeSummary(reports, MOST_ROWS).catch(note('warning', 'step summary'));
  annotate(diagnostics);
  const verdict = verdictOf(reports);
  if (verdict !== undefined) log(verdict);
  if (exitCode !== 0 || diagnostics.some(({ level }) => level === 'error')) {
    process.exitCode = core.ExitCode.Failure;
  }
}

function log(message: string): void {
  core.info(asText(message));
}

function annotate(diagnostics: readonly Diagnostic[]): void {
  const made = { notice: 0, warning: 0, error: 0 };
  for (const { level, text } of diagnostics) {
    if (++made[level] <= ANNOTATIONS_PER_LEVEL) core[level](shorten(asText(text), ANNOTATION_LENGTH));
    else log(`${level}: ${text}`);
  }
}
