import { once } from 'node:events';
import fc from 'fast-check';
import { editLines, readLines } from '../../src/items/databases/dump-stream.js';
import { watchingLocks } from '../../src/items/databases/lock-watch.js';
import { Definitions } from '../../src/items/databases/mysql/dump/definitions.js';
import { LongRows } from '../../src/items/databases/mysql/load/long-rows.js';
import { Survey } from '../../src/items/databases/mysql/load/survey.js';
import { InsertCounter } from '../../src/items/databases/mysql/rows.js';
import { withoutOwnName } from '../../src/items/databases/mysql/script.js';
import { Survey as PsqlSurvey } from '../../src/items/databases/postgresql/load/survey.js';
import { PsqlScript } from '../../src/items/databases/postgresql/script.js';
import { parseServerUrl } from '../../src/items/databases/url.js';
import { parseDatabases, parseDumpOptions, withDumpOptions } from '../../src/inputs/databases.js';

test.each([
  ['postgresql://app:p%40ss@db:5433/shop', { user: 'app', password: 'p@ss', hosts: 'db:5433', name: 'shop' }],
  ['postgres://me@azure:a@b#c?d:e@db/shop', { user: 'me@azure', password: 'a@b#c?d:e', hosts: 'db' }],
  ['postgresql://a:1,[::1]:2/my%20shop', { user: undefined, hosts: 'a:1,[::1]:2', name: 'my shop' }],
  [
    'postgresql://?dbname=shop&password=x%3D&host=/run',
    { password: 'x=', name: 'shop', parameters: new Map([['host', '/run']]) },
  ],
])('%s is read', (url, parts) => {
  expect(parseServerUrl(url)).toMatchObject(parts);
});

test.each([
  ['postgresql://app:hunter2/shop', /not of the form/],
  ['postgresql://app:12/hunter2@db/shop', /not of the form/],
  ['postgresql://app:hunter2%@db/shop', /encodes no character/],
  ['postgresql://app:hunter2@db', /names no database/],
  ['mysql://app:hunter2@db/', /names no database/],
  ['mysql://app@db/shop?init-command=hunter2', /the parameter "init-command"/],
  ['postgresql://app@db/shop?sslpassword=hunter2', /service file/],
  ['ecto://app:hunter2@db/shop', /Write postgresql:\/\/ or mysql:\/\/ in its place/],
  ['host=db password=hunter2', /starts with postgresql:/],
  ['postgresql://app:hunter2: x@db/shop/ y', /not of the form/],
  ['../up: postgresql://app:hunter2@db/shop', /leads out/],
  ['sqlite:', /names no file|URL is empty/],
])('%s is refused, and its password is not shown', (line, message) => {
  expect(() => parseDatabases(line, 'database')).toThrow(message);
  expect(() => parseDatabases(line, 'database')).not.toThrow('hunter2');
});

