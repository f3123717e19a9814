import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  isPush,
  KIB,
  nightly,
  noise,
  origin,
  runAction,
} from '../../support/world.js';

const tiers = 'main: 2 days, daily: 5 days';
const dump = (night) => ({ 'db.sql': noise(64 * KIB, night) });

beforeEach(() => origin.add(nightly(20, { files: dump })));

async function nextNight(night) {
  origin.add([backupAt(daysAfter(night - 0.1), dump(20 + night))]);
  await runAction({ tiers, now: daysAfter(night), 'undo-window': '9 days' });
}

describe('undo', () => {
  test('puts every branch back exactly, moves no content, and warns of the next run', async () => {
    const before = origin.refs();
    await runAction({ tiers });
    const { log, moved, outputs } = await host.measure(() => runAction({ command: 'undo' }));
    expect([outputs.changed, origin.refs()]).toEqual(['true', before]);
    expect(log).toMatch(
      /main +17\n[^]*::notice::The next rotation expires these backups again, unless the policy changes/,
    );
    expect(moved).toBeLessThan(32 * KIB);
    await expectRefusal({ command: 'undo' }, /There is no undo point/);
  });

  test('leaves a tier the newest backup of a source without history, which the next night replaces', async () => {
    for (const night of [1, 2, 3]) {
      origin.git('update-ref', '-d', 'refs/heads/main');
      origin.add([backupAt(daysAfter(night - 0.1), dump(night))]);
      await runAction({ tiers: 'daily: 5 days', now: daysAfter(night) });
      if (night === 2) await runAction({ command: 'undo' });
    }
    expect(origin.days('daily')).toHaveLength(3);
  });

  test('keeps the backups that arrived since, even during the undo', async () => {
    await runAction({ tiers });
    const rotated = origin.branches();
    origin.add([backupAt(daysAfter(0.1), dump('since'))]);
    host.on(isPush, () => void origin.add([backupAt(daysAfter(0.2), dump('during'))]));
    const { uploaded } = await host.measure(() => runAction({ command: 'undo' }));
    expect(origin.days('main')).toHaveLength(22);
    expect(origin.bytes(['show', 'main:db.sql']).equals(dump('during')['db.sql'])).toBe(true);
    expect([uploaded < 32 * KIB, origin.hiddenRefs()]).toEqual([true, []]);

    await runAction({ tiers });
    expect(origin.git('rev-parse', 'daily~2')).toBe(rotated['refs/heads/daily']);
  });

  test('lists the points, and takes an older one', async () => {
    await runAction({ tiers });
    for (const night of [1, 2, 3]) await nextNight(night);
    const { undoPoints } = (await runAction({ command: 'undo', list: true })).report;
    expect(undoPoints.map(({ time }) => time)).toEqual([0, 1, 2, 3].map((night) => daysAfter(night)));

    const refs = origin.refs();
    await runAction({ command: 'undo', name: undoPoints[1].name, 'dry-run': true });
    expect(origin.refs()).toEqual(refs);
    await runAction({ command: 'undo', name: undoPoints[1].name });
    expect(origin.days('main')).toEqual(['13', '14', '15', '16', '17', '18'].map((day) => `2025-06-${day}`));
    expect(origin.days('daily')[0]).toBe('2025-06-10');
    expect(origin.hiddenRefs()).toEqual([undoPoints[0].ref]);

    await runAction({ command: 'undo' });
    expect(origin.days('main')).toHaveLength(23);
    await expectRefusal({ command: 'undo', name: 'yesterday' }, /There is no undo point/);
  });
});

describe('a pin', () => {
  test('keeps one backup for good, and no other history', async () => {
    const [neighbour, pinned] = origin.log('main', '%H').slice(3, 5);
    const { moved, outputs } = await host.measure(() =>
      runAction({ command: 'pin', name: 'before-migration', at: '2025-05-31' }),
    );
    expect([outputs['backup-id'], moved < 32 * KIB, origin.hiddenRefs()]).toEqual([pinned, true, []]);
    expect(origin.days('before-migration')).toEqual(['2025-05-31']);

    const { report } = await runAction({ tiers, 'undo-window': 0 });
    origin.git('gc', '-q', '--prune=now');
    expect([report.holders, origin.has(neighbour)]).toEqual([[], false]);
    const path = join(folder(), 'restored');
    await runAction({ command: 'restore', at: 'before-migration', path });
    expect(readFileSync(join(path, 'db.sql')).equals(dump(4)['db.sql'])).toBe(true);
  });

  test('is listed and removed, and never replaces or removes another tag', async () => {
    origin.git('tag', 'v1', 'main');
    await runAction({ command: 'pin', name: 'keep' });
    expect((await runAction({ command: 'pin', name: 'keep' })).outputs.changed).toBe('false');
    await expectRefusal({ command: 'pin', name: 'keep', at: 'yesterday' }, /The pin keep holds backup/);
    await expectRefusal({ command: 'pin', name: 'v1' }, /name of a tag/);
    await expectRefusal({ command: 'pin', name: 'v1', remove: true }, /not made by pin/);
    const { report } = await runAction({ command: 'pin', list: true });
    expect(report.pins).toMatchObject([{ name: 'keep', backup: { time: '2025-06-15T03:00:00Z' } }]);
    await runAction({ command: 'pin', name: 'keep', remove: true });
    expect(origin.lines('tag')).toEqual(['v1']);
  });
});
