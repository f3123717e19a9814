import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ENCRYPTED } from '../../support/backups.js';
import { inputs, inWorkspace, textOf } from '../../support/from-command.js';
import { expectRefusal, leftovers, machine, origin } from '../../support/world.js';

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
