import { startProxy } from '../../support/proxy.js';
import {
  anotherHost,
  expectRefusal,
  host,
  nightly,
  origin,
  reply,
  runAction,
  runCli,
  TOKEN,
} from '../../support/world.js';

const isApi = ({ url }) => url.startsWith('/api/');
const apiCalls = () => host.requests.filter(isApi);

/** Answers a path of the REST API. A list is paged as GitHub pages it. */
function serve(path, body, wrap = (items) => items) {
  host.handlers.push((request, response) => {
    const url = new URL(request.url, host.url);
    if (url.pathname !== `/api/v3${path}`) return false;
    if (request.headers.authorization !== `token ${TOKEN}`) {
      return reply(response, 401, { message: 'Bad credentials' });
    }
    if (!Array.isArray(body)) return reply(response, 200, body);
    const [page, size] = [
      Number(url.searchParams.get('page') ?? 1),
      Math.min(100, url.searchParams.get('per_page') ?? 30),
    ];
    url.searchParams.set('page', page + 1);
    return reply(
      response,
      200,
      wrap(body.slice((page - 1) * size, page * size)),
      page * size < body.length ? { link: `<${url}>; rel="next"` } : {},
    );
  });
}

describe('discover', () => {
  const repository = (name, rest) => ({
    full_name: name,
    topics: ['sql', 'backups'],
    archived: false,
    ...rest,
  });
  const fleet = (owner, size) =>
    Array.from({ length: size }, (_, n) => repository(`${owner}/db-${String(n).padStart(3, '0')}`));
  const inputs = { command: 'discover', topic: 'Backups' };

  async function discover(more) {
    const { outputs } = await runAction({ ...inputs, ...more });
    return { count: Number(outputs.count), jobs: JSON.parse(outputs.matrix).include };
  }

  test("lists the owner's repositories that carry the topic, page by page, without archived ones", async () => {
    serve('/orgs/acme/repos', [
      repository('acme/old', { archived: true }),
      repository('acme/site', { topics: [] }),
      ...fleet('acme', 230),
    ]);
    const { count, jobs } = await discover();
    expect([count, jobs.length, apiCalls().length]).toEqual([230, 230, 3]);
    expect(jobs[0]).toEqual({ owner: 'acme', repository: 'acme/db-000', names: 'db-000' });
  });

  test('batches past 256 jobs, with one owner in each', async () => {
    serve('/orgs/acme/repos', fleet('acme', 511));
    serve('/orgs/labs/repos', fleet('labs', 1));
    const { count, jobs } = await discover({ owners: 'acme,\nlabs' });
    expect(jobs.length).toBeLessThanOrEqual(256);
    expect(new Set(jobs.flatMap((job) => job.repository.split('\n'))).size).toBe(512);
    expect([count, jobs[0].names, jobs.at(-1)]).toEqual([
      512,
      'db-000,db-001,db-002',
      { owner: 'labs', repository: 'labs/db-000', names: 'db-000' },
    ]);
  });

  test("finds a user's private repositories, with a person's token or an app's", async () => {
    serve('/users/ada/repos', [repository('ada/public')]);
    serve('/user/repos', [repository('ada/public'), repository('ada/private'), repository('acme/shared')]);
    const { report } = await runCli(null, ['discover', 'ada', '--topic', 'backups', '--json']);
    expect(report.repositories).toEqual(['ada/private', 'ada/public']);

    host.handlers.unshift(
      (request, response) =>
        request.url.includes('/user/') &&
        reply(response, 403, { message: 'Resource not accessible by integration' }),
    );
    serve('/installation/repositories', [repository('ada/installed')], (repositories) => ({
      total_count: 1,
      repositories,
    }));
    expect((await discover({ owners: 'ada' })).jobs.map(({ names }) => names)).toEqual([
      'installed',
      'public',
    ]);
  });

  test('waits out short rate limits and server errors', async () => {
    const reset = () => String(Math.ceil(Date.now() / 1000));
    host.on(isApi, (_, response) =>
      reply(
        response,
        403,
        { message: 'API rate limit exceeded' },
        { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset() },
      ),
    );
    host.on(isApi, (_, response) =>
      reply(response, 429, { message: 'secondary rate limit' }, { 'retry-after': '1' }),
    );
    host.on(isApi, (_, response) => reply(response, 502));
    serve('/orgs/acme/repos', fleet('acme', 2));
    expect([(await discover()).count, apiCalls().length]).toEqual([2, 4]);
  });

  test('fails clearly, and gives no half of a fleet', async () => {
    serve('/orgs/acme/repos', fleet('acme', 2));
    const { outputs } = await expectRefusal(
      { ...inputs, owners: 'acme nobody' },
      /repositories of nobody could not be listed.*Check the name/,
    );
    expect(outputs.matrix).toBeUndefined();
    await expectRefusal({ ...inputs, token: 'ghs_wrong_token' }, /Bad credentials.*Give a valid token/);
    host.handlers.unshift((_, response) => reply(response, 403, {}, { 'retry-after': '3600' }));
    await expectRefusal(inputs, /rate limit is used up\. Run again in 1 hour/);
  });

  test('takes the token to no other server, whatever the API answers', async () => {
    const other = await anotherHost();
    host.on(isApi, (_, response) =>
      reply(response, 200, [], { link: `<${other.url}/api/v3/page2>; rel="next"` }),
    );
    await expectRefusal(inputs, /another server/);
    expect(other.requests).toEqual([]);
  });

  test('goes through the proxy that the environment names', async () => {
    const proxy = await startProxy(host);
    serve('/orgs/acme/repos', fleet('acme', 2));
    // The name is never looked up: the proxy takes every request to the host.
    const env = { GITHUB_API_URL: 'http://github.invalid/api/v3', http_proxy: proxy.url };
    expect((await runAction(inputs, { env })).outputs.count).toBe('2');
    expect(proxy.requests).toEqual(['github.invalid:80']);
  });

  test('finds the API of an Enterprise Server by itself', async () => {
    serve('/orgs/acme/repos', []);
    const { outputs, log } = await runAction(inputs, { env: { GITHUB_API_URL: '' } });
    expect([outputs.count, log]).toEqual([
      '0',
      expect.stringContaining('::warning::The token sees no repository of acme'),
    ]);
  });
});

