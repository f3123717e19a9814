import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  backup,
  ENCRYPTED,
  MANIFEST,
  readingOf,
  restored,
  rows,
  snapshot,
  SPLIT,
  STORAGE_MODES,
} from '../../support/backups.js';
import { DUMP, inputs, inWorkspace, textOf } from '../../support/from-command.js';
import {
  expectRefusal,
  folder,
  host,
  isPush,
  KIB,
  leftovers,
  machine,
  MIB,
  origin,
  reply,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

describe.each(STORAGE_MODES)('%s', (_, storing, reading) => {
  test('each command runs in turn, and its output is stored beside the folder', async () => {
    const lines = '# the shop\ndb/shop.sql: cat dump; touch done\nroles.sql: ls done | tr a-z A-Z';
    const { report } = await backup({ 'logo.svg': '<svg/>' }, { 'from-command': lines, ...storing });
    expect(report).toMatchObject({ files: 3, bytes: DUMP.length + 11, warnings: [] });
    expect(await restored(reading)).toEqual({
      'db/shop.sql': DUMP,
      'logo.svg': '<svg/>',
      'roles.sql': 'DONE\n',
    });
  });

  test('a lost race and a retried push do not run the command again', async () => {
    await runAction(inputs('db.sql: cat dump', storing));
    // The winner lacks the parts that the loser took over from the first backup.
    host.on(isPush, async () => void (await snapshot({ 'db.sql': DUMP.toUpperCase() }, storing)));
    let pushes = 0;
    host.on(
      (request) => request.url.endsWith('=git-receive-pack') && ++pushes === 3,
      (request, response) => reply(response, 503),
    );
    await runAction(inputs('db.sql: echo run >> runs; cat dump runs', storing));
    expect([textOf('runs'), origin.days('main').length, pushes > 3]).toEqual(['run\n', 3, true]);
    expect(await restored(reading)).toEqual({ 'db.sql': `${DUMP}run\n` });
  });
});

test.each([
  ['in parts', SPLIT, 200 * KIB],
  ['in encrypted parts', ENCRYPTED, 200 * KIB],
  ['whole, just under split-over', { 'split-over': '6 MiB' }, 5 * MIB],
  ['whole and encrypted, just under split-over', { ...ENCRYPTED, 'split-over': '6 MiB' }, 5 * MIB],
  ['in parts, just over split-over', { 'split-over': '5 MiB' }, 5 * MIB + 2],
])('the same bytes give the same blobs as from a file: %s', async (_, storing, size) => {
  const dump = rows(size);
  writeFiles(machine.workspace, { dump });
  await runAction(inputs('db.sql: cat dump', storing));
  const { report } = await backup({ 'db.sql': dump }, storing);
  const changed = origin.lines('diff', '--name-only', 'main~', 'main');
  expect([report.sameAsPrevious, changed]).toEqual([true, [expect.stringContaining(MANIFEST)]]);
  expect((await restored(readingOf(storing)))['db.sql'] === dump).toBe(true);
});

// Only bash tells of a failure inside a pipeline.
test('a command that fails inside a pipeline means no backup, also with best-effort', async () => {
  const lines = 'first.sql: echo fine\ndb.sql: { cat dump; false; } | cat\nlast.sql: touch ran; echo fine';
  await expectRefusal(inputs(lines, { ...ENCRYPTED, 'best-effort': true }), /exit status 1/);
  expect([existsSync(inWorkspace('ran')), leftovers()]).toEqual([false, []]);
});

test.each(['SIGINT', 'SIGTERM'])('%s ends the command and its pipeline too', async (signal) => {
  const script = "db.sql: cat dump; sh -c 'echo $$ > new; mv new pid; exec sleep 600' | cat";
  const started = async (child) => {
    while (!existsSync(inWorkspace('pid'))) await sleep(20);
    child.kill(signal);
  };
  const { status } = await machine.action(inputs(script), { started });
  expect([status > 128, origin.refs(), leftovers()]).toEqual([true, {}, []]);
  // In a container, nothing may reap the orphan.
  const state = () => execFileSync('sh', ['-c', `ps -o stat= -p ${textOf('pid').trim()} || true`]).toString();
  for (let tries = 0; tries < 500 && /^[^Z]/.test(state()); tries++) await sleep(20);
  expect(state()).toMatch(/^(Z|$)/);
});

const store = (script, inputs, options) =>
  runAction({ command: 'snapshot', 'from-command': `out: ${script}`, ...inputs }, options);

test('a command can open its output and its errors by name', async () => {
  const { report } = await store('echo note > /dev/stderr; echo one > /dev/stdout; echo two > /dev/fd/1');
  expect([await restored(), report.notices]).toEqual([
    { out: 'one\ntwo\n' },
    [expect.stringContaining('said: note')],
  ]);
});

test.each([
  ['a tunnel', 'sleep 60 & echo dump', 'dump\n', 1],
  ['a tunnel with an output of its own', 'sleep 60 >/dev/null 2>&1 & echo dump', 'dump\n', 0],
  ['a dump that ends soon', '(sleep 1; echo late) & echo dump', 'dump\nlate\n', 0],
])('%s in the background hangs no run', async (_, script, out, warnings) => {
  const { report } = await store(script, { timeout: 3 });
  expect([await restored(), report.warnings]).toEqual([
    { out },
    Array(warnings).fill(expect.stringContaining('in the background')),
  ]);
});

test('one that wrote and then fell silent is an alarm', async () => {
  const inputs = { 'from-command': 'out: (sleep 1; echo half; sleep 60) & echo dump', timeout: 3 };
  const { report } = await tryAction({
    command: 'backup',
    encrypt: false,
    tiers: 'daily: 3 days',
    ...inputs,
  });
  expect(report.alarms).toEqual([expect.stringContaining('in the background')]);
});

test.each([
  ['false; echo a', 1],
  ['{ false; echo a; } | cat', 1],
  ['f() { false; echo a; }; f', 1],
  ['false || true; if false; then :; fi; ! true; echo a', 0],
  ['x=$(false) || true; [ -n "$x" ] && echo b; echo a', 0],
])('%s has %i failed steps', async (script, failed) => {
  const { report } = await tryAction({ command: 'snapshot', 'from-command': `out: ${script}` });
  expect(report.problems).toEqual(Array(failed).fill(expect.stringContaining('a step of the command')));
  expect(await restored({ at: 'today' })).toEqual({ out: 'a\n' });
});

test("a variable that names the SSH key's file reaches it", async () => {
  const path = join(writeFiles(folder(), { id: '-----BEGIN OPENSSH PRIVATE KEY-----\n' }), 'id');
  await store('echo "$RSH"', { 'ssh-key': path }, { env: { RSH: `ssh -i ${path}` } });
  expect((await restored()).out).toContain(path);
});
