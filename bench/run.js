// @ts-check
// `npm run bench [scenario...]`: whole runs over loopback HTTP, side by side.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { basic, Host, TOKEN } from '../__tests__/support/host.js';
import { filesUnder, GIT_ENV, KIB, MIB, Repo } from '../__tests__/support/repo.js';
import { Machine, PROJECT, runProgram } from '../__tests__/support/run.js';
import { floor, OURS } from './contenders.js';
import { SCENARIOS, TARGETS } from './scenarios.js';

/** @import { Contender, Figures, Scenario } from './types.js' */

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS);
if (!wanted.every((name) => name in SCENARIOS)) {
  throw new Error(`The scenarios are ${Object.keys(SCENARIOS).join(', ')}.`);
}
try {
  execFileSync('/usr/bin/time', ['sh', '-c', 'git filter-repo --version && restic version'], {
    stdio: 'ignore',
  });
} catch {
  console.error('The benchmark needs GNU time and its peers: apt-get install time git-filter-repo restic');
  process.exit(1);
}

const root = mkdtempSync(join(tmpdir(), 'git-backup-rotator-bench-'));
const host = await Host.start(join(root, 'host'));
const machine = new Machine(join(root, 'machine'), host);
const data = join(root, 'data');
// The checks run the command line too.
Object.assign(process.env, machine.env);

/** @param {string} folder */
const sizeOf = (folder) =>
  filesUnder(folder).reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
/** @param {number} bytes */
const inWords = (bytes) =>
  bytes < MIB ? `${(bytes / KIB).toFixed(0)} KiB` : `${(bytes / MIB).toFixed(1)} MiB`;

/**
 * One run, on fresh copies of the prepared repositories.
 * @param {Repo} prepared @param {Contender} contender @param {Scenario} scenario
 * @returns {Promise<Figures>}
 */
async function measure(prepared, contender, { check, grows }) {
  const repo = new Repo(join(root, 'host', 'copy.git'));
  const [cwd, restic, memoryFile, outputFile] = [
    join(root, 'work'),
    join(root, 'restic'),
    join(root, 'memory'),
    join(root, 'outputs'),
  ];
  execFileSync('cp', ['-al', prepared.path, repo.path]);
  if (existsSync(join(data, 'restic'))) execFileSync('cp', ['-al', join(data, 'restic'), restic]);
  mkdirSync(cwd);
  writeFileSync(outputFile, '');
  const URL = `${host.url}/copy.git`;
  const inputs = Object.entries({ repository: URL, token: TOKEN, ...contender.inputs });
  const env = {
    ...machine.env,
    ...GIT_ENV,
    ...Object.fromEntries(
      inputs.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value.replace('$DATA', data)]),
    ),
    URL,
    DATA: data,
    RESTIC_REPOSITORY: restic,
    RESTIC_PASSWORD: 'bench',
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: outputFile,
    // The peers send the token at once too, and so pay for no 401.
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `http.${host.url}/.extraheader`,
    GIT_CONFIG_VALUE_0: `Authorization: basic ${basic('x-access-token', TOKEN)}`,
  };
  // Nobody pays for writing out what the run before left in the cache.
  execFileSync('sync');
  const started = performance.now();
  const { status, log, moved } = await host.measure(() =>
    runProgram(['/usr/bin/time', '-f%M', '-o', memoryFile, ...contender.command], { cwd, env }),
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${contender.name} failed:\n${log}`);
  await host.idle();
  if (contender !== floor) check({ repo, cwd, data, restic, contender });
  if (grows && contender.name === OURS) repo.git('gc', '--quiet', '--prune=now');
  const growth = () =>
    contender.name === OURS ? repo.size() - prepared.size() : sizeOf(restic) - sizeOf(join(data, 'restic'));
  const grown = grows ? growth() : 0;
  for (const path of [repo.path, cwd, restic]) rmSync(path, { recursive: true, force: true });
  return { seconds, moved, grown, peakMiB: Number(readFileSync(memoryFile, 'utf8')) / KIB };
}

/** @param {string} name @param {Scenario} scenario @param {Map<string, Figures>} results */
async function runScenario(name, scenario, results) {
  const { title, rounds, grows } = scenario;
  const prepared = host.create(name);
  mkdirSync(data);
  execFileSync(process.execPath, [join(PROJECT, 'bench', 'prepare.js'), name, prepared.path, data], {
    env: machine.env,
  });
  const field = scenario.contenders.map((contender) => ({ contender, runs: /** @type {Figures[]} */ ([]) }));
  // In turns, so that a slow minute of the machine hits them all.
  for (let round = 0; round < rounds; round++) {
    for (const { contender, runs } of field) {
      if (round < (contender.rounds ?? rounds)) runs.push(await measure(prepared, contender, scenario));
    }
  }
  for (const path of [prepared.path, data]) rmSync(path, { recursive: true });

  console.log(
    `\n### ${title} (${name})\n\n| | Seconds | Range | Moved | Peak memory | Growth |\n| --- |${' ---: |'.repeat(5)}`,
  );
  for (const { contender, runs } of field) {
    const median = runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
    assert.ok(median);
    const peakMiB = Math.max(...runs.map((run) => run.peakMiB));
    const range = [runs[0], runs.at(-1)].map((run) => run?.seconds.toFixed(2)).join(' to ');
    const cells = [
      median.seconds.toFixed(2),
      range,
      inWords(median.moved),
      `${peakMiB.toFixed(0)} MiB`,
      grows ? inWords(median.grown) : '',
    ];
    console.log(`| ${contender.name} | ${cells.join(' | ')} |`);
    results.set(`${name} ${contender.name}`, { ...median, peakMiB });
  }
}

try {
  const versions = execFileSync('sh', ['-c', 'git version; restic version'])
    .toString()
    .trim()
    .replace('\n', ', ');
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, ${versions}`);
  /** @type {Map<string, Figures>} */
  const results = new Map();
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (wanted.includes(name)) await runScenario(name, scenario, results);
  }

  console.log('\n| Target | Measured | Bound | Met |\n| --- | ---: | --- | --- |');
  for (const { name, needs, value, most } of TARGETS) {
    if (!needs.every((need) => wanted.includes(need))) continue;
    const figure = value(
      (scenario, contender = OURS) => results.get(`${scenario} ${contender}`) ?? assert.fail(scenario),
    );
    const met = most === undefined || figure <= most;
    console.log(
      `| ${name} | ${figure.toFixed(2)} | ${most === undefined ? 'none |' : `at most ${most} | ${met ? 'yes' : 'NO'}`} |`,
    );
    if (!met) process.exitCode = 1;
  }
} finally {
  await host.stop();
  rmSync(root, { recursive: true, force: true });
}
