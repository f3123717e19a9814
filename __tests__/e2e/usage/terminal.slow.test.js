import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { backup, rows } from '../../support/backups.js';
import { NODE, PROJECT, runProgram } from '../../support/run.js';
import { IS_ROOT, testWith } from '../../support/tools.js';
import { blocksIn } from '../../support/workflow.js';
import {
  afterwards,
  aroundGit,
  daysAfter,
  folder,
  machine,
  MIB,
  noise,
  origin,
  tryCli,
  writeFiles,
} from '../../support/world.js';

const ON_A_TERMINAL = ['bash', '-c', `SHELL=bash script -qec "$(printf '%q ' "$@")" /dev/null`, 'bash'];
const onTerminal = async (args, env) => (await tryCli(origin, args, { wrap: ON_A_TERMINAL, env })).stdout;
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[\d+m/;

testWith('bsdutils')('a terminal gets colour, unless NO_COLOR is set, and a pipe gets none', async () => {
  await backup({ a: 'old\n' }, { now: daysAfter(-1) });
  await backup({ a: 'new \x1b[35m\n' });
  expect(await onTerminal(['diff', '--patch'])).toContain(
    '\x1b[31m-old\x1b[m\r\n\x1b[32m+new \\u001b[35m\x1b[m',
  );
  expect(await onTerminal(['show', 'b'], { NO_COLOR: '' })).toContain('\x1b[31merror:\x1b[m');
  for (const args of [['diff', '--patch'], ['show', 'b'], ['list'], ['--help'], ['list', '--nothing']]) {
    expect(await onTerminal(args)).toMatch(COLOUR);
    expect(await onTerminal(args, { NO_COLOR: '1' })).not.toMatch(COLOUR);
    expect((await tryCli(origin, args)).log).not.toContain('\x1b');
  }
  expect(await onTerminal(['list'], { TERM: 'dumb' })).not.toContain('\x1b');
});

testWith('bsdutils')('a terminal gets a bar where the total is known, and only there', async () => {
  // Git is slow to start, so that the first tick is shown on any machine.
  const env = aroundGit('sleep 0.11');
  const path = writeFiles(folder(), { 'db.sql': rows(MIB) });
  expect(await onTerminal(['snapshot', path, '--split-over', '64KiB'], env)).toMatch(
    /\[[#-]{20}\] +\d+% {2}Read .* of 1\.0 MiB/,
  );
  const stream = await onTerminal(['snapshot', '--from-command', 'a: sleep 0.2; echo a'], env);
  expect([stream.includes('Read 2 bytes'), stream.includes('%')]).toEqual([true, false]);
});

/** Runs a shell that has the tool on its PATH, in a folder with the file dump.key. */
async function inShell(...command) {
  // Fish does not find commands in a folder with a quote in its name, as the tests' own has.
  const bin = mkdtempSync(join(tmpdir(), 'rotator-bin-'));
  afterwards(() => rmSync(bin, { recursive: true }));
  for (const name of ['git-backup-rotator', 'trimmer']) {
    symlinkSync(join(PROJECT, 'bin', `${name}.js`), join(bin, name));
  }
  const env = {
    ...machine.env,
    TERM: 'xterm',
    LANG: 'C.UTF-8',
    PATH: [bin, dirname(NODE), machine.env.PATH].join(':'),
  };
  return (await runProgram(command, { cwd: writeFiles(folder(), { 'dump.key': '' }), env })).log;
}

/** What is typed before a tab, and what it is completed to. */
const LINES = [
  ['git-backup-rotator resto', 'restore'],
  ['git-backup-rotator restore --in', '--into'],
  ['git-backup-rotator restore --key du', 'dump.key'],
  ['git-backup-rotator backup --no-en', '--no-encrypt'],
  ['git-backup-rotator backup --dry-run du', 'dump.key'],
  ['git-backup-rotator rotate --engine fa', 'fast-import'],
  ['git-backup-rotator completion fi', 'fish'],
  ['trimmer --one', '--one-off'],
  ['git backup-rotator forget --mir', '--mirror'],
];

/** Types each line into a shell on a terminal. With "echo" put before it, it then prints what it has become. */
async function typedInto(shell) {
  const script = join(folder(), 'type.zsh');
  writeFileSync(
    script,
    `zmodload zsh/zpty; zpty shell '${shell}'
    zpty -w shell 'echo SET""UP'; zpty -r shell said '*SETUP*'
    for line; do
      zpty -w shell "$line"$'\\t\\C-aecho GOT""LINE \\C-e END""LINE'
      zpty -r shell said '*GOTLINE*ENDLINE*'; print -r -- "\${\${said##*GOTLINE }%% ENDLINE*}"
    done`,
  );
  const output = await inShell('timeout', '120', 'zsh', '-f', script, ...LINES.map(([line]) => line));
  return output
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' ').at(-1).replace(/=$/, ''));
}

const [BASH, ZSH, FISH] = blocksIn('docs/commands.md', 'sh')
  .find((code) => code.includes('completion bash'))
  .split(/^#.*\n/m)
  .slice(1);
const COMPLETED = LINES.map(([, word]) => word);

testWith('zsh', 'bash-completion')("bash completes, once the manual's lines are followed", async () => {
  writeFiles(machine.home, { '.bashrc': '. /usr/share/bash-completion/bash_completion\n' });
  await inShell('bash', '-ec', BASH + BASH);
  expect(await typedInto('bash')).toEqual(COMPLETED);
});

testWith('zsh')("zsh completes, once the manual's lines are followed", async () => {
  writeFiles(machine.home, { '.zshrc': 'bindkey -e; autoload compinit; compinit -u\n' });
  await inShell('zsh', '-fec', ZSH + ZSH);
  expect(await typedInto('zsh -d')).toEqual(COMPLETED);
});

testWith('fish')("fish completes, once the manual's lines are followed", async () => {
  await inShell('fish', '-c', FISH + FISH);
  const offers = await inShell(
    'fish',
    '-c',
    'for line in $argv; complete -C $line | head -1 | cut -f1; end',
    ...LINES.map(([line]) => line),
  );
  expect(offers.trim().split('\n')).toEqual(COMPLETED);
});

testWith('network namespaces', 'sqlite3')(
  'a full temporary folder is named, with the variable that moves it',
  async () => {
    const [small, path] = [folder(), writeFiles(folder(), { 'db.dump': noise(4 * MIB) })];
    const mount = ['sh', '-c', 'mount -t tmpfs -o size=1m none "$TMPDIR" && exec "$@"', 'sh'];
    const cramped = {
      env: { TMPDIR: small },
      wrap: ['unshare', '--mount', ...(IS_ROOT ? [] : ['--map-root-user']), ...mount],
    };
    await backup({ 'db.dump': noise(4 * MIB, 1) });
    const app = join(folder(), 'app.db');
    execFileSync('sqlite3', [app, 'CREATE TABLE t AS SELECT randomblob(2000000)']);
    for (const args of [
      ['snapshot', '--database', `sqlite:${app}`],
      ['snapshot', path],
      ['restore', '--to', folder()],
      ['verify', '--full'],
    ]) {
      const { status, stderr } = await tryCli(undefined, [...args, '--remote', origin.url], cramped);
      expect([status, stderr]).toEqual([
        1,
        expect.stringContaining(`temporary folder ${small}, or set TMPDIR`),
      ]);
      expect(stderr).not.toMatch(/damaged|could not be read/);
    }
  },
);