describe('with three databases', () => {
  const databases = parseDatabases(
    '- shop.sql: "postgres://a:hunter2@h/shop"\n# old\nsub/blog: mariadb://h/blog\nsqlite:a.db',
    'database',
  );
  const optionsOf = (text) =>
    withDumpOptions(databases, parseDumpOptions(text, 'dump-options')).map(({ options }) => options);

  test('each gets a file, and no serialised form has a password', () => {
    expect(databases.map(({ path }) => path)).toEqual(['shop.sql', 'sub/blog.sql', 'database.sqlite']);
    expect(JSON.stringify(databases)).not.toContain('hunter2');
  });

  test('options go to the one that is named, split as in a shell', () => {
    expect(optionsOf(String.raw`shop.sql: -T audit\ log -t "\"Orders\""`)[0]).toEqual([
      '-T',
      'audit log',
      '-t',
      '"Orders"',
    ]);
    expect(optionsOf(`shop.sql: -T 'a b' --table="c: d"\nsub/blog: --where='id > $1'`)).toEqual([
      ['-T', 'a b', '--table=c: d'],
      ['--where=id > $1'],
      [],
    ]);
  });

  test.each([
    ['shop.sql: -Fc', /leave out "-F"/],
    ['shop.sql: --create', /leave out "--create"/],
    ['sub/blog: --databases', /leave out "--databases"/],
    ['sub/blog: --help', /leave out "--help"/],
    ['sub/blog: --default-character-set=utf8', /leave out/],
    ['shop.sql: --section=data', /leave out "--section"/],
    ['shop.sql: --no-schema', /leave out/],
    ['shop.sql: -Oa', /leave out/],
    ['shop.sql: --clean', /leave out "--clean"/],
    ['sub/blog: --force', /leave out "--force"/],
    ['shop.sql: --host=other', /leave out "--host".*belong in the URL/],
    ['database: --x', /takes no options/],
    ['shpo: --x', /none named "shpo"/],
    ["shop.sql: -T 'a", /quote is not closed/],
    ['schema=public', /write options/],
  ])('%s is refused', (text, message) => {
    expect(() => optionsOf(text)).toThrow(message);
  });
});

test.each([
  ['shop.log', true],
  ['"shop"."log"', true],
  ['`shop` .`log`', true],
  ['shop /* c */ . log', true],
  ['SHOP -- c\n.log', true],
  ['workshop.log', false],
  ["log VALUES ('a@shop.example', 'shop.example')", false],
])('a trigger that writes to %j names its database: %s', async (target, isNamed) => {
  const dump = `-- Host: h    Database: shop\nDELIMITER ;;\nCREATE TRIGGER t INSERT INTO ${target} ;;\nDELIMITER ;\n`;
  const { mention } = await Survey.of([Buffer.from(dump)], 'back');
  expect(mention).toBe(isNamed ? target : undefined);
});

// A pattern that backtracks would not end on these before the test's limit for hangs.
test.each([
  ...[
    'shop /* a */ ',
    'shop /* ',
    ';USE /*',
    '/*!50003 TRIGGER ',
    "\\'",
    'val(`',
    ' FROM stdin',
    ' OWNER TO "',
    '; Type: ',
    'a',
    '`',
    'from (',
    '"',
    ' ',
  ],
])('a line of very many %j is read', async (piece) => {
  const long = piece.repeat(1e6 / piece.length);
  const starts = [
    '',
    "  `a` val(` '",
    'COPY ',
    'ALTER ',
    '-- Name: ',
    '-- Host: ',
    'GRANT ',
    'REVOKE ALL ON FUNCTION ',
    '/*!50001 VIEW `v` ',
    '/*!50106 CREATE*/ ',
    'CREATE DEFINER=`',
    '    LANGUAGE ',
  ];
  for (const start of starts) {
    const lines = `${start}${long}\n`;
    const dump = [Buffer.from(`-- Host: h    Database: shop\n${lines}DELIMITER ;;\n${lines}DELIMITER ;\n`)];
    expect((await Survey.of(editLines(dump, withoutOwnName('shop')), 'back')).origin).toBe('shop');
    await readLines(dump, new Definitions());
    for (const type of ['VIEW', 'ACL', 'FUNCTION']) {
      const survey = new PsqlSurvey();
      await readLines(
        [Buffer.from(`-- Name: a; Type: ${type}; Schema: s; Owner: o\n${lines}`)],
        new PsqlScript((line) => line, survey),
      );
      expect(survey.entries[0].type).toBe(type);
    }
  }
});

test.each([false, true])('rows count under a name with line breaks, with several a line: %s', (several) => {
  const counter = new InsertCounter(several);
  counter.edit(Buffer.from('INSERT INTO `a b\n``\n(c` VALUES (1);\n'.repeat(3)));
  expect(counter.tables()).toMatchObject([{ name: 'a b\n`\n(c', rows: 3 }]);
});

