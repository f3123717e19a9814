import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { ENCRYPTED, failingSnapshot, KEY, pathsIn, readFiles, snapshot } from '../../support/backups.js';
import { NODE, PROJECT, runProgram } from '../../support/run.js';
import {
  backupAt,
  daysAfter,
  folder,
  host,
  machine,
  nightly,
  NOW,
  origin,
  runAction,
  writeFiles,
} from '../../support/world.js';

/** The first block of code on a page that holds these words. */
function snippet(page, words) {
  const blocks = readFileSync(join(PROJECT, page), 'utf8').matchAll(/^```\w+\n([^]*?)^```/gm);
  return [...blocks].map(([, code]) => code).find((code) => code.includes(words));
}

async function shell(script, cwd) {
  const bin = folder();
  symlinkSync(join(PROJECT, 'bin', 'git-backup-rotator.js'), join(bin, 'git-backup-rotator'));
  const env = { ...machine.env, PATH: [bin, dirname(NODE), machine.env.PATH].join(':') };
  const result = await runProgram(['sh', '-ec', script], { cwd, env });
  expect(result).toMatchObject({ status: 0 });
  return result.stdout;
}

test("a job with its own clone follows the README's rotation with the README's lines", async () => {
  const clone = origin.add(nightly(20)).cloneTo(folder());
  await runAction(parse(snippet('README.md', 'main: 2 days'))[0].with);

  await shell(snippet('README.md', 'git fetch'), clone.path);
  const { time, files, message } = backupAt(daysAfter(0.1));
  writeFiles(clone.path, files);
  clone.gitAt(time, 'commit', '-am', message);
  clone.git('push');
  expect(origin.days('main')).toHaveLength(4);
});

test('the lines for show and diff work on encrypted backups', async () => {
  for (const day of [-9, -3, 0]) {
    await snapshot({ 'db.sql': `${day}\n` }, { ...ENCRYPTED, now: daysAfter(day) });
  }
  const lines = snippet('docs/commands.md', '--patch').replaceAll(
    'acme/backups',
    `${origin.urlWithPassword} --now ${NOW}`,
  );
  expect(await shell(lines, writeFiles(folder(), { 'backup.key': KEY }))).toMatch(
    /1 file[^]*1 changed[^]*\n--3\n\+0\n$/,
  );
});

test('a site is stored and restored by the first lines of their pages, which a second paste cannot harm', async () => {
  const cwd = writeFiles(folder(), { 'www/nginx/nginx.conf': 'conf', 'www/cache/page': 'left out' });
  const linesOf = (page, words, flags = '') =>
    snippet(page, words)
      .replace(/^npm install.*/m, '')
      .replace('/var/www', 'www')
      .replaceAll('acme/backups', `${origin.urlWithPassword} ${flags}`);
  await shell(linesOf('docs/snapshots.md', '--exclude', '--now 2025-03-20T02:00:00Z'), cwd);
  expect(await shell(linesOf('docs/restoring.md', 'nginx.conf'), cwd)).toContain('2025-03-20');
  for (const words of ['npm install', '14:00']) {
    const [here, lines] = [folder(), linesOf('docs/restoring.md', words)];
    await shell(lines, here);
    expect(readFiles(here)).toEqual({ 'restored/nginx/nginx.conf': 'conf' });
    writeFiles(here, { 'restored/nginx/nginx.conf': 'edited' });
    await shell(`set +e\n${lines}\ntrue`, here);
    expect(readFiles(here)).toEqual({ 'restored/nginx/nginx.conf': 'edited' });
  }
});

test('several folders, what is volatile, and an alarm go by the lines of their pages', async () => {
  const cwd = writeFiles(folder(), {
    'www/index.html': 'page',
    'www/cache/page': 'page',
    'nginx/conf': 'conf',
  });
  const run = (page, words) =>
    shell(
      snippet(page, words)
        .replace('/var/www', 'www')
        .replace('/etc/nginx', 'nginx')
        .replace(/acme\/backups|<repository>/, origin.urlWithPassword),
      cwd,
    );
  await run('docs/snapshots.md', 'config:');
  expect(pathsIn(origin, 'server')).toEqual(expect.arrayContaining(['config/conf', 'www/index.html']));

  await run('docs/nightly.md', '--volatile');
  rmSync(join(cwd, 'www/cache'), { recursive: true });
  await run('docs/nightly.md', '--volatile');

  await failingSnapshot({ 'db.sql': '' }, { source: 'backups' });
  expect(await run('docs/nightly.md', 'accept')).toContain('Accepted');
});

