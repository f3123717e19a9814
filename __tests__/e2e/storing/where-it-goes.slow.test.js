import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { KEY, restored, snapshot } from '../../support/backups.js';
import { waitFor } from '../../support/servers.js';
import {
  backupAt,
  daysAfter,
  expectRefusal,
  folder,
  host,
  machine,
  origin,
  reply,
  runAction,
  runCli,
  tryAction,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const storing = (inputs) => ({ command: 'snapshot', path: writeFiles(folder(), { a: 'a' }), ...inputs });
const answer = (slug, status, body) =>
  host.on(
    ({ url }) => url === `/api/v3/repos/${slug}`,
    (_, response) => reply(response, status, body),
    Infinity,
  );
const questions = () => host.requests.filter(({ url }) => url.startsWith('/api/')).length;

test('a first plain snapshot in a public repository needs encrypt: false, and later ones ask no more', async () => {
  answer('acme/backups', 200, { private: false });
  await expectRefusal(storing(), /acme\/backups is public.*encrypt: false/);
  await expectRefusal(storing({ 'dry-run': true }), /is public/);
  await runAction(storing({ encrypt: false }));
  await runAction(storing());
  await runAction(storing({ source: 'other', key: KEY }));
  expect(questions()).toBe(2);
  await expectRefusal(storing({ source: 'third' }), /is public/);
});

test('past the rate limit for anonymous calls, it asks with the token', async () => {
  host.on(
    ({ url, headers }) => url.startsWith('/api/') && !headers.authorization,
    (_, response) => reply(response, 403),
  );
  answer('acme/backups', 200, { private: false });
  await expectRefusal(storing(), /is public/);
});

test('a public mirror counts too', async () => {
  answer('acme/mirror', 200, { private: false });
  await expectRefusal(storing({ mirrors: host.create('acme/mirror').url }), /acme\/mirror is public/);
});

test.each([
  [200, { private: true }],
  [200, { private: false, internal: true }],
  [200, {}],
  [404, {}],
  [500, {}],
])('it goes on where the API answers %d %j', async (status, body) => {
  answer('acme/backups', status, body);
  await runAction(storing({ strict: true }));
  expect(questions()).toBe(1);
});

test('backup in a clone must be told to reach its remote', async () => {
  const clone = origin.add([backupAt(daysAfter(-1), { 'app.py': 'code' })]).cloneTo(folder());
  const args = ['backup', storing().path, '--no-encrypt', '--tiers', 'daily: 3 days'];
  const { status, stderr } = await tryCli(clone, args);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/stay in this clone.*--remote origin.*--mirror origin/),
  ]);
  await runCli(clone, [...args, '--mirror', 'origin']);
  await runCli(clone, [...args, '--remote', 'origin', '--source', 'other', '--prefix', 'other-']);
  expect([origin.days('backups').length, origin.days('other').length]).toEqual([1, 1]);
});

test('a clone that has fetched later backups restores the newest, and still has its own', async () => {
  await snapshot({ a: 'old' }, { now: daysAfter(-1) });
  const clone = origin.cloneTo(folder());
  await snapshot({ a: 'new' });
  clone.git('fetch', '-q');
  const read = async (...args) => (await runCli(clone, ['restore', '--stdout', 'a', ...args])).stdout;
  expect([await read(), await read('--at', 'yesterday')]).toEqual(['new', 'old']);
});

test.each([
  ['a later run, it fails', 0, 1, 'other'],
  ['an earlier run, it goes on top', -2, 0, 'stuck\n'],
])('where a stuck run is overtaken by %s', async (_, day, status, newest) => {
  const script = 'touch stuck; until [ -e go ]; do sleep .1; done; echo stuck';
  const stuck = tryAction({ command: 'snapshot', 'from-command': `a: ${script}`, now: daysAfter(-1) });
  await waitFor(() => existsSync(join(machine.workspace, 'stuck')));
  await snapshot({ a: 'other' }, { now: daysAfter(day) });
  writeFiles(machine.workspace, { go: '' });
  expect([(await stuck).status, await restored()]).toEqual([status, { a: newest }]);
});
