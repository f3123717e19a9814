import { statSync } from 'node:fs';
import { BadInput } from '../../base/failure.js';
import { inputName } from '../../base/front-end.js';
import { LIMITS } from '../../base/limits.js';
import { readUpTo } from '../../base/read-up-to.js';
import { byteSize, shellWord } from '../../base/words.js';
import type { Config, Environment, Git } from '../plumbing/run.js';
import type { Scratch } from '../plumbing/scratch.js';
import type { UserSetup } from '../plumbing/user-setup.js';
import { tokenConfig, withOneAuthorization } from './credentials.js';

export interface NetworkOptions {
  serverUrl: string;
  token: string | undefined;
  sshKey: string | undefined;
  sshKnownHosts: string | undefined;
  /** Seconds without traffic after which a connection counts as stalled. */
  timeout: number;
}

/** Makes a function that gives git the user's network settings and this run's credentials. */
export function networkAccess(
  setup: UserSetup,
  scratch: Scratch,
  options: NetworkOptions,
): (git: Git) => Git {
  const timeout = String(options.timeout);
  const config: Config = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', timeout],
    ['lfs.activityTimeout', timeout],
    ['lfs.transfer.maxRetries', '3'],
    ...withOneAuthorization([...setup.networkConfig(), ...tokenConfig(options.serverUrl, options.token)]),
  ];
  const env = sshEnvironment(setup, scratch, options);
  // From the user's folder, where their relative paths to keys and certificates start.
  return (git) => git.with({ cwd: setup.cwd, config, env });
}

function sshEnvironment(setup: UserSetup, scratch: Scratch, options: NetworkOptions): Environment {
  const { sshKey, sshKnownHosts, timeout } = options;
  const own = process.env.GIT_SSH_COMMAND ?? setup.get('core.sshcommand');
  const hasOwn = own !== undefined || process.env.GIT_SSH !== undefined;
  if (hasOwn && sshKey === undefined && sshKnownHosts === undefined) return {};

  const settings = [
    'BatchMode=yes',
    `ConnectTimeout=${timeout}`,
    `ServerAliveInterval=${Math.ceil(timeout / 3)}`,
  ];
  const fileSetting = (name: string, content: string): string =>
    `${name}="${scratch.writeFile(content).replaceAll('\\', '/').replaceAll('%', '%%')}"`;
  if (sshKey !== undefined) {
    const key = contentOf(sshKey, 'ssh-key', LIMITS.keyBytes);
    if (!key.includes('PRIVATE KEY-----')) {
      throw new BadInput(
        `${inputName('ssh-key')} is neither a private key nor the path of one. Give the whole key, with its BEGIN line.`,
      );
    }
    settings.push(fileSetting('IdentityFile', key), 'IdentitiesOnly=yes');
  }
  if (sshKnownHosts !== undefined) {
    settings.push(
      fileSetting('UserKnownHostsFile', contentOf(sshKnownHosts, 'ssh-known-hosts', LIMITS.knownHostsBytes)),
    );
  }
  if (sshKey !== undefined || sshKnownHosts !== undefined) settings.push('StrictHostKeyChecking=yes');
  return {
    GIT_SSH_COMMAND: [own ?? 'ssh', ...settings.map((setting) => `-o ${shellWord(setting)}`)].join(' '),
  };
}

/** The text itself or the file that it names, with the line ends that ssh insists on. */
function contentOf(textOrPath: string, input: string, most: number): string {
  const isFile =
    !textOrPath.includes('\n') && textOrPath.length < 256 && statSync(textOrPath, { throwIfNoEntry: false });
  const text = isFile ? readUpTo(textOrPath, most)?.toString() : textOrPath;
  if (text === undefined) {
    throw new BadInput(
      `${inputName(input)}: ${textOrPath} is over its limit of ${byteSize(most)}. Check the path.`,
    );
  }
  return `${text.replaceAll('\r', '').trim()}\n`;
}
