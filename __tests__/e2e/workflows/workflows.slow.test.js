import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { describeWithRunner } from '../../support/runner.js';
import { waitFor } from '../../support/servers.js';
import { readExample } from '../../support/workflow.js';
import { backupAt, daysAfter, nightly, NOW } from '../../support/world.js';

const [CALLER, FLEET] = ['call-reusable', 'fleet'].map(readExample);
const FOR_REAL = { now: NOW, inputs: { 'dry-run': false } };
const NEXT_JOB = `
  after:
    needs: rotate
    runs-on: ubuntu-latest
    steps:
      - run: echo "changed=\${{ needs.rotate.outputs.changed }} report=\${{ needs.rotate.outputs.report }}"
`;

describeWithRunner('under a runner', (runner) => {
  describe('the reusable workflow', () => {
    beforeAll(() => runner.publishAction());

    test('rotates its caller, and names the report only where that was uploaded', async () => {
      const repo = await runner.repository({ main: nightly(30) });
      const first = await runner.runWorkflow(CALLER + NEXT_JOB, repo, { now: NOW });
      expect([repo.days('main').length, repo.days('daily').length]).toEqual([3, 11]);
      const [artifact] = readdirSync(first.artifacts);
      expect(first.log).toContain(`\nchanged=true report=${artifact}\n`);
      expect(JSON.parse(readFileSync(join(first.artifacts, artifact), 'utf8'))).toMatchObject({
        changed: true,
      });
    });

    test('succeeds with an empty report where the upload fails', async () => {
      const repo = await runner.repository({ main: nightly(1) });
      const { log } = await runner.runWorkflow(CALLER + NEXT_JOB, repo, {
        now: NOW,
        env: { ARTIFACTS: '/dev/null' },
      });
      expect(log).toContain('\nchanged=true report=\n');
      expect(repo.days('daily')).toHaveLength(1);
    });

    test('recovers from a mirror that a secret names, and trims once without a record', async () => {
      const [repo, mirror] = [await runner.repository(), await runner.repository({ main: nightly(4) })];
      const caller = parse(CALLER);
      Object.assign(caller.jobs.rotate.with, { 'one-off': true, source: 'main' });
      caller.jobs.rotate.secrets['recover-from'] = '${{ secrets.BACKUP_MIRROR }}';
      await runner.runWorkflow(stringify(caller), repo, { now: NOW, secrets: { BACKUP_MIRROR: mirror.url } });
      expect([repo.days('daily'), repo.records()]).toEqual([mirror.days('main'), {}]);
    });

    test('asks for its two inputs where the server does not tell them', async () => {
      const { status, errors } = await runner.tryWorkflow(
        CALLER.replace(/.*action-ref:.*\n/, ''),
        await runner.repository(),
      );
      expect([status, errors]).toEqual([1, [expect.stringMatching(/action-repository and action-ref/)]]);
    });
  });

  test('the fleet fails without its token or without a repository, and rotates those with the topic', async () => {
    const main = [backupAt(daysAfter(-40), { 'daily.conf': 'export KEEP=10' }), ...nightly(20)];
    const [shop, lab] = [await runner.repository({ main }), await runner.repository({ main }, 'acme-labs')];
    const secrets = { DISCOVERY_TOKEN: runner.gitea.token };
    const fleet = (options) => runner.tryWorkflow(FLEET, shop, { ...FOR_REAL, ...options });

    expect(await fleet()).toMatchObject({
      status: 1,
      log: expect.stringMatching(/: Set the secret DISCOVERY_TOKEN$/m),
    });
    expect(await fleet({ secrets })).toMatchObject({
      status: 1,
      errors: [expect.stringMatching(/^No repository/)],
    });

    for (const { slug } of [shop, lab]) {
      runner.gitea.api('PUT', `/repos/${slug}/topics/git-backups`);
      await waitFor(() => !runner.gitea.api('GET', `/repos/${slug}`).empty);
    }
    expect((await runner.runWorkflow(FLEET, shop, { ...FOR_REAL, secrets })).warnings).toEqual([]);
    expect([shop.days('daily').length, lab.days('daily').length]).toEqual([11, 11]);
  });
});
