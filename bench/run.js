// @ts-check
// `npm run bench [scenario...]` prints the tables of docs/performance.md. `npm run bench -- --write` also puts them there.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { NODE, PROJECT } from '../__tests__/support/run.js';
import { BOUNDS } from './bounds.js';
import { OURS } from './contenders.js';
import { SCENARIOS } from './scenarios.js';
import { markdownOf, TABLES } from './tables.js';

/** @import { Figures, Results } from './types.js' */

const PAGE = join(PROJECT, 'docs', 'performance.md');
const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const wanted = positionals.length > 0 ? positionals : Object.keys(SCENARIOS);
if (!wanted.every((name) => name in SCENARIOS)) {
  stop(`The scenarios are ${Object.keys(SCENARIOS).join(', ')}.`);
}
if (values.write && positionals.length > 0) {
  stop('--write needs the figures of every scenario, so name none.');
}
const machine = describeMachine();

const { runScenario, tearDown } = await import('./rig.js');
/** @type {Map<string, Map<string, Figures>>} */
const results = new Map();
try {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (!wanted.includes(name)) continue;
    const figures = await runScenario(name, scenario);
    results.set(name, figures);
    const times = scenario.contenders.map(({ name }) => `${name} ${figures.get(name)?.seconds.toFixed(2)} s`);
    console.error(`[${process.uptime().toFixed(0)} s] ${name}: ${times.join('; ')}`);
  }
} finally {
  await tearDown();
}

/** @type {Results} */
const of = (scenario, contender = OURS) => results.get(scenario)?.get(contender);
const blocks = new Map([['machine', machine]]);
for (const table of TABLES) {
  const markdown = markdownOf(table, of);
  if (markdown !== undefined) blocks.set(table.name, markdown);
}
console.log(
  await formatted(Array.from(blocks, ([name, text]) => `<!-- bench: ${name} -->\n\n${text}`).join('\n\n')),
);
if (values.write) {
  const page = readFileSync(PAGE, 'utf8').replace(
    /(<!-- bench: (\S+) -->\n\n)(?:.+\n)+/g,
    (_, marker, name) => `${marker}${blocks.get(name) ?? stop(`There is no table ${name}.`)}\n`,
  );
  writeFileSync(PAGE, await formatted(page));
}
for (const { name, value, most } of BOUNDS) {
  if ((value(of) ?? 0) <= most) continue;
  console.error(`Over its bound of ${most}: ${name}`);
  process.exitCode = 1;
}

function describeMachine() {
  /** @param {string} program @param {string[]} args */
  const versionOf = (program, ...args) => /\d+(\.\d+)+/.exec(execFileSync(program, args).toString())?.[0];
  try {
    execFileSync('/usr/bin/time', ['git', 'filter-repo', '--version'], { stdio: 'ignore' });
    execFileSync('rclone', ['version']);
    const [node, git] = [versionOf(NODE, '--version'), versionOf('git', 'version')];
    const tools = `Node ${node}, git ${git}, restic ${versionOf('restic', 'version')} and duplicity ${versionOf('duplicity', '--version')}`;
    return `Measured on ${cpus().length} cores (${cpus()[0]?.model}), with ${tools}.`;
  } catch {
    return stop(
      'The benchmark needs GNU time, git-filter-repo, restic, rclone and duplicity. Install them, and put them on PATH.',
    );
  }
}

/** @param {string} markdown */
async function formatted(markdown) {
  return format(markdown, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

/** @param {string} message @returns {never} */
function stop(message) {
  console.error(message);
  process.exit(1);
}
