const secrets = new Set<string>();

// Shorter values would black out ordinary words.
const SHORTEST_SECRET = 8;
const URL_CREDENTIALS = /(:\/\/)[^\s/]+@/g;
export const AGE_KEY = /AGE-SECRET-KEY-(PQ-)?1[a-z0-9]{8,}/gi;

export function registerSecret(value: string | undefined): void {
  if (value !== undefined && value.length >= SHORTEST_SECRET) secrets.add(value);
}

/** Takes known secrets, age keys, and whatever stands before the `@` of a URL, out of a text. */
export function redact(text: string): string {
  let clean = text.includes('://') ? text.replace(URL_CREDENTIALS, '$1') : text;
  for (const secret of secrets) clean = clean.replaceAll(secret, '***');
  return clean.replace(AGE_KEY, '***');
}
