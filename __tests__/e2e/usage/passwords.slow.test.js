import { backupJob } from '../../support/backups.js';
import { expectRefusal } from '../../support/world.js';

test.each([
  ['Xy7%qz', 'Xy7%qz'],
  ['p%40ssw0rd', 'p@ssw0rd'],
  ['first@second', 'second'],
])('the password %s of a URL that a command was given is not repeated as %s', async (password, said) => {
  const inputs = backupJob({ 'from-command': 'out: echo "bad token $SAID" >&2; exit 1' });
  const env = { URL: `postgresql://app:${password}@127.0.0.1:9/shop`, SAID: said };
  const { log, summary } = await expectRefusal(inputs, /bad token \*\*\*/, { env });
  expect(log + summary).not.toContain(said);
});

test.each([
  ['false "$PGPASSWORD"', { PGPASSWORD: 'hunter2' }],
  ['false "$DB_PASS"', { DB_PASS: 'hunter2' }],
  ['false "$DSN"', { DSN: 'host=db password=hunter2' }],
  ['false "$DB_PW"', { DB_PW: 'hunter2' }],
  ['false "$DSN"', { DSN: 'Server=db;Password=my hunter2;User=a' }],
  ['false "$DSN"', { DSN: 'DRIVER=x;PWD={a;hunter2}' }],
  ['PGPASSWORD=hunter2 false', {}],
  ['PGPASSWORD="my hunter2" false', {}],
  ['false --password hunter2', {}],
  ['false mysqldump -u app -phunter2 shop', {}],
  ['false curl -u app:hunter2 --user=other:another', {}],
  ['false --password "my hunter2"', {}],
  ['false --api-key=hunter2', {}],
  ['false curl -H "Authorization: Bearer hunter2"', {}],
  ['false curl -H "X-Api-Key: hunter2"', {}],
  ['false curl -sSu app:hunter2', {}],
  ['false mysqldump -p"mine hunter2"', {}],
  ['false redis-cli -a hunter2', {}],
  ["false mysql -e 'select 1 -plus;' -p'hunter2' -e 'select 2 -plus'", {}],
  ['false "/usr/bin/mysqldump" -phunter2', {}],
  ["false curl 'a=1&b=2' -H 'Accept: a; b' -u 'app:my hunter2'", {}],
  ["false curl 'export?api_key=hunter2'", {}],
  [`false curl -d '{"password":"hunter2"}'`, {}],
  ['false sshpass -p hunter2', {}],
  ['false mongodump -p hunter2', {}],
  ['false "${URL##*=}"', { URL: 'postgresql://app@db/shop?password=ab;hunter2' }],
])('nor is the password in %s', async (script, env) => {
  const inputs = backupJob({ 'from-command': `out: set -x; ${script}` });
  expect((await expectRefusal(inputs, /\*\*\*/, { env })).log).not.toContain('hunter2');
});

test('nor is the end of a password that has an @ and a / in it', async () => {
  const inputs = backupJob({
    'from-command': 'out: set -x; false postgresql://a:Hun@ter/2xq@db/b',
  });
  expect((await expectRefusal(inputs, /false postgresql/)).log).not.toContain('2xq');
});

test("the path of a password's file is shown", async () => {
  const inputs = backupJob({ 'from-command': 'out: cat "$DB_PASSWORD_FILE"' });
  const env = { DB_PASSWORD_FILE: './gone/password' };
  expect((await expectRefusal(inputs, /out/, { env })).log).toContain('./gone/password');
});