describe('a dry run asks the rules API', () => {
  const dryRun = { tiers: 'main: 2 days, daily: 5 days, weekly: 2 weeks', 'dry-run': true };
  const rules = (branch, ...types) =>
    serve(
      `/repos/acme/backups/rules/branches/${branch}`,
      types.map((type) => ({ type })),
    );
  beforeEach(() => origin.add(nightly(20)));

  test('and warns of each push that would be refused, with the fix', async () => {
    rules('main', ...Array(100).fill('deletion'), 'creation', 'non_fast_forward');
    rules('daily', 'required_signatures', 'creation');
    rules('weekly', 'non_fast_forward', 'update');
    serve('/repos/acme/backups/branches/main', { protected: true });
    const { report } = await runAction(dryRun);
    expect(report.notices).toEqual([]);
    expect(report.warnings).toEqual([
      expect.stringMatching(
        /push to main would be refused: a ruleset blocks force pushes.*Lift that rule for main, or use an app/,
      ),
      expect.stringMatching(/push to daily would be refused: a ruleset restricts its creation/),
      expect.stringMatching(/push to daily would be refused: a ruleset requires signed commits/),
    ]);
  });

  test('and warns of a protected branch where the plan answers the rules call with 403', async () => {
    host.on(
      ({ url }) => url.includes('/rules/'),
      (_, response) => reply(response, 403, { message: 'Upgrade to GitHub Pro' }),
      Infinity,
    );
    serve('/repos/acme/backups/branches/main', { protected: true });
    const { report } = await runAction(dryRun);
    expect(report.warnings).toEqual([
      expect.stringMatching(/push to main may be refused: the branch is protected/),
    ]);
    expect(report.notices).toEqual([]);
  });

  test.each([
    ['fails', (_, response) => reply(response, 500)],
    ['never answers', () => true],
    ['answers with a web page', (_, response) => Boolean(response.end('<html>'))],
  ])('and an API that %s blocks nothing', async (_, handler) => {
    host.on(isApi, handler, Infinity);
    expect((await runAction({ ...dryRun, timeout: 1 })).report).toMatchObject({
      ok: true,
      warnings: [],
      wouldChange: true,
    });
  });

  test('and neither a real run nor one on another host does', async () => {
    const elsewhere = (await anotherHost()).create('acme/backups').add(nightly(20));
    await runAction({ ...dryRun, repository: elsewhere.urlWithPassword });
    await runAction({ tiers: dryRun.tiers });
    expect(apiCalls()).toEqual([]);
  });
});
