import type { GitHub } from '@actions/github/lib/utils';
import { Failure, messageOf } from '../../../base/failure.js';
import { backOff, retry } from '../../../base/retry.js';
import { loadUndici } from './undici-on-demand.js';

export type Client = InstanceType<typeof GitHub>;

export interface ApiOptions {
  apiUrl: string;
  token: string | undefined;
  /** Seconds that one request may take. */
  timeout: number;
}

interface RequestFailure {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

const LONGEST_WAIT = 120;
const MOST_REQUESTS = 5000;
const PATIENCE_FOR_ADVICE = 10;

export function statusOf(error: unknown): number | undefined {
  return (error as RequestFailure | undefined)?.status;
}

/** The seconds until a rate limit ends, or undefined where the error is another. */
export function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429) return undefined;
  const headers = (error as RequestFailure).response?.headers ?? {};
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] === '0') {
    return Math.max(1, Number(headers['x-ratelimit-reset']) - Date.now() / 1000);
  }
  // A secondary limit may come without either header; GitHub then asks for a minute.
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60 : undefined;
}

export async function connectToApi(
  { apiUrl, token, timeout }: ApiOptions,
  attempts: number,
): Promise<Client> {
  // Loaded on demand: most runs never call the API, and it is slow to start.
  await loadUndici();
  const { GitHub } = await import('@actions/github/lib/utils');
  const client = new GitHub({ baseUrl: apiUrl, auth: token, userAgent: 'git-backup-rotator' });
  let requests = 0;
  client.hook.wrap('request', (request, options) => {
    // The address of a next page comes from the server, and the token would go along to it.
    if (new URL(options.url, apiUrl).origin !== new URL(apiUrl).origin) {
      throw new Failure(`${apiUrl} pointed to a page on another server, which was not followed.`);
    }
    if (++requests > MOST_REQUESTS) throw new Failure(`${apiUrl} sent over ${MOST_REQUESTS} pages.`);
    return retry({ attempts, delay }, async () => {
      options.request = { ...options.request, signal: AbortSignal.timeout(timeout * 1000) };
      return request(options);
    });
  });
  return client;
}

/** For a question that a run can do without. It is asked once, and briefly. */
export function connectForAdvice(api: ApiOptions): Promise<Client> {
  return connectToApi({ ...api, timeout: Math.min(api.timeout, PATIENCE_FOR_ADVICE) }, 1);
}

function delay(error: unknown, attempt: number): number | undefined {
  const wait = rateLimitWait(error);
  if (wait !== undefined) return wait <= LONGEST_WAIT ? wait : undefined;
  return (statusOf(error) ?? 500) >= 500 ? backOff(0.5, attempt) : undefined;
}
