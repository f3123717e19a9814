import { unescape } from 'node:querystring';

const secrets = new Set<string>();

// Shorter values would black out ordinary words.
const SHORTEST_SECRET = 8;
const URL_CREDENTIALS = /(:\/\/)[^\s/]+@/g;
const PASSWORD_IN_QUERY = /([?&](?:ssl)?password=)[^\s&'"\\]+/g;
/** Where commands and connection strings have a password. */
const PASSWORDS = [
  /:\/\/[^\s/:@]*:(\S+)@/g,
  // A semicolon ends a setting, but not a query's value.
  /[?&]password=([^\s&'"]+)/gi,
  /(?:password|_pwd?)=['"]?([^\s&;'"]{4,})/gi,
  /(?:password|pwd?)=(?:"([^"\n]{4,})"|'([^'\n]{4,})'|\{([^}\n]{4,})\})/gi,
  /;\s*(?:password|pwd)=([^;'"\n]{4,})/gi,
  /--(?:password|token|api-key|secret)[ =]+(?:"([^"\n]{4,})"|'([^'\n]{4,})'|([^\s'"-][^\s;'"]{3,}))/g,
  /(?:[?&](?:(?:access_)?token|api_?key)=|\bAuthorization: *(?:Bearer|Basic|token) +|\w-(?:Api-Key|Token): *)([^\s&'"]{4,})/gi,
  /"password": *"([^"\n]{4,})"/gi,
  /\bsshpass -p ?['"]?([^\s;'"]{4,})/g,
  afterProgram('redis-cli', / -a ?/),
  afterProgram('mongodump', / -p ?/),
  afterProgram('mysql|mariadb', / -p/),
  afterProgram('curl\\b', / (?:-[a-zA-Z]*u|--user)[ =]?/, /[^\s:'"]+:/),
];
const SSH_ACCOUNT = /(?<=ssh):\/\/[\w.-]+@$/;
export const AGE_KEY = /AGE-SECRET-KEY-(PQ-)?1[a-z0-9]{8,}/gi;

/** The value of a program's flag, after `user` if it has one. A quoted `;` or `&` before it does not end the command. */
function afterProgram(program: string, flag: RegExp, user = /(?:)/): RegExp {
  const otherArguments = /[^;&|\n]*?|(?:[^;&|\n'"]|'[^'\n]*'|"[^"\n]*")*?/.source;
  const value = `"${user.source}([^"\\n]{4,})"|'${user.source}([^'\\n]{4,})'|['"]?${user.source}([^\\s;'"]{4,})`;
  return new RegExp(
    `${flag.source}(?<=\\b(?:${program})(?:${otherArguments})${flag.source})(?:${value})`,
    'g',
  );
}

export function registerSecret(value: string | undefined): void {
  if (value !== undefined && value.length >= SHORTEST_SECRET) secrets.add(value);
}

/** Takes out whatever stands before the `@` of a URL. An SSH account's name stays, since no login works without it. */
export function withoutCredentials(text: string): string {
  if (!text.includes('://')) return text;
  return text.replace(URL_CREDENTIALS, (found: string, start: string, at: number) =>
    SSH_ACCOUNT.test(text.slice(Math.max(0, at - 'ssh'.length), at) + found) ? found : start,
  );
}

/** Takes known secrets, age keys and the credentials of URLs out of a text. */
export function redact(text: string): string {
  let clean = withoutCredentials(text);
  for (const secret of secrets) clean = clean.replaceAll(secret, '***');
  return clean.replace(AGE_KEY, '***').replace(PASSWORD_IN_QUERY, '$1***');
}

/** Whether a text gives a secret away: by its form, or as one of this run's or of `further` ones. */
export function holdsSecret(text: string, further: readonly string[]): boolean {
  // A password such as "postgres" is also a word.
  const known = [...secrets, ...further].filter((one) => one.length >= SHORTEST_SECRET && /[^a-z]/.test(one));
  return passwordsIn(text).length > 0 || text.search(AGE_KEY) >= 0 || known.some((one) => text.includes(one));
}

/** The values of the variables that are named like secrets. */
export function secretsAmong(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env).flatMap(([name, value = '']) =>
    /PASSW|SECRET|TOKEN|(PASS|_PWD?|_AUTH|API_?KEY)$/i.test(name) &&
    !isPathOfSecret(name, value) &&
    value.length > 3
      ? value
      : [],
  );
}

function isPathOfSecret(name: string, value: string): boolean {
  return /(FILE|PATH|DIR)$/i.test(name) && /^[.~]*\/[\w./-]+$/.test(value);
}

/** The passwords in the URLs and settings of a text, longest first, in each form in which a program that misreads one may repeat it. */
export function passwordsIn(text: string): string[] {
  const found = PASSWORDS.flatMap((pattern) =>
    [...text.matchAll(pattern)].map(([, ...groups]) => groups.join('')),
  );
  const pieces = found
    .flatMap((password) => [...password.split(/[@/?#:%]/), password.replace(/^[^/]*@/, '')])
    .filter(({ length }) => length > 3);
  return [...found, ...found.map((password) => unescape(password)), ...pieces].sort(
    (a, b) => b.length - a.length,
  );
}
