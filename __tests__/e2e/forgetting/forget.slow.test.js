import { backup, restored, STORAGE_MODES } from '../../support/backups.js';
import { daysAfter, expectRefusal, KIB, noise, origin, runAction } from '../../support/world.js';

const forget = (at, inputs) => runAction({ command: 'forget', at, ...inputs });

test.each(STORAGE_MODES)(
  'the newest of %s backups gives way to the one before, but the only one stays',
  async (_, storing, reading) => {
    await backup({ 'db.sql': 'good' }, { ...storing, now: daysAfter(-1) });
    await expectRefusal({ command: 'forget', at: 'yesterday' }, /is the only one/);
    await backup({ 'db.sql': 'bad', core: noise(64 * KIB, 1) }, storing);
    await runAction({ tiers: 'daily: 1 backup', prefix: 'shop-' });
    await forget('today');
    expect(await restored(reading)).toEqual({ 'db.sql': 'good' });
    expect(origin.days('shop-daily')).toEqual(['2025-06-14']);
  },
);
