import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';

const runs = (program, ...args) => spawnSync(program, args, { stdio: 'ignore' }).status === 0;

/** What some suites need besides Node and git, by Debian's package names. */
const TOOLS = {
  'git-lfs': { suites: 'Git LFS', isThere: () => runs('git', 'lfs', 'version') },
  'openssh-server': { suites: 'SSH', isThere: () => existsSync('/usr/sbin/sshd') },
  sqlite3: { suites: 'whole life', isThere: () => runs('sqlite3', '-version') },
  age: { suites: 'restoring by hand', isThere: () => runs('age', '--version') },
  postgresql: { suites: 'example workflows', isThere: () => postgresBin() !== undefined },
};

/** The folder with the newest PostgreSQL server's programs, as Debian lays them out. */
export function postgresBin() {
  const root = '/usr/lib/postgresql';
  return (existsSync(root) ? readdirSync(root) : [])
    .sort((a, b) => b - a)
    .map((version) => `${root}/${version}/bin`)
    .find((bin) => existsSync(`${bin}/initdb`));
}

export const missingTools = () => Object.keys(TOOLS).filter((name) => !TOOLS[name].isThere());
export const suitesOf = (name) => TOOLS[name].suites;

/** `test`, or where the package is missing, `test.skip`. */
export const testWith = (name) => (TOOLS[name].isThere() ? test : test.skip);
