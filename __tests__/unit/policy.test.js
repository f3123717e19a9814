import { checkAddress } from '../../src/git/repository/remote/address.js';
import { parseDuration } from '../../src/rules/time/duration.js';
import { parseTierList } from '../../src/rules/policy/inline-tiers.js';
import { resolvePolicy } from '../../src/rules/policy/policy.js';

function policyOf(list, confs = {}) {
  const files = new Map(
    Object.entries(confs).map(([name, text]) => [
      name,
      { fileName: `${name}.conf`, bytes: Buffer.from(text) },
    ]),
  );
  return resolvePolicy({ listed: parseTierList(list), source: 'main', branches: ['main'], files });
}

describe('a conf file', () => {
  const CLEAN = 'export KEEP=10\nexport FREQUENCY=daily\n';
  const TEN_DAYS = { name: 'daily', branch: 'daily', keep: { days: 10 }, keepLast: 3, frequency: 'daily' };

  test.each([
    ['clean', CLEAN],
    ['with a byte-order mark', `\ufeff${CLEAN}`],
    ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
    ['in UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['with a Latin-1 comment', Buffer.from(`# T\xe4glich\n${CLEAN}`, 'latin1')],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['in any case', 'Export keep=10\nfrequency=DAILY'],
    ['with spaces and tabs', '  KEEP = 10 \n\n\tFREQUENCY\t=\u00a0daily'],
    ['with quotes', `KEEP="10"\nFREQUENCY='daily'`],
    ['with typographic quotes', 'KEEP=“10”'],
    ['with comments', "#!/bin/sh\n# Don't use $HOME\nKEEP=10 # it's ten\n"],
    ['on one line', 'KEEP=10; FREQUENCY=daily; export KEEP FREQUENCY'],
    ["with the original tool's SLEEP", `${CLEAN}export SLEEP=86400`],
    ['with a duration', 'EXPIRE_INTERVAL="10 days"'],
    ['with an unquoted duration', 'EXPIRE_INTERVAL=10 days'],
  ])('%s keeps ten days', (_, text) => {
    expect(policyOf('', { daily: text })).toMatchObject({ tiers: [TEN_DAYS], leftOut: [], warnings: [] });
  });

  test.each([
    [Buffer.from('KEEP=10\nBRANCH=t\xe4glich', 'latin1'), /line 2: this is not UTF-8/],
    ['KEEP=0', /line 1: KEEP=0 would keep nothing/],
    ['\nKEEP=-3', /line 2: KEEP=-3 would keep nothing/],
    ['KEEP=1O', /line 1: KEEP=1O is not a number/],
    ['KEEP=', /line 1: KEEP= is not a number/],
    ['KEEP=1.5', /line 1: KEEP=1.5 is not a number/],
    ['KEEP=1 0', /line 1: KEEP=1 0 is not a number/],
    ['KEEP 10', /line 1: "KEEP 10" is not of the form KEY=value/],
    ['KEEP="10', /line 1: .* is not of the form KEY=value/],
    ['KEEP=$(rm -rf x)', /line 1: .*never run/],
    ['KEEP=`date`', /line 1: .*never run/],
    ['', /line 1: the file is empty/],
    ['# KEEP=10', /line 1: the file is empty/],
    ['FREQUENCY=daily', /nothing says how long/],
    ['KEPE=10', /line 1: KEPE is not a known key\. Did you mean KEEP\?/],
    ['KEEP=10\nKEEPLAST=5', /line 2: .*Did you mean KEEP_LAST\?/],
    ['KEEP=10\nKEEP=1', /line 2: KEEP=1 contradicts KEEP=10/],
    ['KEEP=10\nEXPIRE_INTERVAL=2d', /line 2: .* contradicts KEEP=10/],
    ['EXPIRE_INTERVAL=10m', /line 1: "10m" is ambiguous/],
    ['KEEP=10\nFREQUENCY=dialy', /line 2: .*Did you mean "daily"\?/],
    ['KEEP=10\nKEEP_LAST=0', /line 2: keep-last must be/],
    ['KEEP=10\nBRANCH=--force', /line 2: "--force" cannot be a branch name/],
    ['KEEP=99999999999', /line 1: .*over 1000 years/],
  ])('%j is refused with its file and line', (text, message) => {
    expect(() => policyOf('', { daily: text })).toThrow(message);
    expect(() => policyOf('', { daily: text })).toThrow(/^daily\.conf/);
  });

  test.each([
    ['fast', { seconds: 60 }],
    ['minutely', { minutes: 12 }],
    ['slow', { minutes: 60 }],
    ['monthly', { months: 12 }],
  ])('FREQUENCY=%s gives the unit and the branch', (frequency, keep) => {
    expect(policyOf('job', { job: `KEEP=12\nFREQUENCY=${frequency}` }).tiers).toMatchObject([
      { branch: frequency, keep },
    ]);
  });
});

describe('a tier list', () => {
  test.each([
    'daily: 10 days sample=day\nyearly: forever',
    'daily: 10 sample=day, yearly: forever',
    'DAILY : 10 Days  SAMPLE = Day ; Yearly:FOREVER;',
    '- daily: 10d sample=day\r\n- "yearly: forever"\r\n',
    "\ufeff# Policy\n  daily: '10 days' sample=day # recent\n\n  yearly = forever",
    '[daily: 10 days sample=day, yearly: forever]',
  ])('%j means the same', (list) => {
    expect(policyOf(list).tiers).toEqual(
      [
        {
          name: 'daily',
          branch: 'daily',
          frequency: 'daily',
          keep: { days: 10 },
          keepLast: 3,
          sample: 'day',
        },
        { name: 'yearly', branch: 'yearly', frequency: 'yearly', keep: 'forever', keepLast: 3 },
      ].map((tier) => ({ ...tier, isInline: true })),
    );
  });

  test.each([
    ['weekyl: 8 weeks', /line 1: "weekyl" looks misspelt\. Did you mean "weekly"/],
    ['dayly', /line 1: .*Did you mean "daily"/],
    ['daily 10 days', /line 1: .* is not a tier/],
    ['daily:', /line 1: .* is not a tier/],
    ['main: 2', /has no unit/],
    ['daily: 10\ndaily: 20', /line 2: daily is listed twice/],
    ['daily: 10 sampel=day', /Did you mean "sample"/],
    ['daily: 10, sample=day', /sample is an option/],
    ['yearly: 1 year, 6 months', /is not a tier/],
    ['\ufffd\ufffdmain: 2 days', /cannot be a tier name/],
    ['-daily: 10 days', /cannot be a tier name/],
    ['daily: 10 source=a..b', /cannot be a branch name/],
  ])('%j is refused', (list, message) => {
    expect(() => policyOf(list)).toThrow(message);
  });
});

test.each([
  ['36 hours', { hours: 36 }],
  ['8w', { weeks: 8 }],
  ['1 year 6 months', { years: 1, months: 6 }],
  ['P1MT10M', { months: 1, minutes: 10 }],
])('%s is a duration', (text, span) => {
  expect(Object.fromEntries(Object.entries(parseDuration(text)).filter(([, amount]) => amount))).toEqual(
    span,
  );
});

test.each(['10', '0 days', '-1 day', '1.5 days', '1 day 2 days', 'P', 'ten days'])(
  '%j is no duration',
  (text) => {
    expect(() => parseDuration(text)).toThrow(JSON.stringify(text));
  },
);

test.each([
  '-x',
  'ext::sh -c id',
  'fd::3',
  'ssh://-oProxyCommand=id/x',
  'git@-oProxyCommand=id:x',
  'host:-x',
  'a\nb',
])('%j is no address', (text) => {
  expect(() => checkAddress(text)).toThrow('is not owner/name');
});
