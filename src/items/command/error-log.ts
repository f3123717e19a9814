import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { redact } from '../../base/secrets.js';
import { count, shorten } from '../../base/words.js';

const LINES_KEPT = 20;
const LONGEST_LINE = 500;
/** A daemon that the command started, such as ssh's control master, may hold standard error open for good. */
const STDERR_WAIT_MS = 200;

/** Shows standard error line by line, and keeps its end for the report. */
export class ErrorLog {
  private readonly last: string[] = [];
  private readonly closed: Promise<unknown>;
  private lines = 0;
  private unfinished = '';

  constructor(
    stream: Readable,
    private readonly show: (line: string) => void,
    private readonly hidden: readonly string[],
  ) {
    this.closed = once(stream, 'close').catch(() => undefined);
    stream.setEncoding('utf8').on('data', (text: string) => {
      const lines = (this.unfinished + text).split(/[\r\n]+/);
      this.unfinished = lines.pop()?.slice(0, 16 * LONGEST_LINE) ?? '';
      for (const line of lines) this.take(line);
    });
  }

  /** The last lines as one, or an empty text. */
  async finish(): Promise<string> {
    await Promise.race([this.closed, sleep(STDERR_WAIT_MS, undefined, { ref: false })]);
    this.take(this.unfinished);
    const earlier = this.lines - this.last.length;
    return [...(earlier > 0 ? [count(earlier, 'earlier line')] : []), ...this.last].join(' | ');
  }

  private take(text: string): void {
    // Secrets are redacted first, since one that is cut in half is no longer recognised.
    const safe = this.hidden.reduce((rest, secret) => rest.replaceAll(secret, '***'), redact(text.trim()));
    const line = shorten(safe, LONGEST_LINE);
    if (line === '') return;
    this.show(line);
    this.lines++;
    if (this.last.push(line) > LINES_KEPT) this.last.shift();
  }
}