test('the lines for several sources give each its own tiers', async () => {
  for (const source of ['shop', 'blog']) origin.add([backupAt(daysAfter(0), { [source]: 'data' })], source);
  await shell(snippet('docs/layouts.md', '--prefix'), origin.path);
  expect(origin.lines('branch', '--format=%(refname:short)')).toEqual([
    'blog',
    'blog-daily',
    'shop',
    'shop-daily',
  ]);
});

describe('the ways out in the manual', () => {
  let mirror;
  beforeEach(async () => {
    mirror = host.create('acme/mirror');
    origin.add(nightly(20));
    await runAction({ tiers: 'main: 2 days, daily: 5 days, weekly: 8 weeks', mirrors: mirror.url });
  });
  function follow(words, given = {}, cwd = folder()) {
    const page = ['restoring', 'retention', 'layouts']
      .map((name) => `docs/${name}.md`)
      .find((name) => snippet(name, words));
    const values = { repository: origin.urlWithPassword, mirror: mirror.urlWithPassword, ...given };
    return shell(
      snippet(page, words).replace(/<([a-z ]+)>/g, (_, name) => values[name]),
      cwd,
    );
  }

  test('rebuild a lost repository from its mirror, with its record', async () => {
    const rebuilt = host.create('acme/rebuilt');
    await follow('--recover-from', { repository: rebuilt.urlWithPassword });
    expect([rebuilt.branches(), rebuilt.records()]).toEqual([origin.branches(), origin.records()]);
  });

  test('bring back an expired backup, and no more if the lines are pasted again', async () => {
    await runAction({ tiers: 'main: 2 days, daily: 3 days, weekly: 8 weeks' });
    const point = origin.hiddenRefs().sort().at(-1).split('/').at(-1);
    const lines = snippet('docs/restoring.md', 'undo <point>')
      .replace('<point>', point)
      .replace('2025-03-20', daysAfter(-5))
      .replaceAll('acme/backups', origin.urlWithPassword);
    await shell(lines, folder());
    const refs = origin.allRefs();
    expect([origin.days('daily').length, origin.lines('tag')]).toEqual([6, ['incident']]);
    await shell(`set +e\n${lines}`, folder());
    expect(origin.allRefs()).toEqual(refs);
  });

  test('trim once, on the mirror too', async () => {
    await follow('--one-off');
    expect([origin.days('daily').length, mirror.days('daily').length]).toEqual([3, 3]);
  });

  test('drop a tier, and leave its branch', async () => {
    const branches = origin.branches();
    await follow('weekly: none');
    expect(origin.branches()).toEqual(branches);
    for (const repo of [origin, mirror]) {
      const record = repo.git('log', '--format=%B', 'refs/backup-rotator/setup/main');
      expect(record.match(/^Tier: \w+/gm)).toEqual(['Tier: main', 'Tier: daily']);
    }
  });

  test('remove a backup, from the mirror too', async () => {
    const days = origin.days('daily');
    await follow('forget --remote', { id: origin.git('rev-parse', 'daily~2') });
    expect([origin.days('daily'), mirror.days('daily')]).toEqual(Array(2).fill(days.toSpliced(-3, 1)));
  });

  test('remove a range, and leave no undo point with it', async () => {
    const days = origin.days('daily');
    await follow('<first id>', {
      'first id': origin.git('rev-parse', 'daily~3'),
      id: origin.git('rev-parse', 'daily~2'),
    });
    expect([mirror.days('daily'), origin.hiddenRefs()]).toEqual([days.toSpliced(-4, 2), []]);
  });

  test('say that the source was renamed, as docs/layouts.md has it', async () => {
    origin.add([backupAt(daysAfter(1))], 'trunk');
    await follow('--renamed-from main');
    expect(mirror.git('log', '-1', 'daily')).toContain('Backup-Source: trunk');
  });

  test('read a retired source', async () => {
    origin.git('update-ref', '-d', 'refs/heads/main');
    const cwd = folder();
    await follow('<retired source>', { 'retired source': 'main' }, cwd);
    expect(readFiles(join(cwd, 'restored'))).toEqual(nightly(20).at(-1).files);
  });
});

test("the README's table has every page of the manual", () => {
  const listed = readFileSync(join(PROJECT, 'README.md'), 'utf8').match(/(?<=^\| \[.*?\]\(docs\/)[^)]+/gm);
  expect(listed.sort()).toEqual(readdirSync(join(PROJECT, 'docs')).sort());
});

test('every link in the manual leads to a file, and to a heading that it has', () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const pages = ['README.md', ...readdirSync(join(PROJECT, 'docs')).map((name) => `docs/${name}`)];
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(PROJECT, page), 'utf8').matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, file, anchor]) => {
        const path = file ? join(PROJECT, dirname(page), file) : join(PROJECT, page);
        return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
