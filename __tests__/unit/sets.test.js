import { branchesOfSet, buildCatalog } from '../../src/rules/history/catalog.js';
import { possibleRenames } from '../../src/rules/history/possible-renames.js';
import { Sets } from '../../src/rules/history/sets.js';
import { parseRecord } from '../../src/rules/policy/record.js';

/**
 * A repository in memory. A branch is a list of backups, oldest first: `a2` is a commit of second 2, `a2*` the same
 * backup after a rotation in place, and `a2<alpha` a copy of it that was taken from alpha.
 */
function repository(branches, { records = {}, pins = {} } = {}) {
  const graph = new Map();
  function add(parent, word) {
    const [, backupId, time, mark, copiedFrom] = /^(\D+(\d+))(\*|<(.+))?$/.exec(word);
    const id = mark ? `${word} on ${parent}` : backupId;
    graph.set(id, { id, backupId, copiedFrom, time: Number(time), parents: parent ? [parent] : [] });
    return id;
  }
  const mapOf = (object, make) => new Map(Object.entries(object).map(([key, value]) => [key, make(value)]));
  const state = {
    graph,
    tips: mapOf(branches, (line) => line.split(' ').reduce(add, undefined)),
    pins: mapOf(pins, (word) => graph.get(add(undefined, word))),
    records: mapOf(records, (lines) => parseRecord(`Setup-Version: 1\n${lines}`)),
  };
  return { ...state, sets: new Sets(state) };
}

const DAILY = 'Tier: daily: 5 days';
const owners = ({ tips, sets }) =>
  Object.fromEntries([...tips.keys()].map((name) => [name, sets.owningSource(name)]));

describe('whose a branch is', () => {
  test('each tier goes with the source that feeds it, through a cascade too', () => {
    const state = repository({
      alpha: 'a1 a2',
      daily: 'a1<alpha a2<alpha',
      weekly: 'a1<daily',
      beta: 'b1',
      'beta-daily': 'b1<beta',
    });
    expect(owners(state)).toEqual({
      alpha: 'alpha',
      daily: 'alpha',
      weekly: 'alpha',
      beta: 'beta',
      'beta-daily': 'beta',
    });
    expect(state.sets.sources()).toEqual(['alpha', 'beta']);
    expect(branchesOfSet({ ...state, source: 'beta' })).toEqual(['beta', 'beta-daily']);
  });

  test("a person's commit on a tier does not make it a source", () => {
    expect(owners(repository({ alpha: 'a1', daily: 'a1<alpha readme2' })).daily).toBe('alpha');
  });

  test('a tier with backups of its own goes with the source whose record names it', () => {
    const records = { production: `${DAILY} source=daily` };
    const { sets } = repository({ production: 'p1', daily: 'p1 d2* d3*' }, { records });
    expect([sets.owningSource('daily'), sets.branchWhereMade('daily')]).toEqual(['production', 'daily']);
  });

  test('a cascade whose upper tier was deleted stays with its source', () => {
    const records = { alpha: 'Tier: weekly: 8 weeks source=daily' };
    expect(repository({ alpha: 'a3', weekly: 'a1<daily' }, { records }).sets.branchWhereMade('weekly')).toBe(
      'alpha',
    );
  });

  test("a deleted source keeps its tiers, though another source shares the repository's first commit", () => {
    const state = repository({ alpha: 'readme1 a2', daily: 'readme1<beta b3<beta' });
    expect([owners(state).daily, possibleRenames(state, 'alpha')]).toEqual(['beta', []]);
  });
});

describe('whether alpha may have been renamed', () => {
  const daily = 'a1<alpha a2<alpha';
  const heirsIn = (state, defaultBranch) =>
    possibleRenames(state, defaultBranch).map(({ from, to }) => `${from} to ${to}`);

  test.each([
    [
      'it is gone, and next has the newest backup that its tiers took',
      { next: 'a1 a2 a3' },
      {},
      ['alpha to next'],
    ],
    ['next has only an older backup', { next: 'a1 n3' }, {}, []],
    ['next has a record of its own', { next: 'a1 a2 a3' }, { records: { alpha: DAILY, next: '' } }, []],
    ['it still exists, so next is a fork', { alpha: 'a1 a2', next: 'a1 a2 n3' }, {}, []],
    [
      'the default branch moved to next',
      { alpha: 'a1 a2', next: 'a1 a2 n3' },
      { head: 'next' },
      ['alpha to next'],
    ],
    [
      'it has gone on since the default branch moved',
      { alpha: 'a1 a2 a4', next: 'a1 a2 n3' },
      { head: 'next' },
      [],
    ],
    [
      'two branches go on from it',
      { next: 'a1 a2', other: 'a1 a2' },
      {},
      ['alpha to next', 'alpha to other'],
    ],
    [
      'the first release rotated it, and wrote no record',
      { next: 'a1 a2 a3' },
      { records: {} },
      ['alpha to next'],
    ],
  ])('%s, and its tiers stay its own', (_, branches, { head, ...options }, heirs) => {
    const state = repository({ daily, ...branches }, { records: { alpha: DAILY }, ...options });
    expect([heirsIn(state, head), state.sets.owningSource('daily')]).toEqual([heirs, 'alpha']);
  });

  test.each([
    ['its own', { alpha: 'Tier: alpha: 2 days\nTier: next: 5 days source=next' }],
    ["another source's", { alpha: 'Tier: alpha: 2 days', beta: 'Tier: next: 5 days source=next' }],
  ])('a deleted source is not continued by %s tier', (_, records) => {
    expect(heirsIn(repository({ beta: 'b1', next: 'n1 n3*' }, { records }))).toEqual([]);
  });

  test('if only its record is left, any rotated branch fits that is no fork', () => {
    const branches = { next: 'a1 a3*', beta: 'b2*', fork: 'b2* f4', code: 'c1' };
    expect(heirsIn(repository(branches, { records: { alpha: '', beta: '' } }))).toEqual(['alpha to next']);
  });

  test("a record's Formerly settles it, but not for a source that an earlier release started under the old name", () => {
    const next = `${DAILY}\nFormerly: alpha 1970-01-01T00:00:05Z`;
    const ownerOf = (alpha, records) =>
      owners(repository({ alpha, next: 'a6' }, { records: { next, ...records } })).alpha;
    expect(ownerOf('a1 a2', { alpha: DAILY })).toBe('next');
    expect(ownerOf('z9', { alpha: DAILY })).toBe('alpha');
    expect([ownerOf('z3', {}), ownerOf('z3', { alpha: 'Reuses-Name: true' })]).toEqual(['alpha', 'alpha']);
  });
});

test('a pin goes with the source that it names, else with the set that has its backup', () => {
  const state = repository(
    { alpha: 'a1 a2', daily: 'a2<alpha', beta: 'b3', 'beta-daily': 'b3<beta' },
    { pins: { named: 'b1<beta', retired: 'g1<gamma', held: 'a1*', unknown: 'x1*' } },
  );
  const { pinOwners } = buildCatalog({ ...state, source: 'alpha' }, ['alpha', 'daily']);
  expect(Object.fromEntries(pinOwners)).toEqual({
    named: 'beta',
    retired: 'gamma',
    held: 'alpha',
    unknown: undefined,
  });
});
