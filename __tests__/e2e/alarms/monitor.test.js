import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { KEY, restored } from '../../support/backups.js';
import { startMonitor } from '../../support/monitor.js';
import { startProxy } from '../../support/proxy.js';
import { freePort } from '../../support/servers.js';
import {
  afterwards,
  daysAfter,
  folder,
  origin,
  runAction,
  tryAction,
  writeFiles,
} from '../../support/world.js';

const job = (inputs, files = { 'payroll.csv': 'a row\n'.repeat(500) }) => ({
  command: 'backup',
  repository: origin.path,
  path: writeFiles(folder(), files),
  key: KEY,
  tiers: 'daily: 3 days',
  ...inputs,
});

test('it hears the start and the end by POST, but no dry run, and its URL stays secret', async () => {
  const methods = [];
  const monitor = await startMonitor((response) => (methods.push(response.req.method), response.end('OK')));
  const ping = `${monitor.url}?create=1`;
  const { log, summary, report } = await runAction(job({ ping, 'from-command': 'env: env' }));
  expect([monitor.heard(), methods]).toEqual([
    ['/start?create=1', '?create=1'],
    ['POST', 'POST'],
  ]);
  expect(log + summary + JSON.stringify(report) + (await restored({ key: KEY })).env).not.toContain('5ecret');
  await runAction(job({ ping, 'dry-run': true, 'from-command': 'env: env' }));
  expect(monitor.heard()).toEqual([]);
});

test("of a failure it hears only fixed words, and no file's name or command's output", async () => {
  const monitor = await startMonitor();
  await runAction(job({ now: daysAfter(-1) }));
  for (const [inputs, reason, files] of [
    [{ database: '' }, 'The backup failed.'],
    [{ 'from-command': 'salaries: echo 90000 >&2; exit 3' }, 'The backup failed.'],
    [{ mirrors: `${origin.path}-gone` }, 'The backup is stored, but a mirror failed.'],
    [{}, 'The backup is stored, but it raised an alarm.', { 'payroll.csv': 'header' }],
  ]) {
    await tryAction(job({ ping: monitor.url, ...inputs }, files));
    expect(monitor.heard()).toEqual(['/start', `/fail ${reason} The job's log says why.`]);
  }
});

test('a passing fault is tried again, and a start that it refuses does not matter', async () => {
  const answers = [[503], [429], [200, 'OK (rate limited)'], [200, 'OK']];
  const monitor = await startMonitor((response) => {
    const [status, text] = response.req.url.endsWith('/start') ? [404] : answers.shift();
    response.writeHead(status).end(text);
  });
  const { report } = await runAction(job({ ping: monitor.url }));
  expect([monitor.heard(), report.warnings]).toEqual([['/start', '', '', '', ''], []]);
});

test.each([
  ['answers 404', (response) => response.writeHead(404).end(), 'no such check'],
  ['says that it has no such check', (response) => response.end('OK (not found)'), 'no such check'],
  [
    'asks for a long wait',
    (response) => response.writeHead(429, { 'retry-after': '3600' }).end(),
    'HTTP 429',
  ],
])('one that %s gets a warning, which fails not even a strict run', async (_, answer, cause) => {
  const { report } = await runAction(job({ ping: (await startMonitor(answer)).url, strict: true }));
  expect(report.warnings).toEqual([expect.stringContaining(cause)]);
});

test('a value that is no URL fails the run, once the backup is stored', async () => {
  const { status, report, log } = await tryAction(job({ ping: 'hc-ping.example/5ecret-check' }));
  expect([status, report.problems]).toEqual([1, [expect.stringContaining('no monitor watches this job')]]);
  expect([origin.days('daily').length, log.includes('5ecret')]).toEqual([1, false]);
});

/** Takes every connection of SOCKS 5 to one port, whatever was asked for. */
async function startSocks(port) {
  const server = createServer(async (socket) => {
    socket.on('error', () => {});
    await once(socket, 'data');
    socket.write(Buffer.of(5, 0));
    await once(socket, 'data');
    socket.write(Buffer.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0));
    socket.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterwards(() => server.close());
  return `127.0.0.1:${server.address().port}`;
}

test('it is reached through a proxy, in each form that git takes', async () => {
  const monitor = await startMonitor();
  const [proxy, socks] = [await startProxy(monitor), await startSocks(new URL(monitor.url).port)];
  const closed = `127.0.0.1:${await freePort()}`;
  const onlyByProxy = monitor.url.replace(/127[\d.:]+/, closed);
  for (const [ping, env] of [
    [onlyByProxy, { http_proxy: proxy.url }],
    [onlyByProxy, { HTTP_PROXY: proxy.url.replace('http://', '') }],
    [onlyByProxy, { ALL_PROXY: `socks5h://${socks}` }],
    [monitor.url, { http_proxy: closed, no_proxy: 'example.com, 127.0.0.0/8' }],
    [monitor.url, { https_proxy: 'no proxy at all' }],
  ]) {
    const { log } = await runAction(job({ ping }), { env });
    expect([monitor.heard(), log]).toEqual([['/start', ''], expect.not.stringMatching(/warning/i)]);
  }
  const { report } = await runAction(job({ ping: monitor.url }), { env: { http_proxy: 'no proxy at all' } });
  expect(report.warnings).toEqual([expect.stringContaining('the proxy variables cannot be read')]);
});
