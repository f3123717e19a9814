import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { PROJECT } from '../support/run.js';
import {
  backupAt,
  daysAfter,
  folder,
  machine,
  nightly,
  origin,
  runAction,
  writeFiles,
} from '../support/world.js';

const read = (name) => readFileSync(join(PROJECT, name), 'utf8');
const actionSteps = (example) =>
  Object.values(parse(read(`examples/${example}.yml`)).jobs).flatMap(({ steps }) =>
    steps.filter(({ uses }) => uses?.startsWith('OWNER/')),
  );

test("the nightly backup's steps and then the drill's run as they are written", async () => {
  origin.add(nightly(40, { until: daysAfter(-1), files: (night) => ({ 'database.sql': `night ${night}` }) }));
  writeFiles(machine.workspace, { 'dump/database.sql': 'tonight' });
  for (const step of [...actionSteps('nightly-backup'), ...actionSteps('restore-drill')]) {
    await runAction(step.with);
  }
  expect(origin.git('show', 'yearly:database.sql')).toBe('tonight');
  expect(readFileSync(join(machine.workspace, 'restored/database.sql'), 'utf8')).toBe('night 19');
});

test("a job with its own clone follows a rewrite with the README's lines", async () => {
  const [, step] = /^```yaml\n([^]*?)^```/m.exec(read('README.md'));
  const [, lines] = /^```sh\n(git fetch[^]*?)^```/m.exec(read('README.md'));
  const clone = origin.add(nightly(20)).cloneTo(folder());
  await runAction(parse(step)[0].with);

  execFileSync('sh', ['-ec', lines], { cwd: clone.path, env: machine.env, stdio: 'pipe' });
  const { time, files, message } = backupAt(daysAfter(0.1));
  writeFiles(clone.path, files);
  clone.gitAt(time, 'commit', '-am', message);
  clone.git('push');
  expect(origin.days('main')).toHaveLength(4);
});
