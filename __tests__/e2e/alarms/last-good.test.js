import { backupAt, daysAfter, origin, runAction } from '../../support/world.js';

const tiers = 'main: 2 days, yearly: forever';
const SET_UP = {
  '.github/workflows/a.yml': 'a',
  '.github/workflows/b.yml': 'b',
  '.github/dependabot.yml': 'c',
  'main.conf': 'KEEP=2d',
  'yearly.conf': 'KEEP=forever',
};
const day = (date, files) => backupAt(`${date}T03:00:00Z`, files);

test.each([
  ["a scraper's data file becomes 0 bytes", { 'data.json': '' }],
  ['a cron job commits the deletion of everything', { 'data.json': null }],
])('when %s, the good backup before it stays, with a warning', async (_, broken) => {
  origin.add([
    day('2024-01-01', { ...SET_UP, 'data.json': 'first' }),
    day('2024-06-01', { 'data.json': 'older' }),
    day('2024-06-02', { 'data.json': 'last good' }),
    day('2024-06-03', broken),
    day('2024-12-31', {}),
    day('2025-06-15', {}),
  ]);
  const { log } = await runAction({ tiers });
  expect(origin.days('yearly')).toEqual(['2024-01-01', '2024-06-02', '2024-12-31', '2025-06-15']);
  expect(origin.git('show', 'yearly~2:data.json')).toBe('last good');
  expect(log).toMatch(
    /::warning::Backup \w+ of 2024-12-31 03:00 looks broken: it has 0 non-empty files where \w+ of 2024-06-02 03:00 has 1/,
  );
  expect((await runAction({ tiers })).outputs.changed).toBe('false');
});

test('night by night, the good backup stays until the job is mended', async () => {
  const night = async (n, content) => {
    origin.add([backupAt(daysAfter(n - 0.1), { 'data.json': content })]);
    await runAction({ tiers: 'yearly: forever', now: daysAfter(n) });
    return origin.log('yearly', '%H').map((id) => origin.git('show', `${id}:data.json`));
  };
  await night(0, 'first');
  await night(1, 'good');
  await night(2, '');
  expect(await night(3, '')).toEqual(['first', 'good', '']);
  expect(await night(4, 'mended')).toEqual(['first', 'mended']);
});
