import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, pathsIn, restored } from '../../support/backups.js';
import { commit, night, timeOf, www } from '../../support/peoples-nights.js';
import { expectRefusal, origin, runAction, seconds, writeFiles } from '../../support/world.js';

test("a pin takes the snapshot below a person's commit, and restores when that has expired", async () => {
  const job = { tiers: 'main: 1 day, daily: 2 days', 'max-age': 'forever' };
  for (const number of [1, 2]) await night(number, job);
  commit(2.2, { 'README.md': 'Ours' });
  await runAction({ command: 'pin', name: 'before' });
  for (const number of [5, 6, 7, 8]) await night(number, job);
  expect((await restored({ key: KEY, at: 'before' })).log).toBe('night 2');
});

test.each([
  ['plain', {}],
  ['encrypted', { key: KEY }],
])(
  "the last %s snapshot is not forgotten from under a person's commit, and the advice keeps their file",
  async (_, keys) => {
    writeFiles(www, { a: 'a', b: 'b', c: 'c' });
    await night(6, {}, keys);
    writeFiles(www, { '.env': 'SECRET' });
    await night(7, {}, keys);
    rmSync(join(www, '.env'));
    const from = origin.git('rev-parse', 'main');
    commit(7.2, { NOTES: 'Ours' });
    const at = origin.git('rev-parse', 'main');
    await expectRefusal({ command: 'forget', at: from }, new RegExp(`has .*\\.env.*at: ${at.slice(0, 10)}`));
    await night(7.5, {}, keys);
    await runAction({ command: 'forget', from, at });
    await night(8, { strict: true }, keys);
    expect(pathsIn().filter((path) => /env|NOTES/.test(path))).toEqual(['NOTES']);
    await runAction({ command: 'verify', ...keys });
  },
);

test("nor is it forgotten down to a person's commit whose own snapshot is gone", async () => {
  await night(6, {}, {});
  writeFiles(www, { '.env': 'SECRET' });
  await night(7, {}, {});
  const first = origin.git('rev-parse', 'main');
  commit(7.2, { NOTES: 'Ours' });
  await night(7.5, {}, {});
  const second = origin.git('rev-parse', 'main');
  await runAction({ command: 'forget', at: first });
  await expectRefusal({ command: 'forget', at: second }, /has \.env and log from a snapshot/);
});

test("a person's commit as a tier's base does not take the place of that day's backup", async () => {
  for (const number of [2, 3]) await night(number);
  commit(3.2, { 'README.md': 'Ours' });
  for (const number of [4, 5, 6, 7]) await night(number, { 'max-age': 'forever' });
  expect((await restored({ key: KEY, at: timeOf(3.3) })).log).toBe('night 3');
  await night(8);
  expect(origin.log('daily', '%at')).not.toContain(String(seconds(timeOf(3))));
});

test("a pin on a person's commit names the snapshot that would keep its signature", async () => {
  await night(7);
  const below = origin.git('rev-parse', '--short=10', 'main');
  commit(7.2, { 'README.md': 'Ours' });
  const { report } = await runAction({ command: 'pin', name: 'kept', at: origin.git('rev-parse', 'main') });
  expect(report.warnings).toEqual([expect.stringContaining(`needs its id. That snapshot is ${below}.`)]);
});

test("forget names the person's commit that verify will fail for, and that advice ends the failure", async () => {
  for (const number of [6.5, 7]) await night(number);
  const at = origin.git('rev-parse', 'main');
  commit(7.2, { 'README.md': 'Ours' });
  await night(8);
  const { report } = await runAction({ command: 'forget', at });
  await expectRefusal({ command: 'verify', key: KEY }, /is not signed/);
  const [, id] = /verify may fail until.*at: (\w+)/.exec(report.warnings.join());
  expect((await runAction({ command: 'forget', at: id })).report.warnings).toEqual([]);
  await runAction({ command: 'verify', key: KEY });
  expect(origin.git('show', 'main:README.md')).toBe('Ours');
});

test("nor does it name a person's commit that was made on another snapshot than the one below it", async () => {
  const ids = [];
  for (const number of [6.5, 7]) {
    await night(number);
    ids.push(origin.git('rev-parse', 'main'));
  }
  commit(7.2, { 'README.md': 'Ours' });
  await night(8);
  await runAction({ command: 'forget', at: ids[1] });
  expect((await runAction({ command: 'forget', at: ids[0] })).report.warnings).toEqual([]);
});
