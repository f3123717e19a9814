import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';

export function newKey(folder, name) {
  const path = join(folder, name);
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', path]);
  return { path, secret: readFileSync(path, 'utf8'), open: readFileSync(`${path}.pub`, 'utf8') };
}

/** OpenSSH's server on loopback, started for each connection as inetd would. It lets in one key. */
export async function startSshd(folder) {
  const [hostKey, userKey] = ['host', 'user'].map((name) => newKey(folder, name));
  const settings = [
    `HostKey "${hostKey.path}"`,
    `AuthorizedKeysFile "${userKey.path}.pub"`,
    'StrictModes no',
    'UsePAM no',
  ];
  settings.push(
    'PasswordAuthentication no',
    'KbdInteractiveAuthentication no',
    'AcceptEnv GIT_PROTOCOL',
    'KexAlgorithms curve25519-sha256',
  );
  // Keeps the shell's start-up files of whoever runs the tests out of it.
  settings.push(`SetEnv "HOME=${folder}"`);
  writeFileSync(join(folder, 'sshd_config'), settings.join('\n'));
  if (process.getuid() === 0) mkdirSync('/run/sshd', { recursive: true });

  const server = createServer({ pauseOnConnect: true, noDelay: true }, (socket) => {
    spawn('/usr/sbin/sshd', ['-i', '-f', join(folder, 'sshd_config')], {
      stdio: [socket, socket, 'ignore'],
    }).on('close', () => socket.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    userKey,
    knownHosts: (key = hostKey) => `[127.0.0.1]:${port} ${key.open}`,
    urlOf: (repo) => `ssh://${userInfo().username}@127.0.0.1:${port}${repo.path}`,
    stop: () => server.close(),
  };
}
