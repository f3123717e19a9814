import { lstatSync, mkdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { newAgeKey, rows } from '../../support/backups.js';
import {
  backupAt,
  daysAfter,
  filesUnder,
  folder,
  KIB,
  origin,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

// A folder and the inputs change from night to night, and a person commits in between. Each backup is then compared
// with what was stored. FOLDER_LIVES=100 runs a hundred lives, and FOLDER_LIVES=37-37 only that one.
const [last, first = 1] = (process.env.FOLDER_LIVES ?? '3').split('-').map(Number).reverse();
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

const NIGHTS = 7;
const WORKFLOW = '.github/workflows/backup.yml';
const COMMITTED = ['README.md', 'spare.key.age', 'daily.conf', 'nginx.conf', WORKFLOW];
const NAMES = [
  ...COMMITTED,
  'full.sql',
  'full.sql.age',
  'main.conf',
  'notes',
  'notes/a',
  '.github/workflows',
];
const [a, b, offline, job] = await Promise.all([1, 2, 3, 4].map(newAgeKey));
const ALL_KEYS = [a, b, offline].map(({ key }) => key).join('\n');

const encrypted = (key, more) => ({ encrypt: true, 'write-only': false, key, ...more });
const STORAGE = {
  plain: { encrypt: false },
  'plain, with the old keys': { encrypt: false, key: ALL_KEYS },
  'key a': encrypted(a.key),
  'key a and a spare': encrypted(a.key, { recipients: offline.recipient }),
  'key b, then a': encrypted(`${b.key}\n${a.key}`),
  'write-only': encrypted(job.key, { 'write-only': true, recipients: offline.recipient }),
  'write-only, no key': encrypted('none', { 'write-only': true, recipients: offline.recipient }),
};

const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { freq, nil: undefined });
const kind = fc.constantFrom('small', 'small', 'large', 'large', 'policy', 'empty', 'link', 'folder');
/** What is undefined stays as it was the night before. */
const night = fc.record({
  changes: fc.array(fc.tuple(fc.constantFrom(...NAMES), kind), { minLength: 3, maxLength: 7 }),
  deleted: fc.subarray(NAMES, { minLength: 3, maxLength: 8 }),
  storage: sometimes(fc.oneof(fc.constant('plain'), fc.constantFrom(...Object.keys(STORAGE))), 4),
  splitOver: sometimes(fc.constantFrom('never', '4 KiB', '8 KiB')),
  preserve: sometimes(fc.subarray(NAMES, { minLength: 4 })),
  metadata: fc.boolean(),
  fromCommand: fc.boolean(),
  resend: fc.constantFrom(false, false, false, true),
  committed: sometimes(fc.subarray(COMMITTED, { minLength: 1, maxLength: 3 })),
});

const isInside = (path, folderName) => path.startsWith(`${folderName}/`);
const clash = (one, other) => isInside(one, other) || isInside(other, one);
const isPolicy = (name, content) => name.endsWith('.conf') && content.includes('EXPIRE_INTERVAL');

const isCommitted = (content) => /^(# )?committed/.test(content);

/** Each version has a mark of its own, by which it is found in a blob. */
function contentOf(name, kindOfFile, mark) {
  if (kindOfFile === 'empty') return '';
  if (kindOfFile === 'link') return `-> ${mark}`;
  if (kindOfFile === 'policy' && name.endsWith('.conf')) return `# ${mark}\nEXPIRE_INTERVAL="2 days"\n`;
  return `[${mark}]\n${kindOfFile === 'large' ? rows(12 * KIB, name) : ''}`;
}

function change(state, { deleted, changes }, number) {
  for (const name of deleted) delete state[name];
  // A folder in the place of the committed policy is refused.
  for (const [name, kindOfFile] of changes.filter((one) => one.join() !== 'daily.conf,folder')) {
    for (const other of Object.keys(state)) if (other === name || clash(other, name)) delete state[other];
    state[name] = kindOfFile === 'folder' ? null : contentOf(name, kindOfFile, `stored-${number}-${name}`);
  }
}

/** In `state`, null is an empty folder. */
function writeFolder(state) {
  const path = folder();
  for (const [name, content] of Object.entries(state)) {
    mkdirSync(join(path, name, content === null ? '' : '..'), { recursive: true });
    if (content?.startsWith('-> ')) symlinkSync(content.slice(3), join(path, name));
    else if (content !== null) writeFiles(path, { [name]: content });
  }
  return path;
}

const keysIfUsed = () =>
  origin.git('log', '--all', '--format=%b').match(/"storage":"(?!plain)/)
    ? `${ALL_KEYS}\n${job.key}`
    : 'none';

/** With people's files, which are all that a restore may leave out by itself. */
async function restoreAt(at, signer = '') {
  const path = join(folder(), 'restored');
  const { report } = await runAction({ command: 'restore', path, at, key: keysIfUsed(), signer });
  const read = (place) =>
    lstatSync(place).isSymbolicLink() ? `-> ${readlinkSync(place)}` : readFileSync(place, 'utf8');
  const files = Object.fromEntries(filesUnder(path).map((name) => [name, read(join(path, name))]));
  if (!report.notices.some((text) => text.startsWith('Left out what people'))) return { path, files };
  const whole = await restoreAt(at, 'none');
  expect(whole.files).toMatchObject(files);
  expect(
    Object.entries(whole.files).filter(([name, content]) => !(name in files) && !isCommitted(content)),
  ).toEqual([]);
  return whole;
}

async function storeNight(state, tonight, number) {
  const { storage, splitOver, preserve, metadata, fromCommand, resend } = tonight;
  const dump = `stored-${number}-dump\n${rows(12 * KIB)}`;
  const path = writeFolder({
    ...state,
    'index.html': 'stored-always',
    ...(!fromCommand && { 'db.sql': dump }),
  });
  const { report } = await tryAction(
    {
      command: 'snapshot',
      path,
      now: daysAfter(number - NIGHTS),
      ...STORAGE[storage],
      'split-over': splitOver,
      preserve: preserve.map((name) => `/${name}`).join('\n'),
      'from-command': fromCommand ? 'db.sql: printf %s "$DUMP"' : '',
      metadata,
      resend,
    },
    { env: { DUMP: dump } },
  );
  expect(report.problems.filter((text) => !text.includes('does not carry over'))).toEqual(report.alarms);
  // This folder changes at random, and so do its keys.
  if (report.alarms.length > 0) await runAction({ command: 'accept' });
  const all = Object.entries({ ...state, 'index.html': 'stored-always', 'db.sql': dump });
  return {
    report,
    id: origin.git('rev-parse', 'main'),
    own: Object.fromEntries(all.filter(([, content]) => content !== null)),
    folders: metadata ? all.filter(([, content]) => content === null).map(([name]) => name) : [],
  };
}

/** Besides its own files, a backup has just those that it says it carried over, and all that it had to. */
function checkCarryOver({ own, folders, report }, files, before, preserve) {
  expect(files).toMatchObject(own);
  const isPreserved = (name) => preserve.some((other) => other === name || isInside(name, other));
  const isReported = (name) => report.problems.some((text) => text.startsWith(`${name} does not carry over`));
  const carried = Object.keys(files).filter((name) => !(name in own));
  expect(carried).toEqual(report.carriedOver.filter((name) => !(name in own)).sort());
  // After nights without the key, a night builds on the last one that it has signed.
  const passesOver = report.warnings.some((text) => text.includes("is not signed by this job's key"));
  for (const name of carried) {
    const isSetUp = name.startsWith('.github/') || name.endsWith('.conf');
    expect([name, isPreserved(name) || isSetUp || isCommitted(files[name])]).toEqual([name, true]);
    // The plain namesake of a workflow or a policy shows again when the folder's own does not carry over.
    const allowed =
      passesOver || (isSetUp && (!isPreserved(name) || isReported(name)))
        ? before.versions[name]
        : [before.files[name]];
    expect(allowed).toContain(files[name]);
  }
  if (passesOver) return;
  const hasRoom = (name) =>
    ![...Object.keys(own), ...folders].some((other) => clash(other, name) || other === name);
  const isOwed = (name) => isPreserved(name) || isCommitted(before.files[name]);
  const lost = Object.keys(before.files).filter((name) => isOwed(name) && hasRoom(name) && !(name in files));
  expect(lost.filter((name) => !isReported(name))).toEqual([]);
}

/** Only a workflow or a policy that an earlier backup had in the clear may stay so. */
function checkNothingShows({ id }, earlierBlobs) {
  for (const line of origin.lines('ls-tree', '-r', '--format=%(objectname) %(path)', id)) {
    const [blob, name] = line.split(' ');
    if (!earlierBlobs.has(blob) || !name.startsWith('.github/')) {
      const content = origin.git('cat-file', 'blob', blob);
      const mayShow = earlierBlobs.has(blob) && isPolicy(name, content);
      expect([name, content.includes('stored-') && !mayShow]).toEqual([name, false]);
    }
  }
}

async function commitAsPerson(names, number, files) {
  const fitting = names.filter((name) => !Object.keys(files).some((other) => clash(other, name)));
  const contentFor = (name) =>
    `committed ${number}`.replace(/.*/, name === 'daily.conf' ? '# $&\nKEEP=3' : '$&');
  const changes = Object.fromEntries(fitting.map((name) => [name, contentFor(name)]));
  origin.add([backupAt(daysAfter(number - NIGHTS + 0.5), changes)]);
  const restored = await restoreAt(origin.git('rev-parse', 'main'));
  expect(restored.files).toEqual({ ...files, ...changes });
  return restored.files;
}

async function live(nights, log) {
  const [state, restoredById] = [{}, new Map()];
  const before = { files: {}, versions: {} };
  const remember = (files) => {
    before.files = files;
    for (const [name, content] of Object.entries(files)) (before.versions[name] ??= []).push(content);
  };
  let tonight = { storage: 'plain', splitOver: 'never', preserve: [] };
  for (const [number, { deleted, changes, committed, ...inputs }] of nights.entries()) {
    tonight = { ...tonight, ...JSON.parse(JSON.stringify(inputs)) };
    log.push(`${number}: ${JSON.stringify({ deleted, changes, ...tonight, committed })}`);
    change(state, { deleted, changes }, number);
    const earlierBlobs = new Set(number === 0 ? [] : origin.lines('ls-tree', '-r', '--object-only', 'main'));
    const stored = await storeNight(state, tonight, number);
    const { files, path } = await restoreAt(stored.id);
    checkCarryOver(stored, files, before, tonight.preserve);
    for (const name of stored.folders) expect(lstatSync(join(path, name)).isDirectory()).toBe(true);
    if (STORAGE[tonight.storage].encrypt) checkNothingShows(stored, earlierBlobs);
    restoredById.set(stored.id, files);
    remember(files);
    if (committed) remember(await commitAsPerson(committed, number, files));
  }

  // The folder's conf files need not be policies, and a rotation would refuse those.
  origin.add([backupAt(daysAfter(-0.1), { 'daily.conf': null, 'main.conf': null })]);
  const tiers = 'main: 2 days, weekly: 2 weeks';
  await runAction({ tiers });
  // Some nights have no key to sign with.
  await runAction({ command: 'verify', tiers, full: true, key: keysIfUsed(), signer: 'none' });
  const { backups } = (await runAction({ command: 'list' })).report;
  const kept = backups.filter(({ id }) => restoredById.has(id));
  expect(kept.length).toBeGreaterThan(0);
  for (const { id } of kept) expect((await restoreAt(id)).files).toEqual(restoredById.get(id));
}

test.each(seeds)('life %i of a folder: every backup restores to what was stored', async (seed) => {
  const log = [];
  await live(fc.sample(night, { seed, numRuns: NIGHTS, unbiased: true }), log).catch((error) => {
    throw new Error(`${log.join('\n')}\n${error.message}`, { cause: error });
  });
});
