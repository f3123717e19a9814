import { gunzipSync, gzipSync } from 'node:zlib';
import { Decrypter, Encrypter } from 'age-encryption';
import {
  backup,
  backupJob,
  ENCRYPTED,
  KEY,
  MANIFEST,
  pathsIn,
  RECIPIENT,
  restored,
  rows,
} from '../../support/backups.js';
import { changesIn, changesOf, manyFiles, scattered } from '../../support/changes.js';
import { lose, rot } from '../../support/damage.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  filesUnder,
  folder,
  KIB,
  NOW,
  origin,
  runAction,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(200 * KIB);
const dumpOf = (night) => ({ 'db.sql': scattered(DUMP, night * 5) });
const timeOf = (number) => daysAfter(number - 3);
const night = (number, files = dumpOf(number)) => backup(files, { ...ENCRYPTED, now: timeOf(number) });
const firstPart = (file = 'db.sql') => pathsIn().find((path) => path.startsWith(`${file}.parts/0`));

/** The nights that `verify --full` names. */
async function spoiled(what) {
  const { report } = await expectRefusal({ command: 'verify', full: true, key: KEY }, what);
  const text = report.problems.filter((problem) => what.test(problem)).join();
  return [0, 1, 2].filter((number) => text.includes(timeOf(number).slice(0, 10)));
}

describe.each([
  ['rotted', rot],
  ['gone missing', lose],
])('where a blob of a chain has %s on the host', (_, damage) => {
  test.each([
    ['a part', () => firstPart(), [0, 1, 2]],
    ['the first change', () => changesIn('db.sql')[0], [1, 2]],
    ['the last change', () => changesIn('db.sql')[1], [2]],
  ])('%s: verify names what it spoils, and the next night is sound', async (_, pathOf, nights) => {
    for (const number of [0, 1, 2]) await night(number);
    damage(pathOf());
    expect(await spoiled(/db\.sql is damaged/)).toEqual(nights);
    if (nights[0] > 0) {
      expect(await restored({ key: KEY, at: timeOf(nights[0] - 1) })).toEqual(dumpOf(nights[0] - 1));
    }

    const { report } = await night(3);
    expect(report.warnings).toEqual([expect.stringMatching(/db\.sql.* is damaged .* stores it anew/)]);
    expect([changesOf('db.sql'), await restored({ key: KEY })]).toEqual([0, dumpOf(3)]);
  });

  test('one of the manifest: verify names what it spoils, and the next night is sound', async () => {
    const filesOf = (number) => manyFiles(300 + number);
    for (const number of [0, 1, 2]) await night(number, filesOf(number));
    damage(changesIn(MANIFEST)[0]);
    expect(await spoiled(/manifest.* is damaged/)).toEqual([1, 2]);
    await night(3, filesOf(3));
    expect(await restored({ key: KEY })).toEqual(filesOf(3));
  });

  test('a night that meets it takes over no other damaged part, even of a command', async () => {
    const dump = (number) => DUMP + scattered(rows(200 * KIB, 'busy'), number * 5);
    const store = (number) => {
      const file = `${writeFiles(folder(), { dump: dump(number) })}/dump`;
      const job = backupJob({ 'from-command': 'db.sql: cat "$FILE"', ...ENCRYPTED, now: timeOf(number) });
      return runAction(job, { env: { FILE: file } });
    };
    for (const number of [0, 1]) await store(number);
    for (const path of [firstPart(), changesIn('db.sql')[0]]) damage(path);
    await store(2);
    expect(await restored({ key: KEY })).toEqual({ 'db.sql': dump(2) });
  });
});

describe('whoever has the public key can write a change', () => {
  const blobAt = (path) => origin.bytes(['cat-file', 'blob', `main:${path}`]);
  async function decrypted(path) {
    const decrypter = new Decrypter();
    decrypter.addIdentity(KEY);
    return gunzipSync(await decrypter.decrypt(blobAt(path)));
  }
  async function encrypted(bytes) {
    const encrypter = new Encrypter();
    encrypter.addRecipient(RECIPIENT);
    return Buffer.from(await encrypter.encrypt(gzipSync(bytes)));
  }
  const hex = (text) => Buffer.from(text, 'hex');

  test.each([
    ['is cut', (delta) => delta.subarray(0, -9), /a change is cut short/],
    [
      'points outside its file',
      () => hex('727302364f7fffffff0000001000'),
      /a change points outside its file/,
    ],
    [
      'expands past the size',
      (delta) => Buffer.concat([delta.subarray(0, 4), hex('43ffffffff'), delta.subarray(9)]),
      /a change gives more/,
    ],
    [
      'is larger than stated',
      (delta) => Buffer.concat([delta, Buffer.alloc(50_000 * KIB)]),
      /a change is larger/,
    ],
    [
      'gives other bytes',
      (delta) => Buffer.from(delta.toString('latin1').replace('night', 'NIGHT'), 'latin1'),
      /its hash is wrong/,
    ],
  ])('one that %s is damage', async (_, edit, message) => {
    for (const number of [0, 1]) await night(number);
    const [path] = changesIn('db.sql');
    const change = await encrypted(edit(await decrypted(path)));
    const manifest = (await decrypted(`${MANIFEST}.age`))
      .toString()
      .replace(origin.git('rev-parse', `main:${path}`), origin.write('blob', change));
    origin.add([backupAt(NOW, { [path]: change, [`${MANIFEST}.age`]: await encrypted(manifest) })]);

    const [parent, unchecked] = [folder(), { key: KEY, signer: 'none' }];
    await expectRefusal({ command: 'restore', path: `${parent}/restored`, ...unchecked }, message);
    await expectRefusal({ command: 'verify', full: true, ...unchecked }, message);
    expect(filesUnder(parent)).toEqual([]);
    await night(4);
    expect(await restored({ key: KEY })).toEqual(dumpOf(4));
  });
});
