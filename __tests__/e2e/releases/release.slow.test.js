import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, runProgram } from '../../support/run.js';
import { stepsOf } from '../../support/workflow.js';
import { backupAt, GIT_ENV, localRepo, NOW, writeFiles } from '../../support/world.js';

const STEPS = stepsOf(readFileSync(join(PROJECT, '.github/workflows/release.yml'), 'utf8'));

async function statusOf(name, clone, tag) {
  const { run } = STEPS.find((step) => step.name === name);
  const env = { ...GIT_ENV, GITHUB_REF_NAME: tag };
  return (await runProgram(['bash', '-ec', run], { cwd: clone.path, env })).status;
}

test('a release is refused with the wrong version, or with a file that the bundling adds', async () => {
  const clone = localRepo().add([backupAt(NOW, { 'package.json': '{ "version": "1.2.3" }' })]);
  clone.git('reset', '--hard');
  expect(await statusOf('Check the version', clone, 'v1.2.3')).toBe(0);
  expect(await statusOf('Check the version', clone, 'v1.2.4')).toBe(1);
  expect(await statusOf('Check what is generated', clone)).toBe(0);
  writeFiles(clone.path, { 'dist/new.js': '' });
  expect(await statusOf('Check what is generated', clone)).toBe(1);
});

test('the major tag follows the highest release of its own major version', async () => {
  const [clone, remote] = [localRepo(), localRepo({ bare: true })];
  clone.git('remote', 'add', 'origin', remote.path);
  for (const tag of ['v1.9.0', 'v2.0.0', 'v1.10.0', 'v1.9.1']) {
    clone.add([backupAt(NOW, { tag })]).git('tag', tag);
    expect(await statusOf('Move the major tag', clone, tag)).toBe(0);
  }
  expect(remote.lines('rev-parse', 'v1', 'v2')).toEqual(clone.lines('rev-parse', 'v1.10.0', 'v2.0.0'));
});
