import fc from 'fast-check';
import { DeltaWriter } from '../../src/content/delta/delta-writer.js';
import { findCopies } from '../../src/content/delta/find-copies.js';
import { KIB, noise } from './repo.js';

export function deltaBetween(before, after) {
  const writer = new DeltaWriter();
  writer.add(after, findCopies(before, after), 0);
  writer.end();
  return writer.take();
}

const CONTENT = {
  binary: noise,
  text: (size, seed) =>
    Buffer.from(
      Array.from(
        noise(size >> 5, seed),
        (byte, row) => `${row}\tuser ${byte}\t${'pending '.repeat(byte % 5)}\n`,
      ).join(''),
    ),
  zeros: (size) => Buffer.alloc(size),
};

const EDITS = {
  insert: (bytes, at, size, fresh) => [bytes.subarray(0, at), fresh, bytes.subarray(at)],
  delete: (bytes, at, size) => [bytes.subarray(0, at), bytes.subarray(at + size)],
  overwrite: (bytes, at, size, fresh) => [bytes.subarray(0, at), fresh, bytes.subarray(at + size)],
  'move to the end': (bytes, at, size) => [
    bytes.subarray(0, at),
    bytes.subarray(at + size),
    bytes.subarray(at, at + size),
  ],
  'repeat at the start': (bytes, at, size) => [bytes.subarray(at, at + size), bytes],
  'replace all': (bytes, at, size, fresh) => [fresh],
};

const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS), 'insert', 'delete', 'overwrite'),
  at: fc.nat(),
  size: fc.oneof(fc.nat(100), fc.nat(70 * KIB)),
});

/** The versions of one file, oldest first. */
export const versions = fc
  .record({
    content: fc.constantFrom(...Object.keys(CONTENT)),
    size: fc.oneof(fc.nat(100), fc.nat(400 * KIB)),
    nights: fc.array(fc.array(edit, { maxLength: 6 }), { minLength: 1, maxLength: 4 }),
  })
  .map(({ content, size, nights }) => {
    const all = [CONTENT[content](size, 'first')];
    for (const edits of nights) {
      const edited = (bytes, { kind, at, size }) =>
        Buffer.concat(EDITS[kind](bytes, at % (bytes.length + 1), size, CONTENT[content](size, at)));
      all.push(edits.reduce(edited, all.at(-1)));
    }
    return all;
  });
