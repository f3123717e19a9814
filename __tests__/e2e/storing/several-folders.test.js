import { join } from 'node:path';
import { backupJob, KEY, pathsIn, restored, rows } from '../../support/backups.js';
import {
  expectRefusal,
  machine,
  origin,
  runAction,
  runCli,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const FILES = {
  'www/index.html': rows(900),
  'www/private/notes': 'notes',
  'www/cache/page': 'page',
  'etc/nginx/nginx.conf': rows(400),
  'etc/nginx/private/key': 'key',
  'etc/nginx/cache/page': 'page',
  'etc/hosts': 'hosts',
};
beforeEach(() => writeFiles(machine.workspace, FILES));

test('several folders and files lie under their names, and show has each as an item', async () => {
  const path = 'www/\r\n# The server\r\nconfig: etc/nginx\r\netc/hosts\r\n';
  await runAction(backupJob({ path, key: KEY, exclude: 'cache/\n/www/private' }));
  expect(await restored({ key: KEY })).toEqual({
    'www/index.html': FILES['www/index.html'],
    'config/nginx.conf': FILES['etc/nginx/nginx.conf'],
    'config/private/key': 'key',
    hosts: 'hosts',
  });
  const { items } = (await runAction({ command: 'show', key: KEY })).report;
  expect(items.map(({ name, files, bytes }) => [name, files, bytes])).toEqual([
    ['www', 1, 900],
    ['config', 2, 403],
    ['hosts', 1, 5],
  ]);
});

test('a second folder raises no alarm, and its loss does', async () => {
  const job = ['snapshot', '--remote', origin.url, '--source', 'main', '--no-encrypt'];
  await runCli(undefined, [...job, 'www']);
  await runCli(undefined, [...job, 'www', join(machine.workspace, 'etc/nginx')]);
  expect(pathsIn()).toEqual(expect.arrayContaining(['www/index.html', 'nginx/nginx.conf']));
  const { report } = await tryAction(backupJob({ path: 'www' }));
  expect(report.alarms).toEqual([expect.stringContaining('it lacks "nginx"')]);
});

test.each([
  ['two of one name', { path: 'www/cache\netc/nginx/cache' }, /two folders would have the name "cache"/],
  ['one that is missing', { path: 'www\nuploads' }, /uploads/],
  ['a name that leads out', { path: '../up: www\netc' }, /leads out/],
  ["a command's name", { path: 'www\netc', 'from-command': 'www: echo a' }, /www/],
])('%s is refused', (_, inputs, message) => expectRefusal(backupJob(inputs), message));
