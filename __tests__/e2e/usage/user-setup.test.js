import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProxy } from '../../support/proxy.js';
import {
  anotherHost,
  aroundGit,
  expectRefusal,
  folder,
  host,
  localRepo,
  machine,
  nightly,
  origin,
  README_POLICY,
  runAction,
  runCli,
  TOKEN,
  writeFiles,
} from '../../support/world.js';

const tiers = README_POLICY;
const history = () => nightly(30).map((backup) => ({ ...backup, message: `# ${backup.message}\n; more \n` }));
const withoutToken = { env: { GITHUB_TOKEN: '' } };
const userConfig = (text) => writeFileSync(join(machine.home, '.gitconfig'), text);

test("the user's git set-up cannot change the result", async () => {
  const clean = host.create('acme/clean').add(history());
  await runAction({ tiers, repository: clean.url });

  const [hooked, mark] = [localRepo({ bare: true }), join(folder(), 'hook ran')];
  for (const name of [
    'pre-rebase',
    'pre-push',
    'commit-msg',
    'prepare-commit-msg',
    'post-rewrite',
    'reference-transaction',
    'pre-auto-gc',
  ]) {
    hooked.hook(name, 'touch "$MARK"; exit 1');
  }
  const settings = `
    [core]\nhooksPath = "${hooked.path}/hooks"\nautocrlf = true\ncommentChar = ";"\nabbrev = 4\neditor = false
    [commit]\ngpgsign = true\ncleanup = strip\n[gpg]\nprogram = false\n[sequence]\neditor = false
    [rebase]\nautoSquash = true\nupdateRefs = true\nmissingCommitsCheck = error\nbackend = apply\nrebaseMerges = true
    [log]\nshowSignature = true\n[color]\nui = always\n[i18n]\ncommitEncoding = ISO-8859-1\nlogOutputEncoding = UTF-16
    [push]\ngpgSign = true\nfollowTags = true\n[fetch]\nprune = true\n[user]\nname = Someone\nuseConfigOnly = true
    [init]\ntemplateDir = "${hooked.path}"\n[protocol]\nversion = 0\n[diff]\nrenames = copies\n`;
  userConfig(settings);
  const env = {
    MARK: mark,
    LANG: 'de_DE.UTF-8',
    LC_ALL: 'tr_TR.UTF-8',
    TZ: 'Pacific/Kiritimati',
    GIT_DIR: hooked.path,
    GIT_INDEX_FILE: mark,
    GIT_AUTHOR_DATE: '2001-01-01T00:00:00Z',
    GIT_COMMITTER_NAME: 'Someone',
    GIT_NAMESPACE: 'other',
    GIT_DEFAULT_HASH: 'sha256',
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'commit.gpgsign',
    GIT_CONFIG_VALUE_0: 'true',
  };
  origin.add(history());
  await runAction({ tiers, engine: 'rebase' }, { env });
  expect(origin.refs()).toEqual(clean.refs());

  const local = localRepo({ bare: true }).add(history());
  local.hook('reference-transaction', 'touch "$MARK"; exit 1');
  await runCli(local, ['rotate', tiers, '--engine', 'rebase'], { env: { ...env, GIT_DIR: local.path } });
  expect(local.refs()).toEqual(clean.refs());
  expect([existsSync(mark), hooked.refs()]).toEqual([false, {}]);
});

describe("the user's network set-up is honoured", () => {
  let clone;
  beforeEach(() => {
    clone = localRepo();
    origin.add(nightly(9));
  });

  async function expectRotation(remote, options) {
    await runCli(clone, ['rotate', 'main: 2 days', '--remote', remote], options);
    expect(origin.days('main')).toHaveLength(3);
  }

  test('a named remote with a pushurl', async () => {
    const readOnly = await anotherHost();
    readOnly.root = host.root;
    clone.git(
      'remote',
      'add',
      'upstream',
      origin.urlWithPassword.replace(/:\d+\//, `:${new URL(readOnly.url).port}/`),
    );
    clone.git('config', 'remote.upstream.pushurl', origin.url);
    await expectRotation('upstream');
    expect(readOnly.requests.map(({ url }) => /git-\w+-pack/.exec(url)[0])).toEqual(
      readOnly.requests.map(() => 'git-upload-pack'),
    );
    expect(readOnly.requests.length).toBeGreaterThan(0);
  });

  test('insteadOf', async () => {
    userConfig(`[url "${host.url}/acme/"]\ninsteadOf = work:\n`);
    await expectRotation('work:backups');
  });

  test('a credential helper', async () => {
    userConfig(
      `[credential]\nhelper = "!f() { echo username=x-access-token; echo password=${TOKEN}; }; f"\n`,
    );
    await expectRotation(origin.url, withoutToken);
  });

  test.each(['http.proxy', 'http_proxy'])('a proxy in %s', async (setting) => {
    const { url, requests } = await startProxy(host);
    if (setting === 'http.proxy') clone.git('config', setting, url);
    await expectRotation(origin.url, { env: setting === 'http_proxy' ? { http_proxy: url } : {} });
    expect(requests).toHaveLength(host.requests.length);
  });

  test('a relative path, and a file URL', async () => {
    const bare = origin.cloneTo(join(clone.path, 'a copy.git'), '--bare');
    await runCli(clone, ['rotate', 'main: 2 days', '--remote', './a copy.git']);
    await expectRotation(`file://${origin.path}`);
    expect(bare.refs()).toEqual(origin.refs());
  });
});

test('a PATH with an entry that cannot be searched leaves the JSON clean', async () => {
  const PATH = `${join(writeFiles(folder(), { file: '' }), 'file')}:${process.env.PATH}`;
  const { report } = await runCli(origin.add(nightly(2)), ['list', '--json'], { env: { PATH } });
  expect(report.backups).toHaveLength(2);
});

test('a git that is too old, or missing, is named', async () => {
  origin.add(nightly(9));
  await expectRefusal({ tiers }, /2\.30\.1 is too old\. Install git 2\.39/, {
    env: aroundGit('[ "$1" = version ] && { echo git version 2.30.1; exit; }'),
  });
  await expectRefusal({ tiers }, /git was not found/, { env: { PATH: folder() } });
});
