import fc from 'fast-check';
import { BadChain, DeltaReader } from '../../src/content/delta/delta-reader.js';
import { DeltaWriter } from '../../src/content/delta/delta-writer.js';
import { patch } from '../../src/content/delta/patch.js';
import { deltaBetween, versions } from '../support/deltas.js';
import { KIB, MIB, noise } from '../support/repo.js';

async function* inChunks(bytes, size) {
  for (let start = 0; start < bytes.length; start += size) yield await bytes.subarray(start, start + size);
}

/** `sizes` are those of all versions, the first included. */
async function apply(old, deltas, sizes, { chunk = 1000, spans = [{ start: 0, size: sizes.at(-1) }] } = {}) {
  const readers = deltas.map(
    (delta, index) =>
      new DeltaReader(inChunks(delta, chunk), { before: sizes[index], after: sizes[index + 1] }),
  );
  async function* slices(start = 0) {
    for await (const bytes of inChunks(old, 7 * KIB)) {
      yield { start: (start += bytes.length) - bytes.length, bytes };
    }
  }
  const made = [];
  for await (const { bytes } of patch(slices(), readers, spans)) made.push(bytes);
  return Buffer.concat(made);
}

test('a chain of deltas gives the last version, and any span of it', async () => {
  const cuts = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(13, 1000, MIB));
  const property = fc.asyncProperty(versions, cuts, async (all, [at, length, chunk]) => {
    const deltas = all.slice(1).map((after, index) => deltaBetween(all[index], after));
    const [last, sizes] = [all.at(-1), all.map((version) => version.length)];
    expect((await apply(all[0], deltas, sizes, { chunk })).equals(last)).toBe(true);
    const start = at % (last.length + 1);
    const size = length % (last.length - start + 1);
    const span = await apply(all[0], deltas, sizes, { spans: [{ start, size }] });
    expect(span.equals(last.subarray(start, start + size))).toBe(true);
  });
  await fc.assert(property, { seed: 20_090_102, numRuns: 60 });
});

describe('a delta is about as large as what changed', () => {
  const row = (id) => `${id}\t${noise(8, id).toString('hex')}\t${'the same words in every row '.repeat(3)}\n`;
  const ids = Array.from({ length: 5000 }, (_, id) => id);
  const table = (some) => Buffer.from(some.map(row).join(''));

  test.each([
    ['a row moves from the end to the start', [4990, ...ids.toSpliced(4990, 1)], 200],
    ['a row moves from the start to the end', [...ids.toSpliced(3, 1), 3], 200],
    ['a thousand rows go', ids.toSpliced(2000, 1000), 50],
    [
      'a hundred similar rows come',
      ids.toSpliced(70, 0, ...ids.slice(0, 100).map((id) => id + 9000)),
      11_000,
    ],
    ['fifty rows change in place', ids.map((id) => (id % 100 === 7 ? id + 9000 : id)), 50 * 35],
  ])('where %s', (_, after, most) => {
    expect(deltaBetween(table(ids), table(after)).length).toBeLessThan(most);
  });

  test('where every block of the file occurs twice', () => {
    const before = Buffer.concat([noise(64 * KIB, 1), noise(64 * KIB, 1)]);
    const after = Buffer.from(before)
      .fill('x', 0, 1)
      .fill('x', before.length - 1);
    expect(deltaBetween(before, after).length).toBeLessThan(70 * KIB);
  });
});

test('an offset past 4 GiB takes eight bytes', async () => {
  const writer = new DeltaWriter();
  writer.copy(2 ** 32 + 5, 3);
  writer.end();
  const delta = writer.take();
  expect(delta.toString('hex')).toBe('72730236' + '51' + '0000000100000005' + '03' + '00');
  const reader = new DeltaReader(inChunks(delta, 1), { before: 2 ** 33, after: 3 });
  expect(await reader.fill(Buffer.alloc(3), [0, 0, 3])).toEqual([0, 2 ** 32 + 5, 3]);
});

describe('no delta is trusted', () => {
  const old = Buffer.from('0123456789');
  const applyHex = (hex) => apply(old, [Buffer.from(hex.replaceAll(' ', ''), 'hex')], [10, 6]);

  test('the sound one that the others differ from', async () => {
    expect((await applyHex('72730236 450104 026162 00')).toString()).toBe('1234ab');
  });

  test.each([
    ['has another magic number', '72730136 450104 026162 00', /no delta/],
    ['points outside its file', '72730236 450704 026162 00', /outside its file/],
    ['points far outside', '72730236 51ffffffffffffffff04 026162 00', /outside its file/],
    ['points back', '72730236 450404 450002 00', /points back/],
    ['copies past the size', '72730236 450007 00', /more than/],
    ['has a literal past the size', '72730236 44ffffffffffffffff 00', /more than/],
    ['has a command past the size', '72730236 450104 026162 0163 00', /more than/],
    ['ends early', '72730236 450104 00', /less than/],
    ['goes on after its end', '72730236 450104 026162 00 00', /after its end/],
    ['has an unknown command', '72730236 55 450104 026162 00', /unknown/],
    ['has a command that does nothing', '72730236 4100 450104 026162 00', /empty/],
  ])('one that %s', (_, hex, message) => expect(applyHex(hex)).rejects.toThrow(message));

  test('one that is cut anywhere', async () => {
    const whole = '72730236450104026162' + '00';
    for (let end = 0; end < whole.length; end += 2) {
      await expect(applyHex(whole.slice(0, end))).rejects.toThrow(BadChain);
    }
  });
});
