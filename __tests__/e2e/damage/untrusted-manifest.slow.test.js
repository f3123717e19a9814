import { gunzipSync, gzipSync } from 'node:zlib';
import { Decrypter, Encrypter } from 'age-encryption';
import { backup, ENCRYPTED, KEY, pathsIn, RECIPIENT, restored, rows, SPLIT } from '../../support/backups.js';
import { backupAt, expectRefusal, filesUnder, folder, KIB, MIB, NOW, origin } from '../../support/world.js';

const MANIFEST = '.backup-rotator/manifest.json';
const files = { 'db.sql': rows(64 * KIB) };
/** Otherwise a restore would pass over these commits, which are not signed. */
const UNCHECKED = { key: KEY, signer: 'none' };
const blobAt = (path) => origin.bytes(['cat-file', 'blob', `main:${path}`]);
const parts = () => pathsIn().filter((path) => path.startsWith('db.sql'));

/** Neither a restore nor a full check may pass, and no file may appear anywhere near the folder. */
async function expectDamage(changes, message, inputs) {
  origin.add([backupAt(NOW, changes)]);
  const parent = folder();
  await expectRefusal({ command: 'restore', path: `${parent}/restored`, ...inputs }, message);
  await expectRefusal({ command: 'verify', full: true, ...inputs }, message);
  expect(filesUnder(parent)).toEqual([]);
}

describe('split', () => {
  const edited = (edit) => {
    const manifest = JSON.parse(blobAt(MANIFEST));
    edit(manifest, manifest.files[0]);
    return { [MANIFEST]: JSON.stringify(manifest) };
  };

  beforeEach(() => backup(files, SPLIT));

  test.each([
    ['a newer version', () => edited((manifest) => (manifest.version = 3)), /version 3.*Upgrade/],
    ['no JSON', () => ({ [MANIFEST]: '{"format' }), /manifest .* is not JSON/],
    ['no manifest', () => ({ [MANIFEST]: null }), /manifest .* is missing/],
    ['a missing part', () => ({ [parts()[1]]: null }), /db\.sql is damaged.*part 2 of \d+ is missing/],
    [
      'swapped parts',
      () => ({ [parts()[0]]: blobAt(parts()[1]), [parts()[1]]: blobAt(parts()[0]) }),
      /db\.sql is damaged.*not the one that the manifest names/,
    ],
    ['a wrong hash', () => edited((_, file) => (file.sha256 = '0'.repeat(64))), /db\.sql.*hash is wrong/],
    ...['../evil', '/evil', '.git/config'].map((path) => [
      `the path ${path}`,
      () => edited((_, file) => (file.path = path)),
      /could lead out of the folder/,
    ]),
  ])('%s gets a clear error, and no file', (_, changes, message) => expectDamage(changes(), message));

  test('a broken backup does not stand in the way of the next', async () => {
    origin.add([backupAt(NOW, { [MANIFEST]: 'broken', [parts()[0]]: null })]);
    await backup(files, SPLIT);
    expect(await restored()).toEqual(files);
  });
});

describe('encrypted', () => {
  // Whoever knows the public key can write these.
  async function sealed(bytes) {
    const encrypter = new Encrypter();
    encrypter.addRecipient(RECIPIENT);
    return Buffer.from(await encrypter.encrypt(gzipSync(bytes)));
  }

  async function withFirstPart(part) {
    const decrypter = new Decrypter();
    decrypter.addIdentity(KEY);
    const manifest = JSON.parse(gunzipSync(await decrypter.decrypt(blobAt(`${MANIFEST}.age`))));
    manifest.files[0].parts[0].id = origin.write('blob', part);
    return { [parts()[0]]: part, [`${MANIFEST}.age`]: await sealed(JSON.stringify(manifest)) };
  }

  test.each([
    ['in parts', ENCRYPTED, files],
    ['in one large piece', { ...ENCRYPTED, 'split-over': 'never' }, { 'db.sql': rows(5 * MIB) }],
  ])('a file %s that inflates past its stated size is stopped', async (_, inputs, stored) => {
    await backup(stored, inputs);
    const bomb = await sealed(Buffer.alloc(64 * MIB));
    await expectDamage(await withFirstPart(bomb), /larger than the manifest/, UNCHECKED);
  });

  test('a part with a flipped bit does not decrypt', async () => {
    await backup(files, ENCRYPTED);
    const part = blobAt(parts()[0]);
    part[part.length - 100] ^= 1;
    await expectDamage(await withFirstPart(part), /db\.sql is damaged.*does not decrypt/, UNCHECKED);
  });
});

describe("a person's commit on top of a snapshot", () => {
  test('that deletes the manifest of encrypted files is not taken for a plain backup', async () => {
    await backup(files, { encrypt: true, key: KEY });
    origin.add([backupAt(NOW, { [`${MANIFEST}.age`]: null })]);
    await expectRefusal({ command: 'restore', path: folder(), ...UNCHECKED }, /manifest .* is missing/);
  });

  test('that replaces them all with an age file of its own is a plain backup', async () => {
    await backup(files, { encrypt: true, key: KEY });
    origin.add([backupAt(NOW, { [`${MANIFEST}.age`]: null, 'db.sql.age': 'by hand' })]);
    expect(await restored()).toEqual({ 'db.sql.age': 'by hand' });
  });

  test('that puts a folder where a split file is gets a clear error', async () => {
    await backup(files, SPLIT);
    await expectDamage({ 'db.sql/notes': 'notes' }, /two things named "db\.sql"/);
  });

  test("leaves a plain snapshot's own files alone, whatever they are called", async () => {
    const own = { 'x.parts/0000000000001': 'mine', [MANIFEST]: '{"format":"git-backup-rotator manifest"}' };
    await backup(own, { metadata: false });
    origin.add([backupAt(NOW, { 'README.md': 'About' })]);
    expect(await restored()).toEqual({ ...own, 'README.md': 'About' });
  });

  test("does not let a workflow's old plain copy win over the folder's", async () => {
    const workflow = '.github/workflows/a.yml';
    origin.add([backupAt(NOW, { [workflow]: 'old' })]);
    await backup({ [workflow]: 'new' }, ENCRYPTED);
    origin.add([backupAt(NOW, { 'README.md': 'About' })]);
    expect(await restored(UNCHECKED)).toEqual({ [workflow]: 'new', 'README.md': 'About' });
  });
});
