import type * as Undici from 'undici/index.js';

// tsconfig.json puts this module in the place of `undici` for the @actions packages. They import it at
// start-up, where it costs a sixth of a night's rotation, but use it only for calls to the REST API.
export let ProxyAgent: typeof Undici.ProxyAgent;
export let fetch: typeof Undici.fetch;

export async function loadUndici(): Promise<void> {
  ({ ProxyAgent, fetch } = await import('undici/index.js'));
}
