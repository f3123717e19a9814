import { cpSync } from 'node:fs';
import fc from 'fast-check';
import { DAY, folder, localRepo, NOW, Repo, runCli, seconds } from '../../support/world.js';

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 20 }),
  fc.string({ unit: fc.constantFrom('#', '\n', '\r', ' ', 'a', ':', '\t'), maxLength: 12 }),
);
const commit = fc.record({
  daysAgo: fc.nat(90),
  zone: fc.constantFrom('+0000', '-0800', '+0545', '-0000', '+1400'),
  author: fc.constantFrom(
    'Job <job@example.com>',
    'Zoë <z@example.com>',
    'cron <>',
    "O'Neil Jr. <o@example.com>",
    'a  b <c d>',
  ),
  message: fc.oneof(text, text, fc.uint8Array({ maxLength: 8 })).map((value) => Buffer.from(value)),
  files: fc.subarray(['100644 a', '100755 b', '120000 c', '100644 d/e', '100644 d/f', '100644 A']),
  version: fc.nat(2),
  // A second parent, or none at all, counted back from here.
  join: fc.option(fc.nat(4), { freq: 2 }),
});
const policy = fc.constantFrom(
  'main: 40 days, weekly: 8 weeks',
  'archive: forever, monthly: forever',
  'daily: 20 days branch=main, weekly: forever branch=main',
);

function build(commits) {
  const repo = localRepo({ bare: true });
  const stream = commits.flatMap(({ daysAgo, zone, author, message, files, version, join }, index) => {
    const stamp = `${author} ${seconds(NOW) - daysAgo * DAY} ${zone}`;
    const merge = join !== null && index - join > 1 ? `merge :${index - join - 1}\n` : '';
    const changes = files.map((file) => `M ${file.replace(' ', ' inline ')}\ndata 1\n${version}\n`).join('');
    return [
      `commit refs/heads/main\nmark :${index + 1}\nauthor ${stamp}\ncommitter ${stamp}\ndata ${message.length}\n`,
      message,
      `\n${merge}deleteall\n${changes}\n`,
    ];
  });
  repo.bytes(['fast-import', '--quiet'], { input: Buffer.concat(stream.map((part) => Buffer.from(part))) });
  return repo;
}

test('both engines write the same commit ids, in the order that git gives the history', async () => {
  const property = fc.asyncProperty(
    fc.array(commit, { minLength: 6, maxLength: 20, size: 'max' }),
    policy,
    async (commits, tiers) => {
      const [first, second] = [build(commits), new Repo(folder())];
      cpSync(first.path, second.path, { recursive: true });
      const order = first.log('main', '%H');
      const [{ report }] = await Promise.all([
        runCli(first, ['rotate', tiers, '--engine', 'rebase', '--json']),
        runCli(second, ['rotate', tiers, '--engine', 'fast-import']),
      ]);
      expect(first.refs()).toEqual(second.refs());
      expect(report.backups.map(({ id }) => id)).toEqual(order);
    },
  );
  await fc.assert(property, {
    seed: 20_090_102,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 12),
    endOnFailure: true,
  });
});
