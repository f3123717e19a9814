import { branchesOfSet, buildCatalog } from '../../src/rules/history/catalog.js';
import { Sets } from '../../src/rules/history/sets.js';
import { findDisputes } from '../../src/sets/mirrors/guard.js';
import { applyRecord } from '../../src/rules/policy/apply-record.js';
import { parseTierList } from '../../src/rules/policy/inline-tiers.js';
import { resolvePolicy } from '../../src/rules/policy/policy.js';
import { parseRecord } from '../../src/rules/policy/record.js';
import { ALL_SOUND } from '../../src/rules/retention/last-good.js';
import { calendarOf } from '../../src/rules/time/calendar.js';

const noonOf = (day) => Date.UTC(2025, 2, day, 12) / 1000;
const clock = { now: noonOf(20) + 60, calendar: calendarOf('UTC') };
const mapOf = (object, make) => new Map(Object.entries(object).map(([key, value]) => [key, make(value)]));

/** A branch is a list of backups, oldest first: `a19` is of 19 March, and `a19<main` a copy that was taken from main. */
function repository(graph, branches, records) {
  function add(parent, word) {
    const [, backupId, day, copiedFrom] = /^(\D+(\d+))(?:<(.+))?$/.exec(word);
    const [id, time] = [`${word} on ${parent}`, noonOf(day)];
    graph.set(id, { id, backupId, copiedFrom, time, committed: time, parents: parent ? [parent] : [] });
    return id;
  }
  const state = {
    graph,
    tips: mapOf(branches, (line) => line.split(' ').reduce(add, undefined)),
    pins: new Map(),
    records: mapOf(records, (lines) => parseRecord(`Setup-Version: 1\n${lines}`)),
  };
  return { ...state, sets: new Sets(state), source: 'main' };
}

/** The disputes of an update on 20 March, by ref: the backups that would be lost, or else the kind. */
async function disputes(tiers, here, there, { expired = [], theirRecords = {}, tags = [] } = {}) {
  const graph = new Map();
  const [state, mirror] = [repository(graph, here, {}), repository(graph, there, theirRecords)];
  const listed = resolvePolicy({
    listed: parseTierList(tiers),
    source: 'main',
    branches: [],
    files: new Map(),
  });
  const policy = { ...listed, ...applyRecord(listed, undefined, { ...state, now: clock.now }), clock };
  const catalog = buildCatalog(state, branchesOfSet(state, policy));
  const changes = [...state.tips]
    .map(([branch, to]) => ({ ref: `refs/heads/${branch}`, from: mirror.tips.get(branch), to }))
    .filter(({ from, to }) => from !== to);
  const primary = { state, policy, catalog, expired: new Set(expired) };
  const found = await findDisputes(primary, mirror, [...changes, ...tags], async () => ALL_SOUND);
  return Object.fromEntries(
    found.map(({ ref, kind, backups }) => [
      ref.split('/')[2],
      backups?.map(({ backupId }) => backupId).join(' ') ?? kind,
    ]),
  );
}

const DAILY = 'main: 2 days, daily: 5 days';
const daily = (line) => line.replace(/\S+/g, '$&<main');

test('a mirror that is only behind is in no dispute', async () => {
  const here = { main: 'a19 a20', daily: daily('a18 a19 a20') };
  expect(await disputes(DAILY, here, { main: 'a18 a19', daily: daily('a18 a19') })).toEqual({});
});

test('a wiped primary may take what has expired, and nothing that the policy keeps', async () => {
  const there = { main: 'a1 a17 a19', daily: daily('a1 a14 a17 a19') };
  expect(await disputes(DAILY, { main: 'b20', daily: daily('b20') }, there)).toEqual({
    main: 'a17 a19',
    daily: 'a14 a17 a19',
  });
});

test('what this very run folded or forgot is no loss', async () => {
  const [here, there] = [{ main: 'a20', daily: daily('a20') }, { daily: daily('a18 a20') }];
  expect(await disputes(DAILY, here, there)).toEqual({ daily: 'a18' });
  expect(await disputes(DAILY, here, there, { expired: ['a18'] })).toEqual({});
});

test('a tier that the primary has lost is guarded, though nothing would be pushed to it', async () => {
  expect(await disputes(DAILY, { main: 'a20' }, { main: 'a20', daily: daily('a17 a20') })).toEqual({
    daily: 'a17',
  });
});

test('without a policy, every backup of the mirror counts', async () => {
  expect(await disputes('', { main: 'a20' }, { main: 'a1 a20' })).toEqual({ main: 'a1' });
});

test('in a cascade, a backup on its way down is not lost', async () => {
  const tiers = 'main: 30 days, daily: 30 days, yearly: forever source=daily';
  const there = { yearly: 'a19<daily' };
  const below = { daily: daily('a18'), yearly: 'a18<daily' };
  expect(await disputes(tiers, { main: 'a18 a19', ...below }, there)).toEqual({});
  expect(await disputes(tiers, { main: 'a18', ...below }, there)).toEqual({ yearly: 'a19' });
});

test("a tier that only the mirror's record has still guards a branch that it shares, until it is dropped", async () => {
  const theirRecords = { main: 'Tier: main: 2 days\nTier: all: forever branch=main' };
  const judge = (tiers, given) => disputes(tiers, { main: 'a17 a19 a20' }, { main: 'a1 a17 a20' }, given);
  expect(await judge('main: 2 days')).toEqual({});
  expect(await judge('main: 2 days', { theirRecords })).toEqual({ main: 'a1' });
  expect(await judge('main: 2 days, all: none', { theirRecords })).toEqual({});
});

test("a tier of the same name that holds another source's backups is left alone", async () => {
  const there = { other: 'o1', daily: 'o1<other' };
  expect(await disputes(DAILY, { main: 'a20', daily: daily('a20') }, there)).toEqual({
    daily: 'other-source',
  });
});

test('the branch that a renamed source left holds back a new source of that name', async () => {
  const theirRecords = { next: 'Formerly: main 2025-03-10T00:00:00Z' };
  const there = { main: 'a1 a2', next: 'a1 a2 a11' };
  expect(await disputes(DAILY, { main: 'n20' }, there, { theirRecords })).toEqual({ main: 'old-name' });
});

test('a pin may be added, but never moves a tag', async () => {
  const tags = [
    { ref: 'refs/tags/new', to: 'x' },
    { ref: 'refs/tags/taken', from: 'y', to: 'x' },
  ];
  expect(await disputes(DAILY, { main: 'a20' }, { main: 'a20' }, { tags })).toEqual({ taken: 'tag' });
});
