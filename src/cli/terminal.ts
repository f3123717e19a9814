import { isatty } from 'node:tty';
import { isTerminal, paintFor } from '../base/colour.js';
import { atMostEvery, type Observer } from '../base/observer.js';
import { printResult } from '../base/standard-output.js';
import { shorten } from '../base/words.js';
import type { Progress } from '../commands/execute.js';
import { describe } from '../report/describe.js';
import { diagnosticsOf } from '../report/diagnostics.js';
import { toJson } from '../report/json.js';
import { asText, toLines } from '../report/plain-text.js';
import type { FinishedReport, Report } from '../report/report.js';
import { verdictOf } from '../report/verdict.js';
import { ProgressBar } from './progress-bar.js';

export interface Display {
  json: boolean;
  quiet: boolean;
  /** Whether a restored file or a patch goes to stdout. */
  isStdoutTaken: boolean;
}

const LEVELS = { notice: 'cyan', warning: 'yellow', error: 'red' } as const;
const CLEAR_LINE = '\r\x1b[K';
/** In a log or in cron's mail, progress is noise unless the run is long. */
const QUIET_START_MS = 2000;

/** Results go to stdout and all else to stderr, so that `--json` can be piped. */
export class Terminal {
  private readonly isLive = isTerminal(process.stderr);
  private timer: NodeJS.Timeout | undefined;
  /** Lines that were shown early, and are not repeated at the end. */
  private readonly announced = new Set<string>();

  constructor(private readonly display: Display) {}

  progress(): Progress {
    let logged = '';
    const bar = new ProgressBar();
    const show: Observer['tick'] = (message, share) => {
      if (this.display.quiet || message === logged) return;
      clearTimeout(this.timer);
      const wait = QUIET_START_MS - performance.now();
      if (this.isLive) {
        const line = (share ? `${bar.draw(share)}  ` : '') + asText(message);
        process.stderr.write(CLEAR_LINE + shorten(line, Math.max(20, (process.stderr.columns || 80) - 1)));
      } else if (wait <= 0) process.stderr.write(`${asText((logged = message))}\n`);
      else this.timer = setTimeout(show, wait + 1, message, share);
    };
    const announce: Observer['announce'] = (kind, message) => {
      const line = kind === 'result' ? message : `${kind}: ${message}`;
      if ((this.display.quiet && kind !== 'warning') || this.announced.has(line)) return;
      this.announced.add(line);
      if (this.isLive) process.stderr.write(CLEAR_LINE);
      if (kind === 'result') process.stderr.write(`${line}\n`);
      else printDiagnostic(kind, message);
    };
    const canAsk = isatty(0) && process.stderr.isTTY;
    const confirm = canAsk ? (question: string) => this.confirm(question) : undefined;
    return { progress: show, tick: atMostEvery(this.isLive ? 0.1 : 5, show), announce, confirm };
  }

  /** Anything but a yes is a no, also the end of the input. */
  private async confirm(question: string): Promise<boolean> {
    clearTimeout(this.timer);
    process.stderr.write(`${this.isLive ? CLEAR_LINE : ''}${asText(question)} [y/N] `);
    const { createInterface } = await import('node:readline');
    const lines = createInterface({ input: process.stdin, terminal: false });
    const answer = await lines[Symbol.asyncIterator]().next();
    lines.close();
    return answer.done !== true && /^\s*y(es)?\s*$/i.test(answer.value);
  }

  /** Fails if the result cannot be written, but only after the warnings and errors. */
  async show(reports: readonly Report[]): Promise<void> {
    const { json, quiet } = this.display;
    clearTimeout(this.timer);
    if (this.isLive && !quiet) process.stderr.write(CLEAR_LINE);
    const hasChanged = reports.some((report) => 'changed' in report && report.changed);
    const hasText = !json && !quiet;
    let printing = Promise.resolve(true);
    const print = async (text: string): Promise<void> => {
      const state = hasChanged ? 'The run has made its changes, and only its report is lost.' : '';
      printing = printing.then((isRead) => isRead && printResult(text, state));
      await printing.catch(() => undefined);
    };
    if (json) for (const piece of toJson(reports)) await print(piece);
    for (const report of reports) {
      if (report.finished && hasText) await this.showResult(report, print);
      this.showDiagnostics(report, reports);
    }
    const verdict = verdictOf(reports);
    if (verdict !== undefined && hasText) await print(`\n${verdict}\n`);
    await printing;
  }

  private showDiagnostics(report: Report, among: readonly Report[]): void {
    for (const { level, text } of diagnosticsOf(report, among)) {
      if ((level !== 'notice' || !this.display.quiet) && !this.announced.has(`${level}: ${text}`)) {
        printDiagnostic(level, text);
      }
    }
  }

  private async showResult(report: FinishedReport, print: (text: string) => Promise<void>): Promise<void> {
    const { isStdoutTaken } = this.display;
    const blocks = describe(report).filter(
      (block) => !('text' in block && this.announced.has(asText(block.text))),
    );
    const text = `${toLines(blocks, paintFor(isStdoutTaken ? process.stderr : process.stdout)).join('\n')}\n`;
    if (isStdoutTaken) process.stderr.write(text);
    else await print(text);
  }
}

export function printDiagnostic(level: keyof typeof LEVELS, text: string): void {
  process.stderr.write(`${paintFor(process.stderr)(LEVELS[level], `${level}:`)} ${asText(text)}\n`);
}
