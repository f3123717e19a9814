import { ENCRYPTED, restore, restored, snapshot } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  nightly,
  origin,
  runAction,
  writeFiles,
} from '../../support/world.js';

const backupsOf = (name, nights, until) =>
  nightly(nights, { until, files: (night) => ({ 'db.sql': `${name} ${night}` }) });
const rotate = (source, inputs) =>
  runAction({ source, tiers: `${source}: 2 days, monthly: forever`, ...inputs });
const tipFile = (branch) => origin.git('show', `${branch}:db.sql`);
const README = [backupAt(daysAfter(-99), { 'README.md': 'Our backups' })];

describe('a retired source', () => {
  beforeEach(async () => {
    origin
      .add(README)
      .add(backupsOf('alpha', 40), 'alpha', 'main')
      .add(backupsOf('beta', 40), 'beta', 'main');
    await runAction({ source: 'alpha', tiers: 'monthly: forever' });
    await runAction({ command: 'pin', source: 'alpha', name: 'last' });
    origin.git('branch', '-D', 'alpha');
  });

  test('keeps its tiers and pins, which source still lists, verifies and restores', async () => {
    await runAction({ source: 'beta', prefix: 'beta-', tiers: 'monthly: forever' });
    expect([tipFile('monthly'), tipFile('beta-monthly')]).toEqual(['alpha 39', 'beta 39']);
    for (const source of ['alpha', 'beta']) {
      expect((await restored({ source }))['db.sql']).toBe(`${source} 39`);
    }
    expect((await restored({ source: 'alpha', at: 'last' }))['db.sql']).toBe('alpha 39');
    await expect(restore({ source: 'beta', at: 'last' })).rejects.toThrow(
      /but of alpha\. Use `source: alpha`/,
    );
    await runAction({ command: 'verify', source: 'alpha', full: true });
  });

  test.each([
    ['shares its first commit', 'beta'],
    ['is the default branch', 'main'],
  ])('gives no tier to a source that %s', (_, source) =>
    expectRefusal({ source, tiers: 'monthly: forever' }, new RegExp(`alpha is gone.*\`prefix: ${source}-\``)),
  );
});

describe('a branch that was cut from a source', () => {
  beforeEach(async () => {
    origin.add(backupsOf('db', 20, daysAfter(-1)));
    await rotate('main');
    origin.add(backupsOf('staging', 1), 'staging', origin.git('rev-parse', 'main'));
  });

  test("gets neither that source's tiers nor its branch", async () => {
    await expectRefusal(
      { source: 'staging', tiers: 'monthly: forever' },
      /fed from main.*`prefix: staging-`/,
    );
    await expectRefusal(
      { source: 'staging', tiers: 'main: 2 days' },
      /main holds the backups of the source main/,
    );
  });

  test('is no successor once it has a record of its own', async () => {
    await rotate('staging', { prefix: 'staging-' });
    origin.git('branch', '-D', 'main');
    expect(await restored({ source: 'main' })).toEqual({ 'db.sql': 'db 19' });
  });

  test('may be the successor where the default branch has moved to it, which has to be said', async () => {
    origin.git('symbolic-ref', 'HEAD', 'refs/heads/staging');
    await expectRefusal({ tiers: 'monthly' }, /`source: staging` and `renamed-from: main`/);
    await expectRefusal({ command: 'list' }, /`renamed-from: main`/);
    await runAction({ tiers: 'staging, monthly', 'renamed-from': 'main' });
    expect(tipFile('monthly')).toBe('staging 0');
    expect((await runAction({ command: 'list' })).report.tiers).toEqual(['staging', 'monthly']);
  });

  test('is not guessed to be the successor where another branch could be', async () => {
    origin.git('branch', '-m', 'main', 'trunk');
    origin.add(README, 'code').git('symbolic-ref', 'HEAD', 'refs/heads/code');
    expect((await runAction({ command: 'list', source: 'main' })).report.tiers).toEqual(['monthly']);
    await rotate('trunk', { 'renamed-from': 'main' });
    expect((await runAction({ command: 'list', source: 'main' })).report.source).toBe('trunk');
  });
});

