import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { pathsIn, restore } from '../../support/backups.js';
import { dump, fixture, load } from '../../support/fixtures.js';
import { UNPRIVILEGED } from '../../support/run.js';
import { testWith } from '../../support/tools.js';
import { origin } from '../../support/world.js';

describe.each([
  ['split', {}],
  ['encrypted', { key: fixture('encrypted.key') }],
])('%s backups', (name, reading) => {
  beforeEach(() => load(name));

  test('come back without their owners, with one notice, for a user who may not set those', async () => {
    const { path, report } = await restore(reading, UNPRIVILEGED);
    expect(statSync(join(path, 'db.sql'))).toMatchObject({
      // The recorded 640 is for a group that this user cannot give it.
      mode: 0o100600,
      mtimeMs: 1.5e12,
      uid: process.getuid(),
    });
    expect(statSync(join(path, 'spool')).isDirectory()).toBe(true);
    expect(report.notices).toEqual([expect.stringContaining('may not set owners')]);
  });
});

describe('write-only backups', () => {
  const [key, jobKey] = [fixture('write-only.key'), fixture('write-only-job.key')];
  beforeEach(() => load('write-only'));

  testWith('age')("open in stock age with the recipient's key, and the job's opens only the manifest", () => {
    const open = (path, identity) => {
      const input = origin.bytes(['cat-file', 'blob', `main:${path}`]);
      return gunzipSync(execFileSync('age', ['-d', '-i', identity], { input, stdio: 'pipe' })).toString();
    };
    const [manifest, ...content] = pathsIn();
    expect(content.map((path) => open(path, key)).join('')).toBe(`${dump(2200)}small\n`);
    for (const path of content) expect(() => open(path, jobKey)).toThrow(/no identity matched/);
    expect(open(manifest, jobKey)).toBe(open(manifest, key));
  });
});
