// `npm start`: with the bundled action, rotates two years of nightly dumps and restores one, then stores an encrypted
// backup and restores that. It needs no install.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NIGHTS = 730;
const SESSIONS_PER_NIGHT = 300;
const TIERS = 'main: 2 days\ndaily: 10 days\nweekly: 8 weeks\nmonthly: 19 months\nyearly: forever';
const ACTION = fileURLToPath(new URL('../dist/index.js', import.meta.url));
const CLI = fileURLToPath(new URL('../bin/git-backup-rotator.js', import.meta.url));

const folder = mkdtempSync(join(tmpdir(), 'git-backup-rotator-demo-'));
const remote = join(folder, 'backups.git');
// The demo must not touch a repository, or a runner's files, that the environment points to.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GIT_|GITHUB_|INPUT_)/.test(name)),
);

/** @param {string[]} args @param {string} [input] */
const git = (args, input) => execFileSync('git', args, { cwd: folder, env, input, encoding: 'utf8' });

/** @param {number} time */
function dumpAt(time) {
  const day = new Date(time * 1000).toISOString().slice(0, 10);
  const rows = Array.from({ length: SESSIONS_PER_NIGHT }, (_, id) => {
    const key = createHash('sha256').update(`${day} ${id}`).digest('hex');
    return `INSERT INTO sessions VALUES (${id}, '${day}', '${key}');\n`;
  });
  return `-- Dump of ${day}\nCREATE TABLE sessions (id INTEGER, day TEXT, key TEXT);\n${rows.join('')}`;
}

function makeBackups() {
  const lastNight = Math.floor(Date.now() / 1000) - 3600;
  const commits = Array.from({ length: NIGHTS }, (_, night) => {
    const time = lastNight - (NIGHTS - 1 - night) * 86_400;
    return (
      `commit refs/heads/main\ncommitter Backup job <job@example.com> ${time} +0000\ndata <<END\nNightly dump\nEND\n` +
      `M 100644 inline database.sql\ndata <<END\n${dumpAt(time)}END\n`
    );
  });
  git(['init', '--quiet', '--bare', '--initial-branch=main', remote]);
  git(['--git-dir', remote, 'fast-import', '--quiet'], commits.join(''));
}

/** @param {string} name */
function cloneSize(name) {
  git(['clone', '--quiet', '--bare', '--no-local', remote, name]);
  const kibibytes = /size-pack: (\d+)/.exec(git(['--git-dir', name, 'count-objects', '-v']))?.[1];
  return `${(Number(kibibytes) / 1024).toFixed(1)} MiB`;
}

/** Runs the action as a runner does. @param {Record<string, string>} inputs */
function runAction(inputs) {
  const outputs = join(folder, 'outputs');
  writeFileSync(outputs, '');
  const variables = Object.entries({ repository: remote, ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const { status } = spawnSync(process.execPath, [ACTION], {
    cwd: folder,
    stdio: 'inherit',
    env: { ...env, ...Object.fromEntries(variables), GITHUB_OUTPUT: outputs, RUNNER_TEMP: folder },
  });
  if (status !== 0) throw new Error('The action failed.');
}

try {
  console.log(`1. A sample remote with ${NIGHTS} backups, one SQL dump a night\n`);
  makeBackups();
  const before = cloneSize('before');

  console.log('2. The action rotates it\n');
  runAction({ tiers: TIERS });
  console.log(`A clone before: ${before}\nA clone after:  ${cloneSize('after')}\n`);

  console.log('3. The action restores the backup of three weeks ago\n');
  runAction({ command: 'restore', at: '3 weeks ago', path: 'restored' });
  console.log(
    readFileSync(join(folder, 'restored', 'database.sql'), 'utf8')
      .split('\n', 3)
      .join('\n'),
  );

  console.log('\n4. The action stores that dump split and encrypted, in another repository\n');
  const vault = { repository: join(folder, 'vault.git'), key: join(folder, 'backup.key') };
  git(['init', '--quiet', '--bare', '--initial-branch=main', vault.repository]);
  writeFileSync(vault.key, execFileSync(process.execPath, [CLI, 'keygen'], { env, stdio: 'pipe' }));
  runAction({ command: 'snapshot', path: 'restored', encrypt: 'true', 'split-over': '16 KiB', ...vault });
  console.log(
    `The host sees:\n${git(['--git-dir', vault.repository, 'ls-tree', '-r', '--name-only', 'main'])}`,
  );

  console.log('5. The action restores it with the key\n');
  runAction({ command: 'restore', path: 'decrypted', ...vault });
  const dumpIn = (/** @type {string} */ name) => readFileSync(join(folder, name, 'database.sql'));
  if (!dumpIn('decrypted').equals(dumpIn('restored'))) throw new Error('The restored dump differs.');
  console.log('The decrypted dump is the same, byte for byte.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
