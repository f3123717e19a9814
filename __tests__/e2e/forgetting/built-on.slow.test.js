import { KEY, rows, snapshot } from '../../support/backups.js';
import { changesOf, scattered } from '../../support/changes.js';
import {
  daysAfter,
  folder,
  KIB,
  origin,
  runAction,
  runCli,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(200 * KIB);
const timeOf = (number) => daysAfter(number - 20);
const dumpOf = (number, secret = '') => ({ 'db.sql': secret + scattered(DUMP, number) });
const SECRET = 'a secret row\n';

async function night(number, files = dumpOf(number), inputs) {
  return (await snapshot(files, { key: KEY, now: timeOf(number), ...inputs })).report.backup.id;
}
const forget = (at) => tryAction({ command: 'forget', at, 'undo-window': 0 });
const problemsOf = async (at) => (await forget(at)).report.problems.join('\n');
/** Takes a night off the branch, as a rotation would. */
function expire(id) {
  const [, ...later] = origin.lines('rev-list', '--reverse', `${id}~..main`);
  const clone = origin.cloneTo(folder());
  clone.git('reset', '--hard', `${id}~`);
  for (const commit of later) {
    const text = origin.bytes(['cat-file', 'commit', commit]).toString();
    clone.git(
      'reset',
      '--hard',
      clone.write('commit', text.replace(/^parent .*/m, `parent ${clone.git('rev-parse', 'HEAD')}`)),
    );
  }
  origin.git('fetch', '--update-head-ok', clone.path, '+HEAD:main');
}

test('a second forget still fails where the secret stayed for a night that has expired', async () => {
  await night(0);
  const secret = await night(1, dumpOf(1, SECRET), { resend: true });
  const same = await night(2, dumpOf(1, SECRET));
  await night(3);
  expire(same);
  for (let run = 0; run < 2; run++) {
    expect(await problemsOf(secret)).toMatch(/db\.sql.* is still in 1 other backup/);
  }
});

test('a chain that began on an expired night after the forgotten one may hold the secret too', async () => {
  await night(0);
  const secret = await night(1, dumpOf(1, SECRET));
  const newStart = await night(2, dumpOf(2, SECRET), { resend: true });
  await night(3);
  expire(newStart);
  expect(await problemsOf(secret)).toMatch(/db\.sql.* is still in 1 other backup/);
});

test('a file that the forgotten night left as it was is no cause to fail', async () => {
  const other = { 'notes.txt': 'notes' };
  await night(0, { ...dumpOf(0), ...other });
  await night(1, { ...dumpOf(1), ...other });
  const secret = await night(2, { ...dumpOf(1), 'notes.txt': 'secret' });
  await night(3, { ...dumpOf(3), ...other });
  expect(changesOf('db.sql')).toBe(2);
  for (let run = 0; run < 2; run++) expect((await forget(secret)).status).toBe(0);
});

describe('once the backup that builds on it has left the branch', () => {
  let secret;
  beforeEach(async () => {
    await night(0);
    secret = await night(1, dumpOf(1, SECRET));
    await night(2);
    await forget(secret);
    await night(3);
  });
  const rotate = () => runAction({ tiers: 'main: 1 backups keep-last=1', now: timeOf(3) });

  test('its undo point goes', async () => {
    await rotate();
    expect(origin.hiddenRefs()).toHaveLength(1);
    expect([await problemsOf(secret), origin.hiddenRefs()]).toEqual(['', []]);
  });

  test('a tag that has it is named', async () => {
    origin.git('tag', 'march', 'main~');
    await rotate();
    expect(await problemsOf(secret)).toMatch(/still in the history of refs\/tags\/march/);
  });
});

test('a clone, which has no record, learns of a forget from its mirror', async () => {
  await night(0);
  const secret = await night(1, dumpOf(1, SECRET));
  await night(2);
  await forget(secret);
  const clone = origin.cloneTo(folder());
  const args = ['snapshot', writeFiles(folder(), dumpOf(3)), '--mirror', origin.path];
  await runCli(clone, args, { env: { BACKUP_ROTATOR_KEY: KEY } });
  expect([changesOf('db.sql'), origin.days('main').length]).toEqual([0, 3]);
});
