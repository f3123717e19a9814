import fc from 'fast-check';
import { orderReads } from '../../src/content/read/read-order.js';

const readsOf = (files) => [...orderReads([...files.keys()], (file) => [...files[file]])];

test.each([
  [['ABC', 'AXC'], 4],
  [['ABCD', 'CD', 'XABC'], 5],
  [['ABC', 'zzABC'], 5],
  [['AzBzC', 'AzBzC'], 5],
  [['AB', 'BA'], 3],
])('the files %j take %i reads', (files, reads) => {
  expect(readsOf(files)).toHaveLength(reads);
});

test('every file gets all its parts in order, whatever it shares', () => {
  const file = fc.array(fc.constantFrom(...'ABCDEF'), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(fc.array(file, { maxLength: 6 }), (files) => {
      const got = files.map(() => []);
      for (const { blob, readers } of readsOf(files)) {
        expect(readers).not.toEqual([]);
        for (const { file, index } of readers) expect(got[file].push(blob)).toBe(index + 1);
      }
      expect(got).toEqual(files);
    }),
    { seed: 1, numRuns: 300 },
  );
});
