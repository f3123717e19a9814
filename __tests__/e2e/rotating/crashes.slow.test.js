import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  aroundGit,
  folder,
  host,
  isPush,
  leftovers,
  localRepo,
  machine,
  nightly,
  noise,
  origin,
  Repo,
  runAction,
  runCli,
  tryAction,
  tryCli,
} from '../../support/world.js';

const tiers = 'main: 2 days, daily: 5 days';
const backups = () =>
  nightly(12, { files: (night) => ({ 'db.sql': `${night}` }) }).map((backup, night) => ({
    ...backup,
    message: noise(600, night).toString('hex'),
  }));

const PLACES = {
  remote: {
    create: () => origin.add(backups()),
    rotate: (repo, options) => tryAction({ repository: repo.url, tiers, 'undo-window': 0 }, options),
  },
  local: {
    create: () => localRepo({ bare: true }).add(backups()),
    rotate: (repo, options) => tryCli(repo, ['rotate', tiers, '--undo-window', '0'], options),
  },
};

describe.each(Object.entries(PLACES))('in a %s repository', (_, { create, rotate }) => {
  let pristine, oldBranches, finished, copies;

  function copy() {
    const name = `copy-${++copies}.git`;
    cpSync(pristine.path, join(host.root, name), { recursive: true });
    return Object.assign(new Repo(join(host.root, name)), { url: `${host.url}/${name}` });
  }

  /** Runs a script in place of the nth call of git, and counts the calls. */
  function atCall(n, script) {
    const calls = join(folder(), 'calls');
    writeFileSync(calls, '');
    const env = aroundGit(`echo "$1" >> "$CALLS"\nif [ $(wc -l < "$CALLS") -eq ${n} ]; then ${script}; fi`);
    return {
      env: { ...env, CALLS: calls },
      count: () => readFileSync(calls, 'utf8').trim().split('\n').length,
    };
  }

  async function expectRecovery(repo) {
    await host.idle();
    expect([oldBranches, finished]).toContainEqual(repo.branches());
    expect((await rotate(repo)).status).toBe(0);
    expect(repo.refs()).toEqual(finished);
    repo.git('fsck', '--strict');
    expect(leftovers()).toEqual([]);
  }

  let calls;
  beforeEach(async () => {
    [pristine, copies] = [create(), 0];
    oldBranches = pristine.branches();
    const [repo, counter] = [copy(), atCall(0, ':')];
    await rotate(repo, counter);
    [finished, calls] = [repo.refs(), counter.count()];
    expect(Object.keys(finished)).toEqual(['refs/heads/daily', 'refs/heads/main']);
  });

  /** Breaks a run at each of its steps in turn. A repository that is still as it was takes the next blow too. */
  async function breakEachStep(script, expectOfRun) {
    let repo = copy();
    for (let n = 2; n <= calls; n++) {
      const run = await rotate(repo, atCall(n, script(n)));
      await host.idle();
      expectOfRun(run, repo);
      if (isDeepStrictEqual(repo.refs(), oldBranches) && n < calls) continue;
      await expectRecovery(repo);
      repo = copy();
    }
  }

  test('SIGKILL at any step leaves all branches old or all new, and the next run finishes the job', async () => {
    let kills = 0;
    // The call runs on for a moment, so that the kill also lands inside git.
    const script = (n) => `(sleep 0.0${n % 3}; kill -KILL -$PPID) >/dev/null 2>&1 & :`;
    await breakEachStep(script, ({ signal }) => (kills += Number(signal === 'SIGKILL')));
    expect(kills).toBeGreaterThan(calls / 2);
  });

  test('git dying at any step does the same, and no scratch folder stays', async () => {
    await breakEachStep(
      () => 'kill -KILL $$',
      ({ status }, repo) => {
        expect(leftovers()).toEqual([]);
        if (status === 0) expect(repo.branches()).toEqual(finished);
      },
    );
  });

  test('a disk that takes no more does the same', async () => {
    for (const blocks of [0, 1, 4]) {
      const repo = copy();
      // Past this size, every write fails as it does on a full disk. At 0, the tool's own writes fail too.
      const limit = `trap '' XFSZ; ulimit -f ${blocks}`;
      const options =
        blocks > 0 ? { env: aroundGit(limit) } : { wrap: ['sh', '-c', `${limit}; exec "$@"`, 'sh'] };
      const { status, log } = await rotate(repo, options);
      expect([status, log]).toEqual([1, expect.stringMatching(/error.*file too large/i)]);
      await expectRecovery(repo);
    }
  });
});

test('a run that is killed while its push is under way leaves the push whole', async () => {
  origin.add(backups());
  let child;
  host.on(isPush, async (request) => {
    await host.serveGit(request);
    return process.kill(-child.pid, 'SIGKILL');
  });
  const { signal } = await tryAction(
    { tiers, 'undo-window': 0 },
    { started: (started) => (child = started) },
  );
  expect([signal, origin.days('main').length, origin.days('daily').length]).toEqual(['SIGKILL', 3, 6]);
  expect(origin.hiddenRefs()).toHaveLength(1);
  await runAction({ tiers, 'undo-window': 0 });
  expect([origin.hiddenRefs(), leftovers()]).toEqual([[], []]);
});

test.each(['SIGINT', 'SIGTERM'])(
  'a cancelled run (%s) removes its scratch folder and key file at once',
  async (signal) => {
    origin.add(backups());
    let child;
    host.on(isPush, () => child.kill(signal));
    const key = '-----BEGIN OPENSSH PRIVATE KEY-----\nAAAA\n-----END OPENSSH PRIVATE KEY-----';
    const { status } = await machine.action(
      { tiers, 'ssh-key': key },
      { started: (started) => (child = started) },
    );
    expect([status > 128, leftovers()]).toEqual([true, []]);
  },
);

test('the locks of a git that was killed inside the local transaction do not block the next run', async () => {
  const repo = localRepo({ bare: true }).add(backups());
  const env = aroundGit('[ "$1" = update-ref ] && { : > "$GIT_DIR/refs/heads/main.lock"; kill -KILL $$; }');
  expect((await tryCli(repo, ['rotate', tiers], { env })).status).toBe(1);
  await runCli(repo, ['rotate', tiers]);
  expect(repo.days('main')).toHaveLength(3);
});

test('a remote whose disk is full is named, and keeps its branches', async () => {
  const refs = origin.add(backups()).refs();
  const receivePack = "trap '' XFSZ; ulimit -f 0; git-receive-pack";
  const clone = origin.cloneTo(folder());
  clone.git('config', 'remote.origin.receivepack', receivePack);
  const { status, stderr } = await tryCli(clone, ['rotate', tiers, '--remote', 'origin']);
  expect(stderr).toMatch(/could not be stored.*Free some space on its disk/);
  expect([status, origin.refs()]).toEqual([1, refs]);
});
