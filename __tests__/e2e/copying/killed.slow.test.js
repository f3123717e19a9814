import { backup, KEY, newAgeKey, restored, rows } from '../../support/backups.js';
import { scattered } from '../../support/changes.js';
import { allObjects, backupsIn } from '../../support/copies.js';
import {
  daysAfter,
  expectRefusal,
  host,
  isPush,
  KIB,
  origin,
  runAction,
  tryAction,
} from '../../support/world.js';

const DUMP = rows(100 * KIB);
const TIERS = 'main: 2 days, daily: 3 days, weekly: forever';
const dumpOf = (number) => ({ 'db.sql': scattered(DUMP, number) });
const night = (number, inputs, files = { '.env': 'SECRET' }) =>
  backup({ ...dumpOf(number), ...files }, { key: KEY, tiers: TIERS, now: daysAfter(number - 4), ...inputs });

let key, copies;
const newCopy = () => host.create(`acme/copy-${++copies}`);
const copying = (copy) => ({
  command: 'copy',
  destination: copy.url,
  key: KEY,
  'new-key': key,
  exclude: '.env',
});

beforeEach(async () => {
  [{ key }, copies] = [await newAgeKey(), 0];
  for (const number of [1, 2, 3]) await night(number);
  await runAction({ command: 'pin', name: 'launch', at: daysAfter(-2) });
});

/** Returns false if the copy has ended before its nth push. */
async function killAtPush(copy, n, { arrives }) {
  let [child, pushes] = [undefined, 0];
  host.on(
    (request) => isPush(request) && ++pushes === n,
    async (request) => {
      if (arrives) await host.serveGit(request);
      return process.kill(-child.pid, 'SIGKILL');
    },
  );
  const { signal, status } = await tryAction(copying(copy), { started: (started) => (child = started) });
  await host.idle();
  host.handlers.length = 0;
  expect(signal ?? status).toBe(pushes < n ? 0 : 'SIGKILL');
  return signal !== null;
}

test.each([
  ['before the host has it', { arrives: false, atomic: true, least: 4 }],
  ['once the host has it', { arrives: true, atomic: true, least: 4 }],
  ['on a host without atomic pushes', { arrives: true, atomic: false, least: 9 }],
])(
  'a copy that is killed at any push, %s, goes on and ends verified',
  async (_, { arrives, atomic, least }) => {
    const [refs, backups] = [origin.allRefs(), await backupsIn(origin)];
    let kills = 0;
    for (;;) {
      const copy = newCopy();
      copy.git('config', 'receive.advertiseAtomic', String(atomic));
      if (!(await killAtPush(copy, kills + 1, { arrives }))) break;
      kills++;

      const resumed = Math.min(3, arrives ? kills : kills - 1);
      expect((await runAction(copying(copy))).report).toMatchObject({
        resumed,
        verified: true,
        warnings: [],
      });
      expect([await backupsIn(copy), copy.records()]).toEqual([backups, origin.records()]);
      expect(copy.hiddenRefs()).toEqual([expect.stringContaining('/transfer/copied-')]);
      expect(await restored({ repository: copy.url, key, at: 'launch' })).toEqual(dumpOf(2));
      expect((await allObjects(copy, key)).text).not.toContain('SECRET');
    }
    expect(kills).toBeGreaterThanOrEqual(least);
    expect(origin.allRefs()).toEqual(refs);
  },
);

test('a finished copy is only checked again, and never passes for another', async () => {
  const copy = newCopy();
  await runAction(copying(copy));
  const refs = copy.allRefs();
  expect((await runAction(copying(copy))).report).toMatchObject({ changed: false, verified: true });
  expect(copy.allRefs()).toEqual(refs);

  const refused = (inputs, message = /has .*daily, main.*Name a new repository/) =>
    expectRefusal({ ...copying(copy), ...inputs }, message, { repo: copy });
  await refused({ exclude: 'db.sql' });
  await refused({ 'new-key': (await newAgeKey()).key });
  copy.git('branch', 'other', 'main');
  await refused({}, /has other\. Name a new repository/);
  copy.git('branch', '-D', 'other');
  copy.git('update-ref', 'refs/heads/main', 'main~');
  await refused({}, /did not pass its check.*other backups/);
  copy.git('update-ref', 'refs/heads/main', refs['refs/heads/main']);
  await night(4);
  await refused({});
});

test('it does not go on with a backup that was forgotten meanwhile', async () => {
  const copy = newCopy();
  await killAtPush(copy, 2, { arrives: true });
  await runAction({ command: 'forget', at: daysAfter(-3) });
  await expectRefusal(copying(copy), /unfinished copy with a backup that was forgotten/, { repo: copy });
});
