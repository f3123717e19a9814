// `npm run bench [scenario...]`: whole runs over loopback HTTP, side by side. It needs GNU time and git-filter-repo.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { basic, Host } from '../__tests__/support/host.js';
import { GIT_ENV, KIB, MIB, Repo } from '../__tests__/support/repo.js';
import { Machine, PROJECT, runProgram } from '../__tests__/support/run.js';
import { floor } from './contenders.js';
import { SCENARIOS, TARGETS } from './scenarios.js';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS);
if (!wanted.every((name) => name in SCENARIOS)) {
  throw new Error(`The scenarios are ${Object.keys(SCENARIOS).join(', ')}.`);
}
try {
  execFileSync('/usr/bin/time', ['git', 'filter-repo', '--version'], { stdio: 'ignore' });
} catch {
  console.error('The benchmark needs GNU time and git-filter-repo: apt-get install time git-filter-repo');
  process.exit(1);
}

const root = mkdtempSync(join(tmpdir(), 'git-backup-rotator-bench-'));
const host = await Host.start(join(root, 'host'));
const machine = new Machine(join(root, 'machine'), host);

/** One run, on a fresh copy of the prepared repository. */
async function measure(prepared, contender, check) {
  const copy = new Repo(join(host.root, 'copy.git'));
  const [cwd, memoryFile, outputFile] = ['work', 'memory', 'outputs'].map((name) => join(root, name));
  execFileSync('cp', ['-al', prepared.path, copy.path]);
  mkdirSync(cwd);
  writeFileSync(outputFile, '');
  const URL = `${host.url}/copy.git`;
  const inputs = Object.entries({ repository: URL, token: host.token, ...contender.inputs });
  const env = {
    ...machine.env,
    ...GIT_ENV,
    ...Object.fromEntries(inputs.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    URL,
    GITHUB_OUTPUT: outputFile,
    GITHUB_STEP_SUMMARY: outputFile,
    // The peers send the token at once too, and so pay for no 401.
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `http.${host.url}/.extraheader`,
    GIT_CONFIG_VALUE_0: `Authorization: basic ${basic('x-access-token', host.token)}`,
  };
  // Nobody pays for writing out what the run before left in the cache.
  execFileSync('sync');
  const started = performance.now();
  const { status, log, moved } = await host.measure(() =>
    runProgram(contender.command, { cwd, env, wrap: ['/usr/bin/time', '-f%M', '-o', memoryFile] }),
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${contender.name} failed:\n${log}`);
  await host.idle();
  if (contender !== floor) check(copy, cwd);
  for (const path of [copy.path, cwd]) rmSync(path, { recursive: true });
  return { seconds, moved, peakMiB: Number(readFileSync(memoryFile, 'utf8')) / KIB };
}

async function runScenario(name) {
  const { title, contenders, check, rounds } = SCENARIOS[name];
  const prepared = host.create(name);
  execFileSync(process.execPath, [join(PROJECT, 'bench', 'prepare.js'), name, prepared.path], {
    env: machine.env,
  });
  const runs = contenders.map(() => []);
  // In turns, so that a slow minute of the machine hits them all.
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      if (round < (contender.rounds ?? rounds)) runs[index].push(await measure(prepared, contender, check));
    }
  }
  rmSync(prepared.path, { recursive: true });

  console.log(
    `\n### ${title} (${name})\n\n| | Seconds | Range | Moved | Peak memory |\n| --- | ---: | ---: | ---: | ---: |`,
  );
  return Object.fromEntries(
    contenders.map((contender, index) => {
      const sorted = runs[index].sort((a, b) => a.seconds - b.seconds);
      const { seconds, moved } = sorted[sorted.length >> 1];
      const peakMiB = Math.max(...sorted.map((run) => run.peakMiB));
      const size = moved < MIB ? `${(moved / KIB).toFixed(0)} KiB` : `${(moved / MIB).toFixed(1)} MiB`;
      const range = `${sorted[0].seconds.toFixed(2)} to ${sorted.at(-1).seconds.toFixed(2)}`;
      console.log(
        `| ${contender.name} | ${seconds.toFixed(2)} | ${range} | ${size} | ${peakMiB.toFixed(0)} MiB |`,
      );
      return [contender.name, { seconds, peakMiB }];
    }),
  );
}

try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${execFileSync('git', ['version']).toString().trim()}`,
  );
  const results = {};
  for (const name of wanted) results[name] = await runScenario(name);

  console.log('\n| Target | Measured | Bound | Met |\n| --- | ---: | --- | --- |');
  for (const { name, value, most = Infinity } of TARGETS.filter(({ needs }) =>
    needs.every((need) => need in results),
  )) {
    const figure = value(results);
    const met = figure <= most;
    const verdict = most === Infinity ? 'none |' : `at most ${most} | ${met ? 'yes' : 'NO'}`;
    console.log(`| ${name} | ${figure.toFixed(2)} | ${verdict} |`);
    if (!met) process.exitCode = 1;
  }
} finally {
  await host.stop();
  rmSync(root, { recursive: true, force: true });
}
