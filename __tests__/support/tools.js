import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { hasReleases } from './releases.js';

const runs = (program, ...args) => spawnSync(program, args, { stdio: 'ignore' }).status === 0;
const onPath = (program) => runs('sh', '-c', `command -v ${program}`);

export const IS_ROOT = process.getuid?.() === 0;
/** Makes a network namespace. A user needs a user namespace for that, and its rights to bring loopback up. */
export const UNSHARE = ['unshare', '--net', ...(IS_ROOT ? [] : ['--map-current-user', '--keep-caps'])];

const WORKFLOWS = 'workflows under a runner';
const NEWER_DATABASES = "the databases of GitHub's runners";
/** The programs of conda-forge's databases. They are not on the PATH, where they would hide Debian's. */
export const NEWER = Object.fromEntries(
  Object.entries({ postgresql: 'postgresql', sqlite: 'postgresql', mysql: 'mysql' }).map(
    ([engine, prefix]) => [engine, `${process.env.DATABASE_TOOLS}/${prefix}/bin`],
  ),
);

/** What some suites need besides Node and git, by its package's name. That is Debian's, unless `from` differs. */
const TOOLS = {
  'git-lfs': { suites: 'Git LFS', isThere: () => runs('git', 'lfs', 'version') },
  'openssh-server': { suites: 'SSH', isThere: () => existsSync('/usr/sbin/sshd') },
  sqlite3: { suites: 'whole life, SQLite', isThere: () => runs('sqlite3', '-version') },
  age: { suites: 'restoring by hand', isThere: () => runs('age', '--version') },
  rdiff: { suites: 'restoring by hand, deltas', isThere: () => onPath('rdiff') },
  locales: { suites: 'restoring by hand', isThere: () => existsSync('/usr/share/i18n/locales/da_DK') },
  postgresql: { suites: 'PostgreSQL', isThere: () => postgresBin() !== undefined },
  pgbouncer: { suites: 'connection poolers', isThere: () => existsSync('/usr/sbin/pgbouncer') },
  'mariadb-server': { suites: 'MariaDB', isThere: () => existsSync('/usr/sbin/mariadbd') },
  'postgresql=18': {
    suites: NEWER_DATABASES,
    from: 'conda-forge, in DATABASE_TOOLS',
    isThere: () => existsSync(`${NEWER.postgresql}/initdb`),
  },
  'mysql-server=8.4': {
    suites: NEWER_DATABASES,
    from: 'conda-forge, in DATABASE_TOOLS',
    isThere: () => existsSync(`${NEWER.mysql}/mysqld`),
  },
  zsh: { suites: 'the terminal', isThere: () => onPath('zsh') },
  fish: { suites: 'the terminal', isThere: () => onPath('fish') },
  'bash-completion': {
    suites: 'the terminal',
    isThere: () => existsSync('/usr/share/bash-completion/bash_completion'),
  },
  'man-db': { suites: 'the terminal', isThere: () => onPath('mandb') },
  bsdutils: { suites: 'the terminal', isThere: () => runs('script', '--version') },
  systemd: { suites: "the server's timer", isThere: () => onPath('systemd-analyze') },
  curl: { suites: WORKFLOWS, isThere: () => onPath('curl') },
  iproute2: { suites: WORKFLOWS, isThere: () => existsSync('/bin/ip') },
  // Looked for, not run: act may start only where it cannot reach a network.
  act: { suites: WORKFLOWS, from: 'conda-forge', isThere: () => onPath('act') },
  gitea: { suites: WORKFLOWS, from: 'conda-forge', isThere: () => onPath('gitea') },
  'the history of this project': { suites: 'the earlier releases', from: 'git', isThere: hasReleases },
  'network namespaces': { suites: WORKFLOWS, from: 'the kernel', isThere: () => runs(...UNSHARE, 'true') },
};
export const RUNNER_TOOLS = Object.keys(TOOLS).filter((name) => TOOLS[name].suites === WORKFLOWS);

/** The folder with the newest PostgreSQL server's programs, as Debian lays them out. */
export function postgresBin() {
  const root = '/usr/lib/postgresql';
  return (existsSync(root) ? readdirSync(root) : [])
    .sort((a, b) => b - a)
    .map((version) => `${root}/${version}/bin`)
    .find((bin) => existsSync(`${bin}/initdb`));
}

export const missingTools = (source = 'Debian') =>
  Object.keys(TOOLS).filter((name) => (TOOLS[name].from ?? 'Debian') === source && !TOOLS[name].isThere());
export const suitesOf = (name) => TOOLS[name].suites;

export const hasTools = (...names) => names.every((name) => TOOLS[name].isThere());

/** `test`, or where one of the tools is missing, `test.skip`. */
export const testWith = (...names) => (hasTools(...names) ? test : test.skip);
