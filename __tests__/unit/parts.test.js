import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { cutFingerprint, Chunker } from '../../src/content/store/chunker.js';
import { nameParts } from '../../src/content/format/part-names.js';
import { KIB, MIB, noise } from '../support/repo.js';

function cut(bytes, seed) {
  const file = { size: bytes.length, read: (into, position) => bytes.copy(into, 0, position) };
  return Array.from(new Chunker(8 * KIB, seed).partsOf(file), (part) => Buffer.from(part));
}

function partsOf(bytes, previous) {
  const parts = cut(bytes).map((part) => ({
    id: createHash('sha1').update(part).digest('hex'),
    cut: cutFingerprint(part),
  }));
  const names = nameParts(parts, previous);
  return parts.map((part, index) => ({ ...part, name: names[index] }));
}

test('the parts make up the file, also past the size that is read at once', () => {
  const bytes = Buffer.concat([noise(5 * MIB, 1), Buffer.alloc(100 * KIB)]);
  expect(Buffer.concat(cut(bytes)).equals(bytes)).toBe(true);
});

test('another key gives other cut points', () => {
  const sizes = (seed) => cut(noise(100 * KIB, 1), seed).map(({ length }) => length);
  expect(sizes('one')).not.toEqual(sizes('another'));
});

test('through many edits, names sort in order, and a part that did not change keeps its name', () => {
  const edit = fc.record({ at: fc.nat(), removed: fc.nat(20 * KIB), added: fc.nat(20 * KIB) });
  const property = fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
    let bytes = noise(300 * KIB, 'start');
    let parts = partsOf(bytes, []);
    for (const [night, { at, removed, added }] of edits.entries()) {
      const start = at % bytes.length;
      bytes = Buffer.concat([bytes.subarray(0, start), noise(added, night), bytes.subarray(start + removed)]);
      const before = new Map(parts.map(({ id, name }) => [id, name]));
      parts = partsOf(bytes, parts);
      const names = parts.map(({ name }) => name);
      expect(names).toEqual([...new Set(names)].sort());
      expect(parts.filter(({ id, name }) => before.has(id) && before.get(id) !== name)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 20_090_101, numRuns: 60 });
});
