import { posix } from 'node:path';
import fc from 'fast-check';
import { writeManifest } from '../../src/content/format/manifest.js';
import { BadManifest, parseManifest } from '../../src/content/format/parse-manifest.js';

const SEEDED = { seed: 20_090_101, numRuns: 1000 };
const hex = (length) =>
  fc.string({ unit: fc.constantFrom(...'0123456789abcdef'), minLength: length, maxLength: length });
// One character for each byte, so not all are UTF-8.
const name = fc
  .string({ unit: fc.constantFrom(...'ab. "\\\n\xc3\xa4\xff'), maxLength: 5 })
  .map((text) => `x${text}`);
const size = fc.nat(2 ** 30);

const file = fc
  .record({
    mode: fc.constantFrom('100644', '100755'),
    sha256: hex(64),
    parts: fc.array(fc.record({ size, id: hex(40), sha256: hex(64), cut: hex(8) }), {
      minLength: 1,
      maxLength: 3,
    }),
  })
  .map(({ parts, ...rest }) => ({
    ...rest,
    size: parts.reduce((sum, part) => sum + part.size, 0),
    parts: parts.map((part, index) => ({ ...part, name: String(index).padStart(13, '0') })),
  }));
const owned = fc.record({ permissions: fc.nat(0o7777), uid: size, gid: size, modified: fc.integer() });
const manifest = fc
  .uniqueArray(fc.tuple(name, file, owned), { minLength: 1, maxLength: 3, selector: ([path]) => path })
  .map((items) => ({
    recipients: ['age1abc'],
    files: items.map(([path, rest]) => ({ path: `data/${path}`, ...rest })),
    metadata: items.map(([path, , rest]) => ({ path: `data/${path}`, isFolder: false, ...rest })),
  }));

const oddValue = fc.oneof(
  fc.jsonValue({ maxDepth: 1 }),
  fc.constantFrom(
    undefined,
    -1,
    0.5,
    2 ** 53,
    '',
    '..',
    '../x',
    '/etc/x',
    'a//b',
    'a/.git/x',
    'a\0b',
    '2e2e',
    'data',
  ),
);

/** Each object in a JSON value, with each of its keys. */
const placesIn = (value) =>
  typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];

/** What a restore relies on. */
function expectRefusedOrSafe(bytes) {
  let parsed;
  try {
    parsed = parseManifest(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(BadManifest);
    return;
  }
  for (const { path } of [...parsed.files, ...parsed.metadata.filter((entry) => entry.path !== '')]) {
    expect(posix.resolve('/top', path)).toBe(`/top/${path}`);
    expect(path).not.toMatch(/\0|(^|\/)\.git(\/|$)/i);
  }
  for (const { size, parts } of parsed.files) {
    expect(parts.every((part) => Number.isSafeInteger(part.size) && part.size >= 0)).toBe(true);
    expect(parts.reduce((sum, part) => sum + part.size, 0)).toBe(size);
  }
  expect(new Set(parsed.files.map(({ path }) => path)).size).toBe(parsed.files.length);
}

test('a manifest reads back as it was written, whatever its names', () => {
  const property = fc.property(manifest, (written) => {
    expect(parseManifest(writeManifest(written))).toEqual(written);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test('with any one value replaced, a manifest is refused or safe', () => {
  const property = fc.property(
    manifest,
    fc.nat(),
    oddValue,
    fc.boolean(),
    (written, choice, value, aimsAtPath) => {
      const json = JSON.parse(writeManifest(written).toString());
      const places = placesIn(json).filter(([, key]) => !aimsAtPath || key.startsWith('path'));
      const [holder, key] = places[choice % places.length];
      holder[key] = value;
      expectRefusedOrSafe(Buffer.from(JSON.stringify(json)));
    },
  );
  fc.assert(property, SEEDED);
});

test('with any bytes cut out or put in, a manifest is refused or safe', () => {
  const property = fc.property(
    manifest,
    fc.nat(),
    fc.nat(9),
    fc.uint8Array({ maxLength: 3 }),
    (written, at, cut, put) => {
      const bytes = writeManifest(written);
      const start = at % bytes.length;
      expectRefusedOrSafe(Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]));
    },
  );
  fc.assert(property, SEEDED);
});
