import fc from 'fast-check';
import { finderOfEnclosing, withFolders } from '../../src/git/plumbing/paths.js';

const path = fc
  .array(fc.constantFrom('a', 'b', 'ab'), { minLength: 1, maxLength: 5 })
  .map((names) => names.join('/'));
const upTo = (one) => one.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/'));

test('withFolders gives each path and folder once, after its parent', () => {
  const property = fc.property(fc.array(path), (paths) => {
    expect([...withFolders(paths)]).toEqual([...new Set(paths.flatMap(upTo))]);
  });
  fc.assert(property, { seed: 1 });
});

test('finderOfEnclosing gives the nearest name, whatever it was asked before', () => {
  const property = fc.property(fc.array(path), fc.array(path), (names, asked) => {
    expect(asked.map(finderOfEnclosing(new Set(names)))).toEqual(
      asked.map((one) => upTo(one).findLast((name) => names.includes(name))),
    );
  });
  fc.assert(property, { seed: 1 });
});

test('a thousand files, each a folder deeper, cost a few look-ups each', () => {
  let lookUps = 0;
  const find = finderOfEnclosing({ has: () => ++lookUps < 0 });
  for (let depth = 1000; depth > 0; depth--) find(`${'a/'.repeat(depth)}file`);
  expect(lookUps).toBeLessThanOrEqual(2000);
});
