import { join } from 'node:path';
import { newKey, startSshd } from '../../support/sshd.js';
import { testWith } from '../../support/tools.js';
import {
  afterwards,
  expectRefusal,
  folder,
  host,
  leftovers,
  nightly,
  origin,
  runAction,
  runCli,
  writeFiles,
} from '../../support/world.js';

const test = testWith('openssh-server');

let sshd, inputs;

beforeEach(async () => {
  sshd = await startSshd(folder());
  afterwards(sshd.stop);
  origin.add(nightly(9));
  inputs = {
    tiers: 'main: 2 days',
    repository: sshd.urlOf(origin),
    'ssh-key': sshd.userKey.secret,
    'ssh-known-hosts': sshd.knownHosts(),
  };
});

test('a key pasted with Windows line ends and no final newline works, and is not left behind', async () => {
  const { log } = await runAction({
    ...inputs,
    'ssh-key': sshd.userKey.secret.trim().replaceAll('\n', '\r\n'),
  });
  expect(origin.days('main')).toHaveLength(3);
  expect(log).not.toContain(sshd.userKey.secret.split('\n')[1]);
  expect(leftovers()).toEqual([]);
});

test('the command line takes the key and the hosts as files, here for a mirror', async () => {
  const mirror = host.create('mirror');
  const hosts = join(writeFiles(folder(), { hosts: sshd.knownHosts() }), 'hosts');
  await runCli(origin, [
    'rotate',
    'main: 2 days',
    '--mirror',
    sshd.urlOf(mirror),
    '--ssh-key',
    sshd.userKey.path,
    '--ssh-known-hosts',
    hosts,
  ]);
  expect(mirror.refs()).toEqual(origin.branches());
});

test('a changed or unknown host key is refused', async () => {
  const message = /SSH host key is unknown or has changed.*ssh-known-hosts/;
  await expectRefusal({ ...inputs, 'ssh-known-hosts': sshd.knownHosts(newKey(folder(), 'other')) }, message);
  await expectRefusal({ ...inputs, 'ssh-known-hosts': '' }, message);
});

test('a key that the server does not know, or no key at all, is named', async () => {
  await expectRefusal({ ...inputs, 'ssh-key': newKey(folder(), 'other').secret }, /SSH key was not accepted/);
  await expectRefusal({ ...inputs, 'ssh-key': sshd.userKey.open }, /ssh-key is neither a private key/);
  expect(leftovers()).toEqual([]);
});