test('a renamed source that is its own only tier keeps its record, also through an undo', async () => {
  origin.add(backupsOf('db', 40, daysAfter(-2)));
  await runAction({ tiers: 'daily: 2 days branch=main, monthly: forever branch=main' });
  const records = origin.records();
  origin.git('branch', '-m', 'main', 'trunk');
  origin.add(backupsOf('db', 2), 'trunk');
  await runAction({ tiers: 'daily: 2 days branch=trunk', 'renamed-from': 'main' });
  expect(origin.days('trunk')).toContain('2025-05-31');
  await runAction({ command: 'undo' });
  expect(origin.records()).toEqual(records);
});

test("a person's commit on a tier that is the default branch does not make it the source", async () => {
  origin.add(backupsOf('db', 5, daysAfter(-1)));
  await rotate('main');
  origin.add([backupAt(daysAfter(-0.5), { 'README.md': 'hello' })], 'monthly');
  origin.git('symbolic-ref', 'HEAD', 'refs/heads/monthly');
  const reports = [
    await snapshot({ 'db.sql': 'new' }),
    await runAction({ command: 'list' }),
    await runAction({ tiers: 'monthly' }),
  ];
  expect(reports.map(({ report }) => report.source)).toEqual(['main', 'main', 'main']);
});

describe('a first snapshot on the default branch, beside another set', () => {
  beforeEach(() => origin.add(README));

  test('is refused in the clear where that set is encrypted, until source is given', async () => {
    await snapshot({ 'db.sql': 'secret' }, { ...ENCRYPTED, source: 'backups' });
    const path = writeFiles(folder(), { 'db.sql': 'by hand' });
    await expectRefusal({ command: 'snapshot', path }, /backups on backups are encrypted.*`source: backups`/);
    await runAction({ command: 'snapshot', path, source: 'main' });
  });

  test('is otherwise warned of, once', async () => {
    await snapshot({ 'db.sql': 'data' }, { source: 'backups' });
    const isWarned = async () =>
      (await snapshot({ 'db.sql': 'data' }, { preserve: 'README.md' })).report.warnings
        .join()
        .includes('`source: backups`');
    expect([await isWarned(), await isWarned()]).toEqual([true, false]);
  });
});

describe('undo points', () => {
  beforeEach(async () => {
    origin.add(backupsOf('shop', 9), 'shop').add(backupsOf('blog', 12, daysAfter(3)), 'blog');
    await rotate('shop', { prefix: 'shop-', 'undo-window': '30 days' });
  });

  test("outlive another set's rotation, until their source is gone", async () => {
    const [point] = origin.hiddenRefs();
    await rotate('blog', { now: daysAfter(3) });
    expect(origin.hiddenRefs()).toContain(point);
    origin.git('branch', '-D', 'shop');
    await rotate('blog', { now: daysAfter(3) });
    expect(origin.hiddenRefs()).not.toContain(point);
  });

  test("are undone without another set's later ones, and take back the record that their rotation made, but not a mirror's", async () => {
    const mirror = host.create('acme/mirror');
    await rotate('shop', { mirrors: mirror.url });
    await rotate('blog', { now: daysAfter(3) });
    await runAction({ command: 'undo', name: '1', mirrors: mirror.url, now: daysAfter(3) });
    expect([origin.days('shop').length, origin.days('blog').length, mirror.days('shop').length]).toEqual([
      9, 3, 9,
    ]);
    expect([origin, mirror].map((repo) => Object.keys(repo.records()))).toEqual([
      ['refs/backup-rotator/setup/blog'],
      ['refs/backup-rotator/setup/shop'],
    ]);
  });
});

test('a policy that names main where the source is master is warned of', async () => {
  origin.add(backupsOf('db', 5), 'master');
  const { report } = await runAction({ tiers: 'main: 2 days', 'dry-run': true });
  expect(report.warnings).toEqual([
    expect.stringMatching(/names main, but the source is master.*master: 2 days/),
  ]);
});

test("no source is renamed to another's former name", async () => {
  origin
    .add(backupsOf('first', 9, daysAfter(-0.3)), 'shop')
    .add(backupsOf('second', 9, daysAfter(-0.2)), 'other');
  await rotate('shop');
  await rotate('other', { prefix: 'other-' });
  origin.git('branch', '-m', 'shop', 'store');
  await rotate('store', { 'renamed-from': 'shop' });
  origin.git('branch', '-m', 'other', 'shop');
  await expectRefusal(
    { source: 'shop', tiers: 'monthly', 'renamed-from': 'other' },
    /shop was renamed to store/,
  );
});
