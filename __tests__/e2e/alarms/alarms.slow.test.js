import { join } from 'node:path';
import { KEY, restore, rows, snapshot } from '../../support/backups.js';
import {
  daysAfter,
  folder,
  host,
  origin,
  Repo,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const GOOD = { 'shop.sql': rows(40_000), 'crm.sql': rows(4000, 1) };
const HEADER_ONLY = { ...GOOD, 'crm.sql': rows(300) };
const TIERS = 'daily: 1 day keep-last=1';

/** Gives the alarms of a night, and holds it to its exit status. */
async function night(day, files = GOOD, inputs = {}) {
  const path = writeFiles(folder(), files);
  const { status, report } = await tryAction({
    command: 'backup',
    path,
    encrypt: false,
    tiers: TIERS,
    now: daysAfter(day),
    ...inputs,
  });
  expect([status, report.problems]).toEqual([report.alarms.length > 0 ? 1 : 0, report.alarms]);
  if (status === 1) expect(report.rotation.expired).toBe(0);
  return report.alarms;
}

/** Gives the times of the backups that it has pinned. */
async function pinAsAdvised([alarm]) {
  for (const [, name, at] of alarm.matchAll(/`name: (\S+)`.*?`at: (\S+)`/g)) {
    await runAction({ command: 'pin', name, at, source: 'backups' });
  }
  const { backups } = (await runAction({ command: 'list', source: 'backups' })).report;
  return backups
    .filter(({ pins }) => pins.length > 0)
    .map(({ time }) => time)
    .sort();
}

test('a dump that has shrunk holds all backups for a week, and the tiers are still fed', async () => {
  await night(-20);
  await night(-19);
  const before = origin.hiddenRefs();
  for (const day of [-18, -15, -12]) {
    expect(await night(day, HEADER_ONLY)).toEqual([
      expect.stringMatching(/"crm.sql" has 300 bytes where .* has 3.9 KiB/),
    ]);
  }
  expect([origin.days('daily').length, origin.days('backups').length]).toEqual([5, 5]);
  expect(origin.hiddenRefs()).toEqual(expect.arrayContaining(before));
  expect(await night(-10, HEADER_ONLY)).toEqual([]);
  expect(origin.days('daily')).toHaveLength(2);
});

test.each([
  ['plain', 30, {}],
  ['encrypted', 30, { encrypt: true, key: KEY }],
  ['that has just grown past 20 files', 19, {}],
])('a dump that shrinks beside a large folder raises the alarm: %s', async (_, filesAtFirst, inputs) => {
  const beside = (day, files, bytes, name = 'shop.sql') => {
    const site = Array.from({ length: files }, (_, index) => [`page-${index}`, rows(2000, index)]);
    return night(day, Object.fromEntries(site), {
      ...inputs,
      'from-command': `${name}: yes row | head -c ${bytes} || true`,
    });
  };
  await beside(-5, filesAtFirst, 9000);
  for (const day of [-4, -3]) {
    expect(await beside(day, 30, 300)).toEqual([
      expect.stringMatching(/"shop.sql" has 300 bytes where .* 8.8 KiB/),
    ]);
  }
  expect((await restore({ key: inputs.key ?? 'none' })).report.warnings).toEqual([
    expect.stringContaining('last good backup'),
  ]);
  expect(await beside(-2, 30, 9000)).toEqual([]);
  expect(await beside(-1, 29, 9000, 'renamed.sql')).toEqual([]);
});

test('a good backup ends the alarm, and so does the pin that it advises', async () => {
  await night(-4);
  expect(await night(-3, HEADER_ONLY)).toHaveLength(1);
  expect(await night(-2)).toEqual([]);
  await pinAsAdvised(await night(-1, HEADER_ONLY));
  expect(await night(0, HEADER_ONLY, { strict: true })).toEqual([]);
  expect(await night(1, GOOD, { strict: true })).toEqual([]);
});

test.each([false, true])(
  'the advised pin is on no backup that may lack something, or had shrunk: %s',
  async (hadShrunk) => {
    const ending = (step) => ({ 'from-command': `f: ${step}; echo a` });
    await night(-4, GOOD, ending('true'));
    if (hadShrunk) await night(-3, HEADER_ONLY, ending('true'));
    await night(-2, GOOD, ending('false'));
    expect(await pinAsAdvised(await night(-1, HEADER_ONLY, ending('true')))).toEqual([daysAfter(-4)]);
    expect(await night(0, HEADER_ONLY, ending('true'))).toEqual([]);
  },
);

test.each([[[-2]], [[-12, -10, -2]]])('failed steps on days %j do not hide a drop', async (days) => {
  const sized = (day, bytes, step = 'true') =>
    night(day, { 'shop.sql': rows(bytes) }, { 'from-command': `f: ${step}; echo a` });
  await sized(-13, 40_000);
  for (const day of days) await sized(day, 22_000, 'false');
  expect(await sized(-1, 12_000)).toEqual([expect.stringContaining('looks broken')]);
  expect((await restore()).report.warnings).toEqual([expect.stringContaining('looks broken')]);
  expect(await pinAsAdvised(await sized(0, 12_000))).toEqual([daysAfter(-13)]);
  expect(await sized(1, 12_000)).toEqual([]);
});

test('a drop among failed steps is news for a week too', async () => {
  await night(-12);
  const failing = { 'from-command': 'f: false; echo a' };
  expect(await night(-11, HEADER_ONLY, failing)).toHaveLength(2);
  expect(await night(-1, HEADER_ONLY, failing)).toEqual([expect.stringContaining('step of the command')]);
});

test('after a decline in two steps, the advice ends the alarm, and the last good backup is the first', async () => {
  const least = { ...HEADER_ONLY, 'shop.sql': rows(400) };
  await night(-3);
  await night(-2, HEADER_ONLY);
  const alarms = await night(-1, least);
  const [warning] = (await restore({ source: 'backups' })).report.warnings;
  const { report } = await restore({ source: 'backups', at: /`at: (\w+)`/.exec(warning)[1] });
  expect(report).toMatchObject({ backup: { time: daysAfter(-3) }, warnings: [] });
  expect(await pinAsAdvised(alarms)).toEqual([daysAfter(-3), daysAfter(-2)]);
  expect(await night(0, least)).toEqual([]);
});

test('a drop that was accepted fails no strict job after it is over', async () => {
  const inputs = { tiers: 'daily: 3 days, monthly: forever' };
  // The first is its month's last, and so outlives the pinned one on the branches.
  for (const day of [-15, -14]) await night(day, GOOD, inputs);
  await pinAsAdvised(await night(-13, HEADER_ONLY, inputs));
  await night(-12, HEADER_ONLY, inputs);
  for (const day of [-11, -10, -9, -8]) {
    expect(await night(day, GOOD, { ...inputs, strict: true })).toEqual([]);
  }
});

test('a pin from before the drop does not hide it', async () => {
  await night(-2);
  await runAction({ command: 'pin', name: 'before-migration' });
  expect(await night(-1, HEADER_ONLY)).toEqual([expect.stringContaining('said once')]);
  expect(await night(0, HEADER_ONLY)).toEqual([]);
});

test.each(['weekly: 2 weeks', 'yearly: forever'])(
  'an alarm that has ended stays ended, beside %s',
  async (tier) => {
    const inputs = { tiers: `daily: 2 days, ${tier}` };
    await night(-20, GOOD, inputs);
    await night(-19, GOOD, inputs);
    for (const day of [-18, -14, -12]) expect(await night(day, HEADER_ONLY, inputs)).toHaveLength(1);
    for (const day of [-10, -9, -8]) expect(await night(day, HEADER_ONLY, inputs)).toEqual([]);
  },
);

test("a backup whose step had failed does not take the place of its month's last whole one", async () => {
  const ending = (command) => ({
    tiers: `${TIERS}, monthly: forever`,
    'from-command': `f: ${command}; echo a`,
  });
  for (const day of [-60, -17, -16]) await night(day, GOOD, ending('true'));
  await night(-15, GOOD, ending('false'));
  for (const command of ['verify', 'show']) {
    const { report } = await runAction({ command, source: 'backups', now: daysAfter(-15) });
    expect(report.warnings).toContainEqual(expect.stringContaining('may lack'));
  }
  for (const day of [-14, -1]) await night(day, GOOD, ending('true'));
  expect(origin.days('monthly')).toEqual([-60, -16, -15, -1].map((day) => daysAfter(day).slice(0, 10)));
});

test('a restore warns of a backup whose step had failed, and names the last whole one', async () => {
  await night(-1, GOOD, { 'from-command': 'f: echo a' });
  await night(0, GOOD, { 'from-command': 'f: false; echo a' });
  const [warning] = (await restore()).report.warnings;
  expect((await restore({ at: /may lack.*`at: (\w+)`/.exec(warning)[1] })).report).toMatchObject({
    backup: { time: daysAfter(-1) },
    warnings: [],
  });
});

test.each([
  ['shrunk, and then a step failed', [HEADER_ONLY, 'true'], [HEADER_ONLY, 'false']],
  ['lacked a step, and then shrank', [GOOD, 'false'], [HEADER_ONLY, 'true']],
])('where a dump has %s, the advice names a backup with neither fault', async (_, ...nights) => {
  for (const [day, [files, step]] of [[GOOD, 'true'], ...nights].entries()) {
    await night(day - 2, files, { 'from-command': `f: ${step}; echo a` });
  }
  const { warnings } = (await restore()).report;
  const advised = new Set(warnings.map((warning) => /`at: (\w+)`/.exec(warning)[1]));
  expect(advised.size).toBe(1);
  expect((await restore({ at: [...advised][0] })).report).toMatchObject({
    backup: { time: daysAfter(-2) },
    warnings: [],
  });
});

test('list and verify tell of an earlier backup that may lack something', async () => {
  await night(-1, GOOD, { 'from-command': 'f: false; echo a' });
  await night(0, GOOD, { 'from-command': 'f: echo a' });
  const { report, summary } = await runAction({ command: 'list', source: 'backups' });
  expect(report.backups.filter(({ mayLack }) => mayLack).map(({ time }) => time)).toEqual([daysAfter(-1)]);
  expect(summary.match(/may lack something/g)).toHaveLength(1);
  expect((await runAction({ command: 'verify', source: 'backups' })).report).toMatchObject({
    warnings: [],
    notices: expect.arrayContaining([expect.stringContaining('1 earlier backup may lack')]),
  });
});

test.each([
  ['an empty folder beside a dump', {}, 'db.sql: seq 9', /holds no file/],
  [
    'a step that fails',
    GOOD,
    'all.sql: for db in a b; do test $db = b; echo $db; done',
    /step of the command for all.sql failed/,
  ],
])(
  '%s is an alarm to backup, and a warning to snapshot unless it is strict',
  async (_, files, command, message) => {
    const inputs = { 'from-command': command };
    expect(await night(0, files, inputs)).toEqual([expect.stringMatching(message)]);
    expect((await snapshot(files, { ...inputs, source: 'backups' })).report.warnings).toEqual([
      expect.stringMatching(message),
    ]);
    const { status } = await tryAction({
      command: 'snapshot',
      path: writeFiles(folder(), files),
      source: 'backups',
      strict: true,
      ...inputs,
    });
    expect([status, origin.days('backups').length]).toEqual([1, 3]);
  },
);

test('a mirror that is named twice counts once, and the repository itself is none', async () => {
  const { url } = host.create('acme/mirror');
  await night(-3, GOOD, { mirrors: `acme/mirror\n${url}/` });
  expect(await night(-2, GOOD, { mirrors: url })).toEqual([]);
  const path = join(folder(), 'backups.git');
  Repo.create(path);
  const inputs = { command: 'backup', path: writeFiles(folder(), GOOD), encrypt: false, tiers: TIERS };
  const itself = expect.stringContaining('is the repository itself');
  const problemsOf = async (more) => (await tryAction({ ...inputs, ...more })).report.problems;
  expect(await problemsOf({ mirrors: origin.url })).toEqual([
    expect.stringContaining('has no mirror'),
    itself,
  ]);
  expect(await problemsOf({ repository: path, mirrors: `file://${path}` })).toEqual([itself]);
  const alone = { command: 'snapshot', path: inputs.path, source: 'backups', mirrors: origin.url };
  expect((await tryAction({ ...alone, 'dry-run': true })).report.problems).toEqual([itself]);
});

test('a mirror that is gone is told of once, and a trim by hand changes nothing about that', async () => {
  const mirrors = host.create('acme/mirror').url;
  await night(-4, GOOD, { mirrors });
  await runAction({ source: 'backups', tiers: 'daily: 9 days', 'one-off': true });
  expect(await night(-3)).toEqual([expect.stringContaining('has no mirror, where the last one had 1')]);
  expect(await night(-2)).toEqual([]);
  await night(-1, GOOD, { mirrors });
  expect((await runAction({ source: 'backups', tiers: TIERS })).report.warnings).toContainEqual(
    expect.stringContaining('no mirror'),
  );
});
