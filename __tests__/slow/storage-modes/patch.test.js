import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  ENCRYPTED,
  flagsOf,
  KEY,
  readFiles,
  rows,
  snapshot,
  SPLIT,
  STORAGE_MODES,
} from '../../support/backups.js';
import {
  aroundGit,
  backupAt,
  daysAfter,
  folder,
  host,
  KIB,
  leftovers,
  localRepo,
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
  await snapshot(before, { ...storing, now: daysAfter(-1) });
  await snapshot(after, storing);
}

const patch = (reading = {}, options = {}) =>
  runCli(null, ['diff', '--patch', '--remote', origin.url, ...flagsOf(reading)], options);

/** Applies one file's patch exactly where its headers say, and checks both sides' numbers on the way. */
function applyStrictly(text, before, after) {
  let [result, done] = ['', 0];
  const hunks = text.matchAll(
    /^@@ -(\d+)\S* \+(\d+)\S* @@(?: lines counted after byte (\d+) \(old\) and (\d+) \(new\))?.*\n((?:[-+ \\].*\n)*)/gm,
  );
  for (const [, oldLine, newLine, oldOffset = 0, newOffset = 0, body] of hunks) {
    const startOf = (content, offset, line) =>
      line > 1 ? content.indexOf('\n', startOf(content, offset, line - 1)) + 1 : Number(offset);
    const without = (sign) =>
      body
        .match(/^[-+ ].*\n(\\.*\n)?/gm)
        .filter((line) => line[0] !== sign)
        .map((line) => line.slice(1).replace(/\n\\.*\n$/, ''))
        .join('');
    const start = startOf(before, oldOffset, oldLine);
    expect(start).toBeGreaterThanOrEqual(done);
    expect(start === 0 || before[start - 1] === '\n').toBe(true);
    expect(before.startsWith(without('+'), start)).toBe(true);
    result += before.slice(done, start);
    expect(result.length).toBe(startOf(after, newOffset, newLine));
    result += without('-');
    done = start + without('+').length;
  }
  return result + before.slice(done);
}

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
    expect(stdout).toMatch(mode === 'plain' ? /^@@ -2498,7 \+2498,7 @@/m : /@@ lines counted after byte \d+/);
    const copy = writeFiles(folder(), before);
    localRepo().bytes(['-C', copy, 'apply', '--exclude=blob'], { input: stdout });
    expect(Object.values(readFiles(copy))).toEqual(
      Object.keys(after)
        .sort()
        .map((name) => after[name]),
    );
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

    const sections = (await patch(reading)).stdout.split(/^(?=diff --git)/m);
    expect(sections.filter((text) => text.includes('counted after byte')).length).toBeGreaterThan(5);
    for (const { name, before, after } of cases) {
      const text = sections.find((section) => section.startsWith(`diff --git a/${name} `)) ?? '';
      expect(applyStrictly(text, before, after)).toBe(after);
    }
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
  await snapshot({ note: 'new\n' });
  const result = await host.measure(() => tryCli(null, ['diff', '--patch', '--remote', origin.url]));
  expect(result).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/-old\n\+new\n$/),
    stderr: expect.stringMatching(/The patch lacks the lines of db\.sql\. More than 256/),
  });
  expect(result.downloaded).toBeLessThan(1.5 * MIB);
});

test('a part that is not as its manifest says gives an error, and no lines', async () => {
  await twoNights({ 'db.sql': DUMP }, { 'db.sql': withRow(DUMP, 0, 'a new row') }, SPLIT);
  const path = '.backup-rotator/manifest.json';
  const manifest = JSON.parse(origin.git('show', `main:${path}`));
  const [file] = manifest.files;
  for (const wrong of [file, file.parts[0]]) wrong.size++;
  origin.add([backupAt(daysAfter(0.01), { [path]: JSON.stringify(manifest) })]);
  expect(await tryCli(origin, ['diff', '--patch', '--from', 'yesterday'])).toMatchObject({
    status: 1,
    stdout: expect.not.stringContaining('@@'),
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
