import { snapshot } from '../../support/backups.js';
import {
  backupAt,
  basic,
  expectRefusal,
  host,
  isPush,
  nightly,
  NOW,
  origin,
  reply,
  runAction,
  TOKEN,
} from '../../support/world.js';

test('a mirror on the same server gets the credentials in its URL, and the token only where it has none', async () => {
  const [own, plain] = ['vault/mirror', 'acme/mirror'].map((name) => host.create(name));
  const isVault = ({ url }) => url.startsWith('/vault/');
  host.on(
    isVault,
    (request, response) =>
      request.headers.authorization === `Basic ${basic('keeper', 'vault-password')}`
        ? host.serveGit(request, response)
        : reply(response, 401, {}, { 'www-authenticate': 'Basic realm="git"' }),
    Infinity,
  );
  origin.add(nightly(9));
  const mirrors = `${own.url.replace('//', '//keeper:vault-password@')}\n${plain.url}`;
  await runAction({ tiers: 'main: 2 days', mirrors });

  expect([own.branches(), plain.branches()]).toEqual([origin.branches(), origin.branches()]);
  const sentTo = (wanted) =>
    host.requests
      .filter(wanted)
      .map(({ headers }) => headers.authorization)
      .join();
  expect(sentTo(isVault)).not.toContain(basic('x-access-token', TOKEN));
  expect(sentTo((request) => !isVault(request))).not.toContain(basic('keeper', 'vault-password'));
});

test.each([
  'Unable to determine if workflow can be created or updated due to timeout; `workflows` scope may be required.',
  'GH013: Repository rule violations found.\n- Unable to determine if workflow can be created or updated due to timeout',
  'fatal error in commit_refs',
])('a temporary refusal is tried again: %s', async (text) => {
  origin.hook(
    'pre-receive',
    `[ -e refused ] && exit 0\ntouch refused\ncat >&2 <<'END'\n${text}\nEND\nexit 1`,
  );
  await snapshot({ 'db.sql': 'tonight' });
  expect([origin.git('show', 'main:db.sql'), host.requests.filter(isPush).length]).toEqual(['tonight', 2]);
});

test('a first snapshot says which branch it made where the host does not tell its default branch', async () => {
  const repo = host.create('acme/new', { branch: 'master' });
  // As under gitolite, which does not pass git's second protocol on.
  host.on(
    () => true,
    ({ headers }) => void delete headers['git-protocol'],
    Infinity,
  );
  const { report } = await snapshot({ 'db.sql': 'first' }, { repository: repo.url });
  expect([Object.keys(repo.branches()), report.warnings]).toEqual([
    ['refs/heads/main'],
    [expect.stringMatching(/this backup starts main\. Its HEAD may name another/)],
  ]);
});

test("a file that the host's fsck rejects is named, and the disk is not blamed", async () => {
  origin.git('config', 'receive.fsckObjects', 'true');
  // A mirror passes on what a person committed, which no snapshot has looked at.
  const primary = host.create('acme/primary');
  primary.add([backupAt(NOW, { 'shop/.gitmodules': '[submodule "a"]\npath = a\nurl = -oops\n' })]);
  const inputs = { repository: primary.url, tiers: 'main: 2 days', mirrors: origin.url };
  const { log } = await expectRefusal(
    inputs,
    /rejects shop\/\.gitmodules\..*the host checks what it is sent/,
  );
  expect(log).not.toContain('disk');
});
