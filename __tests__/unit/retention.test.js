import { readFileSync } from 'node:fs';
import { Calendar } from '../../src/rules/time/calendar.js';
import { backupsToCompare, keepLastGood } from '../../src/rules/retention/last-good.js';
import { applyRetention } from '../../src/rules/retention/rules.js';
import { foldFor, keepFor } from '../../src/rules/retention/verdict.js';
import { parseDuration } from '../../src/rules/time/duration.js';
import { iso, NOW, seconds } from '../support/repo.js';

const cases = JSON.parse(readFileSync(new URL('../fixtures/retention-cases.json', import.meta.url), 'utf8'));
const keptPositions = (verdicts) => verdicts.flatMap(({ keep }, position) => (keep ? [position] : []));

test.each(cases)('$name', ({ now, timezone, keep, sample, keepLast, backups, kept }) => {
  const verdicts = applyRetention(
    backups.map((time) => ({ time: seconds(time) })),
    { name: 'tier', keep: parseDuration(keep), sample, keepLast },
    { now: seconds(now), calendar: new Calendar(timezone) },
  );
  expect(keptPositions(verdicts)).toEqual(kept);
});

describe('the last good backup', () => {
  const VERDICTS = {
    k: keepFor('tier', 'window'),
    s: foldFor('tier', 'superseded'),
    e: foldFor('tier', 'expired'),
  };

  // Each backup is its verdict (kept, superseded or expired) and its number of files.
  test.each([
    ['is kept at three quarters', 's100 k75', [0, 1]],
    ['is not kept above three quarters', 's100 k76', [1]],
    ['is the last one that is large enough', 's100 s100 s10 k10', [1, 3]],
    ['is not brought back once expired', 'e100 k0', [1]],
    ['is not wanted where nothing ever had files', 's0 k0', [1]],
    ['is itself held against those before it', 's100 s50 k0', [0, 1, 2]],
    ['is not sought beyond the survivor before', 's100 k100 s10 k10', [1, 3]],
  ])('%s', (_, history, kept) => {
    const words = history.split(' ');
    const judged = {
      backups: words.map((word) => ({ tree: word.slice(1) })),
      verdicts: words.map(([letter]) => VERDICTS[letter]),
    };
    const counts = new Map(backupsToCompare(judged).map(({ tree }) => [tree, { files: Number(tree) }]));
    expect(keptPositions(keepLastGood(judged, counts).verdicts)).toEqual(kept);
  });
});

describe('times as people write them, in Berlin', () => {
  const calendar = new Calendar('europe/berlin');

  test.each([
    ['2025-03-30', '2025-03-29T23:00:00Z', '2025-03-30T21:59:59Z'],
    ['Yesterday', '2025-06-13T22:00:00Z', '2025-06-14T21:59:59Z'],
    ['2025-01-05 14:30', '2025-01-05T13:30:00Z', '2025-01-05T13:30:59Z'],
    ['2025-01-05T14:30:15.5Z', '2025-01-05T14:30:15Z'],
    ['2025-01-05 14:30:00 -0500', '2025-01-05T19:30:00Z'],
    ['3 days ago', '2025-06-12T12:00:00Z'],
    ['6 months ago', '2024-12-15T13:00:00Z'],
  ])('%s', (text, first, last = first) => {
    const { start, end } = calendar.parse(text, seconds(NOW));
    expect([iso(start), iso(end - 1)]).toEqual([first, last]);
  });

  test('an impossible date is an error, and so is an ambiguous one', () => {
    expect(() => calendar.parse('2025-02-30', 0)).toThrow('not a date that exists');
    expect(() => calendar.parse('01/02/2025', 0)).toThrow('day and month are ambiguous');
  });
});
