import { registerSecret } from '../../base/secrets.js';
import type { Config, Git } from '../plumbing/run.js';

const EXTRA_HEADER = /^http\.(?:(.+)\.)?extraheader$/i;
const AUTHORIZATION = /^authorization: *(basic +)?(.*)$/i;
/** A URL may have a token as its user name. Real names are shorter than this. */
const SHORTEST_TOKEN = 20;

export function encodeToken(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

export function tokenConfig(serverUrl: string, token: string | undefined): Config {
  if (token === undefined) return [];
  const encoded = encodeToken(token);
  registerSecret(encoded);
  const scope = `http.${new URL(serverUrl).origin}/`;
  return [
    [`${scope}.extraheader`, `AUTHORIZATION: basic ${encoded}`],
    // After a redirect, git would send the header on to the new host.
    [`${scope}.followRedirects`, 'false'],
  ];
}

/** Git sends every header that matches, such as one that actions/checkout has left, and hosts refuse two. */
export function withOneAuthorization(config: Config): Config {
  const isAuthorization = ([key, value]: Config[number]): boolean =>
    EXTRA_HEADER.test(key) && AUTHORIZATION.test(value);
  const others = (key: string, before: number): Config =>
    config.slice(0, before).filter((entry) => entry[0] === key && !isAuthorization(entry));
  // An empty value drops the earlier ones.
  return config.flatMap((entry, index) =>
    isAuthorization(entry) ? [[entry[0], ''] as const, ...others(entry[0], index), entry] : [entry],
  );
}

/** Clears the token's header for a URL that has credentials of its own, since the header would override them. */
export function ownCredentialsConfig(address: string): Config {
  if (!/^https?:/i.test(address) || !URL.canParse(address)) return [];
  const { protocol, username, password, host, pathname } = new URL(address);
  if (password === '' && username.length < SHORTEST_TOKEN) return [];
  return [[`http.${protocol}//${username}@${host}${pathname}.extraheader`, '']];
}

/**
 * git-lfs does not let an empty value clear a header, and would send ours beside a download's own. So it gets the
 * credentials from a helper, which it asks only for requests that have none. They are passed in the environment.
 */
export function withCredentialHelpers(git: Git): Git {
  const headers = new Map<string, string>();
  const config = git.config.filter(([key, value]) => {
    const [isHeader, url = ''] = EXTRA_HEADER.exec(key) ?? [];
    if (isHeader && value === '') headers.delete(url);
    if (isHeader && AUTHORIZATION.test(value)) headers.set(url, value);
    return !isHeader || (value !== '' && !AUTHORIZATION.test(value));
  });
  const env: Record<string, string> = {};
  // The last helper that matches counts, so the most specific comes last.
  for (const [index, [url, header]] of [...headers].sort(([a], [b]) => a.length - b.length).entries()) {
    const scope = url === '' ? '' : `${url}.`;
    const [, isBasic, encoded = ''] = AUTHORIZATION.exec(header) ?? [];
    if (!isBasic) {
      config.push([`http.${scope}extraheader`, header]);
      continue;
    }
    const [user = '', ...password] = Buffer.from(encoded, 'base64').toString().split(':');
    const variable = `BACKUP_ROTATOR_CREDENTIALS_${index}`;
    env[variable] = `username=${user}\npassword=${password.join(':')}\n`;
    config.push(
      [`credential.${scope}helper`, ''],
      [`credential.${scope}helper`, `!f() { test "$1" != get || printf %s "$${variable}"; }; f`],
      [`lfs.${scope}access`, 'basic'],
    );
    if (/\/\/.*\/./.test(url)) config.push([`credential.${scope}useHttpPath`, 'true']);
  }
  return git.withOnly(config).with({ env });
}
