import { carryOver } from '../../src/content/carry-over/carry-over.js';
import { noBackupYet } from '../../src/content/carry-over/previous.js';
import { generateKey, Keyring } from '../../src/content/crypto/keys.js';
import { setUpFiles } from '../../src/content/format/set-up-files.js';
import { BlobWriter } from '../../src/content/store/blob-writer.js';
import { matcherOf } from '../../src/content/format/patterns.js';
import { Scratch } from '../../src/git/plumbing/scratch.js';
import { MODE } from '../../src/git/plumbing/trees.js';

const [POLICY, SLIP, APPLICATION] = ['KEEP=10\n', 'KEEP 10\n', 'listen 80;\n'];
const WORKFLOW = '.github/workflows/backup.yml';
const ignore = () => {};

let scratch, keyring;
beforeAll(async () => (keyring = await Keyring.load((await generateKey()).key)));
beforeEach(() => (scratch = new Scratch({ all: () => [] })));
afterEach(() => scratch.remove());

/**
 * What carries over from a branch with one plain file. `by` says who put it there, `folder` holds the new backup's own
 * files, and a `text` of null stands for a blob that the repository has lost.
 */
async function carry(path, text, given = {}) {
  const { by = 'person', mode = MODE.file, folder = {}, preserve = [], encrypt, resend, deleted } = given;
  const blob = Buffer.from(text ?? 'lost');
  const entries = [
    { path, mode, id: text === null ? scratch.idOf('blob', blob) : scratch.writeObject('blob', blob) },
  ];
  const previous = {
    ...noBackupYet('main'),
    entries,
    files: entries,
    plainFiles: entries,
    provenanceOf: () => by,
    lastSnapshot: given.afterSnapshot && {},
  };
  const storage = { splitOver: Infinity, keys: encrypt ? keyring : undefined, resend };
  const writer = new BlobWriter(scratch, storage, { ...previous, fixed: [] }, ignore);
  const files = [];
  for (const [name, content] of Object.entries(folder)) {
    const stream = (async function* () {
      yield Buffer.from(content);
    })();
    files.push(await writer.storeStream({ path: name, mode: MODE.file }, stream));
  }
  await writer.settle();
  const carried = await carryOver({
    store: { scratch, repository: { fetchBlobs: async () => {} }, observer: { tick: ignore } },
    ...{ writer, storage, previous, files, folders: [] },
    isSetUp: setUpFiles([], 'main'),
    isPreserved: matcherOf(preserve),
    wasDeleted: () => deleted,
  });
  writer.finish();
  return Object.keys(carried).filter((list) => carried[list].some((file) => (file.path ?? file) === path));
}

// The result names the lists that have the file. `data` marks a plain copy that came from a folder.
test.each([
  ['a workflow stays', WORKFLOW, 'on: push', {}, ['plain']],
  ['a README from before the first snapshot goes', 'README.md', 'Hello', {}, []],
  ['a README on top of a snapshot stays', 'README.md', 'Hello', { afterSnapshot: true }, ['plain']],
  [
    'it stays plain beside ciphertext',
    'README.md',
    'Hello',
    { afterSnapshot: true, by: 'carried', encrypt: true },
    ['plain'],
  ],
  ["the folder's README of last night goes", 'README.md', 'Hello', { afterSnapshot: true, by: 'folder' }, []],
  ['a preserved README stays', 'README.md', 'Hello', { preserve: ['*.md'] }, ['plain']],
  ['a workflow that was deleted in the stored checkout goes', WORKFLOW, 'on: push', { deleted: true }, []],
  ["a tier's conf file stays, whatever is in it", 'daily.conf', APPLICATION, {}, ['plain']],
  ['the policy of a tier that this run does not know stays', 'nightly.conf', POLICY, {}, ['plain']],
  ["an application's conf file goes", 'nginx.conf', APPLICATION, {}, []],
  ['a faulty policy of an unknown tier goes', 'nightly.conf', SLIP, {}, []],
  ["a person's main.conf stays", 'main.conf', APPLICATION, {}, ['plain']],
  ["a folder's main.conf goes", 'main.conf', APPLICATION, { by: 'folder' }, []],
  ["a folder's main.conf stays if it is a policy", 'main.conf', POLICY, { by: 'folder' }, ['plain', 'data']],
  ['or a policy with a slip', 'main.conf', SLIP, { by: 'folder' }, ['plain', 'data']],
  ["a link named like a tier's conf file stays", 'daily.conf', 'x', { mode: MODE.symlink }, ['plain']],
  ['any other link goes', 'nginx.conf', POLICY, { mode: MODE.symlink }, []],
])('%s', async (_, path, text, given, lists) => {
  expect(await carry(path, text, given)).toEqual(lists);
});

test.each([
  ['replaces a policy, and says so', 'daily.conf', POLICY, { 'daily.conf': 'KEEP=3' }, ['replaced']],
  ['replaces the same policy in silence', 'daily.conf', POLICY, { 'daily.conf': POLICY }, []],
  ['replaces a preserved file in silence', 'notes', 'old', { notes: 'new' }, []],
  ['takes the place of a preserved file with a folder', 'notes', 'old', { 'notes/a': 'new' }, ['displaced']],
])("the folder's own file %s", async (_, path, text, folder, lists) => {
  expect(await carry(path, text, { folder, preserve: ['notes'] })).toEqual(lists);
});

describe('into an encrypted backup', () => {
  const preserve = ['db.sql'];
  test.each([
    ["a person's preserved file stays plain", 'db.sql', 'rows', { preserve }, ['plain']],
    ["a folder's preserved file is encrypted", 'db.sql', 'rows', { preserve, by: 'folder' }, ['chunked']],
    ['so is one of unknown origin', 'db.sql', 'rows', { preserve, by: 'unknown' }, ['chunked']],
    ["a folder's workflow stays plain", WORKFLOW, 'on: push', { by: 'folder' }, ['plain', 'data']],
    ["a folder's policy stays plain", 'daily.conf', POLICY, { by: 'folder' }, ['plain', 'data']],
    ["a folder's daily.conf that is no policy goes", 'daily.conf', APPLICATION, { by: 'folder' }, []],
    ['a policy stays beside its twin', 'daily.conf', POLICY, { folder: { 'daily.conf': POLICY } }, ['plain']],
    [
      'and is stale if they differ',
      'daily.conf',
      POLICY,
      { folder: { 'daily.conf': 'KEEP=3' } },
      ['plain', 'stale'],
    ],
    ['what is no policy goes for its twin', 'daily.conf', APPLICATION, { folder: { 'daily.conf': 'x' } }, []],
    ['and so does a link', 'daily.conf', 'x', { mode: MODE.symlink, folder: { 'daily.conf': 'x' } }, []],
  ])('%s', async (_, path, text, given, lists) => {
    expect(await carry(path, text, { ...given, encrypt: true })).toEqual(lists);
  });
});

test.each([
  ['is not read on an ordinary night', WORKFLOW, {}, ['plain']],
  ['is found by resend', WORKFLOW, { resend: true }, ['lost']],
  ['is found where its content decides', 'nightly.conf', {}, ['lost']],
  [
    'is found where it must be encrypted',
    'db.sql',
    { preserve: ['*'], by: 'folder', encrypt: true },
    ['lost'],
  ],
])('a damaged file %s', async (_, path, given, lists) => {
  expect(await carry(path, null, given)).toEqual(lists);
});