test('the values in hex of a long row go ahead of it, however it is cut into pieces', () => {
  const row = "INSERT INTO `0x1'` VALUES (10,0xAB01,'it\\'s 0x2\\\\',0x00);\n";
  for (let size = 7; size < row.length; size++) {
    const rows = new LongRows(true);
    const output = row.match(new RegExp(`[^]{1,${size}}`, 'g')).map((piece) => rows.see(Buffer.from(piece)));
    expect(output.join('')).toBe(
      "SET @value_1 = 0xAB01;\nSET @value_2 = 0x00;\nINSERT INTO `0x1'` VALUES (10,@value_1,'it\\'s 0x2\\\\',@value_2);\n",
    );
  }
});

test('a dump that waits too long for a lock is stopped', async () => {
  const said = [];
  const dump = {
    async *chunks(signal) {
      yield 'head';
      await once(signal, 'abort');
      throw new Error('stopped');
    },
    lockWait: async () => 'held by 7',
  };
  const chunks = watchingLocks({ progress: (line) => said.push(line) }, 'shop', dump, {
    pauseMs: 1,
    longestMs: 20,
  });
  await chunks.next();
  await expect(chunks.next()).rejects.toThrow(
    /has waited .* for a lock \(held by 7\), so no backup was made/,
  );
  expect(said).toEqual([expect.stringContaining('waits for a lock')]);
});

describe('a script for psql', () => {
  /** Pieces of a script. Each has the line "COMMIT;" only inside quoting or rows. */
  const PIECES = [
    "SELECT 'it''s\nCOMMIT;\n\\';\n",
    "SELECT E'\\'''\nCOMMIT;\n\\\\';\n",
    'SELECT 1 AS "a\'\nCOMMIT;\n";\n',
    'DO $a$ $$\nCOMMIT;\n$a$;\n',
    "/* it's\nCOMMIT;\n*/\n",
    "-- it's $$\n",
    "SELECT a$b$, $1, name'x';\n",
    "COPY t (a) FROM stdin;\n'\n\\\\.\nCOMMIT;\n\\.\n",
    'COPY "a\nb" FROM stdin;\r\nCOMMIT;\r\n\\.\r\n',
    'COPY t FROM stdin;\n\\.\n',
  ];
  async function edited(script, size) {
    const chunks = script.match(new RegExp(`[^]{1,${size}}`, 'g')).map((text) => Buffer.from(text));
    const output = [];
    for await (const chunk of editLines(
      chunks,
      new PsqlScript((line) => (line === 'COMMIT;' ? 'gone' : line)),
    )) {
      output.push(chunk);
    }
    return Buffer.concat(output).toString();
  }

  test('is changed only outside quoting and rows, however it is cut into chunks', async () => {
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...PIECES), { minLength: 1 }),
      fc.integer({ min: 1, max: 90 }),
      async (pieces, size) => {
        expect(await edited(pieces.join('COMMIT;\n'), size)).toBe(pieces.join('gone\n'));
      },
    );
    await fc.assert(property, { seed: 25, numRuns: 300 });
  });

  test('is changed a whole line at a time, also where a name has a line break', async () => {
    const statement = 'ALTER TABLE "a\nb"."c\r\n""\rd" OWNER TO e;';
    const lines = [];
    const script = new PsqlScript((line) => (lines.push(line), 'gone'));
    const output = [];
    const chunks = [...`${statement}\r\nSELECT "never\nclosed\n`].map((sign) => Buffer.from(sign));
    for await (const chunk of editLines(chunks, script)) output.push(chunk);
    expect([lines, output.join('')]).toEqual([[statement], 'gone\r\nSELECT "never\nclosed\n']);
  });

  test('keeps its quoting through a line that is too long to hold', async () => {
    const long = `SELECT '${'x'.repeat(3 * 2 ** 20)}\nCOMMIT;\n';\n`;
    expect((await edited(`${long}COMMIT;`, 65_536)) === `${long}gone`).toBe(true);
  });
});
