import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { maxBy, unique } from '../../../base/collections.js';
import { BadInput } from '../../../base/failure.js';
import { redact, registerSecret } from '../../../base/secrets.js';
import { resolveUserPath } from '../../../base/user-paths.js';
import { quote } from '../../../base/words.js';
import type { Config } from '../../plumbing/run.js';
import type { UserSetup } from '../../plumbing/user-setup.js';

export interface Address {
  /** Safe to print. */
  label: string;
  /** What to give as an input in order to mean this remote alone. It may hold credentials. */
  text: string;
  fetchUrl: string;
  /** For an error: how the text was read, where the user may have meant something else. */
  doubt?: string | undefined;
  pushUrl: string;
  /** A named remote's own settings, such as its proxy, by the last part of their keys. */
  settings: Config;
}

const OWNER_AND_NAME = /^\w[\w-]*\/[\w.-]+$/;
const OPTION_OR_COMMAND =
  /^-|^[\w+.-]*::|^(ext|fd):|\p{Cc}|^[\w+.-]+:\/\/([^/]*@)?\[?(-|%2d)|^[^/:]*@\[?-|^\[-|^[^/:]+:-/iu;
const REMOTE_SETTING = /\.(proxy|proxyauthmethod|uploadpack|receivepack|lfsurl|lfspushurl)$/;

/** Refuses what git would take for an option or a command. */
export function checkAddress(text: string): string {
  const password = /:\/\/[^/:@]*:(.*)@/.exec(text)?.[1];
  registerSecret(password);
  if (password !== undefined && /[\s/]/.test(password) && !/^\d+\//.test(password)) {
    throw new BadInput('The password in this URL has a "/" or a space. Write them as %2F and %20.');
  }
  if (OPTION_OR_COMMAND.test(text)) {
    throw new BadInput(`${quote(redact(text))} is not owner/name, a remote's name, a git URL or a path.`);
  }
  return text;
}

/** One address for each push URL of a named remote, a URL, a path or `owner/name`. The first is the main one. */
export async function resolveAddresses(
  text: string,
  setup: UserSetup,
  serverUrl: string,
): Promise<Address[]> {
  const namedUrls = setup.all(`remote.${text}.url`);
  const isNamed = namedUrls.length > 0;
  // A remote's name means another place in each repository.
  if (isNamed || (!/[/:]/.test(text) && !existsSync(resolve(setup.cwd, text)))) setup.requireOneRepository();
  const onGitHub = !isNamed && OWNER_AND_NAME.test(text) && !existsSync(resolve(setup.cwd, text));
  const urls = isNamed ? namedUrls : [onGitHub ? `${serverUrl}/${text}` : text];
  const folder = isNamed ? await repositoryRoot(setup) : setup.cwd;
  const locate = (url: string): string => (isPath(url) ? resolveUserPath(url, folder) : url);
  const forFetch = (url: string): string => locate(rewriteUrl(url, setup, 'insteadof') ?? url);
  const forPush = (url: string): string => locate(rewriteUrl(url, setup, 'pushinsteadof') ?? forFetch(url));

  const fetchUrl = forFetch(urls[0] ?? text);
  const stated = setup.all(`remote.${text}.pushurl`);
  const pushUrls = unique(stated.length > 0 ? stated.map(forFetch) : urls.map(forPush));
  const settings = setup
    .matching(REMOTE_SETTING)
    .filter(([key]) => key.replace(REMOTE_SETTING, '') === `remote.${text}`)
    .map(([key, value]) => [key.slice(key.lastIndexOf('.') + 1), value] as const);
  return pushUrls
    .sort((a, b) => Number(b === fetchUrl) - Number(a === fetchUrl))
    .map((pushUrl, index) => ({
      label: labelOf(pushUrls.length > 1 ? `${text} (${pushUrl})` : text),
      text: pushUrls.length > 1 ? pushUrl : text,
      fetchUrl: index === 0 ? fetchUrl : pushUrl,
      doubt: onGitHub ? doubtOfSlug(text, serverUrl) : doubtOfPath(fetchUrl, !isNamed && !/[/:]/.test(text)),
      pushUrl,
      settings,
    }));
}

function doubtOfSlug(text: string, serverUrl: string): string | undefined {
  if (text === process.env.GITHUB_REPOSITORY) return undefined;
  return `There is no path ${text} here, so it was tried as owner/name on ${serverUrl}. To mean only a path, start it with ./ or /.`;
}

function doubtOfPath(url: string, mayBeName: boolean): string | undefined {
  if (!isAbsolute(url) || existsSync(url) || existsSync(`${url}.git`)) return undefined;
  return `There is no folder ${url}${mayBeName ? ', and no remote of that name' : ''}. Mount its disk, or make a repository there with "git init --bare".`;
}

/** Reports name a remote without any account. */
export function labelOf(text: string): string {
  return redact(text).replace(/:\/\/[^\s/]+@/g, '://');
}

/** Git's `url.<base>.insteadOf`. Done here, so that a push can be confirmed at the URL that it went to. */
function rewriteUrl(url: string, setup: UserSetup, kind: 'insteadof' | 'pushinsteadof'): string | undefined {
  const rules = setup
    .matching(new RegExp(`^url\\..*\\.${kind}$`))
    .filter(([, prefix]) => url.startsWith(prefix));
  const rule = maxBy(rules.toReversed(), ([, prefix]) => prefix.length);
  return rule && rule[0].slice('url.'.length, -`.${kind}`.length) + url.slice(rule[1].length);
}

function isPath(url: string): boolean {
  return isAbsolute(url) || !/^[^/]*:/.test(url);
}

async function repositoryRoot({ cwd, git }: UserSetup): Promise<string> {
  const { stdout } = await git.attempt(['rev-parse', '--show-cdup']);
  return resolve(cwd, stdout.toString().trim());
}

/** `owner/name`, where the URL is of a repository on the given GitHub server. */
export function gitHubSlug(url: string | undefined, serverUrl: string): string | undefined {
  const asUrl = url?.replace(/^([^/:]+):(?!\/\/)\/?/, 'ssh://$1/') ?? '';
  if (!URL.canParse(asUrl)) return undefined;
  const [target, server] = [new URL(asUrl), new URL(serverUrl)];
  const onServer =
    target.protocol === 'ssh:' ? target.hostname === server.hostname : target.origin === server.origin;
  const slug = target.pathname.replace(/^\/|(\.git)?\/?$/g, '');
  return onServer && OWNER_AND_NAME.test(slug) ? slug : undefined;
}
