import { mkdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { backup, KEY, restored } from '../../support/backups.js';
import { folder, origin, runAction, runCli, tryCli, writeFiles } from '../../support/world.js';

test.each([
  ['config', '64.0 KiB'],
  ['key', '1.0 MiB'],
  ['ssh-key', '1.0 MiB'],
  ['ssh-known-hosts', '16.0 MiB'],
])('a dump or an endless file as --%s is refused, with its limit', async (flag, limit) => {
  const dump = join(writeFiles(folder(), { dump: '' }), 'dump');
  truncateSync(dump, 3 * 2 ** 30);
  for (const path of [dump, '/dev/zero']) {
    const { status, stderr } = await tryCli(origin, ['verify', `--${flag}`, path]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(limit)]);
  }
});

test('a key from a pipe serves every source that verify goes through', async () => {
  for (const source of ['shop', 'blog']) await backup({ a: source }, { source, key: KEY });
  const { stdout } = await runCli(origin, ['verify', '--full'], {
    wrap: ['bash', '-c', '"$@" --key <(echo "$SECRET")', 'bash'],
    env: { SECRET: KEY },
  });
  expect(stdout).toMatch(/passed for 2 sources.*Every file was read\.$/m);
});

test('a folder on the PATH that is named like a program is passed over', async () => {
  const tools = folder();
  for (const name of ['git', 'bash', 'mkfifo']) mkdirSync(join(tools, name));
  await runAction(
    { command: 'snapshot', 'from-command': 'shell: echo ${BASH:+bash}' },
    { env: { PATH: `${tools}:${process.env.PATH}` } },
  );
  expect(await restored()).toEqual({ shell: 'bash\n' });
});
