import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { readFiles, rows } from '../../support/backups.js';
import { startMonitor } from '../../support/monitor.js';
import { NODE, PROJECT, runProgram } from '../../support/run.js';
import { testWith } from '../../support/tools.js';
import { blocksIn } from '../../support/workflow.js';
import { folder, host, machine, writeFiles } from '../../support/world.js';

const EXAMPLE = join(PROJECT, 'examples/server');
const [SET_UP, START, RECOVER] = blocksIn('docs/nightly.md', 'sh').slice(-3);
const TIMERS_COMMAND = /^ExecStart=(.*)/m.exec(
  readFileSync(join(EXAMPLE, 'backup-rotator.service'), 'utf8'),
)[1];

testWith('systemd')("systemd finds no fault in the server's units", () => {
  const units = ['service', 'timer'].map((kind) => join(EXAMPLE, `backup-rotator.${kind}`));
  const { status, stderr } = spawnSync('systemd-analyze', ['verify', ...units], { encoding: 'utf8' });
  expect([status, stderr.match(/.*backup-rotator.*/g)]).toEqual([0, null]);
});

testWith('systemd').each([
  ['Europe/Berlin', '2027-03-26'],
  ['America/New_York', '2027-03-12'],
])('the timer skips no night when the clocks go forward in %s', (TZ, day) => {
  const [, when] = /^OnCalendar=(.*)/m.exec(readFileSync(join(EXAMPLE, 'backup-rotator.timer'), 'utf8'));
  const args = ['calendar', `--base-time=${day} 12:00`, '--iterations=4', when];
  const output = execFileSync('systemd-analyze', args, { env: { ...process.env, TZ }, encoding: 'utf8' });
  const days = output.match(/(?<=\(in UTC\): \w+ )[\d-]+/g).map(Date.parse);
  expect(days.slice(1).map((next, index) => next - days[index])).toEqual(Array(3).fill(86_400_000));
});

test('from the manual alone, a server is set up, breaks in three ways, tells its monitor of each, and recovers', async () => {
  const [root, bin, monitor, mirror] = [folder(), folder(), await startMonitor(), host.create('acme/mirror')];
  // The manual's paths, below a root of the test's own.
  const rooted = (text, top = '"$ROOT"') => text.replace(/(?<=[ =])\/(?=etc|srv|var)/g, `${top}/`);
  symlinkSync(join(PROJECT, 'bin/git-backup-rotator.js'), join(bin, 'git-backup-rotator'));
  writeFileSync(join(bin, 'systemctl'), '#!/bin/sh\ntest -f "$ROOT/etc/systemd/system/$3"\n', {
    mode: 0o755,
  });
  mkdirSync(join(root, 'etc/systemd/system'), { recursive: true });
  const cwd = folder();
  cpSync(EXAMPLE, cwd, { recursive: true });
  const env = { ...machine.env, ROOT: root, PATH: [bin, dirname(NODE), machine.env.PATH].join(':') };
  const type = (lines) => runProgram(['sh', '-ec', rooted(lines)], { cwd, env });
  async function night(lines = TIMERS_COMMAND) {
    const { status, stderr } = await type(lines);
    const [start, end] = monitor.heard();
    expect([start, status]).toEqual(['/start', end === '' ? 0 : 1]);
    return [end, ...(stderr.match(/^error: .*/gm) ?? [])].join(' ');
  }

  const site = { 'index.html': rows(9000), 'shop.db': rows(3000, 1) };
  const www = writeFiles(join(root, 'var/www'), site);
  expect(await type(SET_UP)).toMatchObject({ status: 0 });
  const config = join(root, 'etc/backup-rotator/backup.yml');
  expect([dirname(config), config].map((path) => statSync(path).mode & 0o077)).toEqual([0, 0]);
  const settings = rooted(readFileSync(config, 'utf8'), root).replace(/# ping:.*/, `ping: ${monitor.url}`);
  const withMirror = settings.replace(/# mirrors:.*/, `mirrors: ${mirror.urlWithPassword}`);
  writeFileSync(config, withMirror);
  const key = readFileSync(join(root, 'etc/backup-rotator/backup.key'));
  expect(await type(SET_UP)).toMatchObject({ status: 0 });
  expect([readFileSync(config, 'utf8'), readFileSync(join(root, 'etc/backup-rotator/backup.key'))]).toEqual([
    withMirror,
    key,
  ]);
  expect(await night(START)).toBe('');

  renameSync(www, `${www}-unmounted`);
  mkdirSync(www);
  expect(await night()).toMatch(/^\/fail .*holds no file/);
  writeFiles(www, { ...site, 'shop.db': rows(280) });
  expect(await night()).toMatch(/^\/fail .*is not good: "shop.db"/);
  writeFiles(www, site);
  writeFileSync(config, settings);
  expect(await night()).toMatch(/^\/fail .*no mirror/);
  writeFileSync(config, withMirror);
  expect(await night()).toBe('');

  rmSync(www, { recursive: true });
  expect(await type(RECOVER)).toMatchObject({ status: 0 });
  expect(readFiles(join(cwd, 'restored'))).toEqual(site);
  expect(mirror.git('rev-parse', 'daily')).toBe(
    execFileSync('git', ['-C', join(root, 'srv/backups/site.git'), 'rev-parse', 'daily'], {
      encoding: 'utf8',
    }).trim(),
  );
});
