import { symptomOf } from '../../src/rules/retention/broken.js';

const OTHERS = { a: 90_000, b: 900, c: 900, d: 900 };
function measured(files, carried = 0) {
  const recorded = Object.entries({ ...OTHERS, ...files }).map(([path, size]) => ({ path, size }));
  return {
    files: recorded.length + carried,
    bytes: recorded.reduce((sum, { size }) => sum + size, 0),
    recorded,
  };
}

test.each([
  ['loses nine tenths', { crm: 5000 }, measured({ crm: 500 }), 'shrunk'],
  ['loses less', { crm: 5000 }, measured({ crm: 501 }), undefined],
  ['was tiny', { crm: 200 }, measured({ crm: 1 }), undefined],
  ['has a new date in its name', { 'crm-0301.sql': 5000 }, measured({ 'crm-0302.sql': 400 }), 'shrunk'],
  ['is gone', { crm: 5000 }, measured({}), 'gone'],
  ['has another in its place', { crm: 5000 }, measured({ wiki: 300 }), undefined],
  ['has carried over', { crm: 5000 }, measured({}, 1), undefined],
])('one of a few files that %s', (_, earlier, later, kind) => {
  expect(symptomOf(later, measured(earlier))?.kind).toBe(kind);
});
