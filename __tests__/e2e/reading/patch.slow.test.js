import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  backup,
  ENCRYPTED,
  flagsOf,
  KEY,
  readFiles,
  rows,
  snapshot,
  SPLIT,
  STORAGE_MODES,
  VOLATILE,
} from '../../support/backups.js';
import {
  aroundGit,
  backupAt,
  daysAfter,
  folder,
  host,
  KIB,
  leftovers,
  MIB,
  noise,
  origin,
  runAction,
  runCli,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const DUMP = rows(200 * KIB);
const ROW = 64;
const withRow = (dump, row, text) => `${dump.slice(0, row * ROW)}${text}\n${dump.slice((row + 1) * ROW)}`;

async function twoNights(before, after, storing) {
  await backup(before, { ...storing, now: daysAfter(-1) });
  await backup(after, storing);
}

const patch = (reading = {}, options = {}) =>
  runCli(null, ['diff', '--patch', '--remote', origin.url, ...flagsOf(reading)], options);

/** Applies one file's patch exactly where its headers say, and checks both sides' numbers on the way. */
function applyStrictly(text, before) {
  const [old, result] = [before.match(/.*\n|.+/g) ?? [], []];
  let done = 0;
  for (const [, oldLine, newLine, body] of text.matchAll(
    /^@@ -(\d+)\S* \+(\d+)\S* @@.*\n((?:[-+ \\].*\n)*)/gm,
  )) {
    const without = (sign) =>
      body
        .match(/^[-+ ].*\n(\\.*\n)?/gm)
        .filter((line) => line[0] !== sign)
        .map((line) => line.slice(1).replace(/\n\\.*\n$/, ''));
    result.push(...old.slice(done, oldLine - 1));
    done = oldLine - 1 + without('+').length;
    expect([old.slice(oldLine - 1, done), result.length]).toEqual([without('+'), newLine - 1]);
    result.push(...without('-'));
  }
  return [...result, ...old.slice(done)].join('');
}

/** What `git apply` makes of these files, or its complaint. */
function applied(text, files, ...flags) {
  const copy = writeFiles(folder(), files);
  const { status, stderr } = spawnSync('git', ['apply', ...flags], {
    cwd: copy,
    input: text,
    encoding: 'utf8',
  });
  return status === 0 ? readFiles(copy) : stderr;
}

/** Rewrites the manifest of the newest backup, in a commit of its own. */
function changeManifest(change, time = daysAfter(0.01)) {
  const path = '.backup-rotator/manifest.json';
  const manifest = JSON.parse(origin.git('show', `main:${path}`));
  change(manifest.files[0]);
  origin.add([backupAt(time, { [path]: JSON.stringify(manifest) })]);
}

const sectionOf = (text, name) =>
  text.split(/^(?=diff --git)/m).find((section) => section.startsWith(`diff --git a/${name} `)) ?? '';
const changedLines = (text) => text.match(/^[-+]/gm)?.length ?? 0;

describe.each(STORAGE_MODES)('%s', (mode, storing, reading) => {
  test('git apply turns one night into the next, and binary files are only named', async () => {
    const before = {
      'db.sql': DUMP,
      'gone.txt': 'gone\n',
      'crlf and space.txt': 'a\tb\r\nc\r\n',
      empty: 'x',
    };
    const after = {
      'db.sql': withRow(withRow(DUMP, 2500, 'a late row'), 9, 'an early row'),
      'crlf and space.txt': 'a\tb\r\nd\r\n',
      empty: '',
      'shop/größe.txt': 'no line break',
    };
    await twoNights({ ...before, blob: noise(90 * KIB, 1) }, { ...after, blob: noise(90 * KIB, 2) }, storing);

    const { stdout, stderr } = await patch(reading);
    expect(stderr).toMatch(/^From backup .* to backup [^]*6 files differ/);
    expect(stdout).toMatch(
      /^diff --git a\/blob b\/blob\nindex .*\nBinary files a\/blob and b\/blob differ\ndiff /,
    );
    expect(stdout).toContain('\n@@ -7,7 +7,7 @@');
    expect(stdout).toContain('\n@@ -2498,7 +2498,7 @@');
    expect(Object.values(applied(stdout, before, '--exclude=blob'))).toEqual(
      Object.keys(after)
        .sort()
        .map((name) => after[name]),
    );
  });

  test('git apply turns a file into a symlink, and one into a file', async () => {
    const nightOf = (file, link) => {
      const path = writeFiles(folder(), { [file]: 'rows\n' });
      symlinkSync(file, join(path, link));
      return path;
    };
    const path = nightOf('a', 'b');
    await runAction({ command: 'snapshot', path, ...storing, now: daysAfter(-1) });
    await runAction({ command: 'snapshot', path: nightOf('b', 'a'), ...storing });
    execFileSync('git', ['apply'], { cwd: path, input: (await patch(reading)).stdout, stdio: 'pipe' });
    expect([readlinkSync(join(path, 'a')), readFileSync(join(path, 'b'), 'utf8')]).toEqual(['b', 'rows\n']);
  });

  if (mode === 'plain') return;

  test('wherever edits fall among the parts, each hunk is whole and stands where its header says', async () => {
    const line = fc.oneof(
      { weight: 30, arbitrary: fc.nat().map((seed) => rows(40, seed)) },
      { weight: 8, arbitrary: fc.constant('same') },
      // Longer than a part.
      { weight: 1, arbitrary: fc.nat().map((seed) => noise(1500, seed).toString('hex')) },
    );
    const edit = fc.tuple(fc.nat(200), fc.nat(20), fc.array(line, { maxLength: 20 }));
    const file = fc.tuple(
      fc.array(line, { minLength: 100, maxLength: 200 }),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('\n', ''),
    );
    const cases = fc.sample(file, { seed: mode.length, numRuns: 16 }).map(([lines, edits, end], index) => ({
      name: `file-${index}`,
      before: `${lines.join('\n')}\n`,
      after:
        edits.reduce((now, [at, gone, added]) => now.toSpliced(at, gone, ...added), lines).join('\n') + end,
    }));
    const night = (side) => Object.fromEntries(cases.map((each) => [each.name, each[side]]));
    await twoNights(night('before'), night('after'), { ...storing, 'split-over': '1 KiB' });

    const { stdout } = await patch(reading);
    for (const { name, before, after } of cases) {
      expect(applyStrictly(sectionOf(stdout, name), before)).toBe(after);
    }
    expect(applied(stdout, night('before'))).toEqual(night('after'));
  });

  test("where tenants share a table, a patch rebuilds the new dump, and is about as short as git's", async () => {
    const tenant = fc.record({ isBefore: fc.boolean(), isAfter: fc.boolean(), edit: fc.nat(60) });
    const shared = rows(12 * KIB, 'shared');
    const dumpOf = (tenants, side) =>
      tenants
        .map(({ isBefore, isAfter, edit }, name) => {
          const orders = rows(2 * KIB, name);
          const stays = isBefore === isAfter || name % 2 === 1;
          if (!stays && !(side === 'before' ? isBefore : isAfter)) return '';
          return (side === 'after' && edit < 30 ? withRow(orders, edit, 'edited') : orders) + shared;
        })
        .join('');
    const cases = fc.sample(fc.array(tenant, { minLength: 3, maxLength: 7 }), { seed: 27, numRuns: 24 });
    const [before, after] = ['before', 'after'].map((side) =>
      Object.fromEntries(cases.map((tenants, index) => [`dump-${index}`, dumpOf(tenants, side)])),
    );
    await twoNights(before, after, { ...storing, 'split-over': '2 KiB' });

    const { stdout } = await patch(reading);
    expect(applied(stdout, before)).toEqual(after);
    const [old, now] = [before, after].map((files) => writeFiles(folder(), files));
    for (const name of Object.keys(before)) {
      const gits = spawnSync('git', ['diff', '--no-index', join(old, name), join(now, name)], {
        encoding: 'utf8',
      });
      expect(changedLines(sectionOf(stdout, name))).toBeLessThanOrEqual(changedLines(gits.stdout) * 1.1 + 4);
    }
  });

  test('a few edits in a block that repeats are a few lines of the patch', async () => {
    const edits = fc.sample(fc.array(fc.nat(2399), { minLength: 3, maxLength: 3 }), { seed: 5, numRuns: 16 });
    const before = Object.fromEntries(edits.map((_, name) => [`f${name}`, rows(40 * ROW, name).repeat(60)]));
    const after = Object.fromEntries(
      edits.map((places, name) => [
        `f${name}`,
        places
          .toSorted((a, b) => b - a)
          .reduce((text, row) => withRow(text, row, 'edited'), before[`f${name}`]),
      ]),
    );
    await twoNights(before, after, { ...storing, 'split-over': '2 KiB' });
    const { stdout } = await patch(reading);
    expect(applied(stdout, before)).toEqual(after);
    expect(changedLines(stdout)).toBeLessThanOrEqual(edits.length * 8);
  });

  test('one changed row fetches a few parts, and a binary file only one of each night', async () => {
    const dump = rows(2 * MIB);
    const nights = [dump, withRow(dump, 20_000, 'the changed row')].map((text, night) => ({
      'db.sql': text,
      'photos.zip': noise(MIB, night),
    }));
    await twoNights(...nights, { ...storing, 'split-over': '32 KiB' });
    const { stdout, downloaded } = await host.measure(() => patch(reading));
    expect(stdout.match(/^[-+](?![-+]).*/gm)).toEqual([
      `-${dump.slice(20_000 * ROW, 20_001 * ROW - 1)}`,
      '+the changed row',
    ]);
    expect(downloaded).toBeLessThan(256 * KIB);
  });
});

test('without counts of lines on either side, a patch says where it counts from, and git refuses all of it', async () => {
  const nights = [DUMP, withRow(withRow(DUMP, 2500, 'a late row'), 9, 'an early row')];
  const asReleased = ({ parts }) => parts.forEach((part) => delete part.lines);
  await backup({ 'db.sql': nights[0] }, { ...SPLIT, now: daysAfter(-2) });
  changeManifest(asReleased, daysAfter(-1.5));
  await backup({ 'db.sql': nights[1] }, { ...SPLIT, now: daysAfter(-0.5) });
  expect(applied((await patch()).stdout, { 'db.sql': nights[0] })).toEqual({ 'db.sql': nights[1] });

  changeManifest(asReleased, daysAfter(-0.4));
  const { stdout, stderr } = await patch({ from: daysAfter(-1) });
  expect(stdout).toMatch(
    /^@@ -7,7 \+7,7 @@[^]*^@@ -\d+,7 \+\d+,7 counted after byte \d+ \(old\) and \d+ \(new\) @@$/m,
  );
  expect([stderr, applied(stdout, { 'db.sql': nights[0] })]).toEqual([
    expect.stringContaining('git apply refuses'),
    expect.stringContaining('corrupt patch'),
  ]);
});

test.each([
  ['a control character', 'bell \x07'],
  ['Latin-1', 'caf\xe9'],
  ["a runner's command", '##[error]'],
])('a new line with %s is shown with escapes, which git does not write into a file', async (_, line) => {
  await twoNights({ a: 'one\n' }, { a: Buffer.from(`one\n${line}\n`, 'latin1') });
  expect(applied((await patch()).stdout, { a: 'one\n' })).toMatch('corrupt patch');
});

test('names and content stay text in a terminal and in a log', async () => {
  const name = 'a\x1b[2J\n::error::b\u202e';
  const lines = [
    '::stop-commands::x',
    '\x1b]0;title\x07',
    'a\rb \u009b1m ##[error]',
    'postgres://app:old@db',
  ];
  const content = (last) => Buffer.concat([Buffer.from(`${lines.join('\n')}\ncaf`), Buffer.from([last, 10])]);
  await twoNights({ [name]: content(0xe8) }, { [name]: content(0xe9), added: content(0xe9) });

  const { stdout, log } = await patch();
  const others = [await runCli(origin, ['show']), await runCli(origin, ['diff', '--json'])];
  for (const text of [log, ...others.map((run) => run.log)]) {
    expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e|##\[|^\s*::/mu);
  }
  expect(stdout).toContain(String.raw`"b/a\033\1332J\012::error::b\342\200\256"`);
  expect(stdout).toContain(' \\u001b]0;title\\u0007\n');
  expect(stdout).toContain(' postgres://app:old@db\n-caf\\xe8\n+caf\\xe9\n');
});

test('decrypted text lies on the disk only for its own user, and only one file at a time', async () => {
  await twoNights(
    { a: 'SECRET-A 1\n', b: 'SECRET-B 1\n' },
    { a: 'SECRET-A 2\n', b: 'SECRET-B 2\n' },
    ENCRYPTED,
  );
  const seen = join(folder(), 'seen');
  const env = aroundGit(`[ "$1" = diff ] && for file in $(cd "$TMPDIR" && grep -rl SECRET- .); do
    echo "$1 $(cd "$TMPDIR" && stat -c %a "$(dirname "$file")" "$file" | xargs) $(cat "$TMPDIR/$file")"
  done | sort >> "${seen}"`);
  await patch({ key: KEY }, { env });
  expect(readFileSync(seen, 'utf8').trim().split('\n')).toEqual(
    ['A 1', 'A 2', 'B 1', 'B 2'].map((text) => `diff 700 600 SECRET-${text}`),
  );
  expect(leftovers()).toEqual([]);
});

test('a stretch too large for git is named without a download, and the other files are still compared', async () => {
  const path = writeFiles(folder(), { 'db.sql': Buffer.alloc(257 * MIB, rows(4 * MIB)), note: 'old\n' });
  await runAction({ command: 'snapshot', path, now: daysAfter(-1) });
  await snapshot({ note: 'new\n' }, VOLATILE);
  const result = await host.measure(() => tryCli(null, ['diff', '--patch', '--remote', origin.url]));
  expect(result).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/-old\n\+new\n$/),
    stderr: expect.stringMatching(/The patch lacks the lines of db\.sql\. More than 256/),
  });
  expect(applied(result.stdout, { 'db.sql': '', note: 'old\n' })).toMatch('corrupt patch');
  expect(result.downloaded).toBeLessThan(1.5 * MIB);
});

test('a part that is not as its manifest says gives an error, and no lines', async () => {
  await twoNights({ 'db.sql': DUMP }, { 'db.sql': withRow(DUMP, 0, 'a new row') }, SPLIT);
  changeManifest((file) => [file, file.parts[0]].forEach((wrong) => wrong.size++));
  expect(await tryCli(origin, ['diff', '--patch', '--from', 'yesterday'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/\n@@ -0,0 \+0,0 not compared @@\n$/),
    stderr: expect.stringMatching(/db\.sql is damaged/),
  });
});

test('a reader that leaves early is no failure, but a full disk is', async () => {
  await twoNights({ 'db.sql': rows(MIB, 1) }, { 'db.sql': rows(MIB, 2) });
  const into = (reader) =>
    tryCli(origin, ['diff', '--patch'], { wrap: ['bash', '-o', 'pipefail', '-c', `"$@" ${reader}`, 'bash'] });
  expect(await into('| head -1')).toMatchObject({ status: 0, stdout: 'diff --git a/db.sql b/db.sql\n' });
  expect(await into('> /dev/full')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Only part of the patch was written'),
  });
});
