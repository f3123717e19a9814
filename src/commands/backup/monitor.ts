import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, property } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { backOff } from '../../base/retry.js';
import { registerSecret } from '../../base/secrets.js';
import { listOf } from '../../base/words.js';
import { isOff, textOf } from '../../inputs/parsers.js';
import type { Inputs } from '../../inputs/table.js';
import type { Report } from '../../report/report.js';
import { proxyFor } from './proxy.js';

/** Healthchecks advises ten seconds for a call, and five retries. */
const PATIENCE_MS = 10_000;
const RETRIES = 5;
/** No retry starts later than this after the first call. */
const RETRY_WITHIN_MS = 20_000;
const FIRST_PAUSE_SECONDS = 0.2;
const UNKNOWN_CHECK = 'it knows no such check';

/** Why a call failed, in words that do not show the URL. */
interface Fault {
  cause: string;
  mayPass: boolean;
  /** The seconds that the monitor has asked to wait. */
  retryAfter?: number;
}

/** Tells a monitor how a run goes, by the convention of Healthchecks. Nothing about it stops a backup. */
export class Monitor {
  private readonly ending = new AbortController();
  private readonly started: Promise<unknown> | undefined;

  /** Without a URL, the user gave something that is none. */
  private constructor(
    private readonly url: string | undefined,
    private readonly isReal: boolean,
  ) {
    if (url !== undefined && isReal) this.started = tell(url, '/start', '', this.ending.signal);
  }

  /** Takes the inputs as they were given, since a run whose other inputs are bad must be reported too. */
  static start({ command, ping, 'dry-run': dryRun }: Inputs): Monitor | undefined {
    if (ping === undefined || textOf(command)?.toLowerCase() !== 'backup') return undefined;
    const url = textOf(ping) ?? '';
    // Whoever knows this URL can silence the monitor.
    registerSecret(url);
    const isUrl = /^https?:\/\/\S+$/i.test(url) && URL.canParse(url);
    return new Monitor(isUrl ? url : undefined, isOff(textOf(dryRun) ?? 'false'));
  }

  /** Says how the run ended, and adds to its report what went wrong with that. */
  async finish(report: Report): Promise<void> {
    if (this.url === undefined) {
      report.problems.push(
        `${inputName('ping')}: it is no URL, so no monitor watches this job. Give one that starts with https:// or http://, or leave it out.`,
      );
      report.ok = false;
    }
    if (this.url === undefined || !this.isReal) return;
    // A start that arrived after the end would pass for a run that hangs.
    this.ending.abort();
    await this.started;
    const fault = await (report.ok ? tell(this.url, '', '') : tell(this.url, '/fail', reasonOf(report)));
    if (!fault) return;
    report.warnings.push(
      `The monitor could not be told of this run (${fault.cause}). Check its URL, and that it is up.`,
    );
  }
}

/** Only fixed words, since an error may name a file or a table, or quote a command. */
function reasonOf(report: Report): string {
  if (!report.finished || report.command !== 'backup') return "The backup failed. The job's log says why.";
  const findings = [
    ...(report.alarms.length > 0 ? ['it raised an alarm'] : []),
    ...(report.rotation ? [] : ['the rotation failed']),
    ...(report.mirrors.some(({ status }) => status === 'failed') ? ['a mirror failed'] : []),
  ];
  return `The backup is stored, but ${listOf(findings) || 'the run failed'}. The job's log says why.`;
}

async function tell(
  url: string,
  ending: string,
  body: string,
  stop?: AbortSignal,
): Promise<Fault | undefined> {
  const deadline = performance.now() + RETRY_WITHIN_MS;
  for (let attempt = 1; ; attempt++) {
    const fault = await post(url, ending, body).catch(faultOfError);
    if (!fault?.mayPass || attempt > RETRIES) return fault;
    const pause = 1000 * Math.max(fault.retryAfter ?? 0, backOff(FIRST_PAUSE_SECONDS, attempt));
    if (performance.now() + pause > deadline) return fault;
    await sleep(pause, undefined, { signal: stop }).catch(() => undefined);
    if (stop?.aborted) return fault;
  }
}

async function post(given: string, ending: string, body: string): Promise<Fault | undefined> {
  const url = new URL(given);
  const account = url.username && Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64');
  Object.assign(url, {
    username: '',
    password: '',
    pathname: ending ? url.pathname.replace(/\/?$/, ending) : url.pathname,
  });
  // Node's own fetch takes no proxy.
  const { fetch } = await import('undici/index.js');
  const dispatcher = await proxyFor(url);
  try {
    const response = await fetch(url, {
      method: 'POST',
      body,
      headers: account ? { authorization: `Basic ${account}` } : undefined,
      signal: AbortSignal.timeout(PATIENCE_MS),
      dispatcher,
    });
    const { status, headers } = response;
    const answer = await startOf(response.body);
    // The hosted Healthchecks answers both of these with 200.
    if (status === 404 || answer === 'OK (not found)') return { cause: UNKNOWN_CHECK, mayPass: false };
    if (answer === 'OK (rate limited)') return { cause: 'it limits the rate of calls', mayPass: true };
    if (response.ok) return undefined;
    const mayPass = status >= 500 || status === 429 || status === 408;
    return { cause: `HTTP ${status}`, mayPass, retryAfter: Number(headers.get('retry-after')) || 0 };
  } finally {
    await dispatcher?.destroy();
  }
}

/** An answer may be of any length, and its first words are enough. */
async function startOf(body: AsyncIterable<Uint8Array> | null): Promise<string> {
  let text = '';
  for await (const chunk of body ?? []) {
    if ((text += Buffer.from(chunk).toString()).length > 100) break;
  }
  return text.trim();
}

function faultOfError(error: unknown): Fault {
  if (property(error, 'name') === 'TimeoutError') return { cause: 'it did not answer', mayPass: true };
  const cause = property(error, 'cause');
  // A failed request has a cause. Anything else went wrong before there was one.
  if (cause === undefined) return { cause: 'the proxy variables cannot be read', mayPass: false };
  const code = errorCode(cause);
  return { cause: typeof code === 'string' ? code : 'no connection', mayPass: true };
}
